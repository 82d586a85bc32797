//! What the sentence and the picture show as a run is stepped.

use std::rc::Rc;

use super::{
    browser::{apply, showing},
    on_stage::{count_of, on_stage, sentence, step_until, texts},
};
use crate::{
    algorithms::{Setup, Status, catalogue},
    document::{Document, Drawing, examples},
    model::Point,
    picture::{View, layout},
    testing,
    workspace::{Tab, Workspace},
};

#[test]
fn in_every_view_the_cost_of_every_algorithm_can_be_counted() {
    for algorithm in catalogue::ALL {
        // With few seats the strong model would fail, and leave nothing to count.
        let k = if ["ep-strong", "ep-weak"].contains(&algorithm.id) { 40 } else { 4 };
        let mut workspace = on_stage(&format!("example=news-desk&algorithm={}&k={k}", algorithm.id));
        // A matrix of 23 channels would scroll on a laptop.
        workspace.stage.resize(Point::new(1450.0, 600.0));
        apply(&mut workspace, Workspace::go_to_end);
        let channels = workspace.playback.outcome().unwrap().allocation.channels.clone();
        let loads: usize = channels.iter().map(|channel| channel.topics.len()).sum();
        assert!(loads > 0);
        // These two draw only the channels that are in sight.
        let is_whole = |view: View| view.has_lanes_beside() || channels.len() <= 6;
        for (view, ..) in View::ALL.into_iter().filter(|view| is_whole(view.0)) {
            workspace.choose_view(view);
            let counts = texts(&workspace, Some("on-many"));
            let on_many: usize = counts.iter().map(|text| text["×".len()..].parse::<usize>().unwrap()).sum();
            let wedges = count_of(&workspace, "wedge") + on_many;
            let on_discs = match view {
                View::Broadcast => 0,
                // Of so many channels the graph shows the longest.
                View::Graph if channels.len() > 16 => {
                    channels.iter().map(|it| it.topics.len()).max().unwrap()
                }
                _ => loads,
            };
            let expected = (on_discs, loads);
            assert_eq!((wedges, count_of(&workspace, "tile")), expected, "{} in {view:?}", algorithm.id);
        }
    }
}

#[test]
fn the_first_downloads_picture_is_the_full_one_or_none() {
    let mut workspace = on_stage("example=study-groups&algorithm=ep-peel");
    while workspace.playback.position() < workspace.playback.steps() {
        assert!(workspace.plain_picture() == Some(workspace.picture()));
        apply(&mut workspace, Workspace::step_forward);
    }
    for link in ["view=matrix", "example=round-table", "example=stock-ticker"] {
        assert!(on_stage(link).plain_picture().is_none(), "{link}");
    }
}

#[test]
fn a_run_that_is_asked_for_is_not_hidden_behind_the_prices() {
    let mut workspace = on_stage("example=news-desk&prices=1");
    apply(&mut workspace, |workspace| workspace.start_over(Setup::new("ep-peel", 4)));
    assert!(!workspace.stage.wants_prices());
}

#[test]
fn set_cover_draws_its_candidates_picks_the_best_and_merges() {
    let mut workspace = on_stage("example=stock-ticker");
    step_until(&mut workspace, "candidate set");
    assert_eq!(texts(&workspace, Some("gain"))[0], "3");
    step_until(&mut workspace, "Oil, Gold and Rates covers 3 of the 7");
    step_until(&mut workspace, "fuse into channel");
    apply(&mut workspace, Workspace::go_to_end);
    assert_eq!((workspace.scene().cost(workspace.problem()), workspace.scene().placed()), (5, 7));
}

#[test]
fn an_overloaded_server_fails_the_strong_model_and_only_refuses_in_the_weak_one() {
    let mut strong = on_stage("example=overload");
    step_until(&mut strong, "the system fails");
    assert!(texts(&strong, None).contains(&"Overloaded: the run fails".into()));
    apply(&mut strong, Workspace::go_to_end);
    assert!(sentence(&strong).contains("Raise the headroom h"));

    let mut weak = on_stage("example=overload&algorithm=ep-weak&k=3&seed=1&h=1");
    while !(sentence(&weak).starts_with("Server ") && sentence(&weak).contains(" has ")) {
        step_until(&mut weak, "answers No");
    }
    assert!(texts(&weak, Some("server-verdict")).iter().any(|text| text.starts_with("Says No to all")));
    apply(&mut weak, Workspace::go_to_end);
    assert_eq!(weak.scene().placed(), 28);
}

#[test]
fn branch_and_bound_can_be_stepped_through() {
    let drawing = Drawing::new(Rc::new(testing::complete(5, 2)), layout::spiral(5));
    let mut workspace = showing("");
    let ticket = workspace.opener.begin("k5.json");
    apply(&mut workspace, |workspace| {
        workspace.take_saved_file(ticket, Document::new("K5", drawing, Setup::new("ep-exact", 3)).into())
    });
    let outcome = workspace.playback.outcome().unwrap();
    assert_eq!((outcome.status, outcome.cost), (Status::Optimal, Some(12)));
    step_until(&mut workspace, "turn back");
    apply(&mut workspace, Workspace::go_to_end);
    apply(&mut workspace, Workspace::step_back);
    assert!(sentence(&workspace).contains("proves that 12 is the optimum"));
}

#[test]
fn both_reductions_carry_a_solution_over_and_back() {
    for (link, over, back) in [
        ("tab=hardness&w=4", "with a load of 5", "form a triangle"),
        ("tab=hardness&reduction=bisection", "= 33", "halve the vertices"),
    ] {
        let mut workspace = showing(link);
        step_until(&mut workspace, over);
        step_until(&mut workspace, back);
    }
}

#[test]
fn random_placement_shows_the_coins_of_one_channel_even_of_twenty() {
    let mut workspace = on_stage("example=weather-belt&k=20");
    step_until(&mut workspace, "Channel 12 tosses");
    let sides = texts(&workspace, Some("coin-side"));
    let heads = sides.iter().filter(|side| *side == "H").count();
    assert_eq!((sides.len(), count_of(&workspace, "wedge")), (8, 0));
    assert!(sentence(&workspace).contains(&format!("gets {heads} head")));
}

#[test]
fn a_visit_to_try_it_keeps_the_step_unless_another_example_is_opened() {
    let mut workspace = showing("step=7");
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Try));
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Step));
    assert_eq!(workspace.playback.position(), 7);
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Try));
    apply(&mut workspace, |workspace| workspace.open_example(examples::find("round-table").unwrap()));
    apply(&mut workspace, |workspace| workspace.choose_tab(Tab::Step));
    assert_eq!(workspace.playback.position(), 0);
}
