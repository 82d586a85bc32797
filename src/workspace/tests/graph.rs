//! The graph, and what holds for every picture.

use std::collections::HashSet;

use super::{
    browser::apply,
    on_stage::{count_of, on_stage, sentence, texts},
};
use crate::{
    document::examples,
    model::{ChannelId, Point, RequestId, TopicId},
    picture::{Area, Form, Shape, Target, View, text_width},
    teaching::conclusions,
    trace::Scene,
    workspace::Workspace,
};

#[test]
fn the_requests_that_leave_with_a_topic_are_lit() {
    let workspace = on_stage("step=28");
    assert!(sentence(&workspace).contains("Traffic is peeled off and takes 2 requests"));
    assert_eq!(count_of(&workspace, "glow"), 2);
}

#[test]
fn a_degree_has_its_unit_on_a_phone_too() {
    let mut workspace = on_stage("step=28");
    for size in [Point::new(990.0, 420.0), Point::new(376.0, 370.0)] {
        workspace.stage.resize(size);
        assert_eq!([count_of(&workspace, "figure"), count_of(&workspace, "unit")], [7, 7]);
    }
}

#[test]
fn the_sets_give_way_to_the_result_at_the_last_step_alone() {
    let workspace = on_stage("example=stock-ticker&step=99");
    assert_eq!(count_of(&workspace, "gain"), 0);
    let mut earlier = workspace.playback.player().unwrap().clone();
    earlier.seek(3);
    assert!(workspace.look(Some(&earlier)).inset.is_some(), "as an export of all steps draws it");
}

fn check_picture(workspace: &Workspace, about: &str) {
    let (picture, palette) = (workspace.picture(), workspace.theme().palette());
    let mut keys = HashSet::new();
    for shape in &picture.shapes {
        assert!(keys.insert(shape.key), "{about}: {:?} twice", shape.key);
        match &shape.form {
            Form::Rect { area, .. } => {
                assert!(area.size().x >= 0.0 && area.size().y >= 0.0, "{about}: {shape:?}")
            }
            Form::Circle { radius, .. } => assert!(*radius >= 0.0, "{about}: {shape:?}"),
            Form::Text { size, .. } => {
                let is_pale = [palette.faint, palette.grid].contains(&shape.fill.unwrap().0);
                assert!(*size > 0.0 && shape.opacity == 1.0 && !is_pale, "{about}: {shape:?}");
            }
            Form::Path(_) => {}
        }
    }
}

#[test]
fn every_example_can_be_drawn_in_every_view_at_any_size() {
    for example in examples::ALL {
        let mut workspace = on_stage(&format!("example={}", example.name));
        let steps = workspace.playback.steps();
        for step in (0..=8).map(|eighth| steps * eighth / 8) {
            apply(&mut workspace, |workspace| workspace.seek(step));
            workspace.editor.hover((step % 2 == 1).then_some(Target::Channel(ChannelId(0))));
            for (width, height) in [(1900.0, 900.0), (670.0, 160.0), (300.0, 220.0), (190.0, 160.0)] {
                workspace.stage.resize(Point::new(width, height));
                for (view, word, _) in View::ALL {
                    workspace.stage.choose_view(view);
                    check_picture(&workspace, &format!("{} step {step} {word} {width}", example.name));
                }
            }
        }
    }
}

#[test]
fn on_a_phone_a_name_finds_the_narrow_gap_between_its_lines() {
    for size in [Point::new(376.0, 350.0), Point::new(834.0, 180.0), Point::new(390.0, 290.0)] {
        let mut workspace = on_stage("step=47");
        workspace.stage.resize(size);
        let picture = workspace.picture();
        let centre = |topic: &TopicId| match picture.in_role("topic").nth(topic.index()).unwrap().form {
            Form::Circle { centre, .. } => centre,
            _ => unreachable!(),
        };
        let instance = workspace.instance();
        assert_eq!(count_of(&workspace, "label"), 12);
        let on_a_line = |share_of_height: f32| {
            let is_crossed = |label: &&Shape| {
                let Form::Text { at, text, size, .. } = &label.form else { unreachable!() };
                let area =
                    Area::centred(*at, Point::new(text_width(text, *size) * 0.9, *size * share_of_height));
                instance.requests().any(|request| {
                    let [from, to] = [0, 1].map(|end| centre(&instance.topics_of(request)[end]));
                    (0..100).any(|part| area.contains(from.towards(to, part as f32 / 100.0)))
                })
            };
            picture.in_role("label").filter(is_crossed).count()
        };
        // One name may stand so close between two lines that only its letters are clear.
        assert!(on_a_line(1.0) <= 1, "{size:?}");
        assert_eq!(on_a_line(0.75), 0, "{size:?}");
    }
}

#[test]
fn discs_give_counts_where_three_wedges_would_also_be_pale_and_dark() {
    let wasteful = on_stage("example=news-desk&algorithm=cha-random&k=4&step=99");
    assert_eq!((count_of(&wasteful, "wedge"), count_of(&wasteful, "on-many")), (0, 24));
    assert_eq!(count_of(&on_stage("step=99"), "on-many"), 0);
}

fn matched_optimum(workspace: &Workspace) -> Option<(Scene, Vec<RequestId>)> {
    let [_, optimum] = workspace.pair_sides().unwrap();
    Some((optimum.matched?, optimum.moved.to_vec()))
}

#[test]
fn the_optimum_beside_a_run_has_its_colours_and_at_the_end_points_out_what_differs() {
    let ended = on_stage("example=news-desk&versus=optimum&step=47");
    let (optimum, moved) = matched_optimum(&ended).unwrap();
    let differing =
        ended.instance().requests().filter(|&it| optimum.request(it) != ended.scene().request(it));
    assert_eq!(differing.collect::<Vec<_>>(), moved);
    assert_eq!((moved.len(), optimum.cost(ended.problem())), (4, 19));
    let (earlier, moved) = matched_optimum(&on_stage("example=news-desk&versus=optimum&step=5")).unwrap();
    assert!(earlier.channels() == optimum.channels() && moved.is_empty());
    assert!(matched_optimum(&on_stage("example=random-trap&versus=optimum")).is_none());
    assert!(matched_optimum(&on_stage("example=news-desk&versus=ep-trivial")).is_none());
}

#[test]
fn a_run_beside_the_optimum_is_told_where_it_loses() {
    let workspace = on_stage("example=news-desk&versus=optimum&step=99");
    let (optimum, _) = matched_optimum(&workspace).unwrap();
    assert_eq!(
        conclusions::of_excess(workspace.scene(), &optimum).unwrap(),
        "Done, 1 above the optimum. It loses most on channel 4, which sends 7 topics where the optimum’s \
         sends 5."
    );
    assert_eq!(conclusions::of_excess(&optimum, &optimum), None);
}

#[test]
fn beside_the_one_channel_shown_the_other_requests_name_theirs() {
    let workspace = on_stage("example=weather-belt&k=20&step=85");
    let channels = workspace.instance().requests().filter_map(|it| workspace.scene().request(it).channel());
    let others = channels.filter(|it| it.number() != 5).map(|it| format!("ch. {}", it.number()));
    assert_eq!(texts(&workspace, Some("other-channel")), others.collect::<Vec<_>>());
    assert_eq!(count_of(&workspace, "other-channel"), 9);
}
