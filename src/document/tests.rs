use proptest::{collection::vec, prelude::*, sample::Index};

use super::*;
use crate::{
    formats,
    model::{Instance, Point, RequestId, TopicId},
    picture::{Area, View},
    testing,
    workspace::saved,
};

const AREA: Area = Area { min: Point::new(0.0, 0.0), max: Point::new(800.0, 400.0) };

fn example(name: &str) -> Document {
    examples::find(name).unwrap().open()
}

fn requests(drawing: &Drawing) -> Vec<String> {
    drawing.instance.labelled_requests().map(|request| request.join(" ")).collect()
}

fn place_of(drawing: &Drawing, label: &str) -> Point {
    drawing.positions[drawing.instance.labels().position(|other| other == label).unwrap()]
}

fn retyped(drawing: &Drawing, text: &str) -> Drawing {
    drawing.edited(&Edit::Retype(formats::parse_sets(text).unwrap(), AREA)).unwrap()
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
            formats::parse_sets(&format!("{}new, {label}", formats::write::lines(instance)))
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
        prop_assert!(!history.can_undo());
        for pair in states.windows(2) {
            prop_assert_eq!(history.redo(&pair[0]), Some(pair[1].clone()));
        }
    }

    #[test]
    fn text_and_documents_round_trip(moves in moves(), step: u64, seed: u64) {
        let mut document = play(&moves, &mut History::default()).pop().unwrap();
        prop_assert_eq!(&retyped(&document.drawing, &formats::write::lines(&document.drawing.instance)), &document.drawing);
        (document.title, document.example, document.setup.seed) = ("Mine".into(), None, seed);
        let snapshot = Snapshot { document, step, view: View::Matrix };
        prop_assert_eq!(saved::read(&saved::write(&snapshot, Some(5))), Ok((snapshot, Some(5))));
    }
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

const VERSION_1: &str = include_str!("../../tests/fixtures/document-v1.json");

#[test]
fn version_1_opens_whole() {
    let (Snapshot { document, step, view }, _) = saved::read(VERSION_1).unwrap();
    assert_eq!(requests(&document.drawing), ["News Météo, \"x\"", "News", "News Météo, \"x\""]);
    assert_eq!((document.title.as_str(), step, view), ("Frozen", 4, View::ByChannel));
    assert_eq!(
        (document.setup.k, document.setup.seed, document.setup.params["p"].as_str()),
        (3, u64::MAX, "0.7")
    );
    assert_eq!(place_of(&document.drawing, "Idle"), Point::new(7.5, -2.0));
    assert!(document.drawing.pinned.iter().eq(&[TopicId(1)]));
}

#[test]
fn damage_and_newer_versions_are_named() {
    let check = |from: &str, to: &str, expected: &str| {
        let text = VERSION_1.replace(from, to);
        assert!(saved::recognises(&text) && saved::read(&text).unwrap_err().contains(expected), "{expected}");
    };
    check("\"version\": 1", "\"version\": 2", "newer Channel Lab");
    check("[0]", "[9]", "request 1 is empty or names a topic");
    check("\"Idle\"", "\"News\"", "topic 2 is empty or repeated");
    check("\"k\": 3,", "\"k\": 3", "line 7");
}
