//! A draft as far as it can be read. A slide with an error has a stand-in, so that the others have previews.

use std::rc::Rc;

use crate::{
    formats::ReadError,
    teaching::lesson::{Lesson, sections},
    workspace::staging,
};

/// Each costs one more reading of the whole text.
const MOST_STAND_INS: usize = 8;
const WITHOUT_PREVIEW: &str = "## This slide has an error\n";

#[derive(Default)]
pub(super) struct Readable {
    /// The last that could be read, stand-ins and all.
    lesson: Option<Rc<Lesson>>,
    /// Each of its slides as it was typed.
    typed: Vec<String>,
    /// In the order in which they were found, with their lines in the draft.
    faults: Vec<ReadError>,
}

impl Readable {
    pub(super) fn lesson(&self) -> Option<&Rc<Lesson>> {
        self.lesson.as_ref()
    }

    pub(super) fn faults(&self) -> &[ReadError] {
        &self.faults
    }

    pub(super) fn follow(&mut self, text: &str) {
        let places = sections::of(text);
        let head = &text[..places.first().map_or(text.len(), |first| first.start)];
        let typed: Vec<&str> = places.into_iter().map(|bytes| &text[bytes]).collect();
        let mut slides: Vec<String> = typed.iter().map(|&slide| slide.into()).collect();
        let mut faults = Vec::new();
        for _ in 0..=MOST_STAND_INS {
            let fault = match staging::read_lesson(&format!("{head}{}", slides.concat())) {
                Ok(lesson) => {
                    self.lesson = Some(Rc::new(lesson));
                    self.typed = typed.iter().map(|slide| slide.trim_end().into()).collect();
                    break;
                }
                Err(fault) => fault,
            };
            let Some((index, within)) = fault.line().and_then(|line| locate(line, head, &slides)) else {
                faults.extend(faults.is_empty().then_some(fault));
                break;
            };
            if slides[index] != typed[index] {
                // Its stand-in does not suit the slides that are around it now.
                slides[index] = WITHOUT_PREVIEW.into();
                continue;
            }
            let before = lines_in(head) + typed[..index].iter().map(|slide| lines_in(slide)).sum::<usize>();
            faults.push(fault.moved_to(before + within));
            slides[index] = self.last_good_text(index, &typed).unwrap_or(WITHOUT_PREVIEW.into());
        }
        self.faults = faults;
    }

    /// Of a slide that has only been moved, or else of the one that was in its place.
    fn last_good_text(&self, index: usize, typed: &[&str]) -> Option<String> {
        let moved = self.typed.iter().position(|before| before == typed[index].trim_end());
        let before = moved.or((self.typed.len() == typed.len()).then_some(index))?;
        Some(format!("{}\n", self.lesson.as_ref()?.text_of_slide(before).trim_end()))
    }
}

fn lines_in(text: &str) -> usize {
    text.matches('\n').count()
}

/// The slide that has this line, and which of its lines that is, from 1.
fn locate(line: usize, head: &str, slides: &[String]) -> Option<(usize, usize)> {
    let mut within = line.checked_sub(lines_in(head)).filter(|&within| within > 0)?;
    for (index, slide) in slides.iter().enumerate() {
        if within <= lines_in(slide) || index + 1 == slides.len() {
            return Some((index, within));
        }
        within -= lines_in(slide);
    }
    None
}
