//! Drafts of lessons, against reloads, other lessons, other tabs and storage that refuses them.

use super::{
    browser::{Browser, apply},
    lost_work::{keep_as_slide, open_lesson_file},
};
use crate::{
    teaching::lesson,
    workspace::{
        Dialog, Draft, DraftTarget, Offer, Workspace, first_drawing,
        storage::{DraftRecord, Failure},
    },
};

const OTHER: &str = "% channel-lab lesson 2\n# Other\n## One\nSome.\n";

fn type_in(workspace: &mut Workspace, words: &str) {
    let text = format!("{}{words}", workspace.drafts.current().text());
    workspace.act(|workspace| workspace.drafts.current_mut().edit(text));
}

fn draft_texts(workspace: &Workspace) -> Vec<String> {
    workspace.drafts.list().iter().map(|listed| listed.draft.text().into()).collect()
}

/// The number of slides of each stored lesson, the latest first.
fn stored_slides(browser: &Browser, workspace: &mut Workspace) -> Vec<usize> {
    let rows = browser.list(workspace).into_iter();
    rows.map(|row| lesson::slide_count(&row.content.unwrap().lesson_text)).collect()
}

/// A lesson of one slide is stored, and so is a draft that adds a second.
fn with_lesson_and_draft(browser: &mut Browser) -> Workspace {
    let mut workspace = browser.open("");
    keep_as_slide(browser, &mut workspace);
    apply(&mut workspace, Workspace::add_as_slide);
    browser.save(&mut workspace);
    workspace
}

#[test]
fn a_draft_with_an_error_outlasts_a_reload_and_takes_the_next_slide() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    apply(&mut workspace, Workspace::add_as_slide);
    type_in(&mut workspace, "{nothing}");
    browser.save(&mut workspace);
    let text = workspace.drafts.current().text().to_owned();
    let mut workspace = browser.reload(workspace);
    apply(&mut workspace, Workspace::add_as_slide);
    assert!(workspace.drafts.current().text().starts_with(&text));
    assert_eq!(lesson::slide_count(workspace.drafts.current().text()), 2);
}

#[test]
fn on_a_later_visit_a_draft_updates_its_lesson_without_that_being_opened() {
    let mut browser = Browser::default();
    with_lesson_and_draft(&mut browser);
    let mut later = browser.open("example=two-triangles");
    apply(&mut later, Workspace::keep_draft);
    assert!(matches!(later.overlays.dialog(), Some(Dialog::Lesson(Some(_)))));
    browser.list(&mut later);
    apply(&mut later, Workspace::keep_draft);
    browser.save(&mut later);
    assert_eq!((stored_slides(&browser, &mut later), browser.drafts.len()), (vec![2], 0));
}

#[test]
fn a_draft_can_be_kept_beside_the_lesson_that_it_came_from() {
    let mut browser = Browser::default();
    let mut workspace = with_lesson_and_draft(&mut browser);
    apply(&mut workspace, Workspace::keep_draft_as_new_lesson);
    browser.save(&mut workspace);
    assert_eq!(stored_slides(&browser, &mut workspace), [2, 1]);
    assert_eq!(workspace.lesson.own().unwrap().title, "My lesson (2)");
}

#[test]
fn each_lesson_has_its_own_draft_and_a_lesson_file_discards_none() {
    let mut browser = Browser::default();
    let mut workspace = with_lesson_and_draft(&mut browser);
    let (first, key) = (draft_texts(&workspace).remove(0), workspace.entry_keys().remove(0));
    open_lesson_file(&mut workspace, OTHER);
    assert_eq!(workspace.overlays.notice().unwrap().title, "Your draft “My lesson” is still there");
    apply(&mut workspace, Workspace::edit_lesson);
    type_in(&mut workspace, "More.");
    assert_eq!(draft_texts(&workspace), [format!("{OTHER}More."), first.clone()]);

    browser.reopen(&mut workspace, &key);
    apply(&mut workspace, Workspace::edit_lesson);
    assert_eq!(workspace.drafts.current().text(), first);
    apply(&mut workspace, Workspace::discard_current_draft);
    browser.save(&mut workspace);
    assert_eq!(draft_texts(&browser.open("")), [format!("{OTHER}More.")]);
}

#[test]
fn two_tabs_write_one_draft_and_words_that_cross_are_both_kept() {
    let mut browser = Browser::default();
    let mut first = with_lesson_and_draft(&mut browser);
    let mut second = browser.open("tab=step");
    type_in(&mut second, "A");
    browser.save(&mut second);
    browser.save(&mut first);
    let agreed = first.drafts.current().text().to_owned();
    assert!(agreed.ends_with('A'));

    type_in(&mut first, "B");
    type_in(&mut second, "C");
    browser.save(&mut first);
    browser.save(&mut second);
    assert_eq!(draft_texts(&browser.open("")), [format!("{agreed}C"), format!("{agreed}B")]);
}

#[test]
fn words_that_cross_twice_on_one_draft_are_all_kept() {
    let mut browser = Browser::default();
    let mut first = with_lesson_and_draft(&mut browser);
    let (mut second, key) = (browser.open("tab=step"), first.drafts.current_key().to_owned());
    for words in ["A", "B"] {
        second.act(|workspace| workspace.edit_draft(&key));
        type_in(&mut first, "1");
        type_in(&mut second, words);
        browser.save(&mut first);
        browser.save(&mut second);
    }
    assert_eq!(browser.drafts.len(), 3);
}

#[test]
fn a_draft_whose_lesson_has_changed_is_kept_beside_it() {
    let mut browser = Browser::default();
    let mut first = with_lesson_and_draft(&mut browser);
    let key = first.entry_keys().remove(0);
    browser.entries.get_mut(&key).unwrap().0 = browser.loaded(&key).entry.renamed("Theirs").text();
    browser.list(&mut first);
    assert_eq!(first.draft_target(), DraftTarget::Outdated);
    apply(&mut first, Workspace::keep_draft);
    browser.save(&mut first);
    assert_eq!(stored_slides(&browser, &mut first), [2, 1]);
}

/// Two tabs with one draft, after the second has done this with it.
fn finished_elsewhere(browser: &mut Browser, finish: fn(&mut Workspace)) -> [Workspace; 2] {
    let mut first = with_lesson_and_draft(browser);
    let mut second = browser.open("");
    apply(&mut second, finish);
    browser.save(&mut second);
    browser.save(&mut first);
    browser.list(&mut first);
    [first, second]
}

fn offered_draft(workspace: &Workspace) -> Draft {
    match &workspace.overlays.notice().unwrap().offer {
        Some(Offer::FinishedDraft(draft)) => draft.clone(),
        _ => panic!("the notice offers no draft"),
    }
}

#[test]
fn a_tab_that_shows_an_older_lesson_edits_the_later_one() {
    let [mut first, second] = finished_elsewhere(&mut Browser::default(), Workspace::keep_draft);
    apply(&mut first, Workspace::edit_lesson);
    assert_eq!(lesson::slide_count(first.drafts.current().text()), 2);
    assert!(second.is_lesson_saved() && !first.is_lesson_saved());
}

#[test]
fn the_editor_closes_when_another_tab_keeps_its_draft_and_the_notice_leads_to_the_lesson() {
    for (keep, slides) in
        [(Workspace::keep_draft as fn(&mut _), &[2][..]), (Workspace::keep_draft_as_new_lesson, &[2, 1])]
    {
        let mut browser = Browser::default();
        let [mut first, second] = finished_elsewhere(&mut browser, keep);
        assert!(first.overlays.dialog().is_none() && browser.drafts.is_empty());
        let (key, _) = first.lesson_kept_from(&offered_draft(&first)).unwrap();
        assert_eq!([key], second.entry_keys()[..]);
        assert_eq!(stored_slides(&browser, &mut first), slides);
    }
}

#[test]
fn a_draft_that_another_tab_discards_can_be_brought_back() {
    let mut browser = Browser::default();
    let [mut first, _] = finished_elsewhere(&mut browser, Workspace::discard_current_draft);
    let draft = offered_draft(&first);
    assert!(first.lesson_kept_from(&draft).is_none() && browser.drafts.is_empty());
    first.act(|workspace| workspace.restore_draft(draft.clone()));
    browser.save(&mut first);
    assert_eq!(browser.open("").drafts.current(), &draft);
}

#[test]
fn a_slide_takes_an_edit_of_its_drawing_only_when_it_is_updated() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities");
    apply(&mut workspace, Workspace::add_as_slide);
    workspace.act(|w| w.edit_slides(|it| it.rewrite_slide(lesson::rewriting::with_stepping_toggled)));
    type_in(&mut workspace, "## Words alone\nMore.\n");
    apply(&mut workspace, Workspace::keep_draft);
    apply(&mut workspace, Workspace::click_back);
    assert!(!workspace.is_slide_behind_drawing());
    apply(&mut workspace, Workspace::add_topic);
    browser.save(&mut workspace);
    assert!(workspace.is_slide_behind_drawing());

    let key = workspace.document_key().unwrap().to_owned();
    apply(&mut workspace, Workspace::update_slide);
    browser.save(&mut workspace);
    assert_eq!(workspace.document_key(), Some(&*key));
    let place = workspace.lesson.place().unwrap().clone();
    assert!(
        !workspace.is_slide_behind_drawing() && place.index == 0 && place.lesson.text.contains("&to=end\n")
    );
    assert_eq!(first_drawing(&place.lesson.text).unwrap().positions.len(), 8);
    assert_eq!(stored_slides(&browser, &mut workspace), [2, 0], "one lesson, and the drawing");
}

#[test]
fn the_notice_of_a_draft_goes_when_the_draft_does() {
    let mut browser = Browser::default();
    with_lesson_and_draft(&mut browser);
    let mut reloaded = browser.open("tab=step");
    reloaded.act(|workspace| workspace.mention_recent_draft(browser.clock));
    browser.save(&mut reloaded);
    assert!(matches!(reloaded.overlays.offer(), Some(Offer::Draft(_))));
    reloaded.act(Workspace::discard_current_draft);
    browser.save(&mut reloaded);
    assert!(reloaded.overlays.notice().is_none());
}

#[test]
fn a_refused_draft_is_offered_as_a_file_and_written_later() {
    let mut browser = Browser { failure: Some(Failure::Full), ..Browser::default() };
    let mut workspace = browser.open("");
    apply(&mut workspace, Workspace::write_new_lesson);
    assert!(!workspace.drafts.needs_write());
    type_in(&mut workspace, "Mine.");
    browser.save(&mut workspace);
    let text = workspace.drafts.current().text().to_owned();
    assert_eq!(workspace.refused_work_as_files(), [("my-lesson.lesson.md".into(), text.clone())]);
    assert_eq!(
        (workspace.write_failure(), workspace.unsaved_names()),
        (browser.failure, vec!["the draft “My lesson”".into()])
    );
    browser.failure = None;
    browser.save(&mut workspace);
    assert_eq!(workspace.write_failure(), None);
    assert_eq!(draft_texts(&browser.open("")), [text]);
}

#[test]
fn a_renamed_lesson_keeps_its_entry_and_its_draft_whether_or_not_it_is_on_screen() {
    for is_on_screen in [true, false] {
        let mut browser = Browser::default();
        let mut workspace = with_lesson_and_draft(&mut browser);
        if !is_on_screen {
            apply(&mut workspace, Workspace::finish_lesson);
        }
        let key = browser.list(&mut workspace).remove(0).key;
        let name_to_write = workspace.act(|workspace| workspace.rename_entry(&key, " Week\n3 "));
        assert_eq!(name_to_write.is_none(), is_on_screen);
        if let Some(name) = name_to_write {
            browser.entries.get_mut(&key).unwrap().0 = browser.loaded(&key).entry.renamed(&name).text();
            workspace.act(|workspace| workspace.note_entry_renamed(&key, &name));
        }
        browser.save(&mut workspace);
        assert_eq!(browser.list(&mut workspace).remove(0).content.unwrap().title, "Week 3");
        apply(&mut workspace, Workspace::keep_draft);
        browser.save(&mut workspace);
        assert_eq!(stored_slides(&browser, &mut workspace), [2]);
        assert_eq!(workspace.lesson.own().unwrap().title, "Week 3");
    }
}

#[test]
fn a_new_lesson_takes_a_title_that_no_lesson_or_draft_has() {
    let mut browser = Browser::default();
    keep_as_slide(&mut browser, &mut Browser::default().open(""));
    let mut workspace = browser.open("tab=lessons");
    browser.list(&mut workspace);
    for title in ["My lesson (2)", "My lesson (3)"] {
        apply(&mut workspace, Workspace::write_new_lesson);
        assert_eq!(workspace.drafts.current().title(), title);
        type_in(&mut workspace, "Mine.");
    }
}

#[test]
fn a_new_slide_moves_between_lessons_and_leaves_no_draft_behind() {
    let mut browser = Browser::default();
    keep_as_slide(&mut browser, &mut Browser::default().open(""));
    let mut workspace = browser.open("example=two-triangles");
    browser.list(&mut workspace);
    apply(&mut workspace, Workspace::add_as_slide);
    for (offered, title, slides) in [("My lesson", "My lesson", 2), ("A new lesson", "My lesson (2)", 1)] {
        let [(target, name)] = &workspace.other_targets_for_slide()[..] else {
            panic!("not one other target")
        };
        assert_eq!(name, offered);
        apply(&mut workspace, |workspace| workspace.move_new_slide(target.clone()));
        let [text] = &draft_texts(&workspace)[..] else { panic!("not one draft") };
        assert_eq!((lesson::heading(text).0, lesson::slide_count(text)), (title, slides));
        assert!(text.contains("example=two-triangles"));
    }
}

#[test]
fn a_new_slide_does_not_bring_back_a_deleted_lesson() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    keep_as_slide(&mut browser, &mut workspace);
    let key = browser.list(&mut workspace).remove(0).key;
    workspace.act(|workspace| workspace.note_entry_deleted(&key));
    apply(&mut workspace, Workspace::add_as_slide);
    assert_eq!(lesson::slide_count(workspace.drafts.current().text()), 1);
}

#[test]
fn a_version_1_record_opens_whole_and_a_later_one_is_named() {
    let frozen = include_str!("../../../tests/fixtures/draft-v1.json");
    let mut browser = Browser::default();
    browser.drafts.insert("channel-lab/draft/frozen".into(), frozen.into());
    let workspace = browser.open("");
    let draft = workspace.drafts.current();
    assert_eq!(draft.text(), format!("{OTHER}\n## Météo\n$\\frac{{a\n"));
    assert_eq!(draft.lesson_to_update(), Some(OTHER));
    assert_eq!(workspace.drafts.list()[0].saved_at, Some(1_797_840_000_000));
    let refusal = DraftRecord::read(&frozen.replace("\"version\":1", "\"version\":2")).err().unwrap();
    assert!(refusal.contains("newer Channel Lab"));
}
