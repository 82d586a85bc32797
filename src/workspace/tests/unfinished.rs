//! Stepping through the first steps of a run whose end has yet to come.

use std::cell::RefCell;

use super::browser::{finish_run, showing};
use crate::{
    trace::{Beginning, Watch},
    workspace::{RunKind, Solving, Workspace},
};

/// News desk at k = 3, with its first two channels.
fn begun() -> Workspace {
    begun_from("example=news-desk")
}

fn begun_from(link: &str) -> Workspace {
    let mut workspace = showing(link);
    workspace.act(|workspace| workspace.adjust(|setup| setup.k = 3));
    let request = workspace.wanted_run().unwrap().clone();
    let RunKind::Algorithm(plan) = &request.kind else { panic!("it is an algorithm's run") };
    let offered = RefCell::new(Vec::new());
    let keep = |beginning: Beginning| offered.borrow_mut().push(beginning());
    let watch = Watch { beginning: Some(&keep), ..Watch::default() };
    plan.record(&request.drawing.instance, request.detail, watch).unwrap();
    workspace.act(|workspace| workspace.take_beginning(&request, offered.take().swap_remove(1)));
    workspace
}

#[test]
fn its_steps_are_the_whole_runs_and_the_place_is_kept() {
    let (mut early, mut whole) = (begun(), showing("example=news-desk&k=3"));
    assert!(early.is_solving() && early.outcome().is_none() && early.steps() < whole.steps());
    while early.position() < early.steps() {
        early.act(Workspace::step_forward);
        whole.act(Workspace::step_forward);
        assert_eq!(early.player().unwrap().text(), whole.player().unwrap().text());
    }
    assert_eq!(early.scene().placed(), 6);
    finish_run(&mut early);
    assert_eq!((early.position(), early.steps()), (whole.position(), whole.steps()));
}

#[test]
fn playing_waits_at_its_end_and_then_goes_on() {
    let mut workspace = begun();
    workspace.act(Workspace::toggle_play);
    let last = workspace.steps();
    (0..last + 5).for_each(|_| workspace.act(Workspace::tick));
    assert_eq!(workspace.position(), last);
    finish_run(&mut workspace);
    workspace.act(Workspace::tick);
    assert_eq!(workspace.position(), last + 1);
}

#[test]
fn the_end_means_the_whole_runs_end() {
    let mut workspace = begun();
    workspace.act(Workspace::go_to_end);
    finish_run(&mut workspace);
    assert_eq!(workspace.scene().placed(), 23);
}

#[test]
fn cancelling_leaves_no_part_that_could_pass_for_the_whole() {
    let mut workspace = begun();
    workspace.act(|workspace| workspace.give_up(Solving::Stopped(String::new())));
    assert_eq!(workspace.steps(), 0);
}

#[test]
fn from_the_end_of_another_run_it_opens_at_its_start() {
    let mut workspace = begun_from("example=news-desk&step=9999");
    assert_eq!(workspace.position(), 0);
    workspace.act(Workspace::step_forward);
    finish_run(&mut workspace);
    assert_eq!(workspace.position(), 1);
}
