//! GraphML: an edge for a pair, and a hyperedge for any other request.

use super::{Export, escape_markup};

const OPENING: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="channel" for="all" attr.name="channel" attr.type="int"/>
  <key id="color" for="all" attr.name="color" attr.type="string"/>
  <key id="repeats" for="graph" attr.name="repeats" attr.type="string"/>
  <graph edgedefault="undirected">
    <data key="repeats">keep</data>
"#;

pub(crate) fn graphml(export: &Export) -> String {
    let (instance, mut text) = (export.instance, OPENING.to_owned());
    for (topic, label) in instance.labels().enumerate() {
        let place = export.positions.map(|all| {
            format!(r#"<data key="x">{:.1}</data><data key="y">{:.1}</data>"#, all[topic].x, all[topic].y)
        });
        text += &format!(
            "    <node id=\"t{topic}\"><data key=\"label\">{}</data>{}</node>\n",
            escape_markup(label),
            place.unwrap_or_default()
        );
    }
    for request in instance.requests() {
        let data = export.channel(request).map(|(number, colour)| {
            format!(r#"<data key="channel">{number}</data><data key="color">{colour}</data>"#)
        });
        let (id, data) = (request.0, data.unwrap_or_default());
        text += &match instance.topics_of(request) {
            [a, b] => {
                format!("    <edge id=\"r{id}\" source=\"t{}\" target=\"t{}\">{data}</edge>\n", a.0, b.0)
            }
            topics => {
                let ends: String =
                    topics.iter().map(|topic| format!(r#"<endpoint node="t{}"/>"#, topic.0)).collect();
                format!("    <hyperedge id=\"r{id}\">{data}{ends}</hyperedge>\n")
            }
        };
    }
    text + "  </graph>\n</graphml>\n"
}
