//! What the open slide shows now: its layout, and where its words and the run's sentence go.

use std::cell::Cell;

use crate::{
    picture::View,
    teaching::{
        lesson::{Block, BlockKind, Counter, Figure, Layout, Slide, Version},
        slides::{
            Page, Pane, Paragraph, Prominence, Still, Subject, Word, board,
            grid::{self, BoardRoom},
            wording::Setting,
        },
    },
    trace::{Focus, Player},
    workspace::{LessonPlace, Workspace},
};

impl Workspace {
    /// None without a lesson.
    pub(crate) fn slide_page(&self) -> Option<Page> {
        self.page_of_slide(false)
    }

    /// With `is_whole`, it stands for all clicks: no words are replaced, and a proof has all its lines.
    pub(crate) fn slide_still(&self, is_whole: bool) -> Option<Still> {
        let page = self.page_of_slide(is_whole)?;
        let size = grid::Grid::of(&page).pane_size(&page);
        let pictures = page.panes.iter().map(|pane| self.draw_pane(&pane.subject, size).legible()).collect();
        Some(Still { page, pictures })
    }

    /// The title and the author's words, for a slide that has no layout.
    pub(crate) fn words_of_slide(&self) -> (Vec<Word>, Vec<Paragraph>) {
        let Some(place) = self.lesson.place() else { return Default::default() };
        self.with_setting(&[], |setting, _| {
            (setting.words(&place.slide().heading), words_of(place, setting, true))
        })
    }

    /// `then` is given what the slide's words stand beside, and whether they have used the optimum.
    fn with_setting<R>(&self, panes: &[Pane], then: impl FnOnce(&Setting, &Cell<bool>) -> R) -> R {
        let uses_optimum = Cell::new([Counter::Bound, Counter::Optimum].iter().any(|&it| self.counts(it)));
        let figure = |figure| {
            uses_optimum.set(uses_optimum.get() || matches!(figure, Figure::LowerBound | Figure::Optimum));
            self.reading(figure)
        };
        let (lights, unlit) = (self.lights(), Focus::default());
        let focus = lights.as_ref().or(self.playback.player().map(Player::focus)).unwrap_or(&unlit);
        let chart = panes.iter().find_map(|pane| match &pane.subject {
            Subject::Chart(chart, _) => Some(chart),
            _ => None,
        });
        let setting = Setting { scene: self.scene(), focus, chart, palette: self.palette(), figure: &figure };
        then(&setting, &uses_optimum)
    }

    fn page_of_slide(&self, is_whole: bool) -> Option<Page> {
        let place = self.lesson.place()?;
        let panes =
            if self.is_slide_a_statement() { Vec::new() } else { self.panes_of(place.slide(), is_whole) };
        let aspect = self.projector.aspect();
        let has_our_proof = self.front().proof().is_some() && !place.slide().has_own_board();
        let is_whole_proof = is_whole && has_our_proof;
        Some(self.with_setting(&panes, |setting, uses_optimum| {
            let (title, own_words) =
                (setting.words(&place.slide().heading), words_of(place, setting, is_whole));
            let sentence = self.sentence_on(place, setting).filter(|_| !panes.is_empty() && !is_whole_proof);
            let is_one_paragraph = sentence.is_some() && place.slide().reveals() == 0;
            let is_long = || match is_one_paragraph {
                true => grid::need_a_column(&run_together(own_words.clone())),
                false => needs_column(place, setting, is_whole),
            };
            let mut page = Page {
                lesson: self.numbered_lesson_name(),
                title,
                layout: place.slide().layout.unwrap_or_else(|| self.usual_layout(&panes, is_long())),
                aspect,
                counters: if panes.is_empty() || is_whole_proof {
                    Vec::new()
                } else {
                    self.counters_beside_picture()
                },
                lead: Vec::new(),
                panes: panes.clone(),
                side: if panes.is_empty() { Vec::new() } else { self.board(is_whole, setting) },
                has_growing_side: has_our_proof && !is_whole,
                foot: Vec::new(),
                is_narrated: false,
                has_changing_foot: place.slide().replaces_words && !is_whole,
                knob: self.knob(),
                number: (place.index + 1, place.lesson.slides.len()),
                awaits_optimum: uses_optimum.get(),
            };
            let has_long_board = page.layout == Layout::Board && page.side.is_empty() && !is_whole;
            let room = BoardRoom { aspect, has_lead: false };
            place_words(
                &mut page,
                if has_long_board { board::fitted(own_words, room) } else { own_words },
                sentence,
            );
            if place.slide().reveals() == 0 {
                page.lead = run_together(page.lead);
            }
            page
        }))
    }

    /// From version 3 on, so is one that no set-up has given a picture.
    pub(crate) fn is_slide_a_statement(&self) -> bool {
        self.lesson.place().is_some_and(|place| {
            let has_set_up = place.lesson.slides[place.staged_index()].set_up.is_some();
            let slide = place.slide();
            slide.is_statement() || slide.version == Version::Three && slide.layout.is_none() && !has_set_up
        })
    }

    fn numbered_lesson_name(&self) -> String {
        match self.lesson.place().and_then(|place| place.lesson.number()) {
            Some(number) => format!("{number} · {}", self.lesson_name()),
            None => self.lesson_name(),
        }
    }

    fn usual_layout(&self, panes: &[Pane], needs_column: bool) -> Layout {
        let has_inset = self.stage.has_servers() || self.stage.inset_at(false).is_some();
        let is_bare_graph = self.stage.view() == View::Graph && self.lanes().is_none() && !has_inset;
        let has_words = self.lesson.slide().is_some_and(|slide| !slide.blocks.is_empty());
        match panes {
            [] => Layout::Statement,
            _ if self.front().proof().is_some() => Layout::Board,
            [_, _, ..] => Layout::Two,
            [Pane { subject: Subject::Chart(..), .. }] => Layout::Chart,
            _ if is_bare_graph && has_words || needs_column => Layout::Text,
            _ => Layout::Picture,
        }
    }

    fn board(&self, is_whole: bool, setting: &Setting) -> Vec<Paragraph> {
        let has_words = self.lesson.slide().is_some_and(|slide| !slide.blocks.is_empty());
        let has_own_board = self.lesson.slide().is_some_and(Slide::has_own_board);
        match (self.front().proof(), self.playback.player().map(Player::pseudocode)) {
            _ if has_own_board => Vec::new(),
            (Some(proof), _) => {
                let to_come = self.lesson.steps_left(self.playback.position()) as usize;
                let room =
                    (!is_whole).then(|| BoardRoom { aspect: self.projector.aspect(), has_lead: has_words });
                board::of_proof(proof.title, self.playback.proof_lines(), to_come, room, setting)
            }
            (None, Some((code, line))) if self.shows_code_on_slide() => {
                board::of_pseudocode(&code.lines, line)
            }
            (None, _) => Vec::new(),
        }
    }
}

/// At any click, since the layout must not change from one to the next.
fn needs_column(place: &LessonPlace, setting: &Setting, is_whole: bool) -> bool {
    let clicks = if place.slide().replaces_words { place.slide().reveals() } else { 0 };
    let at = |revealed| words_of(&LessonPlace { revealed, ..place.clone() }, setting, is_whole);
    (0..=clicks).any(|revealed| grid::need_a_column(&at(revealed)))
}

fn words_of(place: &LessonPlace, setting: &Setting, is_whole: bool) -> Vec<Paragraph> {
    let slide = place.slide();
    let paragraph = |block: &Block| {
        let is_line = slide.layout == Some(Layout::Board) && matches!(block.kind, BlockKind::Numbered(_));
        let prominence = match block.click {
            click if click > place.revealed => Prominence::Hidden,
            click if click == place.revealed && click > 0 && is_line && !is_whole => Prominence::Current,
            _ => Prominence::Usual,
        };
        Paragraph { kind: block.kind, words: setting.words(&block.text), prominence }
    };
    let beginnings =
        slide.blocks.iter().filter(|block| block.kind != BlockKind::Answer).map(|block| block.click);
    let first = beginnings.clone().filter(|&click| click <= place.revealed).max().unwrap_or(0);
    let next = beginnings.filter(|&click| click > place.revealed).min().unwrap_or(usize::MAX);
    let is_shown = |block: &&Block| is_whole || !slide.replaces_words || (first..next).contains(&block.click);
    slide.blocks.iter().filter(is_shown).map(paragraph).collect()
}

/// The author's words stand beside the picture if the layout says so, and else below it. Where a sentence has
/// that place, they stand above.
fn place_words(page: &mut Page, own_words: Vec<Paragraph>, sentence: Option<Vec<Word>>) {
    let has_column = !matches!(page.layout, Layout::Picture | Layout::Two) && page.side.is_empty();
    page.is_narrated = sentence.is_some();
    page.has_changing_foot = page.is_narrated || page.has_changing_foot && !has_column;
    page.foot.extend(sentence.map(Paragraph::plain));
    match (has_column, page.is_narrated) {
        (true, _) => page.side = own_words,
        (false, true) => page.lead = own_words,
        (false, false) => page.foot = own_words,
    }
}

/// Short paragraphs above a picture would each take a line of its height.
fn run_together(mut paragraphs: Vec<Paragraph>) -> Vec<Paragraph> {
    paragraphs.dedup_by(|next, before| {
        let are_joined = [next.kind, before.kind] == [BlockKind::Paragraph; 2];
        if are_joined {
            before.words.push(Word::text(" "));
            before.words.append(&mut next.words);
        }
        are_joined
    });
    paragraphs
}
