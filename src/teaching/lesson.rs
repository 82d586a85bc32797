//! Lessons: slides that each set up the live app. `docs/teaching.md` has the format.

use super::prose::{self, Figure, Inline};
use crate::{
    algorithms::reductions::Reduction,
    document::Snapshot,
    formats::ReadError,
    trace::{Depth, Player},
    workspace::link::{self, Keys},
};

const MARK: &str = "% channel-lab lesson ";
const MOST_SLIDES: usize = 200;
pub(crate) const MOST_BYTES: usize = 300_000;

macro_rules! lessons {
    ($($name:literal),*) => { &[$(include_str!(concat!("../../assets/lessons/", $name, ".md"))),*] };
}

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
    pub(crate) title: String,
    /// Never empty.
    pub(crate) slides: Vec<Slide>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Slide {
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
    /// None leaves the app as it is.
    pub(crate) scene: Option<Staging>,
    /// Figures that the words rely on, for the tests to hold against the run.
    #[cfg_attr(not(test), allow(dead_code))]
    checks: Vec<(Figure, usize)>,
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

#[derive(Clone, Debug)]
pub(crate) struct Staging {
    pub(crate) snapshot: Snapshot,
    pub(crate) place: Place,
    /// The slide opens at the first, and the clicker steps on to the second.
    pub(crate) cues: [Option<String>; 2],
    pub(crate) stride: Depth,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    Step,
    Bounds,
    Compare,
    Experiment,
    Reduction(Reduction),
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
            None => directive(line, &mut slides).map_err(|cause| ReadError::at(number, cause))?,
        }
    }
    match heading(text).0 {
        title if !title.is_empty() && !slides.is_empty() => Ok(Lesson { title: title.into(), slides }),
        _ => Err(ReadError::new("A lesson needs a line “# Title”, and a line “## Title” for each slide.")),
    }
}

fn directive(line: &str, slides: &mut Vec<Slide>) -> Result<(), String> {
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
        slide?.scene = Some(staging(link.trim().rsplit('#').next().unwrap_or_default())?);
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

fn staging(fragment: &str) -> Result<Staging, String> {
    let (snapshot, keys) = (link::read(fragment)?, Keys::of(fragment));
    let triangles = Reduction::Triangles { width: keys.whole("w")?.unwrap_or(2) };
    let places = [
        (Place::Bounds, "bounds"),
        (Place::Compare, "compare"),
        (Place::Experiment, "experiment"),
        (Place::Reduction(triangles), "triangles"),
        (Place::Reduction(Reduction::Bisection), "bisection"),
    ];
    let strides = [
        (Depth::Line, "line"),
        (Depth::Round, "round"),
        (Depth::Iteration, "channel"),
        (Depth::Phase, "phase"),
    ];
    let cues = [keys.get("from").or(keys.get("step")), keys.get("to")].map(|cue| cue.map(String::from));
    Ok(Staging {
        snapshot,
        place: keys.choice("show", places)?.unwrap_or(Place::Step),
        cues,
        stride: keys.choice("by", strides)?.unwrap_or(Depth::Line),
    })
}

impl Staging {
    /// The steps that the cues stand for: a number, `end`, or the first step from there on with those words.
    pub(crate) fn span(&self, player: &Player) -> Option<[u64; 2]> {
        let find = |cue: &Option<String>, from: u64| match cue.as_deref() {
            None => Some(from),
            Some("end") => Some(player.steps()),
            Some(cue) => {
                cue.parse().ok().map(|step: u64| step.min(player.steps())).or_else(|| player.find(cue, from))
            }
        };
        let start = find(&self.cues[0], 0)?;
        Some([start, find(&self.cues[1], start)?])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        algorithms::{Setup, catalogue, record, run},
        teaching::prose::parse as parse_words,
        trace::{Detail, Watch},
    };

    fn check_slide(slide: &Slide) {
        let staging = slide.scene.as_ref().unwrap();
        let (drawing, setup) = (&staging.snapshot.document.drawing, &staging.snapshot.document.setup);
        let (outcome, trace) = record(&drawing.instance, setup, Detail::default(), Watch::default()).unwrap();
        let trace = if let Place::Reduction(reduction) = staging.place {
            reduction.record(&drawing.instance, &drawing.positions).unwrap().source
        } else {
            trace
        };
        assert!(
            staging.span(&Player::new(drawing.instance.clone(), trace)).is_some(),
            "a cue of “{}” is not in its run",
            slide.title
        );
        let exact = Setup::new(catalogue::exact_of(setup.check().unwrap().0.problem).id, setup.k);
        for &(figure, expected) in &slide.checks {
            let found = match figure {
                Figure::Topics => Some(drawing.instance.topic_count()),
                Figure::Requests => Some(drawing.instance.request_count()),
                Figure::K => Some(setup.k),
                Figure::Final => outcome.cost,
                Figure::LowerBound => Some(outcome.lower_bound()),
                Figure::Optimum => run(&drawing.instance, &exact, Watch::default())
                    .map(|o| o.cost.filter(|&cost| cost == o.lower_bound()))
                    .unwrap(),
            };
            assert_eq!(found, Some(expected), "{figure:?} in “{}”", slide.title);
        }
    }

    #[test]
    fn every_lesson_asks_the_room_and_agrees_with_its_runs() {
        for lesson in BUILT_IN.iter().map(|text| parse(text).unwrap()) {
            assert!(
                lesson
                    .slides
                    .iter()
                    .flat_map(|slide| &slide.blocks)
                    .any(|block| block.kind == BlockKind::Question)
            );
            lesson.slides.iter().for_each(check_slide);
        }
    }

    const VERSION_1: &str = include_str!("../../tests/fixtures/lesson-v1.md");

    #[test]
    fn version_1_opens_whole() {
        let Lesson { title, slides } = parse(VERSION_1).unwrap();
        assert_eq!((title.as_str(), slides.len()), ("Frozen", 2));
        let kinds: Vec<_> = slides[0].blocks.iter().map(|block| block.kind).collect();
        assert_eq!(kinds, [BlockKind::Paragraph, BlockKind::Bullet, BlockKind::Question, BlockKind::Answer]);
        assert!(
            slides[0].blocks[0].text.contains(&Inline::Strong(parse_words("{final}").unwrap()))
                && slides[1].scene.is_none()
        );
        check_slide(&slides[0]);
    }

    #[test]
    fn a_mistake_is_named_with_its_line() {
        for (from, to, fault) in [
            ("lesson 1", "lesson 2", "Line 1: the lesson is from a newer"),
            ("two-triangles", "nope", "Line 6: There is no example"),
            ("{final}", "{cost}", "Line 8: there is no figure {cost}"),
            ("\\le", "\\nope", "Line 10: the formula cannot be typeset"),
        ] {
            let message = parse(&VERSION_1.replace(from, to)).unwrap_err().to_string();
            assert!(message.contains(fault), "{message}");
        }
    }
}
