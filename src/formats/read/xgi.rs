//! XGI's own JSON, from before HIF: `edge-dict` gives each request's nodes.

use super::{Collector, Format, ReadError, json};

pub(super) static FORMAT: Format = Format::of_sets("xgi", |text| json::has_key(text, &["edge-dict"]), read);

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let text = json::standard(text);
    let root = json::root(&text)?;
    for (id, attributes) in root.inner(&["node-data"]).map(|nodes| nodes.members).unwrap_or_default() {
        let topic = collector.topic(&id);
        attributes.object("a node's data")?.describe(topic, collector);
    }
    for (_, members) in root.need(&["edge-dict"], "the file")?.object("“edge-dict”")?.members {
        collector.reached(members.text);
        let topics =
            members.list("an edge")?.into_iter().map(|node| Ok(collector.topic(&node.id("a node")?)));
        let topics = topics.collect::<Result<Vec<_>, _>>()?;
        collector.request(&topics)?;
    }
    Ok(())
}
