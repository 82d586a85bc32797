//! The Hypergraph Interchange Format. Labels are the ids.

use serde_json::{Value, json};

use super::Export;

pub(crate) fn hif(export: &Export) -> String {
    let instance = export.instance;
    let list = |items: &mut dyn Iterator<Item = Value>| {
        items.map(|item| format!("\n    {item}")).collect::<Vec<_>>().join(",")
    };
    let nodes = list(&mut instance.labels().enumerate().map(|(topic, label)| match export.positions {
        Some(positions) => {
            let at = positions[topic];
            json!({"node": label, "attrs": {"x": at.x.round(), "y": at.y.round()}})
        }
        None => json!({"node": label}),
    }));
    let edges = list(&mut instance.requests().map(|request| match export.channel(request) {
        Some((number, colour)) => json!({"edge": request.0, "attrs": {"channel": number, "color": colour}}),
        None => json!({"edge": request.0}),
    }));
    let pins = instance
        .requests()
        .flat_map(|request| instance.topics_of(request).iter().map(move |&topic| (request, topic)));
    let incidences =
        list(&mut pins.map(|(request, topic)| json!({"edge": request.0, "node": instance.label(topic)})));
    format!(
        "{{\n  \"network-type\": \"undirected\",\n  \"nodes\": [{nodes}\n  ],\n  \"edges\": [{edges}\n  \
         ],\n  \"incidences\": [{incidences}\n  ]\n}}\n"
    )
}
