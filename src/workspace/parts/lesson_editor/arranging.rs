//! Adding, copying, moving, deleting and rewriting whole slides.

use super::state::LessonEditor;
use crate::{
    teaching::lesson::{self, Version, rewriting, sections},
    workspace::parts::drafts::PLACEHOLDER,
};

impl LessonEditor {
    /// `arrange` changes the list of slides, and gives the one to show.
    fn rearrange(&mut self, arrange: impl FnOnce(&mut Vec<String>, usize) -> usize) {
        let head =
            &self.text[..sections::of(&self.text).first().map_or(self.text.len(), |first| first.start)];
        let mut slides: Vec<String> = self.sections().into_iter().map(String::from).collect();
        let slide = arrange(&mut slides, self.slide);
        let parts: Vec<&str> =
            [head].into_iter().chain(slides.iter().map(String::as_str)).map(str::trim_end).collect();
        self.shows_whole_text = false;
        self.change(parts.join("\n\n") + "\n", slide);
    }

    /// After the one that is being written.
    pub(crate) fn add_slide(&mut self, section: &str) {
        self.rearrange(|slides, slide| {
            let place = (slide + 1).min(slides.len());
            slides.insert(place, section.into());
            place
        });
    }

    pub(crate) fn add_blank_slide(&mut self) {
        // Without a layout it would show the picture of the slide before it.
        let layout = if Version::of(&self.text) == Ok(Version::Three) { "% layout statement\n" } else { "" };
        self.add_slide(&format!("## A new slide\n{layout}{PLACEHOLDER}"));
    }

    pub(crate) fn copy_slide(&mut self) {
        if let Some(section) = self.section().map(rewriting::without_id) {
            self.add_slide(&section);
        }
    }

    /// The last one stays, since a lesson needs it.
    pub(crate) fn delete_slide(&mut self) {
        if lesson::slide_count(&self.text) > self.slide.max(1) {
            self.rearrange(|slides, slide| {
                slides.remove(slide);
                slide
            });
        }
    }

    pub(crate) fn move_slide(&mut self, from: usize, to: usize) {
        if from != to && from.max(to) < lesson::slide_count(&self.text) {
            self.rearrange(|slides, _| {
                let moved = slides.remove(from);
                slides.insert(to, moved);
                to
            });
        }
    }

    pub(crate) fn rewrite_slide(&mut self, rewrite: impl FnOnce(&str) -> String) {
        if let Some(section) = self.section().map(rewrite) {
            self.rearrange(|slides, slide| {
                slides[slide] = section;
                slide
            });
        }
    }

    pub(crate) fn rewrite(&mut self, rewrite: impl FnOnce(&str) -> String) {
        self.change(rewrite(&self.text), self.slide);
    }
}
