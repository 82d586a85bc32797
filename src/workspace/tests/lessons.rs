use crate::{
    algorithms::{Setup, catalogue, record, run},
    teaching::{
        lesson::*,
        prose::{Figure, Inline, parse as parse_words},
    },
    trace::{Detail, Player, Watch},
    workspace::{
        Tab,
        staging::{Staging, read_lesson},
    },
};

fn check_slide(slide: &Slide) {
    let staging = Staging::of(slide.set_up.as_ref().unwrap()).unwrap();
    let (drawing, setup) = (&staging.snapshot.document.drawing, &staging.snapshot.document.setup);
    let (outcome, trace) = record(
        &drawing.instance,
        setup,
        &staging.snapshot.document.overrides,
        Detail::default(),
        Watch::default(),
    )
    .unwrap();
    let trace = if staging.snapshot.activity.tab == Tab::Hardness {
        staging.snapshot.activity.reduction.record(&drawing.instance, &drawing.positions).unwrap().source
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
    for lesson in BUILT_IN.iter().map(|text| read_lesson(text).unwrap()) {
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

const VERSION_1: &str = include_str!("../../../tests/fixtures/lesson-v1.md");

#[test]
fn version_1_opens_whole() {
    let Lesson { title, slides, .. } = read_lesson(VERSION_1).unwrap();
    assert_eq!((title.as_str(), slides.len()), ("Frozen", 2));
    let kinds: Vec<_> = slides[0].blocks.iter().map(|block| block.kind).collect();
    assert_eq!(kinds, [BlockKind::Paragraph, BlockKind::Bullet, BlockKind::Question, BlockKind::Answer]);
    assert!(
        slides[0].blocks[0].text.contains(&Inline::Strong(parse_words("{final}").unwrap()))
            && slides[1].set_up.is_none()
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
        let message = read_lesson(&VERSION_1.replace(from, to)).unwrap_err().to_string();
        assert!(message.contains(fault), "{message}");
    }
}
