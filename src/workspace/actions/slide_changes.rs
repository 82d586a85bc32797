//! The changes that a slide names in words: making them, and finding the words for those on screen.

use crate::{
    teaching::{lesson::Change, named_changes},
    trace::{Override, Player},
    workspace::{
        Workspace,
        cues::{Cues, Naming},
        staging,
    },
};

/// A change with no step of its own is looked for among so many decisions.
const MOST_SEARCHED: usize = 500;

impl Workspace {
    /// Makes the first of the slide's changes that the run lacks. Each needs the run that the one before
    /// gives.
    pub(super) fn make_next_change_of_slide(&mut self) {
        let Some(place) = self.lesson.place().cloned() else { return };
        let slide = &place.lesson.slides[place.staged_index()];
        let made = self.playback.changes();
        let (Some(change), Some(set_up), Some(player)) =
            (slide.changes.get(made.len()), place.set_up(), self.playback.player())
        else {
            return;
        };
        let cues = Cues::of(set_up);
        let start = made.last().map(|last| last.step).or_else(|| cues?.first_step_in(player));
        let known = self.document().overrides.clone();
        let overrides = find(change, player.clone(), start.unwrap_or(0)).map(|new| known.with(new));
        let Some(overrides) = overrides.filter(|overrides| overrides.all().len() > known.all().len()) else {
            let place = change.cue.as_ref().map_or(String::new(), |cue| format!(" at {cue}"));
            let cause = format!("this run has no step{place} at which to {}.", change.words);
            return self.report_fault_of_slide("This slide’s change cannot be made", change.line, cause);
        };
        self.documents.set_overrides(overrides);
        // Without a change there was no unchanged run to stand beside.
        self.playback.set_versus(staging::snapshot_of(set_up).ok().and_then(|staged| staged.activity.versus));
        self.follow_document(0);
        self.playback.drop_outdated_run();
        self.when_run_has_come = Some(Self::make_next_change_of_slide);
    }

    /// The user's changes to the run on screen, each as it follows `% change`.
    pub(super) fn changes_in_words(&self) -> Vec<String> {
        let Some(mut player) = self.playback.player().cloned() else { return Vec::new() };
        let words = self.playback.changes().iter().map(|change| {
            player.seek(change.step);
            format!(
                "{} at {}",
                named_changes::words_for(&change.made.choice, &player),
                Naming::Steps.cue_for(&player)
            )
        });
        words.collect()
    }
}

fn find(change: &Change, mut player: Player, start: u64) -> Option<Override> {
    let (mut from, tries) = match &change.cue {
        Some(cue) => (Naming::Steps.step_named(cue, &player, start)?, 1),
        None => (start, MOST_SEARCHED),
    };
    for _ in 0..tries {
        player.seek(if change.cue.is_some() { from } else { player.next_decision(from)? });
        if let Some(choice) = named_changes::choice_named(&change.words, &player) {
            return Some(Override { decision: player.decision()?.number, choice });
        }
        from = player.position() + 1;
    }
    None
}
