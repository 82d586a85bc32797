//! The lanes and the broadcast, and what holds for every picture.

use std::collections::HashSet;

use super::{
    browser::apply,
    on_stage::{count_of, on_stage, sentence, step_until, texts},
};
use crate::{
    document::examples,
    model::{ChannelId, Point, TopicId},
    picture::{Area, Form, Key, Lanes, Look, Piece, Shape, Sign, Signs, Target, View, Viewport, text_width},
    teaching::conclusions,
    workspace::Workspace,
};

fn area_of(workspace: &Workspace, wanted: impl Fn(Key) -> bool) -> Area {
    let corners =
        |form: &Form| if let Form::Rect { area, .. } = form { vec![area.min, area.max] } else { vec![] };
    Area::around(
        workspace.picture().shapes.iter().filter(|it| wanted(it.key)).flat_map(|it| corners(&it.form)),
    )
}

#[test]
fn with_less_room_tiles_lose_their_names_and_then_become_bars() {
    let mut workspace = on_stage("example=relay-network&algorithm=ep-peel&k=42&step=999");
    for (width, expected) in [(2400.0, [13, 13, 0]), (700.0, [0, 13, 0]), (100.0, [0, 0, 1])] {
        workspace.stage.resize(Point::new(width, 300.0));
        assert_eq!(
            ["tile-name", "tile", "lane-bar"].map(|kind| count_of(&workspace, kind)),
            expected,
            "{width}"
        );
    }
}

#[test]
fn the_heading_is_the_sum_or_the_maximum_of_the_lanes() {
    for (link, expected) in [
        ("step=36", "Total load 4 + 4 = 8"),
        ("example=random-trap&step=99", "Largest load max( 6 , 9 , 4 , 6 , 11 , 7 ) = 11"),
        ("example=weather-belt&k=20&step=85", "Largest load of 20 channels 5"),
    ] {
        let workspace = on_stage(link);
        let mut words = texts(&workspace, Some("lane-working"));
        words[1..].reverse();
        words.extend(texts(&workspace, Some("lane-total")));
        assert_eq!(words.join(" "), expected);
    }
}

#[test]
fn the_requests_that_leave_with_a_topic_are_lit() {
    let workspace = on_stage("step=28");
    assert!(sentence(&workspace).contains("Traffic leaves H′ and takes 2 requests"));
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
fn the_tiles_that_no_request_needs_are_pale() {
    let pale = |link| {
        on_stage(link).picture().shapes.iter().filter(|it| it.key.0 == "tile" && it.stroke.is_some()).count()
    };
    // Six pairs need 12 of the 43 tiles.
    assert_eq!((pale("example=random-trap&step=99"), pale("step=99")), (31, 0));
}

#[test]
fn a_lane_has_its_repeats_first_and_its_pale_tiles_last() {
    let from_the_left = |link, channel| {
        let picture = on_stage(link).picture();
        let mut tiles = Vec::new();
        for shape in picture.shapes.iter().filter(|it| it.key.0 == "tile" && it.key.1 == channel) {
            let Form::Rect { area, .. } = shape.form else { panic!("a tile is a box") };
            tiles.push((area.min.x + shape.shift.x, shape.tooltip.clone().unwrap()));
        }
        tiles.sort_by(|a, b| a.0.total_cmp(&b.0));
        tiles.into_iter().map(|tile| tile.1).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(from_the_left("step=45", 2), "Weather Politics Flights Traffic Polls");
    assert_eq!(from_the_left("example=random-trap&step=99", 0), "Rice Beans Salt Fish Jam Vinegar");
}

#[test]
fn while_a_copy_is_peeled_its_requests_are_the_thickest_and_its_topics_are_on_the_next_lane() {
    let workspace = on_stage("step=39");
    let (picture, ink) = (workspace.picture(), workspace.theme().palette().ink);
    let strokes = picture.shapes.iter().filter(|it| it.key.0 == "request").map(|it| it.stroke.unwrap());
    let (in_copy, others): (Vec<_>, Vec<_>) =
        strokes.partition(|stroke| stroke.colour == ink && stroke.dashes.is_empty());
    assert_eq!((in_copy.len(), workspace.scene().waiting()), (9, 9));
    assert!(others.iter().all(|other| other.width < in_copy[0].width));
    assert_eq!(
        texts(&workspace, Some("tile-prospect-name")).join(" "),
        "Forex Politics Flights Traffic Polls Weather Golf"
    );
}

#[test]
fn candidates_are_as_wide_as_tiles() {
    let mut workspace = on_stage("step=24");
    workspace.stage.resize(Point::new(376.0, 350.0));
    assert_eq!(count_of(&workspace, "tile-prospect-name"), 8);
    assert_eq!(texts(&workspace, Some("lane-name")), ["Channel 1", "Channel 2"]);
    let weather = |role, channel| area_of(&workspace, |key| key == Key(role, channel, 8)).size().x;
    assert!(weather("tile", 0) > 50.0 && (weather("tile", 0) - weather("tile-prospect", 1)).abs() < 0.1);
}

#[test]
fn of_very_many_channels_one_has_thick_lines_and_its_topics_named() {
    let mut workspace = on_stage("example=relay-network&step=999");
    let thick = |workspace: &Workspace| {
        let picture = workspace.picture();
        picture.shapes.iter().filter(|it| it.key.0 == "request" && it.stroke.unwrap().width > 2.5).count()
    };
    assert_eq!(thick(&workspace), workspace.scene().channels()[4].request_count, "the longest");
    assert_eq!(texts(&workspace, Some("featured")), ["Channel 5 of 25"]);
    let largest_load = on_stage("example=weather-belt&k=20&step=85");
    assert_eq!(texts(&largest_load, Some("featured")), ["Channel 5 of 20, one with the largest load"]);
    workspace.editor.select_alone(Target::Channel(ChannelId(0)));
    assert_eq!(thick(&workspace), 1);
    assert_eq!(texts(&workspace, Some("lane-waiting")), ["Channel 1: Pine, Willow"]);
    assert_eq!(workspace.next_channel(), Some(ChannelId(1)));
    workspace.editor.select_alone(Target::Channel(ChannelId(24)));
    assert_eq!((workspace.next_channel(), on_stage("step=47").next_channel()), (Some(ChannelId(0)), None));
}

#[test]
fn on_a_phone_a_few_long_lanes_stand_upright_and_keep_their_names() {
    let mut workspace = on_stage("example=random-trap&step=99");
    workspace.stage.resize(Point::new(376.0, 390.0));
    assert_eq!([count_of(&workspace, "tile"), count_of(&workspace, "tile-name")], [43, 43]);
    assert!(texts(&workspace, Some("tile-name")).contains(&"Vinegar".into()));
    let longest = area_of(&workspace, |key| key.0 == "tile" && key.1 == 4).size();
    assert!(longest.y > longest.x * 2.0, "{longest:?}");
}

#[test]
fn on_a_phone_twenty_lanes_stand_upright_with_their_numbers_and_one_lies_flat() {
    let mut workspace = on_stage("example=weather-belt&k=20&step=85");
    workspace.stage.resize(Point::new(376.0, 380.0));
    assert_eq!(
        texts(&workspace, Some("lane-name")).join(" "),
        "1 2 3 4 5 6 7 8 9 10 · 12 · 14 · 16 · 18 · 20"
    );
    assert_eq!([count_of(&workspace, "lane-bar"), count_of(&workspace, "lane-waste")], [61 - 45, 45]);
    assert_eq!(texts(&workspace, Some("lane-state")), ["Channel 5: load 5, the largest"]);
    assert_eq!(texts(&workspace, Some("tile-name")), ["Valley", "Hills", "Coast", "Harbour", "Marsh"]);
    workspace.editor.select_alone(Target::Channel(ChannelId(11)));
    assert_eq!(texts(&workspace, Some("lane-state")), ["Channel 12: load 1"]);
}

#[test]
fn the_box_for_empty_lanes_counts_all_of_them() {
    let mut workspace = on_stage("example=weather-belt&k=20");
    workspace.stage.resize(Point::new(376.0, 290.0));
    apply(&mut workspace, |workspace| workspace.seek(0));
    assert_eq!(texts(&workspace, Some("lane-waiting"))[0], "20 empty channels for 10 requests");
}

#[test]
fn the_broadcast_follows_the_peeling() {
    let workspace = on_stage("example=news-desk&view=broadcast&step=5");
    assert!(sentence(&workspace).contains("18 are left"), "{}", sentence(&workspace));
    assert_eq!(texts(&workspace, Some("no-channel")), ["18 of 23 listeners still in line for channel 1"]);
    assert_eq!(texts(&workspace, Some("wish"))[0], "wants Stocks and Bonds");
    assert!(texts(&workspace, Some("more"))[0].ends_with("and 2 peeled off"));
    let later = texts(&on_stage("example=news-desk&view=broadcast&step=23"), Some("wish"));
    assert_eq!(later.iter().filter(|wish| wish.contains("Polls")).count(), 2, "{later:?}");
    let workspace = on_stage("example=news-desk&view=broadcast&step=4");
    let (picture, yellow) = (workspace.picture(), workspace.palette().focus);
    let lit = picture.in_role("listener").filter(|it| it.fill.is_some_and(|fill| fill.0 == yellow));
    assert_eq!(lit.count(), 3, "those who want Stocks");
}

#[test]
fn a_phones_lanes_have_titles_with_their_loads_and_requests() {
    let mut workspace = on_stage("example=news-desk&step=47");
    workspace.stage.resize(Point::new(376.0, 378.0));
    assert_eq!(texts(&workspace, Some("lane-state")), ["load 4", "load 4", "load 5", "load 7"]);
    assert_eq!(texts(&workspace, Some("lane-figures"))[3], "5 of 6 requests");
    assert_eq!(count_of(&workspace, "tile-name"), 20);
}

#[test]
fn by_channel_names_the_topics_of_the_requests_that_wait() {
    let names = texts(&on_stage("view=by-channel&step=4"), Some("caption"));
    assert!(names.len() == 12 && names.contains(&"Stocks".into()), "{names:?}");
}

#[test]
fn narrow_tiles_have_first_letters_unless_two_topics_share_theirs() {
    let letters = |link: &str| {
        let mut workspace = on_stage(link);
        workspace.stage.resize(Point::new(376.0, 378.0));
        texts(&workspace, Some("tile-letters"))
    };
    assert_eq!(letters("example=random-trap&step=15")[..6], ["Rice", "Bea.", "Salt", "Fish", "Jam", "Vin."]);
    assert!(letters("example=news-desk&k=17&step=99").is_empty(), "Polls and Politics");
}

#[test]
fn a_channel_that_completes_no_request_turns_pale_in_the_step_that_says_so() {
    let mut workspace = on_stage("example=random-trap");
    step_until(&mut workspace, "Channel 3 completes no new request");
    let looks = |workspace: &Workspace| -> Vec<[bool; 2]> {
        let picture = workspace.picture();
        let tiles = picture.in_role("tile").filter(|tile| tile.key.1 == 2);
        tiles.map(|tile| [tile.stroke.is_some(), tile.fill.is_some()]).collect()
    };
    assert_eq!(looks(&workspace), [[true, true]; 4]);
    apply(&mut workspace, Workspace::step_back);
    assert_eq!(looks(&workspace), [[true, false]; 4], "only outlines, as they are tossed");
}

#[test]
fn the_sets_give_way_to_the_result_at_the_last_step_alone() {
    let workspace = on_stage("example=stock-ticker&step=99");
    assert_eq!(count_of(&workspace, "gain"), 0);
    let mut earlier = workspace.playback.player().unwrap().clone();
    earlier.seek(3);
    assert!(workspace.look(Some(&earlier)).inset.is_some(), "as an export of all steps draws it");
}

#[test]
fn the_line_stands_at_the_end_of_the_longest_lane() {
    let workspace = on_stage("example=random-trap&step=99");
    let picture = workspace.picture();
    let line = picture.shapes.iter().find(|shape| shape.key == Key("lane-longest", 0, 0)).unwrap();
    let Form::Path(pieces) = &line.form else { panic!("the mark is a line") };
    let Piece::Move(top) = pieces[0] else { panic!("a line starts with a move") };
    assert!((0.0..3.0).contains(&(top.x - area_of(&workspace, |key| key.0 == "tile").max.x)));
}

#[test]
fn the_lower_bound_crosses_no_note_on_an_empty_lane() {
    let workspace = on_stage("example=weather-belt");
    let look = workspace.look(workspace.playback.player());
    // The search that settles the bound does not run here.
    let lanes = look.lanes.map(|lanes| Lanes { lower_bound: Some(3), ..lanes });
    let picture = View::Graph.draw(Look { lanes, ..look }, Viewport::default(), workspace.stage.size());
    let Form::Path(line) = &picture.in_role("lane-bound").next().unwrap().form else { unreachable!() };
    let Piece::Move(top) = line[0] else { unreachable!() };
    let is_above =
        |note: &Shape| matches!(note.form, Form::Text { at, size, .. } if at.y + size / 2.0 < top.y);
    assert_eq!(picture.in_role("lane-note").filter(|note| is_above(note)).count(), 2);
}

#[test]
fn the_broadcast_says_what_each_listener_wants_or_else_those_of_the_chosen_channel() {
    let mut workspace = on_stage("example=two-triangles&view=broadcast&step=99");
    assert_eq!((count_of(&workspace, "transmitter"), count_of(&workspace, "wish")), (3, 6));
    assert_eq!(count_of(&workspace, "tile-halo"), 2, "News is the one topic that is sent twice");
    workspace = on_stage("view=broadcast&step=99");
    workspace.stage.resize(Point::new(990.0, 330.0));
    workspace.editor.select_alone(Target::Channel(ChannelId(1)));
    assert_eq!((count_of(&workspace, "person"), count_of(&workspace, "wish")), (23, 6));
    assert!(texts(&workspace, Some("wish")).contains(&"wants Stocks and Bonds".into()));
}

#[test]
fn in_a_narrow_broadcast_the_listeners_stand_below_lanes_that_keep_their_names() {
    let mut workspace = on_stage("view=broadcast&step=99");
    workspace.stage.resize(Point::new(376.0, 370.0));
    assert_eq!((count_of(&workspace, "tile-name"), count_of(&workspace, "wish")), (20, 23));
}

/// Shapes have keys of their own and a size, and no text is paler than its palette's least.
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
fn among_many_channels_those_of_one_request_stand_in_a_block_and_the_others_keep_their_names() {
    let workspace = on_stage("example=relay-network&step=999");
    assert_eq!(texts(&workspace, Some("lane-lone")), ["16 channels with just one request: load 32"]);
    assert_eq!((count_of(&workspace, "tile"), count_of(&workspace, "tile-name")), (64, 32));
    assert_eq!(count_of(&on_stage("algorithm=ep-trivial&step=99"), "lane-lone"), 0, "no others are left");
}

#[test]
fn by_channel_writes_out_only_the_wishes_of_the_channel_that_is_clicked() {
    let mut workspace = on_stage("view=by-channel&step=99");
    let counts = |workspace: &Workspace| ["transmitter", "person", "wish"].map(|it| count_of(workspace, it));
    assert_eq!(counts(&workspace), [3, 23, 0]);
    workspace.editor.select_alone(Target::Channel(ChannelId(3)));
    assert_eq!(counts(&workspace), [3, 23, 5]);
}

#[test]
fn while_many_channels_toss_one_empty_lane_stands_for_those_to_come() {
    let workspace = on_stage("example=weather-belt&k=40&step=6");
    assert_eq!(texts(&workspace, Some("lane-to-come")), ["and 32 more channels"]);
    assert_eq!(count_of(&workspace, "lane"), 8);
    assert_eq!(count_of(&workspace, "tile-name"), workspace.scene().loads().sum::<usize>());
}

#[test]
fn by_channel_on_a_phone_keeps_its_names_and_has_listeners_only_after_a_click() {
    let mut workspace = on_stage("view=by-channel&step=99");
    workspace.stage.resize(Point::new(834.0, 202.0));
    assert_eq!(count_of(&workspace, "caption"), 20, "held sideways");
    workspace.stage.resize(Point::new(376.0, 480.0));
    let counts = |workspace: &Workspace| ["caption", "tile-name", "wish"].map(|it| count_of(workspace, it));
    assert_eq!(counts(&workspace), [20, 20, 0]);
    workspace.editor.select_alone(Target::Channel(ChannelId(3)));
    assert_eq!(count_of(&workspace, "wish"), 5);
}

#[test]
fn a_bar_is_pale_for_the_topics_that_its_channel_does_not_need() {
    let mut workspace = on_stage("example=weather-belt&k=20&step=85");
    // Too narrow for upright lanes.
    workspace.stage.resize(Point::new(300.0, 420.0));
    let (picture, scene) = (workspace.picture(), workspace.scene());
    let bars: Vec<u32> =
        picture.shapes.iter().filter(|it| it.key.0 == "lane-bar").map(|it| it.key.1).collect();
    assert_eq!(bars.len(), 19);
    for channel in bars.into_iter().map(ChannelId) {
        let mut topics = scene.channels()[channel.index()].topics.iter();
        let is_pale = picture.shapes.iter().any(|it| (it.key.0, it.key.1) == ("lane-waste", channel.0));
        assert_eq!(is_pale, topics.any(|&topic| !scene.is_needed(channel, topic)));
    }
}

#[test]
fn one_box_below_the_lanes_counts_the_requests_that_wait() {
    let words = |step: u64| texts(&on_stage(&format!("step={step}")), Some("lane-rest")).concat();
    assert_eq!(words(3), "Peeled off, for later channels: 2 requests");
    assert_eq!(words(45), "5 requests still wait");
    assert_eq!([words(0), words(47)], ["", ""]);
    for step in 2..46 {
        let workspace = on_stage(&format!("step={step}"));
        assert_eq!(count_of(&workspace, "lane-empty"), 0, "{step}");
        let tiles = area_of(&workspace, |key| key.0.starts_with("tile"));
        let rest = area_of(&workspace, |key| key.0 == "lane-rest");
        assert!(rest.size().y > 20.0 && rest.min.y > tiles.max.y, "{step}");
    }
}

#[test]
fn empty_lanes_are_the_fewest_that_could_take_the_requests_and_not_what_the_run_will_use() {
    assert_eq!(count_of(&on_stage("example=round-table"), "lane"), 2);
    assert_eq!(count_of(&on_stage("example=round-table&step=15"), "lane"), 4);
    assert_eq!(count_of(&on_stage("algorithm=ep-trivial&k=6&tab=try&predict=1"), "lane"), 4);
}

#[test]
fn on_a_phone_a_name_finds_the_narrow_gap_between_its_lines() {
    for size in [Point::new(376.0, 350.0), Point::new(834.0, 180.0)] {
        let mut workspace = on_stage("step=47");
        workspace.stage.resize(size);
        let picture = workspace.picture();
        let centre = |topic: &TopicId| match picture.in_role("topic").nth(topic.index()).unwrap().form {
            Form::Circle { centre, .. } => centre,
            _ => unreachable!(),
        };
        let instance = workspace.instance();
        assert_eq!(count_of(&workspace, "label"), 12);
        for label in picture.in_role("label") {
            let Form::Text { at, text, size, .. } = &label.form else { unreachable!() };
            let area = Area::centred(*at, Point::new(text_width(text, *size) * 0.9, *size));
            for request in instance.requests() {
                let [from, to] = [0, 1].map(|end| centre(&instance.topics_of(request)[end]));
                let mut on_line = (0..100).map(|part| from.towards(to, part as f32 / 100.0));
                assert!(!on_line.any(|at| area.contains(at)), "{text} is on a line");
            }
        }
    }
}

#[test]
fn lanes_count_as_named_only_if_all_their_tiles_are() {
    let is_named = |link| Signs::of(&on_stage(link).picture()).has(Sign::NamedLanes);
    assert!(is_named("step=47"));
    let enlarged = "example=weather-belt&k=20&step=85";
    assert!(count_of(&on_stage(enlarged), "tile-name") > 0 && !is_named(enlarged));
}

#[test]
fn discs_give_counts_where_three_wedges_would_also_be_pale_and_dark() {
    let wasteful = on_stage("example=news-desk&algorithm=cha-random&k=4&step=99");
    assert_eq!((count_of(&wasteful, "wedge"), count_of(&wasteful, "on-many")), (0, 24));
    assert_eq!(count_of(&on_stage("step=99"), "on-many"), 0);
}

#[test]
fn the_optimum_beside_a_run_has_its_colours_and_at_the_end_points_out_what_differs() {
    let ended = on_stage("example=news-desk&versus=optimum&step=47");
    let (optimum, moved) = ended.matched_optimum().unwrap();
    let differing =
        ended.instance().requests().filter(|&it| optimum.request(it) != ended.scene().request(it));
    assert_eq!(differing.collect::<Vec<_>>(), moved);
    assert_eq!((moved.len(), optimum.cost(ended.problem())), (4, 19));
    let (earlier, moved) = on_stage("example=news-desk&versus=optimum&step=5").matched_optimum().unwrap();
    assert!(earlier.channels() == optimum.channels() && moved.is_empty());
    assert!(on_stage("example=random-trap&versus=optimum").matched_optimum().is_none());
    assert!(on_stage("example=news-desk&versus=ep-trivial").matched_optimum().is_none());
}

#[test]
fn candidates_that_are_only_a_bar_give_their_number() {
    let mut workspace = on_stage("step=1");
    workspace.stage.resize(Point::new(200.0, 400.0));
    assert_eq!(texts(&workspace, Some("lane-candidates")), ["12 candidates"]);
}

#[test]
fn the_end_of_random_placement_counts_what_it_wastes() {
    let ending = sentence(&on_stage("example=weather-belt&step=99"));
    assert!(ending.starts_with("Done: 10 requests on 2 of the 6 channels"), "{ending}");
    assert!(
        ending.ends_with(
            "After 2 attempts, this run wastes 25 of the 36 topics sent: a request uses only the \
             first channel to hold it."
        ),
        "{ending}"
    );
}

#[test]
fn random_placement_says_which_attempt_is_under_way() {
    let workspace = on_stage("example=weather-belt&step=17");
    let readings = &workspace.playback.player().unwrap().aside().readings;
    assert_eq!(readings[0], ("Attempt".into(), "2".into()));
    assert_eq!(readings[1].0, "Chance of heads");
}

#[test]
fn a_run_beside_the_optimum_is_told_where_it_loses() {
    let workspace = on_stage("example=news-desk&versus=optimum&step=99");
    let (optimum, _) = workspace.matched_optimum().unwrap();
    assert_eq!(
        conclusions::of_excess(workspace.scene(), &optimum).unwrap(),
        "Done, 1 above the optimum. It loses most on channel 4, which sends 7 topics where the optimum’s \
         sends 5."
    );
    assert_eq!(conclusions::of_excess(&optimum, &optimum), None);
}
