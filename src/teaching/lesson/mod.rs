//! Lessons: slides that each set up the live app. `docs/lessons.md` has the format.

mod course;
mod directives;
mod figure;
pub(crate) mod formula;
mod markdown;
mod masking;
mod outline;
pub(crate) mod prose;
mod reading;
pub(crate) mod rewriting;
pub(crate) mod sections;
mod slide;
mod stretches;
mod text;
mod version;
mod version_1;

pub(crate) use course::{BUILT_IN, course_slides, has_new_picture, with_slides_written_out};
pub(crate) use directives::LAYOUTS;
pub(crate) use figure::Figure;
pub(crate) use reading::{Lesson, MOST_BYTES, built_in, parse};
pub(crate) use slide::{Block, BlockKind, Change, Counter, Layout, SetUp, SidePanel, Slide, Slider};
pub(crate) use text::{
    heading, recognises, retitled, slide_count, slide_titles, title_of_section, without_markup, words_not_in,
};
pub(crate) use version::Version;
