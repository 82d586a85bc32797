//! The saved form: one versioned JSON document, for files and links.

use std::{
    collections::{BTreeMap, HashSet},
    rc::Rc,
};

use serde::{Deserialize, Serialize};

use super::{
    keys::Keys,
    snapshot::{Description, Snapshot},
};
use crate::{
    algorithms::Setup,
    document::{Document, Drawing},
    formats::MOST_REQUESTS,
    model::{Instance, Point, Rows, TopicId, Unused, inserted, words},
    picture::View,
};

pub(crate) const FORMAT: &str = "channel-lab";
const VERSION: u64 = 2;

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

/// Version 2 adds `activity`.
#[derive(Serialize, Deserialize)]
struct Saved {
    format: String,
    version: u64,
    title: String,
    /// In an entry of local storage: milliseconds since 1970.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    saved_at: Option<u64>,
    algorithm: String,
    k: usize,
    seed: u64,
    params: BTreeMap<String, String>,
    step: u64,
    view: View,
    #[serde(default, skip_serializing_if = "Keys::is_empty")]
    activity: Keys,
    topics: Vec<Topic>,
    /// Positions in `topics`.
    requests: Vec<Vec<u32>>,
}

#[derive(Serialize, Deserialize)]
struct Topic {
    label: String,
    x: f32,
    y: f32,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pinned: bool,
}

pub(crate) fn write(snapshot: &Snapshot) -> String {
    let Description { title, setup, step, view, activity } = snapshot.description();
    let Setup { algorithm, k, seed, params } = setup;
    let drawing = &snapshot.document.drawing;
    let instance = &drawing.instance;
    let topic = |(label, id): (&str, u32)| {
        let Point { x, y } = drawing.positions[id as usize];
        Topic { label: label.into(), x, y, pinned: drawing.pinned.contains(&TopicId(id)) }
    };
    let saved = Saved {
        format: FORMAT.into(),
        // A file that an earlier release can open whole says so.
        version: if activity.is_empty() { 1 } else { VERSION },
        title,
        saved_at: None,
        algorithm,
        k,
        seed,
        params,
        step,
        view,
        activity,
        topics: instance.labels().zip(0..).map(topic).collect(),
        requests: instance
            .requests()
            .map(|request| instance.topics_of(request).iter().map(|t| t.0).collect())
            .collect(),
    };
    serde_json::to_string(&saved).expect("a document can be written")
}

/// Whether a text is meant as a saved document, even a damaged one.
pub(crate) fn recognises(text: &str) -> bool {
    let start: String = text.chars().filter(|c| !c.is_whitespace()).take(40).collect();
    start.starts_with(r#"{"format":"channel-lab""#)
        || serde_json::from_str::<Header>(text).is_ok_and(|header| header.format == FORMAT)
}

/// Also gives the time of saving, if it has one.
pub(crate) fn read(text: &str) -> Result<(Snapshot, Option<u64>), String> {
    let (description, drawing, saved_at) = parse(text)?;
    Ok((description.with(drawing)?, saved_at))
}

/// Without what the user was doing with it.
pub(super) fn read_document(text: &str) -> Result<Document, String> {
    let (description, drawing, _) = parse(text)?;
    description.document(drawing)
}

fn parse(text: &str) -> Result<(Description, Drawing, Option<u64>), String> {
    let damaged = |cause: &dyn std::fmt::Display| format!("The document is damaged: {cause}.");
    let header: Header = serde_json::from_str(text).map_err(|error| damaged(&error))?;
    if header.format != FORMAT || header.version == 0 {
        return Err("This is not a Channel Lab document.".into());
    }
    if header.version > VERSION {
        return Err(format!(
            "The document is from a newer Channel Lab: its format is version {}, and this one \
             reads up to {VERSION}. Update to open it.",
            header.version
        ));
    }
    let saved: Saved = serde_json::from_str(text).map_err(|error| damaged(&error))?;
    let drawing = drawing(&saved).map_err(|cause| damaged(&cause))?;
    let Saved { title, algorithm, k, seed, params, step, view, activity, saved_at, .. } = saved;
    let setup = Setup { algorithm, k, seed, params };
    Ok((Description { title, setup, step, view, activity }, drawing, saved_at))
}

fn drawing(saved: &Saved) -> Result<Drawing, String> {
    let labels: Vec<_> = saved.topics.iter().map(|topic| words::clean_label(&topic.label)).collect();
    let mut seen = HashSet::new();
    if let Some(index) = labels.iter().position(|label| label.is_empty() || !seen.insert(label)) {
        return Err(format!("the label of topic {index} is empty or repeated"));
    }
    if let Some(index) = saved.topics.iter().position(|topic| !(topic.x.abs() < 1e12 && topic.y.abs() < 1e12))
    {
        return Err(format!("topic {index} is impossibly far away"));
    }
    let is_bad = |request: &Vec<u32>| {
        request.is_empty() || request.iter().any(|&topic| topic as usize >= labels.len())
    };
    if let Some(index) = saved.requests.iter().position(is_bad) {
        return Err(format!("request {index} is empty or names a topic that is not listed"));
    }
    if saved.requests.len() > MOST_REQUESTS {
        return Err("it has more than 2,000,000 requests".into());
    }
    let rows: Rows<TopicId> =
        saved.requests.iter().map(|request| request.iter().copied().map(TopicId)).collect();
    let (instance, old_ids) = Instance::renumbered(&labels, &rows, Unused::Keep);
    let topics = old_ids.iter().map(|old| &saved.topics[old.index()]);
    let pinned =
        inserted(topics.clone().zip(0..).filter(|(topic, _)| topic.pinned).map(|(_, id)| TopicId(id)));
    Ok(Drawing {
        pinned: Rc::new(pinned),
        ..Drawing::new(Rc::new(instance), topics.map(|t| Point::new(t.x, t.y)).collect())
    })
}
