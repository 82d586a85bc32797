//! Looking at something else, going back or opening another thing never costs the user what they had.

use super::browser::{Browser, apply, bookmark_of, finish_run, showing};
use crate::{
    algorithms::reductions::Reduction,
    document::examples,
    model::Problem,
    picture::Target,
    teaching::homework::{Goal, Task},
    workspace::{
        Bookmark, Offer, Tab, Workspace,
        storage::{Failure, Kind},
    },
};

const TASK: &str = "example=seven-cities&algorithm=ep-peel&k=3&task=1.0.0.run";

pub(super) fn guess_rightly(workspace: &mut Workspace) {
    finish_run(workspace);
    let own = workspace.pending_question().unwrap().1[0];
    apply(workspace, |workspace| workspace.try_target(Target::Topic(own)));
}

pub(super) fn guesses(workspace: &Workspace) -> usize {
    workspace.task.hand_in(workspace.document()).unwrap().moves.0.len()
}

/// Ann has made one choice, and it is stored.
pub(super) fn begun(browser: &mut Browser) -> Workspace {
    let mut workspace = browser.open(TASK);
    apply(&mut workspace, |workspace| workspace.start_task("Ann"));
    guess_rightly(&mut workspace);
    browser.save(&mut workspace);
    workspace
}

fn stored_kinds(browser: &mut Browser) -> Vec<Kind> {
    let mut workspace = browser.open("tab=step");
    browser.list(&mut workspace).into_iter().map(|row| row.content.unwrap().kind).collect()
}

#[test]
fn an_older_address_opens_the_later_choices() {
    let mut browser = Browser::default();
    let mut first = begun(&mut browser);
    let (older, mut second) = (bookmark_of(&first), browser.open(TASK));
    browser.list(&mut second);
    let key = second.earlier_answers().remove(0).0;
    browser.reopen(&mut second, &key);
    (0..2).for_each(|_| guess_rightly(&mut second));
    browser.save(&mut second);

    browser.list(&mut first);
    browser.list(&mut second);
    assert!(first.later_version().unwrap().summary.guesses == 3 && second.later_version().is_none());

    let mut first = browser.reload(first);
    browser.save(&mut first);
    assert_eq!((guesses(&first), first.playback.position()), (3, second.playback.position()));
    browser.revisit(&mut second, older);
    browser.save(&mut second);
    assert_eq!((guesses(&second), guesses(&browser.open("")), browser.entries.len()), (3, 3, 1));
}

#[test]
fn an_older_address_keeps_the_later_changes_to_a_run() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=news-desk&step=2");
    workspace.act(|workspace| workspace.rename("Mine"));
    let older = bookmark_of(&workspace);
    apply(&mut workspace, |workspace| workspace.choose_named("Forex").unwrap());
    browser.revisit(&mut workspace, older);
    assert_eq!(workspace.document().overrides.all().len(), 1);
}

#[test]
fn undo_after_leaving_a_task_goes_back_into_it() {
    let mut browser = Browser::default();
    let mut workspace = begun(&mut browser);
    let before = workspace.snapshot();
    let work = workspace.documents.work().id;
    apply(&mut workspace, Workspace::close_task);
    assert!(workspace.document().title == "Seven cities" && workspace.can_return_to_task(work));
    apply(&mut workspace, Workspace::undo);
    assert_eq!(workspace.snapshot(), before);
    browser.save(&mut workspace);
    assert_eq!(guesses(&browser.open("")), 1);
}

#[test]
fn an_answer_that_came_as_a_link_is_stored_from_its_next_guess() {
    let mut browser = Browser::default();
    let mut workspace = browser.open(&begun(&mut Browser::default()).link().unwrap());
    guess_rightly(&mut workspace);
    browser.save(&mut workspace);
    assert_eq!(guesses(&browser.open("")), 2);
}

#[test]
fn a_drawing_and_each_task_on_it_have_an_entry_each() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    workspace.act(|workspace| workspace.rename("Mine"));
    for (goal, k) in [(Goal::CarryOut, 3), (Goal::Reach(25), 3), (Goal::CarryOut, 4), (Goal::CarryOut, 4)] {
        apply(&mut workspace, Workspace::leave_task);
        apply(&mut workspace, |workspace| workspace.adjust(|setup| setup.k = k));
        apply(&mut workspace, |workspace| workspace.open_task(Task { goal, has_variants: false }));
        browser.save(&mut workspace);
    }
    let kinds = stored_kinds(&mut browser);
    assert!(
        matches!(kinds[..], [Kind::Task(..), Kind::Task(..), Kind::Task(..), Kind::Drawing]),
        "{kinds:?}"
    );
}

#[test]
fn leaving_a_task_that_was_set_on_ones_own_drawing_returns_to_that_drawing() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    workspace.act(|workspace| workspace.rename("Mine"));
    apply(&mut workspace, |workspace| {
        workspace.open_task(Task { goal: Goal::CarryOut, has_variants: false })
    });
    browser.save(&mut workspace);
    apply(&mut workspace, Workspace::leave_task);
    workspace.act(Workspace::add_topic);
    browser.save(&mut workspace);
    assert!(matches!(stored_kinds(&mut browser)[..], [Kind::Drawing, Kind::Task(..)]));
}

#[test]
fn a_plain_visit_opens_the_drawing_and_not_a_task_that_was_set_on_it() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    workspace.act(Workspace::add_topic);
    workspace.act(|workspace| workspace.keep_task(Task { goal: Goal::CarryOut, has_variants: false }));
    browser.save(&mut workspace);
    assert!(matches!(stored_kinds(&mut browser)[..], [Kind::Task(..), Kind::Drawing]));
    assert_eq!(browser.open("").document_key(), workspace.document_key());
}

#[test]
fn a_task_whose_link_is_copied_is_kept_once() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    let task = Task { goal: Goal::CarryOut, has_variants: false };
    workspace.act(|workspace| workspace.overlays.set_task_name(" Homework 1".into()));
    (0..2).for_each(|_| apply(&mut workspace, |workspace| workspace.keep_task(task)));
    browser.save(&mut workspace);
    assert!(matches!(stored_kinds(&mut browser)[..], [Kind::Task(..)]) && !workspace.task.is_open());
    apply(&mut workspace, |workspace| workspace.open_task(task));
    browser.save(&mut workspace);
    assert_eq!((browser.entries.len(), workspace.document().title.as_str()), (1, "Homework 1"));
}

#[test]
fn starting_again_offers_the_earlier_answer_and_is_stored_only_from_its_first_move() {
    let mut browser = Browser::default();
    let key = begun(&mut browser).document_key().unwrap().to_owned();
    let mut again = browser.open(TASK);
    browser.list(&mut again);
    apply(&mut again, |workspace| workspace.start_task("Ann"));
    let offer = &again.overlays.notice().unwrap().offer;
    assert!(matches!(offer, Some(Offer::EarlierAnswer(offered)) if *offered == key));
    browser.save(&mut again);
    assert_eq!(browser.entries.len(), 1);
    guess_rightly(&mut again);
    browser.save(&mut again);
    let scores: Vec<_> = browser.list(&mut again).into_iter().map(|row| row.content.unwrap().score).collect();
    assert_eq!(scores, [(1, 1), (1, 1)]);
}

#[test]
fn a_look_at_hardness_leaves_the_example_and_its_k() {
    let mut workspace = showing("example=news-desk&k=9&step=5");
    let before = workspace.snapshot().document;
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Hardness));
    assert_eq!(workspace.document().example, Some("seven-cities"));
    apply(&mut workspace, |workspace| workspace.choose_reduction(Reduction::Bisection));
    assert!(workspace.playback.construction().is_some());
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Step));
    assert!(*workspace.document() == before && !workspace.can_undo());
    assert_eq!(workspace.playback.position(), 5);

    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Hardness));
    apply(&mut workspace, |workspace| workspace.seek(3));
    let on_hardness = workspace.snapshot();
    let mut reloaded = Browser::default().reload(workspace);
    assert_eq!(reloaded.snapshot(), on_hardness);
    apply(&mut reloaded, |workspace| workspace.choose_tab(Tab::Step));
    assert_eq!(*reloaded.document(), before);
}

#[test]
fn back_within_ones_own_lesson_keeps_a_placement_on_screen() {
    let (browser, mut workspace) = (Browser::default(), showing(""));
    open_lesson_file(&mut workspace, "% channel-lab lesson 2\n# Mine\n## One\n@ example=two-triangles\n");
    let on_step_tab = bookmark_of(&workspace);
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Try));
    apply(&mut workspace, |workspace| workspace.place(0, 1).unwrap());
    browser.revisit(&mut workspace, on_step_tab);
    assert!(workspace.front().is_single_run() && !workspace.document().placement.is_empty());
}

#[test]
fn choosing_the_open_example_again_forgets_the_other_problems_k() {
    let mut workspace = showing("example=weather-belt&k=17");
    apply(&mut workspace, |workspace| workspace.choose_problem(Problem::EdgePartitioning));
    let k = workspace.document().setup.k;
    apply(&mut workspace, |workspace| workspace.open_example(examples::find("weather-belt").unwrap()));
    apply(&mut workspace, |workspace| workspace.choose_problem(Problem::EdgePartitioning));
    assert!(k != 17 && workspace.document().setup.k == k);
}

#[test]
fn what_is_chosen_or_named_on_the_hardness_tab_stays_and_undo_leads_to_the_first_example() {
    type Action = fn(&mut Workspace);
    let actions: [(Action, &str); 2] = [
        (|workspace| workspace.open_example(examples::find("seven-cities").unwrap()), "Seven cities"),
        (|workspace| workspace.rename("Mine"), "Mine"),
    ];
    for (action, title) in actions {
        let mut workspace = showing("example=news-desk&k=9");
        apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Hardness));
        apply(&mut workspace, action);
        apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Step));
        assert_eq!(workspace.document().title, title);
        (0..2).for_each(|_| apply(&mut workspace, Workspace::undo));
        assert_eq!((workspace.document().example, workspace.document().setup.k), (Some("news-desk"), 9));
    }
}

pub(super) fn open_lesson_file(workspace: &mut Workspace, text: &str) {
    let ticket = workspace.opener.begin("mine.md");
    apply(workspace, |workspace| workspace.take_lesson_file(ticket, text.as_bytes()));
}

fn slides(workspace: &Workspace) -> usize {
    workspace.lesson.own().unwrap().slides.len()
}

pub(super) fn keep_as_slide(browser: &mut Browser, workspace: &mut Workspace) {
    apply(workspace, Workspace::add_as_slide);
    apply(workspace, Workspace::keep_draft);
    browser.save(workspace);
}

#[test]
fn a_lesson_on_a_named_drawing_has_an_entry_of_its_own_through_all_its_edits() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=two-triangles");
    workspace.act(|workspace| workspace.rename("Mine"));
    keep_as_slide(&mut browser, &mut workspace);
    let older = bookmark_of(&workspace);
    keep_as_slide(&mut browser, &mut workspace);
    assert_eq!(stored_kinds(&mut browser), [Kind::Lesson, Kind::Drawing]);

    browser.revisit(&mut workspace, older);
    browser.save(&mut workspace);
    let latest = browser.open("");
    assert_eq!((slides(&workspace), slides(&latest), browser.entries.len()), (2, 2, 2));
    assert_eq!((latest.document().title.as_str(), latest.instance().request_count()), ("Mine", 6));
}

#[test]
fn a_lesson_with_no_set_up_is_stored_beside_the_edited_drawing_that_it_shows() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    workspace.act(Workspace::add_topic);
    open_lesson_file(&mut workspace, "% channel-lab lesson 2\n# Words\n## One\nSome.\n");
    let before = workspace.snapshot();
    assert_eq!(browser.reload(workspace).snapshot(), before);
    assert_eq!(browser.entries.len(), 2);
}

#[test]
fn a_failed_read_keeps_the_address_and_a_later_one_opens_the_work() {
    for has_edited_meanwhile in [false, true] {
        let mut browser = Browser::default();
        let key = begun(&mut browser).document_key().unwrap().to_owned();
        let mut workspace = browser.open("tab=step");
        browser.reads_fail = true;
        let visit = browser.revisit(&mut workspace, Bookmark::new(&format!("v=2&work={key}"), ""));
        let visit = browser.fetch(&mut workspace, visit);
        assert!(workspace.page().is_none() && workspace.overlays.notice().is_none());
        assert_eq!(workspace.read_failure(), Some(Failure::Interrupted));
        if has_edited_meanwhile {
            workspace.act(Workspace::add_topic);
        }
        browser.reads_fail = false;
        assert!(browser.fetch(&mut workspace, visit).is_none() && workspace.read_failure().is_none());
        assert_eq!(workspace.task.is_open(), !has_edited_meanwhile);
    }
}

#[test]
fn a_lessons_link_that_had_to_wait_gives_way_to_a_later_link() {
    let (browser, mut workspace) = (Browser::default(), showing(""));
    let waiting = workspace.act(|workspace| workspace.visit(Bookmark::new("lesson=6", "")));
    browser.revisit(&mut workspace, Bookmark::new("example=two-triangles", ""));
    browser.fetch(&mut workspace, waiting);
    assert!(!workspace.lesson.is_open() && workspace.document().example == Some("two-triangles"));
}
