//! The Hypergraph Interchange Format. What breaks its schema is refused if it leaves a request in
//! doubt, and otherwise noted.

use std::collections::HashSet;

use super::{
    Collector, Format, ReadError,
    json::{self, Json, Object},
};
use crate::model::words::shortened;

pub(super) static FORMAT: Format =
    Format::of_sets("hif", |text| json::has_key(text, &["incidences", "network-type"]), read);

struct Schema<'a> {
    collector: &'a mut Collector,
    /// Each kind of fault is noted once.
    noted: HashSet<String>,
}

impl Schema<'_> {
    fn check(&mut self, object: &Object, owner: &str, known: &[&str]) {
        for (key, value) in &object.members {
            let is_one_of = |words: &[&str]| value.get::<&str>().is_some_and(|word| words.contains(&word));
            let wanted = match key.to_lowercase().as_str() {
                other if !known.contains(&other) => None,
                "network-type" if !is_one_of(&["undirected", "directed", "asc"]) => {
                    Some("undirected, directed or asc")
                }
                "direction" if !is_one_of(&["head", "tail"]) => Some("head or tail"),
                "weight" if value.get::<Option<f64>>().is_none() => Some("a number"),
                "metadata" | "attrs" if !value.text.starts_with('{') => Some("an object"),
                word @ ("weight" | "direction") => {
                    self.collector.tally("Ignored", if word == "weight" { "weight" } else { "direction" }, 1);
                    continue;
                }
                "node" | "edge"
                    if !value.text.starts_with('"')
                        && value.get::<f64>().is_none_or(|id| id.fract() != 0.0) =>
                {
                    if self.noted.insert(key.to_lowercase()) {
                        let fault =
                            value.mismatch(&format!("in the HIF schema, “{key}”"), "a string or an integer");
                        self.collector.note(format!("{fault} It was read as a name."));
                    }
                    continue;
                }
                _ => continue,
            };
            if self.noted.len() < 8 && self.noted.insert(format!("{owner}{key}")) {
                let name = format!("“{}” in {owner}", shortened(key, 30));
                let fault = wanted.map_or_else(
                    || ReadError::at(value.line(), format!("the HIF schema has no field {name}.")),
                    |kind| value.mismatch(&name, kind),
                );
                self.collector.note(format!("{fault} It was ignored."));
            }
        }
    }
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let text = json::standard(text);
    let root = json::root(&text)?;
    let mut schema = Schema { collector, noted: HashSet::new() };
    schema.check(&root, "the file", &["network-type", "metadata", "incidences", "nodes", "edges"]);
    let list =
        |key: &str| root.get(&[key]).map_or(Ok(Vec::new()), |list: Json| list.list(&format!("“{key}”")));
    for item in root.need(&["incidences"], "the file")?.list("“incidences”")? {
        schema.collector.reached(item.text);
        let incidence = item.object("an incidence")?;
        schema.check(&incidence, "an incidence", &["edge", "node", "weight", "direction", "attrs"]);
        let edge = incidence.need(&["edge"], "an incidence")?.id("“edge”")?;
        let topic = schema.collector.topic(&incidence.need(&["node"], "an incidence")?.id("“node”")?);
        schema.collector.incidence(&edge, Some(topic))?;
    }
    for item in list("nodes")? {
        let node = item.object("a node")?;
        schema.check(&node, "a node", &["node", "weight", "attrs"]);
        let topic = schema.collector.topic(&node.need(&["node"], "a node")?.id("“node”")?);
        node.inner(&["attrs"]).inspect(|attrs| attrs.describe(topic, schema.collector));
    }
    for item in list("edges")? {
        let edge = item.object("an edge")?;
        schema.check(&edge, "an edge", &["edge", "weight", "attrs"]);
        schema.collector.incidence(&edge.need(&["edge"], "an edge")?.id("“edge”")?, None)?;
    }
    Ok(())
}
