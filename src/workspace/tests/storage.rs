//! The autosave, against tabs, reloads, failures and earlier versions.

use base64::{Engine, engine::general_purpose::STANDARD};

use super::{
    browser::{Browser, bookmark_of},
    forms::{DOCUMENT_1, DOCUMENT_2},
};
use crate::{
    document::Drawing,
    model::Point,
    picture::layout,
    testing,
    workspace::{
        Bookmark, Read, SaveState, Tab, Workspace, saved,
        storage::{
            Entry, Failure, Origin,
            columns::{Column, Columns},
        },
    },
};

pub(super) fn edit(workspace: &mut Workspace) {
    workspace.act(Workspace::add_topic);
    workspace.act(Workspace::request_selected);
}

pub(super) fn requests(workspace: &Workspace) -> usize {
    workspace.instance().request_count()
}

pub(super) fn stored_requests(browser: &mut Browser) -> Vec<usize> {
    let mut workspace = browser.open("tab=step");
    browser.list(&mut workspace).into_iter().map(|row| row.content.unwrap().requests).collect()
}

fn open_large(workspace: &mut Workspace) {
    let instance = testing::complete(300, 2);
    let drawing = Drawing::new(instance.into(), layout::spiral(300));
    workspace.act(|workspace| {
        workspace.adjust(|setup| setup.k = 30_000);
        let ticket = workspace.opener.begin("large");
        workspace.take_generated(ticket, "Large", Ok(Read { drawing, needs_layout: false }), None);
    });
}

/// The second opened the drawing before the first made its last edit.
pub(super) fn first_and_stale_tab(browser: &mut Browser) -> [Workspace; 2] {
    let mut first = browser.open("");
    edit(&mut first);
    browser.save(&mut first);
    let stale = browser.open("");
    edit(&mut first);
    browser.save(&mut first);
    [first, stale]
}

#[test]
fn a_stale_tab_that_only_steps_changes_nothing() {
    let mut browser = Browser::default();
    let [_, mut stale] = first_and_stale_tab(&mut browser);
    stale.act(Workspace::step_forward);
    browser.save(&mut stale);
    assert_eq!(stored_requests(&mut browser), [25]);

    edit(&mut stale);
    edit(&mut stale);
    browser.save(&mut stale);
    assert_eq!(stored_requests(&mut browser), [26, 25]);
    assert_eq!(browser.loaded(stale.document_key().unwrap()).entry.provenance.origin, Some(Origin::Fork));
    assert!(stale.overlays.notice().unwrap().title.contains("saved separately"));
}

#[test]
fn a_stale_tab_opens_the_other_tabs_edits_from_saved_work() {
    let mut browser = Browser::default();
    let [first, mut stale] = first_and_stale_tab(&mut browser);
    browser.list(&mut stale);
    assert_eq!(stale.document_state(), None);
    let key = stale.later_version().unwrap().key.to_owned();
    assert_eq!(first.document_key(), Some(&*key));
    browser.reopen(&mut stale, &key);
    assert_eq!((requests(&stale), stale.later_version()), (25, None));
}

#[test]
fn a_tab_is_not_behind_its_own_edit_or_a_step_in_another_tab() {
    let mut browser = Browser::default();
    let [mut first, _] = first_and_stale_tab(&mut browser);
    browser.list(&mut first);
    edit(&mut first);
    browser.save(&mut first);
    assert_eq!(first.later_version(), None);
    let mut second = browser.open("");
    second.act(|workspace| workspace.seek(2));
    browser.save(&mut second);
    browser.list(&mut first);
    assert_eq!(first.later_version(), None);
}

#[test]
fn a_tab_stays_behind_while_it_saves_a_step_and_blames_no_other_tab_for_its_own_edit() {
    let mut browser = Browser::default();
    let [mut first, mut stale] = first_and_stale_tab(&mut browser);
    browser.list(&mut stale);
    stale.act(|workspace| workspace.seek(2));
    assert_eq!(browser.begin_saves(&mut stale).len(), 1);
    assert!(stale.later_version().unwrap().is_from_other_tab);

    let key = first.document_key().unwrap().to_owned();
    browser.reopen(&mut first, &key);
    first.act(Workspace::add_topic);
    browser.save(&mut first);
    (0..2).for_each(|_| first.act(Workspace::undo));
    browser.list(&mut first);
    assert!(!first.later_version().unwrap().is_from_other_tab);
}

#[test]
fn a_redo_is_stored_though_another_tab_has_recovered_the_note_of_the_undo() {
    for is_closed in [false, true] {
        let mut browser = Browser::default();
        let mut workspace = browser.open("");
        edit(&mut workspace);
        browser.save(&mut workspace);
        workspace.act(Workspace::undo);
        browser.write_journal(&mut workspace);
        workspace.act(Workspace::redo);
        browser.open("");
        if is_closed {
            browser.write_journal(&mut workspace)
        } else {
            browser.save(&mut workspace)
        }
        assert!(stored_requests(&mut browser).contains(&24));
    }
}

#[test]
fn an_undo_during_a_save_outlasts_a_reload_at_which_reads_fail() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    edit(&mut workspace);
    browser.save(&mut workspace);
    workspace.act(Workspace::undo);
    let mut under_way = browser.begin_saves(&mut workspace).remove(0);
    workspace.act(Workspace::redo);
    browser.write(&mut under_way).unwrap();
    browser.reads_fail = true;
    browser.reload(workspace);
    browser.reads_fail = false;
    assert_eq!(stored_requests(&mut browser), [24]);
}

#[test]
fn a_drawing_that_was_left_on_the_lessons_tab_opens_from_saved_work_as_a_picture() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    edit(&mut workspace);
    workspace.act(|workspace| workspace.choose_tab(Tab::Lessons));
    browser.save(&mut workspace);
    let key = workspace.document_key().unwrap().to_owned();
    browser.reopen(&mut workspace, &key);
    assert!(workspace.front().is_single_run());
    workspace.act(Workspace::add_topic);
    browser.save(&mut workspace);
    assert_eq!(browser.list(&mut workspace).remove(0).content.unwrap().unused_topics(), 1);
}

#[test]
fn the_same_edit_in_two_tabs_is_two_pieces_of_work() {
    let mut browser = Browser::default();
    let [mut first, mut second] = ["tab=step"; 2].map(|link| browser.open(link));
    for workspace in [&mut first, &mut second] {
        edit(workspace);
        browser.save(workspace);
    }
    second.act(Workspace::undo);
    browser.save(&mut second);
    assert_eq!(stored_requests(&mut browser), [23, 24]);
}

#[test]
fn stepping_is_kept_but_does_not_make_an_entry_the_latest() {
    let mut browser = Browser::default();
    let [mut older, mut newer] =
        ["example=two-triangles", "example=news-desk"].map(|link| browser.open(link));
    for workspace in [&mut older, &mut newer] {
        edit(workspace);
        browser.save(workspace);
    }
    older.act(|workspace| workspace.seek(3));
    browser.save(&mut older);
    assert_eq!(requests(&browser.open("")), 24);
    assert_eq!(browser.loaded(older.document_key().unwrap()).snapshot.step, 3);
}

#[test]
fn an_edit_of_large_work_outlasts_an_instant_reload_whether_or_not_the_save_before_it_ends() {
    for commits in [false, true] {
        let mut browser = Browser::default();
        let mut workspace = browser.open("");
        open_large(&mut workspace);
        assert!(!workspace.autosave().unsaved()[0].has_sure_base());
        browser.save(&mut workspace);
        edit(&mut workspace);
        let mut under_way = browser.begin_saves(&mut workspace);
        workspace.act(|workspace| workspace.move_cursor(false, true));
        workspace.act(Workspace::toggle_at_cursor);
        workspace.act(Workspace::delete_selected);
        browser.write_journal(&mut workspace);
        assert!(browser.local.values().all(|note| note.len() < 20_000));
        under_way.iter_mut().filter(|_| commits).for_each(|save| _ = browser.write(save));
        assert_eq!(browser.visit(bookmark_of(&workspace)).document(), workspace.document());
        assert_eq!((browser.entries.len(), browser.local.len()), (1, 0));
    }
}

#[test]
fn a_move_rewrites_the_positions_alone_and_the_same_file_needs_one_entry() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    for _ in 0..2 {
        open_large(&mut workspace);
        browser.save(&mut workspace);
    }
    assert_eq!(browser.entries.len(), 1);
    workspace.act(Workspace::select_all);
    workspace.act(|workspace| workspace.nudge(Point::new(5.0, 0.0)));
    let mut save = browser.begin_saves(&mut workspace).remove(0);
    assert_eq!(browser.write(&mut save).unwrap().columns, [Column::Positions]);
}

#[test]
fn stepping_does_not_bring_back_deleted_work_but_an_edit_does() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    edit(&mut workspace);
    browser.save(&mut workspace);
    assert_eq!(workspace.document_state(), Some(SaveState::Saved));
    browser.entries.clear();
    browser.list(&mut workspace);
    assert_eq!(workspace.document_state(), Some(SaveState::Deleted));
    workspace.act(|workspace| workspace.seek(2));
    browser.save(&mut workspace);
    assert!(browser.entries.is_empty());
    edit(&mut workspace);
    browser.save(&mut workspace);
    assert_eq!(stored_requests(&mut browser), [25]);
}

#[test]
fn version_1_opens_whole_and_stays_in_local_storage_until_it_is_stored() {
    let mut browser = Browser { failure: Some(Failure::Full), ..Browser::default() };
    browser.local.insert("channel-lab/work/1-2".into(), DOCUMENT_1.into());
    let expected = saved::read(DOCUMENT_1).unwrap().0;
    assert_eq!(browser.open("").snapshot(), expected);
    assert_eq!(browser.local.len(), 1);
    browser.failure = None;
    let from_history = Bookmark::read("2\nchannel-lab/work/1-2\n").unwrap();
    assert_eq!(browser.visit(from_history).snapshot(), expected);
    assert_eq!((browser.local.len(), browser.entries.len()), (0, 1));
}

fn thawed(frozen: &serde_json::Value) -> (String, Columns) {
    let columns =
        std::array::from_fn(|index| STANDARD.decode(frozen["columns"][index].as_str().unwrap()).unwrap());
    (frozen["entry"].to_string(), columns)
}

fn frozen_entry() -> Browser {
    let frozen = serde_json::from_str(include_str!("../../../tests/fixtures/entry-v2.json")).unwrap();
    Browser { entries: [("frozen".into(), thawed(&frozen))].into(), ..Browser::default() }
}

/// A named drawing that holds a lesson, a lesson, a task and an answer, as a browser stored them.
#[test]
fn every_kind_of_version_2_entry_opens_whole() {
    let frozen: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/fixtures/kinds-of-entry-v2.json")).unwrap();
    let entries = frozen.iter().zip(0..).map(|(frozen, key)| (key.to_string(), thawed(frozen))).collect();
    let mut browser = Browser { entries, ..Browser::default() };
    let [drawing, lesson, task, answer] = ["0", "1", "2", "3"].map(|key| {
        let mut workspace = browser.open(&format!("v=2&work={key}"));
        assert_eq!(workspace.snapshot(), browser.loaded(key).snapshot);
        browser.save(&mut workspace);
        workspace
    });
    assert_eq!(
        [&drawing, &lesson].map(|shown| shown.lesson.own().unwrap().title.as_str()),
        ["My lesson", "Other"]
    );
    assert_eq!(task.assigned_task().unwrap().task.text(), "1.0.6.reach");
    assert_eq!(
        answer.task.hand_in(answer.document()).unwrap().fragment(),
        "hand-in=1.5a666d64.QW5u.3-1.c58b"
    );
    assert_eq!(browser.entries.len(), 5);
}

#[test]
fn a_version_2_entry_may_have_any_provenance() {
    let frozen: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/fixtures/provenance-v2.json")).unwrap();
    let read = frozen.into_iter().map(|provenance| {
        let mut entry: serde_json::Value = serde_json::from_str(&frozen_entry().entries["frozen"].0).unwrap();
        entry["provenance"] = provenance;
        let provenance = Entry::read(&entry.to_string()).unwrap().provenance;
        (provenance.origin, provenance.hand_in.map(|made| made.at), provenance.number)
    });
    let expected = [
        (Some(Origin::Fork), Some(77), None),
        (Some(Origin::Copy), None, None),
        (Some(Origin::File("a.md".into())), None, None),
        (None, None, Some(2)),
    ];
    assert_eq!(read.collect::<Vec<_>>(), expected);
}

#[test]
fn a_version_2_entry_opens_whole_and_so_does_a_note_on_it() {
    let mut browser = frozen_entry();
    assert_eq!(browser.open("").snapshot(), saved::read(DOCUMENT_2).unwrap().0);
    browser
        .local
        .insert("channel-lab/unsaved/a".into(), include_str!("../../../tests/fixtures/note-v2.json").into());
    let workspace = browser.open("");
    assert_eq!(
        workspace.editor.text(workspace.instance()).unwrap(),
        "Today, \"Météo, \"\"x\"\"\"\nToday\nIdle, Sport\n"
    );
    assert_eq!(workspace.document().drawing.positions[3], Point::new(1.5, 2.0));
    assert_eq!((workspace.document().title.as_str(), browser.entries.len()), ("Noted", 1));
}

#[test]
fn a_version_2_note_on_an_entry_that_was_edited_meanwhile_gets_an_entry_of_its_own() {
    let mut browser = frozen_entry();
    let note = include_str!("../../../tests/fixtures/overtaken-note-v2.json");
    browser.local.insert("channel-lab/unsaved/a".into(), note.into());
    assert_eq!(browser.open("").document().title, "Noted");
    assert_eq!(browser.loaded("frozen").snapshot, saved::read(DOCUMENT_2).unwrap().0);
}

#[test]
fn a_lesson_that_a_drawings_entry_holds_gets_an_entry_of_its_own() {
    for fragment in ["v=2&work=frozen", "v=2&work=frozen&algorithm=ep-peel"] {
        let mut browser = frozen_entry();
        let held = browser.loaded("frozen");
        assert!(!held.entry.is_lesson);
        let mut workspace = browser.open(fragment);
        browser.save(&mut workspace);
        let lesson =
            browser.entries.keys().map(|key| browser.loaded(key)).find(|loaded| loaded.entry.is_lesson);
        assert_eq!(lesson.unwrap().snapshot.activity.lesson, held.snapshot.activity.lesson);
    }
}

#[test]
fn a_damaged_or_newer_entry_is_reported_and_left_alone() {
    type Damage = fn(&mut (String, [Vec<u8>; 6]));
    let damages: [(Damage, &str); 3] = [
        (|entry| entry.1[3][0] ^= 1, "missing or altered"),
        (|entry| entry.0.truncate(50), "damaged"),
        (|entry| entry.0 = entry.0.replace("\"version\":2", "\"version\":3"), "newer Channel Lab"),
    ];
    for (damage, cause) in damages {
        let mut browser = frozen_entry();
        damage(browser.entries.get_mut("frozen").unwrap());
        let before = browser.entries.clone();
        let mut workspace = browser.open("v=2&work=frozen");
        assert!(workspace.overlays.notice().unwrap().details[0].contains(cause), "{cause}");
        edit(&mut workspace);
        browser.save(&mut workspace);
        assert_eq!(browser.entries["frozen"], before["frozen"]);
    }
}
