//! What is on screen is what is linked, saved, kept and exported.

use super::browser::{Browser, bookmark_of, finish_run, showing};
use crate::{
    document::{Drawing, examples},
    formats::Inspection,
    workspace::{Read, Tab, Workspace, file_stem, saved},
};

fn place_all(workspace: &mut Workspace) {
    for request in 0..21 {
        workspace.act(|workspace| workspace.place(request, request / 3 + 1)).unwrap();
    }
}

#[test]
fn a_placement_by_hand_is_exported_saved_linked_and_kept() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities&tab=try");
    assert!(workspace.results_on_screen().is_empty());
    place_all(&mut workspace);
    let cost = workspace.practice.attempt().unwrap().cost();
    assert!(cost > workspace.playback.outcome().unwrap().cost);
    let exported = workspace.results_on_screen()[0].solution(workspace.instance());
    assert_eq!((exported.cost, &exported.channels[1].requests[..]), (cost, &[3, 4, 5][..]));
    assert_eq!(saved::read(&saved::write(&workspace.snapshot())).unwrap().0, workspace.snapshot());
    assert_eq!(showing(&workspace.link().unwrap()).practice.attempt().unwrap().cost(), cost);
    assert_eq!(browser.reload(workspace).practice.attempt().unwrap().cost(), cost);
}

#[test]
fn a_placement_outlasts_a_change_of_k_and_going_back_to_its_example() {
    let mut workspace = showing("example=seven-cities");
    let before = bookmark_of(&workspace);
    workspace.act(|workspace| workspace.choose_tab(Tab::Try));
    place_all(&mut workspace);
    workspace.act(|workspace| workspace.adjust(|setup| setup.k = 2));
    assert!(workspace.practice.attempt().unwrap().overloaded().is_some());
    assert!(workspace.act(|workspace| workspace.visit(before)).is_none());
    assert_eq!(workspace.tabs.chosen(), Tab::Step);
    workspace.act(|workspace| workspace.choose_tab(Tab::Try));
    assert_eq!(workspace.scene().placed(), 21);
}

#[test]
fn every_tab_has_a_link_of_its_own() {
    for (tab, word, _) in Tab::ALL {
        let mut workspace = showing("example=seven-cities");
        workspace.act(|workspace| workspace.choose_tab(tab));
        assert_eq!(showing(&workspace.link().unwrap()).tabs.chosen(), tab);
        assert_eq!(showing(&format!("tab={word}")).tabs.chosen(), tab);
    }
}

#[test]
fn a_link_to_a_slide_sets_it_up_and_a_reload_keeps_the_step() {
    let mut workspace = showing("lesson=1&slide=2");
    assert_eq!(
        (workspace.lesson.place().unwrap().index, workspace.document().example),
        (1, Some("two-triangles"))
    );
    workspace.act(Workspace::click_forward);
    let before = workspace.snapshot();
    assert!(before.step > 0);
    assert_eq!(Browser::default().reload(workspace).snapshot(), before);
}

#[test]
fn ones_own_lesson_is_kept_even_if_no_link_can_hold_it() {
    let mut random = crate::model::Random::new(1);
    let noise: String = (0..60_000).map(|_| char::from(b'a' + random.below(26) as u8)).collect();
    let text = format!("% channel-lab lesson 1\n# Long\n## One\n{noise}\n## Two\n@ example=overload\n");
    let mut browser = Browser::default();
    let mut workspace = browser.open("");
    let ticket = workspace.act(|workspace| workspace.opener.begin("long.md"));
    workspace.act(|workspace| workspace.take_lesson_file(ticket, text.as_bytes()));
    finish_run(&mut workspace);
    browser.save(&mut workspace);
    workspace.act(Workspace::click_forward);
    assert_eq!(workspace.link(), None);
    let before = workspace.snapshot();
    assert_eq!(browser.reload(workspace).snapshot(), before);
    assert_eq!(browser.open("").snapshot(), before);
    assert_eq!(browser.entries.len(), 1);
}

#[test]
fn a_file_that_was_overtaken_does_not_open() {
    let overtakers: [fn(&mut Workspace); 4] = [
        |workspace| workspace.open_example(examples::find("overload").unwrap()),
        |workspace| workspace.start_built_in_lesson("1"),
        |workspace| _ = workspace.opener.begin("other.txt"),
        |workspace| workspace.opener.cancel(),
    ];
    for overtake in overtakers {
        let mut workspace = showing("example=seven-cities");
        let ticket = workspace.act(|workspace| workspace.opener.begin("large.txt"));
        workspace.act(overtake);
        let before = workspace.snapshot();
        let read = Read { drawing: Drawing::default(), needs_layout: false };
        let report = Inspection::of("sets", &read.drawing.instance);
        workspace.act(|workspace| workspace.take_file(ticket, read, &report, None));
        workspace.act(|workspace| workspace.refuse_file(ticket, "late", None));
        assert_eq!(workspace.snapshot(), before);
        assert!(workspace.overlays.notice().is_none());
    }
}

#[test]
fn the_hardness_tab_exports_what_it_built() {
    let workspace = showing("example=four-corners&tab=hardness&reduction=bisection");
    assert_eq!(workspace.instance_on_screen().0.topic_count(), 64);
    assert!(workspace.results_on_screen().is_empty());
}

#[test]
fn files_are_named_after_the_drawing() {
    for (title, stem) in
        [("Week 3.2: Météo", "week-3-2-météo"), ("votes.txt.gz", "votes"), ("../<>", "instance")]
    {
        assert_eq!(file_stem(title), stem);
    }
}

#[test]
fn a_placement_that_was_cleared_can_be_resumed_on_a_later_visit() {
    let mut browser = Browser::default();
    let mut workspace = browser.open("example=seven-cities&tab=try");
    place_all(&mut workspace);
    workspace.act(Workspace::clear_placement);
    assert!(workspace.can_undo());
    browser.save(&mut workspace);
    for (example, placed) in [("seven-cities", Some(21)), ("news-desk", None)] {
        let mut later = browser.open(&format!("example={example}&tab=try"));
        browser.list(&mut later);
        assert_eq!(later.earlier_attempt().map(|earlier| earlier.1), placed);
    }
}
