//! Links and saved files.

use std::io::Write;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use flate2::{Compression, write::ZlibEncoder};

use crate::{
    algorithms::{catalogue, reductions::Reduction},
    document::tests::{place_of, requests},
    model::{Point, TopicId},
    picture::View,
    trace::Depth,
    workspace::{Panel, Snapshot, Tab, link, saved},
};

const LINK_1: &str = include_str!("../../../tests/fixtures/link-v1.txt");
const LINK_2: &str = include_str!("../../../tests/fixtures/link-v2.txt");
pub(super) const DOCUMENT_1: &str = include_str!("../../../tests/fixtures/document-v1.json");
pub(super) const DOCUMENT_2: &str = include_str!("../../../tests/fixtures/document-v2.json");
const CUT_OFF: &str = "The link is cut off or damaged. Ask for it again, or for the saved file.";

pub(super) fn read(fragment: &str) -> Result<Snapshot, String> {
    link::read(&link::keys(fragment)?)
}

pub(super) fn written(snapshot: &Snapshot) -> Option<String> {
    link::Writer::default().link(snapshot)
}

#[test]
fn a_link_to_an_example_round_trips() {
    for fragment in [
        "example=two-triangles&algorithm=cha-random&k=5&seed=9&p=0.75&step=3&view=matrix",
        "example=overload&algorithm=ep-strong&k=4&seed=1&h=&step=0",
    ] {
        assert_eq!(written(&read(fragment).unwrap()).unwrap(), fragment);
    }
}

#[test]
fn version_1_carries_the_whole_document() {
    let snapshot = saved::read(DOCUMENT_1).unwrap().0;
    assert_eq!(read(LINK_1.trim()).as_ref(), Ok(&snapshot));
    assert_eq!(read(&written(&snapshot).unwrap()), Ok(snapshot));
}

#[test]
fn a_cut_anywhere_is_noticed() {
    (2..LINK_1.trim().len())
        .for_each(|length| assert_eq!(read(&LINK_1[..length]), Err(CUT_OFF.into()), "{length}"));
}

#[test]
fn a_bad_link_names_its_fault() {
    let mut bomb = ZlibEncoder::new(Vec::new(), Compression::default());
    bomb.write_all(&vec![b' '; 9 << 20]).unwrap();
    for (fragment, fault) in [
        ("example=nope".into(), "There is no example “nope”."),
        ("k=two".into(), "k must be a whole number, not “two”."),
        ("k=0".into(), "must be from 1"),
        ("v=3&doc=x".into(), "newer Channel Lab"),
        ("x".repeat(100_001), "longer than 100,000"),
        (format!("v=1&doc={}", URL_SAFE_NO_PAD.encode(bomb.finish().unwrap())), "more than 2 MiB"),
    ] {
        assert!(read(&fragment).unwrap_err().contains(fault), "{fault}");
    }
}

#[test]
fn version_1_opens_whole() {
    let (Snapshot { document, step, view, .. }, _) = saved::read(DOCUMENT_1).unwrap();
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
        let text = DOCUMENT_1.replace(from, to);
        assert!(saved::recognises(&text) && saved::read(&text).unwrap_err().contains(expected), "{expected}");
    };
    check("\"version\": 1", "\"version\": 3", "newer Channel Lab");
    check("[0]", "[9]", "request 1 is empty or names a topic");
    check("\"Idle\"", "\"News\"", "topic 2 is empty or repeated");
    check("\"k\": 3,", "\"k\": 3", "line 7");
}

#[test]
fn version_2_opens_whole_from_a_file_and_from_a_link() {
    let snapshot = saved::read(DOCUMENT_2).unwrap().0;
    let (activity, document) = (&snapshot.activity, &snapshot.document);
    assert_eq!(document.drawing, saved::read(DOCUMENT_1).unwrap().0.document.drawing);
    assert_eq!(document.placement.text(&document.drawing.instance), "2.0.1");
    assert_eq!((activity.tab, activity.panel, activity.stride), (Tab::Try, Panel::Bounds, Depth::Iteration));
    assert_eq!(activity.pictured, Some(["cha-dense", "cha-exact"]));
    let plan = &activity.experiment;
    assert_eq!((plan.variable, plan.from, plan.to, plan.runs), (Some("p"), Some(0.25), Some(0.75), 100));
    assert_eq!(plan.rivals, Some(vec!["cha-paper"]));
    assert_eq!((activity.reduction, activity.score), (Reduction::Triangles { width: 4 }, (3, 5)));
    assert!(activity.is_predicting && activity.is_presenting && activity.shows_code);
    let place = activity.lesson.as_ref().unwrap();
    assert_eq!((place.lesson.title.as_str(), place.index, place.revealed), ("Mine", 1, 1));
    assert_eq!(read(LINK_2.trim()), Ok(snapshot));
}

#[test]
fn a_cut_in_a_version_2_link_is_noticed() {
    (2..LINK_2.trim().len()).for_each(|length| assert!(read(&LINK_2[..length]).is_err(), "{length}"));
}

#[test]
fn a_bad_activity_names_its_fault() {
    for (fragment, fault) in [
        ("tab=nope", "There is no tab “nope”."),
        ("lesson=99", "lesson must be a number from 1 to"),
        ("lesson=1&slide=99", "slide must be a number from 1 to"),
        ("lesson=own", "text is missing"),
        ("placed=1.2", "it needs 23 channel numbers"),
        ("runs=99999999", "runs must be 100, 300 or 1000"),
        ("sweep-to=1e99", "sweep-to must be a number from 0"),
        ("pictured=ep-peel", "pictured must be two algorithms"),
        ("v=2&work=elsewhere", "this browser does not hold"),
    ] {
        assert!(read(fragment).unwrap_err().contains(fault), "{fragment}");
    }
}

#[test]
fn no_parameter_has_the_name_of_another_key() {
    let keys = saved::read(DOCUMENT_2).unwrap().0.description().activity;
    for parameter in catalogue::ALL.iter().flat_map(|algorithm| algorithm.parameters) {
        assert_eq!(keys.get(parameter.name), None, "{}", parameter.name);
    }
}
