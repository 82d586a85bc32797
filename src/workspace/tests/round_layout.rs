//! How a distributed round fits frames of each size.

use std::collections::HashSet;

use super::{
    browser::apply,
    on_stage::{count_of, on_stage, step_until, texts},
};
use crate::{
    model::Point,
    picture::{Area, Form, Key, Piece, Shape, Target, geometry::nearest_on_segment, text_width},
    trace::Choice,
    workspace::Workspace,
};

#[test]
fn of_many_servers_a_few_are_whole_and_a_meter_that_is_chosen_becomes_one() {
    let mut workspace = on_stage("example=relay-network");
    workspace.stage.resize(Point::new(700.0, 340.0));
    step_until(&mut workspace, "claim seats");
    let whole = |workspace: &Workspace| -> Vec<u32> {
        workspace.picture().shapes.iter().filter(|it| it.key.0 == "idle").map(|it| it.key.1).collect()
    };
    assert_eq!((whole(&workspace), count_of(&workspace, "server")), (vec![1, 2], 4));
    workspace.editor.select_alone(Target::Server(3));
    assert_eq!(whole(&workspace), [2, 3]);
}

#[test]
fn a_topic_that_splits_has_its_name_in_a_low_panel_too() {
    let mut workspace = on_stage("example=relay-network&step=5");
    workspace.stage.resize(Point::new(834.0, 200.0));
    assert!(texts(&workspace, Some("label")).contains(&"Hub ×2".into()));
}

#[test]
fn a_lost_message_is_a_cross_alone_where_its_request_is_too_short_for_words() {
    let mut workspace = on_stage("example=round-table&step=7");
    workspace.stage.resize(Point::new(310.0, 340.0));
    let offer = workspace.offers().into_iter().find(|offer| offer.label.starts_with("Art → Music")).unwrap();
    apply(&mut workspace, |workspace| workspace.choose(offer.choice));
    assert_eq!(texts(&workspace, Some("message")), ["×"]);
}

#[test]
fn on_a_phone_the_mark_of_each_lost_offer_lies_on_its_request() {
    let on_phone = || {
        let mut workspace = on_stage("example=round-table&step=7");
        workspace.stage.resize(Point::new(376.0, 340.0));
        workspace
    };
    let offers = on_phone().offers().into_iter().filter(|offer| offer.label.contains(" → "));
    let mut checked = 0;
    for offer in offers {
        let mut workspace = on_phone();
        apply(&mut workspace, |workspace| workspace.choose(offer.choice));
        let picture = workspace.picture();
        let (Some(mark), Some(line)) = (picture.in_role("message").next(), picture.in_role("loss").next())
        else {
            continue;
        };
        let (Form::Rect { area, .. }, Form::Path(pieces)) = (&mark.form, &line.form) else { panic!() };
        let [Piece::Move(from), Piece::Line(to)] = pieces[..] else { panic!() };
        let off = (nearest_on_segment(area.centre(), from, to) - area.centre()).length();
        assert!(off < 0.5, "{} is {off} off", offer.label);
        checked += 1;
    }
    assert!(checked >= 10);
}

#[test]
fn an_upright_phone_draws_both_of_two_servers() {
    let mut workspace = on_stage("example=round-table&step=8");
    for height in [345.0, 460.0] {
        workspace.stage.resize(Point::new(376.0, height));
        let picture = workspace.picture();
        assert_eq!(picture.in_role("idle").count(), 2);
        let centres = picture.in_role("joined").filter(|disc| disc.key.1 == 0).map(|disc| match disc.form {
            Form::Circle { centre, .. } => centre,
            _ => unreachable!(),
        });
        let width = Area::around(centres).size().x;
        assert!(width > 140.0, "{width} at {height}");
    }
}

#[test]
fn on_a_wide_screen_four_servers_are_all_whole_unless_the_graph_is_dense() {
    let counts = |link: &str| {
        let mut workspace = on_stage(link);
        workspace.stage.resize(Point::new(940.0, 380.0));
        while count_of(&workspace, "server") != 4 {
            assert!(workspace.scene().placed() < workspace.instance().request_count(), "{link}");
            apply(&mut workspace, Workspace::step_forward);
        }
        count_of(&workspace, "idle")
    };
    assert_eq!(
        [counts("example=round-table&k=3&algorithm=ep-weak"), counts("example=relay-network&step=8")],
        [4, 2]
    );
}

#[test]
fn a_servers_name_stays_clear_of_its_count_at_every_width() {
    let mut down = on_stage("example=round-table&step=8");
    apply(&mut down, |workspace| workspace.choose(Choice::TakeDown(0)));
    let others = ["example=overload&step=9", "example=relay-network&step=14"].map(on_stage);
    for mut workspace in others.into_iter().chain([down]) {
        for width in (280..1000).step_by(20) {
            workspace.stage.resize(Point::new(width as f32, 380.0));
            let picture = workspace.picture();
            let text = |key| match picture.shapes.iter().find(|it| it.key == key).map(|it| &it.form) {
                Some(Form::Text { at, text, size, .. }) => (*at, text_width(text, *size), text),
                _ => panic!("no text for {key:?}"),
            };
            for slot in [0, 1] {
                let (left, name_width, name) = text(Key("name", slot, 0));
                let (right, count_width, count) = text(Key("seat-count", slot, 0));
                let is_clear = left.x + name_width <= right.x - count_width || right.y > left.y + 20.0;
                assert!(is_clear, "“{name}” on “{count}” at {width}");
            }
        }
    }
}

#[test]
fn no_verdict_is_cut_short_on_an_upright_phone() {
    let mut verdicts = HashSet::new();
    for step in 0..=15 {
        let mut workspace = on_stage(&format!("example=round-table&step={step}"));
        for height in [290.0, 350.0] {
            workspace.stage.resize(Point::new(376.0, height));
            verdicts.extend(texts(&workspace, Some("server-verdict")));
        }
    }
    assert!(verdicts.contains("Says Yes to all 7:"), "{verdicts:?}");
    assert!(verdicts.iter().all(|verdict| !verdict.ends_with('…')), "{verdicts:?}");
    assert!(verdicts.contains("Yes: channel 3, load 2"), "{verdicts:?}");
}

#[test]
fn a_refusal_and_an_overload_that_ends_the_run_share_no_ground_disc_line_or_banner() {
    let look_of = |link, slot| {
        let workspace = on_stage(link);
        let picture = workspace.picture();
        let first = |role| picture.in_role(role).find(|shape| shape.key.1 == slot).unwrap();
        let (ground, disc, line) = (first("server"), first("joined"), first("claimed"));
        (
            ground.fill,
            disc.fill,
            line.stroke.unwrap().colour,
            ["banner", "refusal"].map(|it| count_of(&workspace, it)),
        )
    };
    let failure = look_of("example=overload&step=10", 1);
    let refusal = look_of("example=overload&algorithm=ep-weak&step=2", 0);
    assert!(failure.0 != refusal.0 && failure.1 != refusal.1 && failure.2 != refusal.2);
    assert_eq!([failure.3, refusal.3], [[1, 0], [0, 2]]);
}

#[test]
fn a_request_that_stands_back_is_a_whole_pixel_wide_in_the_colour_of_dimmed_text() {
    for (link, role) in [("example=overload&step=10", "idle"), ("step=9", "request")] {
        let mut workspace = on_stage(link);
        workspace.stage.resize(Point::new(376.0, 370.0));
        let (picture, palette) = (workspace.picture(), workspace.palette());
        let strokes: Vec<_> = picture.in_role(role).map(|line| line.stroke.unwrap()).collect();
        assert!(!strokes.is_empty());
        assert!(
            strokes.iter().all(|it| it.width >= 1.0 && it.colour.contrast(palette.panel) >= 4.5),
            "{link}"
        );
    }
}

#[test]
fn rings_of_copies_do_not_overlap_where_every_topic_splits() {
    for size in [Point::new(1075.0, 550.0), Point::new(990.0, 420.0), Point::new(376.0, 400.0)] {
        let mut workspace = on_stage("example=overload&algorithm=ep-weak&k=4&h=1&step=23");
        workspace.stage.resize(size);
        let circle = |ring: &Shape| match ring.form {
            Form::Circle { centre, radius } => (centre + ring.shift, radius),
            _ => unreachable!(),
        };
        let rings: Vec<_> = workspace.picture().in_role("split").map(circle).collect();
        assert!(rings.len() >= 8);
        for (index, a) in rings.iter().enumerate() {
            assert!(rings[..index].iter().all(|b| (a.0 - b.0).length() >= a.1 + b.1), "{size:?}");
        }
    }
}
