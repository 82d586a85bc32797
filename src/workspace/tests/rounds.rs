//! The picture of a distributed round agrees with its sentence.

use std::collections::HashSet;

use proptest::{collection::vec, prelude::*};

use super::{
    browser::apply,
    on_stage::{count_of, on_stage, sentence, texts},
};
use crate::{
    model::Point,
    picture::{Form, Key, Picture, Shape, Target},
    teaching::what_if,
    trace::Choice,
    workspace::{Menu, Workspace},
};

const EXAMPLES: [&str; 6] =
    ["round-table", "relay-network", "overload", "languages", "sonet-ring", "news-desk"];
const SIZES: [(f32, f32); 3] = [(1040.0, 430.0), (370.0, 300.0), (1900.0, 1000.0)];

fn number_before(text: &str, words: &str) -> usize {
    let before = &text[..text.rfind(words).unwrap_or_else(|| panic!("no “{words}” in “{text}”"))];
    before.trim_end().rsplit(' ').next().unwrap().parse().unwrap()
}

/// Each server's count of claims, as the picture writes it. Its graph, if it has one, lights that many.
fn lit(workspace: &Workspace) -> Vec<(u32, usize)> {
    let picture = workspace.picture();
    let count = |role, slot| picture.shapes.iter().filter(|it| (it.key.0, it.key.1) == (role, slot)).count();
    let counts = picture.shapes.iter().filter_map(|shape| match (shape.key, &shape.form) {
        (Key("seat-count", slot, _), Form::Text { text, .. }) => {
            Some((slot, text.split([' ', '/']).next().unwrap().parse().unwrap()))
        }
        _ => None,
    });
    let counts: Vec<(u32, usize)> = counts.collect();
    for &(slot, claims) in counts.iter().filter(|(slot, _)| count("idle", *slot) > 0) {
        assert_eq!(count("claimed", slot), claims);
        // On a phone, many more seats than this become a bar.
        assert!(claims > 20 || count("seat", slot) == claims);
    }
    counts
}

/// Tells whether the sentence counts anything.
fn check(workspace: &Workspace) -> bool {
    let (player, text, lit) = (workspace.playback.player().unwrap(), sentence(workspace), lit(workspace));
    let picture = workspace.picture();
    let keys: HashSet<Key> = picture.shapes.iter().map(|shape| shape.key).collect();
    assert_eq!(keys.len(), picture.shapes.len(), "keys are unique");
    let all: usize = lit.iter().map(|(_, claims)| claims).sum();
    let of_named_server = || {
        let name = text.split(' ').nth(1).unwrap();
        lit.iter().find(|(slot, _)| workspace.server_name(*slot) == name).map(|(_, claims)| *claims)
    };
    let are_all_whole = count_of(workspace, "idle") == lit.len();
    match player.id() {
        _ if text.starts_with("You ") => return false,
        "claim" | "seated" | "seated-late" => assert_eq!(all, number_before(&text, " request"), "{text}"),
        "probe" => assert_eq!(all, number_before(&text, " of them"), "{text}"),
        "refused" | "crashed" => {
            assert_eq!(of_named_server(), Some(number_before(&text, " claims")), "{text}")
        }
        "join" if are_all_whole => assert_eq!(count_of(workspace, "joined"), number_before(&text, " join")),
        _ => return false,
    }
    true
}

proptest! {
    #![proptest_config(crate::testing::seeded(150))]

    #[test]
    fn what_is_lit_is_what_the_sentence_counts(
        (example, size) in (0..EXAMPLES.len(), 0..SIZES.len()),
        (is_weak, k, seed) in (any::<bool>(), 3..11, 0..1000),
        changes in vec((0..30u64, 0..1000usize), 0..5),
    ) {
        let algorithm = if is_weak { "ep-weak" } else { "ep-strong" };
        let link = format!("example={}&algorithm={algorithm}&k={k}&seed={seed}", EXAMPLES[example]);
        let mut workspace = on_stage(&link);
        workspace.stage.resize(Point::new(SIZES[size].0, SIZES[size].1));
        let is_unchanged = changes.is_empty();
        for (step, option) in changes {
            let Some(step) = workspace.playback.player().unwrap().next_decision(step) else { continue };
            apply(&mut workspace, |workspace| workspace.seek(step));
            let mut offers = workspace.offers();
            offers.extend(what_if::servers(workspace.playback.player().unwrap()));
            if let Some(offer) = offers.get(option % offers.len().max(1)) {
                apply(&mut workspace, |workspace| workspace.choose(offer.choice.clone()));
            }
        }
        let mut checked = 0;
        for step in 0..=workspace.playback.steps() {
            apply(&mut workspace, |workspace| workspace.seek(step));
            checked += usize::from(check(&workspace));
            prop_assert!(!is_unchanged || count_of(&workspace, "loss") == 0);
        }
        prop_assert!(checked > 0);
    }
}

#[test]
fn a_request_whose_offer_was_lost_is_not_lit_and_says_why() {
    let mut workspace = on_stage("example=round-table&step=7");
    let offer =
        workspace.offers().into_iter().find(|offer| offer.label.starts_with("Books → Music")).unwrap();
    apply(&mut workspace, |workspace| workspace.choose(offer.choice));
    assert_eq!(texts(&workspace, Some("message")), ["× lost"]);
    assert_eq!(count_of(&workspace, "loss-head"), 1);
    assert!(sentence(&workspace).contains("So their request will not claim a seat here."));
    assert_eq!(workspace.playback.player().unwrap().find("A”. The paper loses none.", 0), Some(7));
    apply(&mut workspace, Workspace::step_forward);
    assert!(sentence(&workspace).starts_with("11 requests"));
    assert!(sentence(&workspace).ends_with("Music–Books would too, but a message was lost."));
    assert_eq!(count_of(&workspace, "claimed"), 11);
    assert_eq!(texts(&workspace, Some("unheard")), ["not told"]);
    assert_eq!(count_of(&workspace, "loss"), 1);
    apply(&mut workspace, Workspace::step_forward);
    assert_eq!(texts(&workspace, Some("unheard")), ["no claim"]);
    workspace.stage.resize(Point::new(376.0, 350.0));
    apply(&mut workspace, |workspace| workspace.seek(13));
    let whole: Vec<u32> = workspace.picture().in_role("idle").map(|graph| graph.key.1).collect();
    assert_eq!(whole, [1], "a phone shows the server that seats it");
    apply(&mut workspace, Workspace::go_to_end);
    assert!(sentence(&workspace).contains("After the lost message, Music–Books ends up alone on channel 4."));
    assert_eq!(
        workspace.playback.player().unwrap().focus().requests,
        workspace.scene().requests_by_channel().row(3)
    );
}

#[test]
fn the_closing_sentence_says_what_became_of_a_server_that_was_down() {
    let outcomes =
        ["Server A was down, so server B became channel 1.", "Server B was down, and became no channel."];
    for (outcome, slot) in outcomes.into_iter().zip(0..) {
        let mut workspace = on_stage("example=round-table&step=7");
        apply(&mut workspace, |workspace| workspace.choose(Choice::TakeDown(slot)));
        apply(&mut workspace, Workspace::go_to_end);
        assert!(sentence(&workspace).contains(outcome), "{}", sentence(&workspace));
    }
}

#[test]
fn the_sentence_on_the_claims_names_a_server_that_is_down() {
    let mut workspace = on_stage("example=round-table&step=7");
    apply(&mut workspace, |workspace| workspace.choose(Choice::TakeDown(1)));
    apply(&mut workspace, Workspace::step_forward);
    assert!(
        sentence(&workspace).ends_with("Server B gets 5 of them, and is down."),
        "{}",
        sentence(&workspace)
    );
}

#[test]
fn the_end_of_an_iteration_says_which_server_became_which_channel() {
    let said = sentence(&on_stage("example=languages&step=30"));
    assert!(said.starts_with("Servers B, C, D and E are now channels 1, 2, 3 and 4,"), "{said}");
}

#[test]
fn where_every_topic_has_split_the_names_keep_one_size() {
    let mut workspace = on_stage("example=overload&algorithm=ep-weak&h=1&step=23");
    workspace.stage.resize(Point::new(1020.0, 430.0));
    let size = |shape: &Shape| if let Form::Text { size, .. } = shape.form { size } else { 0.0 };
    let sizes: Vec<f32> = workspace.picture().in_role("label").map(size).collect();
    assert_eq!(sizes, [sizes[0]; 16]);
}

#[test]
fn only_an_overload_that_ends_the_run_is_red() {
    let has_red = |link: &str| {
        let workspace = on_stage(link);
        let red = workspace.palette().danger;
        let is_red = |shape: &Shape| {
            shape.fill.is_some_and(|it| it.0 == red) || shape.stroke.is_some_and(|it| it.colour == red)
        };
        (count_of(&workspace, "refusal") > 0, workspace.picture().shapes.iter().any(is_red))
    };
    assert_eq!(has_red("example=languages&step=8"), (true, false));
    assert_eq!(has_red("example=overload&step=8"), (false, true));
}

#[test]
fn a_settled_picture_has_no_message_on_its_way() {
    let workspace = on_stage("example=round-table&step=8");
    let picture = Picture::clone(&workspace.picture());
    assert!(picture.in_role("passing").count() > 0);
    let settled = picture.settled();
    assert_eq!([settled.in_role("passing").count(), settled.in_role("claimed").count()], [0, 12]);
}

#[test]
fn a_claim_that_is_lost_while_probing_delays_no_request() {
    let mut workspace = on_stage("example=round-table&algorithm=ep-weak");
    let is_claim = |label: &String| label.contains("→ Server");
    let claim = loop {
        apply(&mut workspace, Workspace::step_forward);
        if let Some(label) = workspace.offers().into_iter().map(|offer| offer.label).find(is_claim) {
            break label;
        }
    };
    assert_eq!(workspace.playback.player().unwrap().aside().readings[0].1, "Probing");
    apply(&mut workspace, |workspace| workspace.choose_named(&claim).unwrap());
    apply(&mut workspace, Workspace::go_to_end);
    assert!(!sentence(&workspace).contains("After the lost message"), "{}", sentence(&workspace));
}

#[test]
fn messages_are_of_one_server_at_a_time_and_wait_only_for_the_pointer() {
    let mut workspace = on_stage("example=round-table&step=8");
    // A token is two shapes.
    let tokens = |workspace: &Workspace| ["passing", "message"].map(|kind| count_of(workspace, kind) / 2);
    assert_eq!(tokens(&workspace), [12, 0]);
    let picture = workspace.picture();
    let turns = |slot| picture.in_role("passing").filter(move |it| it.key.2 % 4096 == slot).map(|it| it.turn);
    assert!(turns(0).max() < turns(1).min(), "the servers take turns");
    workspace.editor.hover(Some(Target::Server(1)));
    assert_eq!(tokens(&workspace), [0, 7]);
    for slot in [0, 1] {
        assert_eq!(workspace.next_server(), Some(slot));
        workspace.editor.select_alone(Target::Server(slot));
    }
    assert_eq!(tokens(&workspace), [0, 5]);
    workspace = on_stage("example=round-table&step=9");
    assert_eq!(tokens(&workspace), [12, 0], "one answer in flight for both ends of a request");
    workspace.editor.hover(Some(Target::Server(1)));
    assert_eq!(tokens(&workspace), [0, 14], "each can be lost");
}

#[test]
fn with_their_list_open_the_offers_shown_are_those_that_one_servers_claims_need() {
    let mut workspace = on_stage("example=round-table&step=7");
    workspace.overlays.toggle_menu(crate::workspace::Menu::Choices);
    // A token is two shapes.
    let offers = count_of(&workspace, "message") / 2;
    apply(&mut workspace, Workspace::step_forward);
    let at_first_server = workspace.picture().in_role("claimed").filter(|line| line.key.1 == 0).count();
    assert_eq!((offers, at_first_server), (7, 7));
}

#[test]
fn a_cue_by_words_does_not_find_a_gist() {
    let workspace = on_stage("example=round-table&step=1");
    let player = workspace.playback.player().unwrap();
    assert!(player.text().contains("the same plan by itself. k = 7 is within the cap"));
    assert_eq!((player.find("the same plan", 0), player.find("is within the cap", 0)), (None, Some(1)));
    assert_eq!((player.find("would cost", 0), player.find("The trivial 2m is 28", 0)), (None, Some(15)));
}

#[test]
fn a_later_stage_has_new_letters_and_a_cue_by_words_finds_the_old_ones() {
    let mut workspace = on_stage("example=round-table&step=12");
    apply(&mut workspace, |workspace| workspace.choose(Choice::TakeDown(0)));
    assert!(sentence(&workspace).starts_with("You took server C down."), "{}", sentence(&workspace));
    apply(&mut workspace, Workspace::step_forward);
    assert!(sentence(&workspace).starts_with("Server C is down"), "{}", sentence(&workspace));
    let player = workspace.playback.player().unwrap();
    assert_eq!([player.find("took server A", 0), player.find("Server A is down", 0)], [Some(12), Some(13)]);
}

#[test]
fn messages_wait_while_their_list_is_open() {
    let mut workspace = on_stage("example=round-table&step=7");
    assert_eq!(count_of(&workspace, "message"), 0);
    workspace.overlays.toggle_menu(Menu::Choices);
    assert!(count_of(&workspace, "message") > 0 && count_of(&workspace, "passing") == 0);
}

#[test]
fn an_offer_is_called_without_effect_just_if_all_claims_are_made_without_it() {
    let link = "example=round-table&step=7";
    let traffic = on_stage(link).playback.traffic().unwrap().clone();
    for (message, place) in traffic.messages.iter().zip(0..) {
        let mut workspace = on_stage(link);
        apply(&mut workspace, |workspace| workspace.choose(Choice::Lose(place)));
        assert!(!traffic.is_without_effect(message) || count_of(&workspace, "loss") == 0, "{place}");
        apply(&mut workspace, Workspace::step_forward);
        assert_eq!(traffic.is_without_effect(message), count_of(&workspace, "claimed") == 12, "{place}");
    }
}

#[test]
fn a_server_that_is_down_grants_no_seat_and_leaves_the_others_their_colours() {
    let colour_of_b = |workspace: &Workspace| {
        workspace.picture().shapes.iter().find(|it| it.key == Key("seat", 1, 0)).unwrap().fill
    };
    let mut workspace = on_stage("example=round-table&step=8");
    let before = colour_of_b(&workspace);
    apply(&mut workspace, |workspace| workspace.choose(Choice::TakeDown(0)));
    assert_eq!(colour_of_b(&workspace), before);
    assert_eq!(texts(&workspace, Some("seat-count")), ["7 unanswered", "5 of 7 seats"]);
    apply(&mut workspace, Workspace::step_forward);
    assert_eq!(colour_of_b(&workspace), before);
}

#[test]
fn a_server_that_seats_anyone_has_one_colour_from_the_first_step_of_its_iteration() {
    let colours = |step: u64| {
        let picture = on_stage(&format!("example=overload&step={step}")).picture();
        let colour = |slot| picture.shapes.iter().find(|it| it.key == Key("name", slot, 0)).unwrap().fill;
        [0, 2, 3, 4, 5].map(colour)
    };
    assert_eq!(colours(4), colours(9));
}

#[test]
fn a_link_far_past_the_end_of_a_failed_run_shows_the_overloaded_server() {
    assert_eq!(count_of(&on_stage("example=overload&step=9999"), "banner"), 1);
}

#[test]
fn a_later_stage_has_new_servers_below_the_channels_so_far() {
    let workspace = on_stage("example=round-table&step=13");
    assert_eq!(texts(&workspace, Some("earlier-words")), ["Total load", "13 ="]);
    assert_eq!(texts(&workspace, Some("earlier-load")), ["5", "4", "2", "2"]);
    let before_answers = on_stage("example=round-table&step=12");
    assert_eq!(texts(&before_answers, Some("earlier-words")), ["Total load so far", "9 ="]);
    assert_eq!(texts(&before_answers, Some("earlier-load")), ["Ch. 1: 5", "Ch. 2: 4"]);
    assert_eq!(texts(&workspace, Some("name")), ["Server C", "Server D"]);
    assert_eq!(count_of(&on_stage("example=round-table&step=9"), "earlier"), 0);
}

#[test]
fn each_step_of_the_set_up_has_a_picture_of_its_own() {
    let words = |step: u64| texts(&on_stage(&format!("example=round-table&step={step}")), Some("briefing"));
    assert_eq!(words(1)[..4], ["4", "requests of its own", "7", "topics in all (n)"]);
    assert_eq!([&words(2)[1..3], &words(2)[4..6]], [["28", "topics"], ["≈ 40%", "of that"]]);
    assert_eq!(words(3)[0], "1. Topics join a server");
    assert!(words(0).is_empty() && words(10).is_empty());
}

#[test]
fn after_a_server_was_down_a_lane_has_the_colour_and_the_name_of_its_own_server() {
    let mut workspace = on_stage("example=round-table&step=8");
    let fill_of = |workspace: &Workspace, role: &str, number: u32| {
        workspace.picture().shapes.iter().find(|it| (it.key.0, it.key.1) == (role, number)).unwrap().fill
    };
    let [colour_of_a, colour_of_b] = [0, 1].map(|slot| fill_of(&workspace, "seat", slot));
    apply(&mut workspace, |workspace| workspace.choose(Choice::TakeDown(0)));
    apply(&mut workspace, |workspace| workspace.seek(10));
    workspace.stage.resize(Point::new(1400.0, 900.0));
    assert_eq!(texts(&workspace, Some("lane-state")), ["was server B, load 4"]);
    assert_eq!(fill_of(&workspace, "tile", 0), colour_of_b);
    apply(&mut workspace, Workspace::go_to_end);
    let colours: Vec<_> = (0..8).map(|channel| fill_of(&workspace, "tile", channel)).collect();
    assert_eq!((colours[0], colours[7]), (colour_of_b, colour_of_a));
    assert!((0..8).all(|index| !colours[..index].contains(&colours[index])));
}

#[test]
fn the_sentence_on_the_claims_says_where_they_go_and_no_cue_by_words_finds_that() {
    for (link, words) in [
        ("example=round-table&step=8", "That is 7 at A and 5 at B."),
        ("example=overload&step=8", "Server B gets 6 of them, and has only 4 seats."),
    ] {
        let workspace = on_stage(link);
        assert!(sentence(&workspace).ends_with(words), "{}", sentence(&workspace));
        assert_eq!(workspace.playback.player().unwrap().find(words, 0), None);
    }
}

#[test]
fn the_servers_that_are_whole_stay_so_through_an_iteration() {
    let whole = |step: u64| -> Vec<u32> {
        let picture = on_stage(&format!("example=overload&step={step}")).picture();
        picture.shapes.iter().filter(|it| it.key.0 == "idle").map(|it| it.key.1).collect()
    };
    assert!((5..=9).all(|step| whole(step) == whole(4)));
}

#[test]
fn every_server_shows_that_it_has_answered_whoever_is_followed() {
    let ticks = |step: u64| count_of(&on_stage(&format!("example=round-table&step={step}")), "granted");
    assert_eq!((ticks(8), ticks(9)), (0, 2));
}

#[test]
fn only_the_copy_that_has_a_seat_is_filled_once_its_server_is_a_channel() {
    let mut workspace = on_stage("example=relay-network&step=16");
    workspace.stage.resize(Point::new(1400.0, 600.0));
    assert!(texts(&workspace, Some("server-verdict"))[1].ends_with("load 3"));
    assert_eq!(
        workspace.picture().shapes.iter().filter(|it| (it.key.0, it.key.1) == ("joined", 1)).count(),
        3
    );
}

#[test]
fn a_split_is_shown_on_one_large_graph_beside_the_meters() {
    let workspace = on_stage("example=relay-network&step=5");
    assert_eq!((count_of(&workspace, "idle"), count_of(&workspace, "split")), (1, 1));
    assert_eq!(texts(&workspace, Some("name")), ["A", "B", "C", "D"]);
    assert_eq!(count_of(&workspace, "shared-out"), 1);
}

#[test]
fn the_end_of_phase_one_sets_the_estimate_against_its_limit() {
    let words = texts(&on_stage("example=round-table&step=11"), Some("briefing"));
    assert_eq!([&words[1], &words[3], &words[5]], ["14", "6.2", "2"]);
    assert_eq!(words[6], "It ends once they expect under 7 (dashed).");
    assert_eq!(count_of(&on_stage("example=round-table&step=15"), "briefing"), 0);
}

#[test]
fn the_discs_show_their_coins_as_the_topics_join() {
    let sides = |step: u64| texts(&on_stage(&format!("example=round-table&step={step}")), Some("toss"));
    assert_eq!(
        [sides(6).len(), sides(6).iter().filter(|side| *side == "H").count(), sides(7).len()],
        [14, 9, 0]
    );
}

#[test]
fn a_coin_that_overloads_one_server_leaves_the_other_its_colour() {
    let colour_of_b = |link: &str| {
        let picture = on_stage(link).picture();
        picture.shapes.iter().find(|it| (it.key.0, it.key.1) == ("joined", 1)).unwrap().fill
    };
    let before = colour_of_b("example=round-table&step=6");
    for step in 6..=9 {
        assert_eq!(colour_of_b(&format!("example=round-table&step={step}&v=2&changes=1j5-0-0_ea")), before);
    }
    assert!(sentence(&on_stage("example=round-table&step=9&v=2&changes=1j5-0-0_ea")).contains("fails"));
}

#[test]
fn a_run_that_fails_gives_its_servers_no_channel_numbers() {
    let verdicts = texts(&on_stage("example=overload&step=99"), Some("server-verdict"));
    assert_eq!(verdicts, ["Says Yes to all 3", "Overloaded: the run fails"]);
}
