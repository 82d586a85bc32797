//! The user can tell which version of their work is on screen, and which one was handed in.

use super::{
    browser::{Browser, apply, bookmark_of},
    lost_work::{begun, guess_rightly},
    storage::edit,
};
use crate::{
    teaching::homework::{Goal, Task},
    workspace::{Offer, Workspace, storage::Origin},
};

#[test]
fn a_slides_copy_of_a_drawing_leads_to_the_saved_one() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    workspace.act(Workspace::add_topic);
    apply(&mut workspace, Workspace::add_as_slide);
    workspace.act(Workspace::add_topic);
    let key = workspace.document_key().unwrap().to_owned();
    apply(&mut workspace, Workspace::keep_draft);
    browser.save(&mut workspace);
    browser.list(&mut workspace);
    assert_eq!(workspace.original_of_copy(), Some(&*key));
    for _ in 0..2 {
        workspace.act(Workspace::add_topic);
        browser.save(&mut workspace);
    }
    assert!(workspace.overlays.notice().unwrap().title.ends_with("as “Seven cities (2)”"));
    let origins =
        [workspace.document_key().unwrap(), &key].map(|key| browser.loaded(key).entry.provenance.origin);
    assert_eq!(origins, [Some(Origin::Copy), None]);
}

#[test]
fn an_edit_after_leaving_a_task_says_that_the_task_is_unchanged() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    workspace.act(|workspace| workspace.overlays.set_task_name("Homework".into()));
    apply(&mut workspace, |workspace| {
        workspace.open_task(Task { goal: Goal::CarryOut, has_variants: false })
    });
    browser.save(&mut workspace);
    browser.list(&mut workspace);
    apply(&mut workspace, Workspace::close_task);
    workspace.act(Workspace::add_topic);
    browser.save(&mut workspace);
    assert!(workspace.overlays.notice().unwrap().text().starts_with("Your edits are in a new drawing."));
    assert_eq!(browser.entries.len(), 2);
}

#[test]
fn a_pasted_address_is_the_saved_work_until_that_has_changed() {
    let mut browser = Browser::default();
    let mut drawing = browser.open("example=seven-cities");
    apply(&mut drawing, Workspace::add_topic);
    browser.save(&mut drawing);
    let edits: [fn(&mut Workspace); 2] = [|workspace| apply(workspace, Workspace::add_topic), guess_rightly];
    for (first, edit) in [drawing, begun(&mut browser)].into_iter().zip(edits) {
        let address = bookmark_of(&first).fragment;
        let mut second = browser.open(&address);
        browser.save(&mut second);
        assert_eq!(second.document(), first.document());
        edit(&mut second);
        browser.save(&mut second);
        assert_eq!(second.document_key(), first.document_key());

        let third = browser.open(&address);
        assert_eq!(third.document_key(), None);
        assert_eq!(third.original_of_copy(), first.document_key().filter(|_| !first.task.is_open()));
    }
    assert_eq!(browser.entries.len(), 2);
}

#[test]
fn an_answer_that_splits_off_is_still_to_be_handed_in_again() {
    let mut browser = Browser::default();
    let mut first = begun(&mut browser);
    first.act(|workspace| workspace.note_hand_in_made(77));
    browser.save(&mut first);
    let mut second = browser.open("");
    (0..2).for_each(|_| guess_rightly(&mut second));
    browser.save(&mut second);
    guess_rightly(&mut first);
    browser.save(&mut first);
    assert_eq!((first.document_number(), first.is_changed_since_hand_in()), (Some(2), Some(true)));
    apply(&mut first, Workspace::close_task);
    apply(&mut first, Workspace::undo);
    assert_eq!(first.document_number(), Some(2));
    browser.list(&mut first);
    let others = first.other_versions_of_answer();
    assert_eq!(others.iter().map(|(_, summary)| summary.guesses).collect::<Vec<_>>(), [3]);
}

#[test]
fn a_students_own_hand_in_leads_to_their_answer() {
    let mut browser = Browser::default();
    let student = begun(&mut browser);
    let mut opened = browser.open(&student.task.hand_in(student.document()).unwrap().fragment());
    assert!(opened.needs_saved_work());
    browser.list(&mut opened);
    let Some(Offer::HandedInAnswer(hand_in)) = opened.overlays.offer() else { panic!("nothing is offered") };
    assert_eq!(opened.answer_behind(hand_in).as_deref(), student.document_key());
}

#[test]
fn an_answer_records_its_hand_in_and_any_change_since() {
    let mut browser = Browser::default();
    let mut workspace = begun(&mut browser);
    workspace.act(|workspace| workspace.note_hand_in_made(77));
    for is_changed in [false, true] {
        browser.save(&mut workspace);
        browser.list(&mut workspace);
        let listed = workspace.listed_answer().unwrap();
        assert_eq!(
            (listed.provenance.hand_in.unwrap().at, listed.is_changed_since_hand_in),
            (77, is_changed)
        );
        assert_eq!(listed.provenance.last_choice.as_deref(), Some(if is_changed { "Riga" } else { "Oslo" }));
        assert_eq!(workspace.is_changed_since_hand_in(), Some(is_changed));
        assert!(!workspace.autosave().has_waiting());
        guess_rightly(&mut workspace);
    }
}

#[test]
fn work_with_a_title_that_is_taken_has_a_number_until_it_is_renamed() {
    let mut browser = Browser::default();
    let named = |browser: &mut Browser, name: &str| {
        let mut workspace = browser.open("example=seven-cities");
        workspace.act(|workspace| workspace.rename(name));
        browser.save(&mut workspace);
        workspace
    };
    let mut tabs = ["Week", "Week (2)", "Week"].map(|name| named(&mut browser, name));
    assert_eq!(tabs.each_ref().map(Workspace::document_name), ["Week", "Week (2)", "Week (3)"]);

    let [first, _, third] = &mut tabs;
    browser.entries.remove(first.document_key().unwrap());
    edit(third);
    browser.save(third);
    assert_eq!(browser.open("").document_name(), "Week (3)");
    third.act(|workspace| workspace.rename("Month"));
    assert_eq!(third.document_name(), "Month");
    browser.save(third);
    assert_eq!(browser.open("").document_name(), "Month");
}

#[test]
fn a_visit_with_no_address_explains_its_choice_if_it_had_one() {
    let mut browser = Browser::default();
    for expected in [None, Some(true)] {
        let mut workspace = browser.open("example=seven-cities");
        edit(&mut workspace);
        browser.save(&mut workspace);
        assert_eq!(browser.open("").overlays.notice().map(|notice| notice.is_hint), expected);
    }
}
