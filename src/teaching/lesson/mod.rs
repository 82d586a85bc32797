//! Lessons: slides that each set up the live app. `docs/teaching.md` has the format.

use super::prose::{self, Figure, Inline};
use crate::formats::ReadError;

const MARK: &str = "% channel-lab lesson ";
const MOST_SLIDES: usize = 200;
pub(crate) const MOST_BYTES: usize = 300_000;

macro_rules! lessons {
    ($($name:literal),*) => { &[$(include_str!(concat!("../../assets/lessons/", $name, ".md"))),*] };
}

/// Links name a lesson by its number here, so a new one goes last.
pub(crate) static BUILT_IN: &[&str] = lessons!(
    "1-overlap",
    "2-two-problems",
    "3-random",
    "4-set-cover",
    "5-dense",
    "6-peeling",
    "7-distributed",
    "8-hardness"
);

#[derive(Debug)]
pub(crate) struct Lesson {
    /// Of a built-in lesson, from 1.
    pub(crate) number: Option<usize>,
    /// All that it was read from.
    pub(crate) text: String,
    pub(crate) title: String,
    /// Never empty.
    pub(crate) slides: Vec<Slide>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Slide {
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
    /// None leaves the app as it is.
    pub(crate) set_up: Option<SetUp>,
    /// Figures that the words rely on, for the tests to hold against the run.
    #[cfg_attr(not(test), allow(dead_code))]
    pub(crate) checks: Vec<(Figure, usize)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub(crate) kind: BlockKind,
    pub(crate) text: Vec<Inline>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BlockKind {
    Paragraph,
    Bullet,
    Question,
    Answer,
}

/// A link, which `workspace::staging` reads.
#[derive(Clone, Debug)]
pub(crate) struct SetUp {
    pub(crate) line: usize,
    /// Without its `#`.
    pub(crate) fragment: String,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.number == other.number && self.text == other.text
    }
}

pub(crate) fn built_in(number: usize) -> Option<Lesson> {
    let lesson = parse(BUILT_IN.get(number.checked_sub(1)?)?).expect("lessons are tested");
    Some(Lesson { number: Some(number), ..lesson })
}

/// The title and the line below it, without reading the slides.
pub(crate) fn heading(text: &str) -> (&str, &str) {
    let mut lines = text.lines().skip_while(|line| !line.starts_with("# "));
    (lines.next().map_or("", |line| line[2..].trim()), lines.next().unwrap_or_default())
}

pub(crate) fn recognises(start: &[u8]) -> bool {
    start.strip_prefix(b"\xef\xbb\xbf").unwrap_or(start).trim_ascii_start().starts_with(MARK.as_bytes())
}

pub(crate) fn parse(text: &str) -> Result<Lesson, ReadError> {
    if text.len() > MOST_BYTES {
        return Err(ReadError::new("A lesson can have 300 KB at most."));
    }
    let (mut slides, mut pending) = (Vec::<Slide>::new(), None::<(usize, BlockKind, String)>);
    for (line, number) in text.lines().map(str::trim).chain([""]).zip(1..) {
        let kinds = [("- ", BlockKind::Bullet), ("? ", BlockKind::Question), ("! ", BlockKind::Answer)];
        let opened = kinds
            .into_iter()
            .find_map(|(sign, kind)| Some((number, kind, line.strip_prefix(sign)?.to_owned())));
        let is_text = opened.is_none() && !line.is_empty() && !line.starts_with(['#', '@', '%']);
        if let (Some((start, kind, words)), Some(slide)) = (pending.take_if(|_| !is_text), slides.last_mut())
        {
            slide.blocks.push(Block {
                kind,
                text: prose::parse(&words).map_err(|cause| ReadError::at(start, cause))?,
            });
        }
        match &mut pending {
            Some((.., words)) => *words += &format!(" {line}"),
            None if is_text || opened.is_some() => {
                pending = opened.or(Some((number, BlockKind::Paragraph, line.into())))
            }
            None => directive(line, number, &mut slides).map_err(|cause| ReadError::at(number, cause))?,
        }
    }
    match heading(text).0 {
        title if !title.is_empty() && !slides.is_empty() => {
            Ok(Lesson { number: None, text: text.into(), title: title.into(), slides })
        }
        _ => Err(ReadError::new("A lesson needs a line “# Title”, and a line “## Title” for each slide.")),
    }
}

fn directive(line: &str, number: usize, slides: &mut Vec<Slide>) -> Result<(), String> {
    if line.strip_prefix(MARK).is_some_and(|version| version != "1") {
        return Err("the lesson is from a newer Channel Lab. Update to open it.".into());
    }
    if let Some(title) = line.strip_prefix("## ") {
        slides.push(Slide { title: title.into(), ..Slide::default() });
        return if slides.len() > MOST_SLIDES {
            Err(format!("a lesson can have {MOST_SLIDES} slides at most."))
        } else {
            Ok(())
        };
    }
    let slide = slides.last_mut().ok_or("this belongs to a slide, so it must follow a line “## Title”.");
    if let Some(link) = line.strip_prefix('@') {
        let fragment = link.trim().rsplit('#').next().unwrap_or_default().into();
        slide?.set_up = Some(SetUp { line: number, fragment });
    } else if let Some(checks) = line.strip_prefix("% check ") {
        let check = |check: &str| {
            check
                .split_once('=')
                .and_then(|(name, value)| Some((prose::figure(name).ok()?, value.parse().ok()?)))
        };
        slide?.checks.extend(
            checks
                .split(' ')
                .map(check)
                .collect::<Option<Vec<_>>>()
                .ok_or("write each check as FIGURE=NUMBER.")?,
        );
    }
    Ok(())
}
