//! A slide as the room sees it at one click, and its forms in HTML and in Beamer.

mod aspect;
pub(crate) mod beamer;
pub(crate) mod board;
pub(crate) mod grid;
mod heights;
pub(crate) mod html;
mod page;
pub(crate) mod printing;
mod variables;
pub(crate) mod wording;

pub(crate) use aspect::Aspect;
pub(crate) use page::{Knob, Page, Pane, Paragraph, Prominence, Still, Subject, Word};
