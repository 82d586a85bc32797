use proptest::{collection::vec, prelude::*, sample::Index};

use super::*;
use crate::{
    formats,
    model::{Instance, Point, Random, RequestId, TopicId},
    picture::{Area, layout},
    testing,
};

const AREA: Area = Area { min: Point::new(0.0, 0.0), max: Point::new(800.0, 400.0) };

fn example(name: &str) -> Document {
    examples::find(name).unwrap().open()
}

pub(crate) fn requests(drawing: &Drawing) -> Vec<String> {
    drawing.instance.labelled_requests().map(|request| request.join(" ")).collect()
}

pub(crate) fn place_of(drawing: &Drawing, label: &str) -> Point {
    drawing.positions[drawing.instance.labels().position(|other| other == label).unwrap()]
}

fn retyped(drawing: &Drawing, text: &str) -> Drawing {
    drawing.edited(&Edit::Retype(formats::parse_typed(text).unwrap(), AREA)).unwrap()
}

type Move = (u8, [Index; 3], String);

fn moves() -> impl Strategy<Value = Vec<Move>> {
    vec((0..10u8, any::<[Index; 3]>(), "[a-c ,;\"'#%<>\\t\\\\é漢\u{feff}\u{a0}]{0,5}|\\PC{1,6}"), 0..30)
}

fn edit(drawing: &Drawing, (kind, picks, label): &Move) -> Edit {
    let (instance, at) = (&drawing.instance, Point::new(picks[0].index(9999) as f32 / 7.0, -0.1));
    if instance.request_count() == 0 {
        return Edit::Retype(Instance::from_requests([["x y", "z"]]), AREA);
    }
    let topic = |pick: usize| TopicId::new(picks[pick].index(instance.label_count()));
    let requests = vec![RequestId::new(picks[2].index(instance.request_count()))];
    match kind {
        0 => Edit::AddTopic(at),
        1 => Edit::AddRequest((0..=picks[0].index(3)).map(topic).collect()),
        2 | 3 => Edit::Rename(topic(0), label.clone()),
        4 => Edit::Move(vec![(topic(1), at)]),
        5 => Edit::Pin(vec![topic(0)], label.len() % 3 > 0),
        6 => Edit::Membership { requests, topics: vec![topic(0)], are_members: label.len() % 2 == 0 },
        7 => Edit::Repeat(requests),
        8 => Edit::Delete { topics: vec![topic(0)], requests },
        _ => Edit::Retype(
            formats::parse_typed(&format!("{}new, {label}", formats::write::lines(instance)))
                .unwrap_or_default(),
            AREA,
        ),
    }
}

/// Every state that the moves lead through, the first included.
fn play(moves: &[Move], history: &mut History) -> Vec<Document> {
    let mut states = vec![example("morning-rush")];
    for step in moves {
        let current = states.last().unwrap().clone();
        if let Ok(drawing) = current.drawing.edited(&edit(&current.drawing, step)) {
            history.before_edit(current.clone());
            states.push(Document { drawing, example: None, ..current });
        }
    }
    states
}

proptest! {
    #![proptest_config(testing::seeded(300))]

    #[test]
    fn any_edits_undo_and_redo_exactly(moves in moves()) {
        let mut history = History::default();
        let mut states = play(&moves, &mut history);
        history.before_load(states.last().unwrap().clone(), false);
        states.push(example("overload"));
        for pair in states.windows(2).rev() {
            prop_assert_eq!(history.undo(&pair[1]), Some(pair[0].clone()));
        }
        prop_assert!(history.previous().is_none());
        for pair in states.windows(2) {
            prop_assert_eq!(history.redo(&pair[0]), Some(pair[1].clone()));
        }
    }

    #[test]
    fn the_text_round_trips(moves in moves()) {
        let drawing = play(&moves, &mut History::default()).pop().unwrap().drawing;
        prop_assert_eq!(&retyped(&drawing, &formats::write::lines(&drawing.instance)), &drawing);
    }

    #[test]
    fn a_patch_leads_from_any_drawing_to_any_other(moves in moves(), picks: [Index; 2]) {
        let mut states = play(&moves, &mut History::default());
        states.push(example("overload"));
        let [old, new] = picks.map(|pick| &pick.get(&states).drawing);
        let patch = Patch::between(old, new);
        prop_assert_eq!(patch.apply(old), Some(new.clone()));
        // A patch from storage may meet another drawing.
        states.iter().for_each(|other| _ = patch.apply(&other.drawing));
    }
}

fn large(topics: usize, requests: usize) -> Document {
    let mut random = Random::new(1);
    let instance = testing::numbered((0..requests).map(|_| [random.below(topics), random.below(topics)]));
    let positions = layout::spiral(instance.label_count());
    Document { drawing: Drawing::new(instance.into(), positions), ..example("overload") }
}

#[test]
fn edits_that_renumber_a_large_instance_take_little_to_undo() {
    let first = large(2000, 20_000);
    let mut history = History::default();
    let mut document = first.clone();
    for round in 0..30 {
        let edit = match round % 3 {
            0 => Edit::Delete { topics: vec![TopicId(0)], requests: vec![RequestId(5)] },
            1 => Edit::Rename(TopicId(1), format!("name {round}")),
            _ => Edit::AddRequest(vec![TopicId(round), TopicId(900)]),
        };
        history.before_edit(document.clone());
        document.drawing = document.drawing.edited(&edit).unwrap();
    }
    assert!(history.bytes() < 2 * first.drawing.bytes(), "{}", history.bytes());
    (0..30).for_each(|_| document = history.undo(&document).unwrap());
    assert_eq!(document, first);
}

#[test]
fn the_farthest_steps_go_when_the_budget_is_spent() {
    let document = large(2000, 100_000);
    let mut history = History::default();
    (0..100).for_each(|_| history.before_load(document.clone(), true));
    let steps = std::iter::from_fn(|| history.undo(&document)).count();
    assert_eq!(steps, (40 << 20) / (document.drawing.bytes() + 2048) + 1);
}

#[test]
fn a_placement_follows_its_requests_through_edits() {
    let before = retyped(&Drawing::default(), "a, b\nb, c\nc, d");
    let placement = Placement::parse("1.2.3", &before.instance).unwrap();
    for (text, expected) in
        [("d, c\nb, c", "3.2"), ("x, y\na, b\nb, c\nc, d", "0.1.2.3"), ("a, B\nB, c\nc, d", "1.2.3")]
    {
        let after = retyped(&before, text).instance;
        assert_eq!(placement.carried_over(&before.instance, &after).text(&after), expected);
    }
    assert!(["1.2", "1.2.x", "1.2.201"].iter().all(|text| Placement::parse(text, &before.instance).is_err()));
}

#[test]
fn deleting_a_topic_drops_its_pairs_and_shrinks_wider_requests() {
    let drawing = retyped(&Drawing::default(), "a, b\na, c, d\nb");
    let edited = drawing.edited(&Edit::Delete { topics: vec![TopicId(0)], requests: vec![] }).unwrap();
    assert_eq!(requests(&edited), ["c d", "b"]);
    assert_eq!(place_of(&edited, "d"), place_of(&drawing, "d"));
}

#[test]
fn typing_moves_no_topic_and_a_name_keeps_its_place_as_it_grows() {
    let before = retyped(&Drawing::default(), "a, b\nb, c");
    let begun = retyped(&before, "N, c\na, b\nb, c");
    let done = retyped(&begun, "Ne, c\na, b\nb, c");
    assert!(["a", "b", "c"].iter().all(|label| place_of(&before, label) == place_of(&done, label)));
    assert_eq!(place_of(&begun, "N"), place_of(&done, "Ne"));
    assert!(done.positions.iter().all(|&point| AREA.contains(point)));
}
