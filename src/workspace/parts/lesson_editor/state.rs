//! The slide that is being written, undo, and the last text that could be read.

use std::{ops::Range, rc::Rc};

use super::readable::Readable;
use crate::{
    formats::ReadError,
    teaching::lesson::{Lesson, SetUp, sections},
    workspace::{parts::drafts::PLACEHOLDER, sliders, staging},
};

const MOST_UNDONE: usize = 200;

#[derive(Default)]
pub(crate) struct LessonEditor {
    draft_key: String,
    /// The whole draft.
    pub(super) text: String,
    pub(super) slide: usize,
    pub(super) shows_whole_text: bool,
    /// The bytes that the field stands for. They stay while the user types, though a new `##` may part them.
    field: Range<usize>,
    /// What the field holds: those bytes, without the blank lines before the next slide.
    typed: String,
    /// To select in the field, in its UTF-16 units, with a count that tells a new wish from an old one.
    selection: (u32, Option<Range<usize>>),
    /// Each text with the slide that was being written.
    past: Vec<(String, usize)>,
    future: Vec<(String, usize)>,
    /// The next letter belongs to the same step of undo.
    is_within_word: bool,
    readable: Readable,
    /// The editor has made way, so that the user can set up this slide's picture.
    is_setting_up: bool,
}

impl LessonEditor {
    /// Takes the draft as it is now. With None for `slide`, the slide stays.
    pub(in crate::workspace) fn follow(&mut self, draft_key: &str, text: &str, slide: Option<usize>) {
        if draft_key != self.draft_key {
            *self =
                Self { draft_key: draft_key.into(), selection: (self.selection.0, None), ..Self::default() };
            self.show(text.into(), slide.unwrap_or(0));
        } else if text != self.text {
            self.change(text.into(), slide.unwrap_or(self.slide));
        } else if let Some(slide) = slide {
            self.choose_slide(slide);
        }
    }

    pub(in crate::workspace) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn slide(&self) -> usize {
        self.slide
    }

    pub(crate) fn sections(&self) -> Vec<&str> {
        sections::of(&self.text).into_iter().map(|section| &self.text[section]).collect()
    }

    pub(crate) fn section(&self) -> Option<&str> {
        self.sections().get(self.slide).copied()
    }

    pub(crate) fn typed(&self) -> &str {
        &self.typed
    }

    /// Of the field, in the whole text and from 1.
    pub(crate) fn first_line(&self) -> usize {
        self.text[..self.field.start].matches('\n').count() + 1
    }

    pub(crate) fn selection(&self) -> (u32, Option<Range<usize>>) {
        self.selection.clone()
    }

    /// Also where there is no slide to show.
    pub(crate) fn shows_whole_text(&self) -> bool {
        self.field == (0..self.text.len())
    }

    /// That of the slide that is being written, or else the first.
    pub(crate) fn fault(&self) -> Option<&ReadError> {
        self.fault_of_slide(self.slide).or(self.readable.faults().first())
    }

    pub(crate) fn fault_of_slide(&self, slide: usize) -> Option<&ReadError> {
        let is_its_own =
            |fault: &&ReadError| fault.line().and_then(|it| self.slide_with_line(it)) == Some(slide);
        self.readable.faults().iter().find(is_its_own)
    }

    /// None for a line before the first.
    pub(crate) fn slide_with_line(&self, line: usize) -> Option<usize> {
        let offset: usize = self.text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        sections::of(&self.text).iter().rposition(|section| section.start <= offset)
    }

    /// None while the text has an error.
    pub(crate) fn lesson(&self) -> Option<&Rc<Lesson>> {
        self.readable.lesson().filter(|_| self.fault().is_none())
    }

    /// A slide as it last could be read, and its index in that lesson.
    pub(crate) fn last_good(&self, slide: usize) -> Option<(Rc<Lesson>, usize)> {
        let lesson = self.readable.lesson().filter(|lesson| slide < lesson.slides.len())?;
        let is_current = self.fault().is_none() || lesson.slides.len() == sections::of(&self.text).len();
        is_current.then(|| (lesson.clone(), slide))
    }

    /// The names of what a slider can move on the slide that is being written.
    pub(crate) fn slider_names(&self) -> Vec<&'static str> {
        let staged = self.set_up().and_then(|set_up| staging::snapshot_of(&set_up).ok());
        staged.map_or(Vec::new(), |staged| sliders::names(&staged.document))
    }

    /// Of the picture of the slide that is being written.
    pub(crate) fn topic_names(&self) -> Vec<String> {
        let staged = self.set_up().and_then(|set_up| staging::snapshot_of(&set_up).ok());
        staged.map_or(Vec::new(), |staged| {
            staged.document.drawing.instance.labels().map(String::from).collect()
        })
    }

    /// The slide's own, or the last before it.
    pub(in crate::workspace) fn set_up(&self) -> Option<SetUp> {
        let (lesson, index) = self.last_good(self.slide)?;
        lesson.slides[..=index].iter().rev().find_map(|slide| slide.set_up.clone())
    }

    pub(crate) fn is_setting_up(&self) -> bool {
        self.is_setting_up
    }

    pub(in crate::workspace) fn set_setting_up(&mut self, is_setting_up: bool) {
        self.is_setting_up = is_setting_up;
    }

    pub(crate) fn choose_slide(&mut self, slide: usize) {
        self.shows_whole_text = false;
        self.place_field(slide);
    }

    pub(crate) fn toggle_whole_text(&mut self) {
        self.shows_whole_text = !self.shows_whole_text();
        self.place_field(self.slide);
    }

    fn place_field(&mut self, slide: usize) {
        let sections = sections::of(&self.text);
        self.slide = slide.min(sections.len().saturating_sub(1));
        let section = sections.get(self.slide).cloned().filter(|_| !self.shows_whole_text);
        self.field = section.unwrap_or(0..self.text.len());
        let text = &self.text[self.field.clone()];
        // A field turns every line's end into one character.
        self.typed = if self.shows_whole_text() { text } else { text.trim_end() }.replace("\r\n", "\n");
        self.is_within_word = false;
        // It was a part of another text.
        self.selection.1 = None;
        if let Some(before) = self.typed.trim_end().strip_suffix(PLACEHOLDER) {
            self.select(before.len()..before.len() + PLACEHOLDER.len());
        }
    }

    /// Takes bytes of the field.
    fn select(&mut self, bytes: Range<usize>) {
        let units = |end: usize| self.typed[..end].encode_utf16().count();
        self.selection = (self.selection.0 + 1, Some(units(bytes.start)..units(bytes.end)));
    }

    fn show(&mut self, text: String, slide: usize) {
        self.text = text;
        self.readable.follow(&self.text);
        self.place_field(slide);
    }

    fn remember(&mut self) {
        self.past.push((self.text.clone(), self.slide));
        self.past.drain(..self.past.len().saturating_sub(MOST_UNDONE));
        self.future.clear();
    }

    /// As one step of undo.
    pub(crate) fn change(&mut self, text: String, slide: usize) {
        if text != self.text {
            self.remember();
            self.show(text, slide);
        }
    }

    /// The field holds this now.
    pub(crate) fn type_in(&mut self, typed: String) {
        if typed == self.typed {
            return;
        }
        let spaces = |text: &str| text.matches(char::is_whitespace).count();
        let is_one_letter = typed.chars().count().abs_diff(self.typed.chars().count()) == 1;
        if !self.is_within_word || !is_one_letter || spaces(&typed) != spaces(&self.typed) {
            self.remember();
        }
        self.is_within_word = is_one_letter;
        let is_whole = self.shows_whole_text();
        let ending = if is_whole { "" } else { ending_before(&self.text[self.field.end..]) };
        self.text.replace_range(self.field.clone(), &format!("{typed}{ending}"));
        self.field.end = self.field.start + typed.len() + ending.len();
        if is_whole {
            let line = typed[..common_start(&typed, &self.typed)].matches('\n').count() + 1;
            self.slide = self.slide_with_line(line).unwrap_or(0);
        }
        self.typed = typed;
        self.readable.follow(&self.text);
    }

    /// Adds lines below the slide's own, and selects their last `example`.
    pub(crate) fn add_lines(&mut self, lines: &str, example: &str) {
        self.is_within_word = false;
        self.type_in(format!("{}\n{lines}", self.typed.trim_end()));
        let start = self.typed.rfind(example).unwrap_or(self.typed.len() - example.len());
        self.select(start..start + example.len());
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(crate) fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future.push((self.text.clone(), self.slide));
            self.go_to(earlier);
        }
    }

    pub(crate) fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push((self.text.clone(), self.slide));
            self.go_to(later);
        }
    }

    /// The caret goes to the end of what has changed.
    fn go_to(&mut self, (text, slide): (String, usize)) {
        let before = std::mem::take(&mut self.typed);
        self.show(text, slide);
        let start = common_start(&self.typed, &before);
        let same_end = self.typed[start..].chars().rev().zip(before[start..].chars().rev());
        let end =
            self.typed.len() - same_end.take_while(|(a, b)| a == b).map(|it| it.0.len_utf8()).sum::<usize>();
        self.select(end..end);
    }
}

fn ending_before(rest: &str) -> &'static str {
    if rest.is_empty() { "\n" } else { "\n\n" }
}

/// In bytes.
fn common_start(text: &str, other: &str) -> usize {
    text.chars().zip(other.chars()).take_while(|(a, b)| a == b).map(|(sign, _)| sign.len_utf8()).sum()
}
