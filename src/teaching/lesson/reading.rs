//! A lesson that has been read.

use super::{
    course, outline::Outline, sections, slide::Slide, stretches, text::heading, version::Version, version_1,
};
use crate::formats::ReadError;

pub(crate) const MOST_BYTES: usize = 300_000;

#[derive(Debug)]
pub(crate) struct Lesson {
    /// Its name in links, unless it is the user's own.
    pub(crate) built_in: Option<&'static str>,
    /// All that it was read from.
    pub(crate) text: String,
    pub(crate) title: String,
    /// Never empty. No two have the same id.
    pub(crate) slides: Vec<Slide>,
    /// Its own, each with its meaning.
    pub(crate) symbols: Vec<(String, String)>,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.built_in == other.built_in && self.text == other.text
    }
}

impl Lesson {
    pub(crate) fn is_own(&self) -> bool {
        self.built_in.is_none()
    }

    /// Its place in the course, from 1.
    pub(crate) fn number(&self) -> Option<usize> {
        self.built_in?.parse().ok()
    }

    /// All the lines of one slide, or else of the whole lesson.
    pub(crate) fn text_of_slide(&self, index: usize) -> &str {
        let sections = sections::of(&self.text);
        if sections.len() == self.slides.len() { &self.text[sections[index].clone()] } else { &self.text }
    }

    /// Of its first, from 1.
    pub(crate) fn line_of_slide(&self, index: usize) -> usize {
        let start = sections::of(&self.text).get(index).map_or(0, |section| section.start);
        self.text[..start].matches('\n').count() + 1
    }

    /// Of the slide that a link names by its id or by its number.
    pub(crate) fn index_of(&self, name: &str) -> Option<usize> {
        let with_id = |id: &str| self.slides.iter().position(|slide| slide.id == id);
        let Ok(number) = name.parse::<usize>() else { return with_id(name) };
        let index = number.checked_sub(1)?;
        match self.number().and_then(course::numbered_slides).and_then(|mut ids| ids.nth(index)) {
            Some(id) => with_id(id),
            None => (index < self.slides.len()).then_some(index),
        }
    }
}

/// By its name in links.
pub(crate) fn built_in(name: &str) -> Option<Lesson> {
    // Links have always taken any way of writing a number.
    let name = name.parse::<usize>().map_or(name.into(), |number| number.to_string());
    let &(name, text) = course::BUILT_IN.iter().find(|lesson| lesson.0 == name)?;
    Some(Lesson { built_in: Some(name), ..parse(text).expect("lessons are tested") })
}

pub(crate) fn parse(text: &str) -> Result<Lesson, ReadError> {
    if text.len() > MOST_BYTES {
        return Err(ReadError::new("A lesson can have 300 KB at most."));
    }
    let mut outline = Outline { version: Version::of(text)?, ..Outline::default() };
    match outline.version {
        Version::One => version_1::read(text, &mut outline)?,
        Version::Two | Version::Three => stretches::read(text, &mut outline)?,
    }
    let Outline { mut slides, symbols, .. } = outline;
    give_ids(&mut slides);
    match heading(text).0 {
        title if !title.is_empty() && !slides.is_empty() => {
            Ok(Lesson { built_in: None, text: text.into(), title: title.into(), slides, symbols })
        }
        _ => Err(ReadError::new("A lesson needs a line “# Title”, and a line “## Title” for each slide.")),
    }
}

/// A slide without an id is named after its title, and one whose id is taken gets a number too.
fn give_ids(slides: &mut [Slide]) {
    let mut in_order: Vec<&mut Slide> = slides.iter_mut().collect();
    in_order.sort_by_key(|slide| slide.id.is_empty());
    let mut taken = Vec::new();
    for slide in in_order {
        let wanted = if slide.id.is_empty() { id_from(&slide.title) } else { slide.id.clone() };
        let numbered = (2..).map(|number| format!("{wanted}-{number}"));
        slide.id =
            [wanted.clone()].into_iter().chain(numbered).find(|id| !taken.contains(id)).unwrap_or_default();
        taken.push(slide.id.clone());
    }
}

fn id_from(title: &str) -> String {
    let words = title.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty());
    let id = words.take(6).collect::<Vec<_>>().join("-").to_ascii_lowercase();
    if id.bytes().all(|byte| byte.is_ascii_digit()) { format!("slide{id}") } else { id }
}
