//! The lanes.

use super::{
    browser::apply,
    on_stage::{count_of, on_stage, sentence, step_until, texts},
};
use crate::{
    algorithms::Setup,
    document::{Document, Drawing},
    model::{ChannelId, Instance, Point},
    picture::{Area, Form, Key, Lanes, Look, Piece, Shape, Sign, Signs, Target, View, Viewport, layout},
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
        ("step=36", "Total load so far 4 + 4 = 8"),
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
    assert_eq!(texts(&workspace, Some("lane-name")).join(" "), "1 5 10 15 20");
    assert_eq!([count_of(&workspace, "lane-bar"), count_of(&workspace, "lane-waste")], [61 - 45, 45]);
    assert_eq!(texts(&workspace, Some("lane-state")), ["Channel 5: load 5, tied for largest"]);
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
fn a_phones_lanes_have_titles_only_where_the_tiles_can_spare_the_height() {
    let mut workspace = on_stage("example=news-desk&step=47");
    workspace.stage.resize(Point::new(390.0, 390.0));
    assert_eq!(texts(&workspace, Some("lane-figures")), ["4", "4", "5", "7"]);
    assert_eq!(count_of(&workspace, "tile-name"), 20);
    workspace.stage.resize(Point::new(390.0, 570.0));
    assert_eq!(texts(&workspace, Some("lane-state")), ["load 4", "load 4", "load 5", "load 7"]);
    assert_eq!(texts(&workspace, Some("lane-figures"))[3], "5 of 6 requests");
    assert_eq!(count_of(&workspace, "tile-name"), 20);
}

#[test]
fn a_lanes_number_says_that_it_is_a_channels_unless_that_would_cut_a_name() {
    let mut workspace = on_stage("example=news-desk&step=47");
    for (width, expected) in [(390.0, "Ch. 4"), (360.0, "4")] {
        workspace.stage.resize(Point::new(width, 390.0));
        assert_eq!(texts(&workspace, Some("lane-name"))[3], expected);
        assert_eq!(texts(&workspace, Some("tile-name"))[0], "Weather");
    }
}

#[test]
fn in_a_low_window_the_tiles_keep_their_names_and_then_four_letters() {
    let mut workspace = on_stage("example=news-desk&step=47");
    workspace.stage.resize(Point::new(671.0, 190.0));
    assert_eq!([count_of(&workspace, "tile-name"), count_of(&workspace, "label")], [20, 12]);
    workspace.stage.resize(Point::new(560.0, 170.0));
    assert_eq!(texts(&workspace, Some("tile-letters"))[8..13], ["Weat.", "Poli.", "Flig.", "Traf.", "Polls"]);
}

#[test]
fn narrow_tiles_have_as_many_first_letters_as_tell_the_topics_apart_or_none() {
    let letters = |link: &str, width: f32| {
        let mut workspace = on_stage(link);
        workspace.stage.resize(Point::new(width, 330.0));
        texts(&workspace, Some("tile-letters"))
    };
    let of_three = letters("example=random-trap&step=15", 376.0);
    assert_eq!(of_three[..6], ["Rice", "Bea.", "Salt", "Fish", "Jam", "Vin."]);
    assert!(letters("example=news-desk&k=17&step=99", 376.0).contains(&"Poli.".into()));
    assert!(letters("example=news-desk&k=17&step=99", 300.0).is_empty(), "Polls and Politics");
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
fn among_many_channels_those_of_one_request_stand_in_a_block_and_the_others_keep_their_names() {
    let workspace = on_stage("example=relay-network&step=999");
    assert_eq!(texts(&workspace, Some("lane-lone")), ["16 channels with just one request: load 32"]);
    assert_eq!((count_of(&workspace, "tile"), count_of(&workspace, "tile-name")), (64, 32));
    assert_eq!(count_of(&on_stage("algorithm=ep-trivial&step=99"), "lane-lone"), 0, "no others are left");
}

#[test]
fn while_many_channels_toss_one_empty_lane_stands_for_those_to_come() {
    let workspace = on_stage("example=weather-belt&k=40&step=6");
    assert_eq!(texts(&workspace, Some("lane-to-come")), ["Channels 8 to 40 come later"]);
    assert_eq!(count_of(&workspace, "lane"), 8);
    assert_eq!(count_of(&workspace, "tile-name"), workspace.scene().loads().sum::<usize>());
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
fn lanes_count_as_named_only_if_all_their_tiles_are() {
    let is_named = |link| Signs::of(&on_stage(link).picture()).has(Sign::NamedLanes);
    assert!(is_named("step=47"));
    let enlarged = "example=weather-belt&k=20&step=85";
    assert!(count_of(&on_stage(enlarged), "tile-name") > 0 && !is_named(enlarged));
}

#[test]
fn candidates_that_are_only_a_bar_give_their_number() {
    let mut workspace = on_stage("step=1");
    workspace.stage.resize(Point::new(200.0, 400.0));
    assert_eq!(texts(&workspace, Some("lane-candidates")), ["12 topics still in"]);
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
fn lanes_that_are_too_thin_for_a_number_each_are_numbered_as_an_axis() {
    let mut workspace = on_stage("example=seven-cities&algorithm=ep-trivial&step=999");
    workspace.stage.resize(Point::new(250.0, 330.0));
    assert_eq!(texts(&workspace, Some("lane-name")), ["1", "10", "20"]);
    workspace.stage.resize(Point::new(250.0, 480.0));
    assert_eq!(texts(&workspace, Some("lane-name")), ["1", "5", "10", "15", "20"]);
}

#[test]
fn only_the_ring_of_a_tile_that_arrives_travels() {
    let workspace = on_stage("step=45");
    let picture = workspace.picture();
    let travels: Vec<bool> = picture.in_role("tile-halo").map(|ring| ring.arrival.is_some()).collect();
    assert_eq!(travels, [false, true], "Weather is on channel 1 already, and new on channel 3");
}

#[test]
fn in_a_result_of_many_channels_no_request_is_dotted_and_those_that_are_alone_are_grey() {
    let workspace = on_stage("example=languages&step=999");
    let (picture, grey) = (workspace.picture(), workspace.palette().line);
    let strokes: Vec<_> = picture.in_role("request").map(|line| line.stroke.unwrap()).collect();
    let lone = workspace.scene().channels().iter().filter(|channel| channel.request_count == 1).count();
    assert_eq!((strokes.iter().filter(|it| it.colour == grey).count(), lone), (26, 26));
    assert!(strokes.iter().all(|it| it.dashes.is_empty()));
}

#[test]
fn a_request_in_the_colour_of_the_channel_that_tosses_turns_grey() {
    let workspace = on_stage("example=weather-belt&k=20&step=36");
    let (picture, tossing) = (workspace.picture(), workspace.palette().channel(ChannelId(17)));
    assert_eq!(workspace.palette().channel(ChannelId(1)), tossing);
    assert!(workspace.scene().channels()[1].request_count > 0);
    assert!(picture.in_role("request").all(|line| line.stroke.unwrap().colour != tossing));
}

#[test]
fn one_very_long_name_leaves_the_others_their_size() {
    let sizes = |last: &str| {
        let instance = Instance::from_requests([["News", "Golf"], ["Golf", "Jazz"], ["Opera", last]]);
        let drawing = Drawing::new(instance.into(), layout::spiral(5));
        let mut workspace = on_stage("");
        let ticket = workspace.opener.begin("names.json");
        let document = Document::new("Names", drawing, Setup::new("ep-peel", 3));
        apply(&mut workspace, |workspace| workspace.take_saved_file(ticket, document.into()));
        apply(&mut workspace, |workspace| workspace.seek(u64::MAX));
        let size = |name: &Shape| if let Form::Text { size, .. } = name.form { size } else { 0.0 };
        workspace.picture().in_role("tile-name").map(size).collect::<Vec<_>>()
    };
    let (short, long) = (sizes("Blues"), sizes("Thermodynamics"));
    assert_eq!(long[..4], short[..4]);
    assert!(long[4] < long[0], "{long:?}");
}
