//! Node-link JSON, as D3, networkx, graphology and Cytoscape write it.

use super::{
    Collector, Format, ReadError,
    json::{self, Json, Object},
};

const LINKS: &[&str] = &["links", "edges"];

pub(super) static FORMAT: Format =
    Format::of_graphs("nodelink", |text| json::has_key(text, &["links", "edges", "elements"]), read);

/// Cytoscape wraps each item's fields in `data`.
fn fields<'a>(item: Json<'a>, what: &str) -> Result<Object<'a>, ReadError> {
    let object = item.object(what)?;
    Ok(object.inner(&["data"]).filter(|data| data.get(&["id", "source"]).is_some()).unwrap_or(object))
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let root = json::root(text)?;
    let root = root.inner(&["elements"]).unwrap_or(root);
    let nodes = root.get(&["nodes"]).map(|nodes| nodes.list("“nodes”")).transpose()?;
    // With no ids, a link names a node by its place in the list, or else by its name.
    let (mut listed, mut names) = (Vec::new(), std::collections::HashMap::new());
    for (index, &item) in nodes.iter().flatten().enumerate() {
        let node = item.text.starts_with('{').then(|| fields(item, "a node")).transpose()?;
        let id = node.as_ref().map_or(Some(item), |node| node.get(&["id", "key"]));
        let topic = collector.topic(&id.map_or(Ok(index.to_string().into()), |id| id.id("a node's id"))?);
        if let Some(node) = node {
            node.inner(&["attributes"]).unwrap_or(node).describe(topic, collector);
            names.extend(
                item.object("")?
                    .get(&["name"])
                    .and_then(Json::get::<String>)
                    .filter(|_| id.is_none())
                    .map(|name| (name, topic)),
            );
        }
        listed.push((topic, id.is_some_and(|id| id.text.starts_with('"'))));
    }
    let is_directed = root.get(&["directed"]).and_then(Json::get) == Some(true);
    for item in root.need(LINKS, "the file")?.list("“links”")? {
        collector.reached(item.text);
        let (ends, has_weight) = if item.text.starts_with('[') {
            let parts = item.list("a link")?;
            (parts.try_into().map_err(|_| item.mismatch("a link", "two ends"))?, false)
        } else {
            let link = fields(item, "a link")?;
            (
                [link.need(&["source", "from"], "a link")?, link.need(&["target", "to"], "a link")?],
                link.get(&["weight", "value"]).is_some(),
            )
        };
        let mut topic = |end: Json| {
            let end = if end.text.starts_with('{') {
                end.object("")?.need(&["id", "index"], "a link's end")?
            } else {
                end
            };
            let id = end.id("a link's end")?;
            let by_place = end
                .get::<usize>()
                .and_then(|place| listed.get(place))
                .filter(|node| node.1 && !collector.knows(&id));
            let known = by_place
                .map(|node| node.0)
                .or(names.get(&*id).copied().filter(|_| end.text.starts_with('"')));
            Ok(known.unwrap_or_else(|| {
                if nodes.is_some() { collector.declared(&id) } else { collector.topic(&id) }
            }))
        };
        let (a, b) = (topic(ends[0])?, topic(ends[1])?);
        collector.ignore(has_weight, is_directed);
        collector.edge(a, b)?;
    }
    Ok(())
}
