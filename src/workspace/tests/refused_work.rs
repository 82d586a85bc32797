//! Edits that storage refuses are reported, and come back where they can.

use super::{
    browser::{Browser, apply, bookmark_of},
    lost_work::{begun, guess_rightly, guesses},
    storage::{edit, first_and_stale_tab, requests, stored_requests},
};
use crate::{
    document::examples,
    workspace::{Bookmark, SaveState, Workspace, storage::Failure},
};

#[test]
fn work_that_storage_refused_is_reported_listed_and_saved_later_even_after_it_was_left() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    browser.failure = Some(Failure::Full);
    edit(&mut workspace);
    workspace.act(|workspace| workspace.open_example(examples::find("overload").unwrap()));
    browser.save(&mut workspace);
    assert_eq!(workspace.autosave().failure(), Some(Failure::Full));
    assert_eq!(browser.list(&mut workspace)[0].content.as_ref().unwrap().bytes, None);
    browser.failure = None;
    browser.save(&mut workspace);
    assert_eq!(workspace.autosave().failure(), None);
    assert_eq!(stored_requests(&mut browser), [24]);
}

#[test]
fn a_step_that_storage_refuses_is_not_called_unsaved_work() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    edit(&mut workspace);
    browser.save(&mut workspace);
    browser.failure = Some(Failure::Full);
    workspace.act(|workspace| workspace.seek(2));
    browser.save(&mut workspace);
    assert_eq!((workspace.write_failure(), workspace.document_state()), (None, Some(SaveState::Saved)));
}

#[test]
fn a_reload_says_so_if_a_refused_edit_was_too_large_for_the_address() {
    let mut browser = Browser::default();
    let [first, _] = first_and_stale_tab(&mut browser);
    let key = first.document_key().unwrap();
    let reloaded = browser.visit(Bookmark::new(&format!("v=2&work={key}"), &format!("{key} unsaved")));
    assert_eq!(reloaded.overlays.notice().unwrap().title, "Your last changes are missing");
    assert_eq!(requests(&reloaded), 25);
}

#[test]
fn an_edit_that_all_storage_refused_comes_back_from_the_address() {
    for has_note in [false, true] {
        let mut browser = Browser::default();
        let mut workspace = begun(&mut browser);
        browser.failure = Some(Failure::Full);
        guess_rightly(&mut workspace);
        browser.save(&mut workspace);
        browser.failure = None;
        let mut reloaded =
            if has_note { browser.reload(workspace) } else { browser.visit(bookmark_of(&workspace)) };
        browser.save(&mut reloaded);
        assert_eq!(guesses(&reloaded), 2);
        assert_eq!(reloaded.overlays.notice().is_none(), has_note);
        let stored = browser.list(&mut reloaded).into_iter().map(|row| row.content.unwrap().guesses);
        assert_eq!(stored.collect::<Vec<_>>(), if has_note { &[2][..] } else { &[2, 1] });
        assert!(!bookmark_of(&reloaded).has_unsaved_edit);
    }
}

#[test]
fn back_brings_an_answer_that_was_never_stored_but_no_second_one() {
    let mut browser = Browser { failure: Some(Failure::Full), ..Browser::default() };
    let mut student = begun(&mut browser);
    let refused = bookmark_of(&student);
    apply(&mut student, Workspace::close_task);
    assert!(student.overlays.notice().unwrap().text().contains("is not saved"));

    let mut reloaded = browser.visit(bookmark_of(&student));
    browser.revisit(&mut reloaded, refused.clone());
    browser.save(&mut reloaded);
    assert_eq!((guesses(&reloaded), reloaded.document_state()), (1, Some(SaveState::Refused)));

    browser.failure = None;
    browser.save(&mut student);
    browser.revisit(&mut student, refused);
    browser.save(&mut student);
    assert_eq!((browser.entries.len(), student.overlays.notice().is_some()), (1, false));
}

#[test]
fn an_undo_is_kept_though_another_tab_has_recovered_the_undone_edit() {
    for (is_undo_first, is_closed) in [(true, false), (false, false), (true, true), (false, true)] {
        let mut browser = Browser::default();
        let mut undoing = browser.open("");
        edit(&mut undoing);
        browser.save(&mut undoing);
        browser.failure = Some(Failure::Full);
        edit(&mut undoing);
        browser.write_journal(&mut undoing);
        let recovering = browser.open("");
        apply(&mut undoing, Workspace::undo);
        apply(&mut undoing, Workspace::undo);
        browser.failure = None;
        for mut tab in if is_undo_first { [undoing, recovering] } else { [recovering, undoing] } {
            if is_closed { browser.write_journal(&mut tab) } else { browser.save(&mut tab) }
        }
        assert_eq!(stored_requests(&mut browser), [24, 25], "{is_undo_first}, {is_closed}");
    }
}
