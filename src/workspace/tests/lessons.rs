use super::browser::{apply, showing};
use crate::{
    algorithms::{Setup, catalogue, run},
    teaching::{
        lesson::{
            prose::{Inline, parse as parse_words},
            *,
        },
        proofs::{self, Standing},
    },
    trace::Watch,
    workspace::{Workspace, staging::read_lesson},
};

pub(super) fn opened(text: &str) -> Workspace {
    let mut workspace = showing("");
    let ticket = workspace.opener.begin("lesson.md");
    apply(&mut workspace, |workspace| workspace.take_lesson_file(ticket, text.as_bytes()));
    workspace
}

fn check_slide(workspace: &Workspace) {
    let (slide, instance) = (workspace.lesson.slide().unwrap(), workspace.instance());
    assert!(
        workspace.overlays.notice().is_none() && workspace.playback.player().is_some(),
        "{}",
        slide.title
    );
    let exact = Setup::new(catalogue::exact_of(workspace.problem()).id, workspace.document().setup.k);
    for &(figure, expected) in &slide.checks {
        let proved = || run(instance, &exact, Watch::default()).unwrap();
        let found = match figure {
            Figure::Optimum => Some(proved()).and_then(|o| o.cost.filter(|&cost| cost == o.lower_bound())),
            Figure::LowerBound => Some(proved().lower_bound()),
            _ => workspace.figure(figure),
        };
        assert_eq!(found, Some(expected), "{figure:?} in “{}”", slide.title);
    }
}

/// All that a click can change.
fn place(workspace: &Workspace) -> impl PartialEq + std::fmt::Debug + use<> {
    let place = workspace.lesson.place().unwrap();
    (
        place.lesson.built_in,
        place.index,
        place.revealed,
        workspace.playback.position(),
        workspace.playback.told(),
    )
}

#[test]
fn the_course_agrees_with_its_runs_has_every_proof_and_goes_back_click_by_click() {
    let (mut workspace, mut places, mut proved) = (showing("lesson=1"), Vec::new(), Vec::new());
    let mut checked = None;
    while workspace.lesson_has_more() || workspace.lesson.neighbour(1).is_some() {
        let slide = workspace.lesson.place().map(|place| (place.lesson.built_in, place.index));
        if std::mem::replace(&mut checked, slide) != slide {
            check_slide(&workspace);
        }
        if let Some(proof) =
            workspace.front().proof().filter(|_| workspace.playback.position() == workspace.playback.steps())
        {
            let is_unmet = workspace.playback.proof_lines().last().unwrap().standing == Standing::Unmet;
            assert_eq!(is_unmet, proof.id == "section-5.1", "{}", proof.id);
            proved.push(proof.id);
        }
        places.push(place(&workspace));
        apply(&mut workspace, Workspace::click_forward);
    }
    assert!(proofs::ALL.iter().all(|proof| proved.contains(&proof.id)));
    for before in places.into_iter().rev() {
        apply(&mut workspace, Workspace::click_back);
        assert_eq!(place(&workspace), before);
    }
}

#[test]
fn every_lesson_asks_the_room() {
    for lesson in BUILT_IN.iter().map(|(_, text)| read_lesson(text).unwrap()) {
        assert!(
            lesson
                .slides
                .iter()
                .flat_map(|slide| &slide.blocks)
                .any(|block| block.kind == BlockKind::Question)
        );
    }
}

const VERSION_2: &str = include_str!("../../../tests/fixtures/lesson-v2.md");

#[test]
fn version_2_opens_whole() {
    let Lesson { slides, symbols, .. } = read_lesson(VERSION_2).unwrap();
    let blocks: Vec<_> = slides[0].blocks.iter().map(|block| (block.kind, block.click)).collect();
    let (plain, number) = (BlockKind::Paragraph, BlockKind::Numbered);
    assert_eq!(
        blocks,
        [
            (plain, 0),
            (number(1), 1),
            (number(2), 2),
            (plain, 3),
            (BlockKind::Question, 3),
            (BlockKind::Answer, 4)
        ]
    );
    assert_eq!(slides[0].blocks[3].text, [Inline::Display("\nm_{i+1} \\ge m_i\n".into())]);
    assert_eq!((slides[0].caption.as_deref(), slides[0].notes.trim()), (Some("Watch News."), "Pause here."));
    assert_eq!(slides[0].counters, Some(vec![Counter::Cost, Counter::Bound]));
    assert_eq!(slides[0].panels, Some(vec![SidePanel::Code]));
    assert!(slides[1].is_statement() && symbols[0].0 == "z");
    let workspace = opened(VERSION_2);
    check_slide(&workspace);
    assert_eq!((workspace.playback.player().unwrap().id(), workspace.playback.position()), ("pick", 4));
    let message = read_lesson(&VERSION_2.replace("\\ge", "\\nope")).unwrap_err().to_string();
    assert!(message.contains("Line 19: the formula cannot be typeset"), "{message}");
}

#[test]
fn any_state_becomes_a_slide_that_opens_at_its_step() {
    for start in ["example=relay-network&step=15", "proof=lemma-4.1&step=3", "tab=hardness&step=5"] {
        let mut workspace = showing(start);
        let before = (workspace.playback.kind().clone(), workspace.playback.position());
        apply(&mut workspace, Workspace::add_as_slide);
        apply(&mut workspace, Workspace::go_to_start);
        apply(&mut workspace, Workspace::keep_draft);
        assert!(
            workspace.lesson.is_open()
                && (workspace.playback.kind().clone(), workspace.playback.position()) == before
        );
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
    check_slide(&opened(VERSION_1));
    assert_eq!(parse_words("$$m_{i+1}$$").unwrap()[1], Inline::Display("m_{i+1}".into()));
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (from, to, fault) in [
        ("lesson 1", "lesson 4", "Line 1: the lesson is from a newer"),
        ("two-triangles", "nope", "Line 6: There is no example"),
        ("{final}", "{cost}", "Line 8: there is no figure {cost}"),
        ("\\le", "\\nope", "Line 10: the formula cannot be typeset"),
    ] {
        let message = read_lesson(&VERSION_1.replace(from, to)).unwrap_err().to_string();
        assert!(message.contains(fault), "{message}");
    }
}
