//! What the run adds to the open slide's own words: its sentence and its counters.

use crate::{
    model::words,
    teaching::{
        lesson::{Counter, Figure, SidePanel, Slide, Version},
        slides::{Word, board, wording::Setting},
    },
    trace::{Player, Span, SpanKind},
    workspace::{LessonPlace, Solving, Workspace, cues::Cues},
};

impl Workspace {
    pub(super) fn shows_code_on_slide(&self) -> bool {
        let is_asked = self.lesson.slide_shows(SidePanel::Code) == Some(true);
        is_asked || self.projector.is_presenting() && self.projector.shows_code()
    }

    /// Whether the slide itself asks for it.
    pub(super) fn counts(&self, counter: Counter) -> bool {
        let asked = self.lesson.slide().and_then(|slide| slide.counters.as_ref());
        asked.map_or(!matches!(counter, Counter::Optimum | Counter::Rounds), |all| all.contains(&counter))
    }

    pub(super) fn counters_beside_picture(&self) -> Vec<(String, String)> {
        // A board may not have room for all of a proof's lines.
        let has_own_board = self.lesson.slide().is_some_and(Slide::has_own_board);
        if self.front().proof().is_some() && self.playback.position() > 0 && !has_own_board {
            return vec![(
                "Line".into(),
                format!("{} of {}", self.playback.position(), self.playback.steps()),
            )];
        }
        let Some(player) = self.playback.player().filter(|_| self.front().is_single_run()) else {
            return Vec::new();
        };
        let (scene, has_lanes) = (player.scene(), self.stage.shows_cost());
        let known = |figure| self.figure(figure).filter(|_| !self.is_lower_bound_pending());
        let figure = |figure| known(figure).map_or("…".into(), words::whole);
        let cost = if scene.is_partial() { "Load so far" } else { self.problem().name_of_cost() };
        let placed =
            format!("{} of {}", words::whole(scene.placed()), words::whole(self.instance().request_count()));
        let all = [
            (Counter::Cost, !has_lanes, cost, words::whole(scene.cost(self.problem()))),
            (Counter::Placed, !has_lanes, "Placed", placed),
            (Counter::Bound, true, "Lower bound", figure(Figure::LowerBound)),
            (Counter::Optimum, true, "Optimum", figure(Figure::Optimum)),
        ];
        let shown = all.into_iter().filter(|&(counter, is_news, ..)| is_news && self.counts(counter));
        let readings = player.aside().readings.iter().filter(|_| self.counts(Counter::Rounds));
        shown.map(|(_, _, name, value)| (name.into(), value)).chain(readings.cloned()).collect()
    }

    /// The caption, or what the run has to say. It is empty while the run is on its way.
    pub(super) fn sentence_on(&self, place: &LessonPlace, setting: &Setting) -> Option<Vec<Word>> {
        let slide = place.slide();
        if let Solving::Refused(reason) | Solving::Stopped(reason) = self.playback.solving() {
            return Some(vec![Word::text(reason)]);
        }
        if let Some(caption) = &slide.caption {
            return (!caption.is_empty()).then(|| vec![Word::text(caption)]);
        }
        if self.front().proof().is_some() {
            return Some(
                self.playback.proof_lines().last().map_or(Vec::new(), |it| board::numbers(it, setting)),
            );
        }
        // A slide that stands still has the author's words for its picture, until the lecturer changes the
        // run.
        let is_stepped = slide.set_up.as_ref().and_then(Cues::of).is_some_and(|cues| cues.has_last_step());
        let is_changed = self.document().overrides.all().len() > slide.changes.len();
        let has_slid_into_failure = slide.slider.is_some() && self.has_failed_run();
        let is_told = is_stepped
            || is_changed
            || has_slid_into_failure
            || slide.blocks.is_empty()
            || slide.version < Version::Three;
        (is_told && self.front().is_stepped()).then(|| setting.sentence(self.spans_for_slide()))
    }

    /// A sentence ends with its gist, unless the pseudocode is there to explain the figures that follow.
    fn spans_for_slide(&self) -> Vec<Span> {
        if let Some(message) = self.playback.message_sentence() {
            return vec![Span::plain(message)];
        }
        let mut spans = self.playback.player().map(Player::sentence).unwrap_or_default();
        let gist = spans.iter().position(|span| span.kind == SpanKind::Gist);
        if let Some(gist) = gist.filter(|_| !self.shows_code_on_slide()) {
            spans.truncate(gist + 1);
        }
        // It would give an answer away, and change while the search goes on.
        spans.retain(|span| span.kind != SpanKind::LowerBound);
        spans
    }
}
