//! Node-link JSON, as D3, networkx, graphology, Cytoscape and the JSON Graph Format have it.

use std::collections::HashMap;

use super::{
    Collector, Format, ReadError, Repeats,
    json::{self, Json, Object},
};
use crate::model::TopicId;

const LINK_KEYS: &[&str] = &["links", "edges", "hyperedges"];
const MEMBER_KEYS: &[&str] = &["nodes", "members", "vertices"];

pub(super) static FORMAT: Format = Format::of_graphs("nodelink", recognises, read);

/// The object that holds the nodes and the links.
fn graph<'a>(root: Object<'a>) -> Object<'a> {
    let nested = || root.inner(&["graph"]).filter(|_| root.get(LINK_KEYS).is_none());
    root.inner(&["elements"]).or_else(nested).unwrap_or(root)
}

/// Whether this is a list whose first item is an object or a list, and so no list of names.
fn is_nested_list(value: Json) -> bool {
    value.text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[']))
}

/// Cytoscape may list nodes and edges together.
fn elements(value: Json) -> Option<Vec<Json>> {
    let items = value.list("").ok()?;
    items.first()?.object("").ok()?.inner(&["data"])?.get(&["id", "source"])?;
    Some(items)
}

fn recognises(text: &str) -> bool {
    if !json::starts_like_json(text) {
        return false;
    }
    let text = json::standard(text);
    let Ok(whole) = json::parse(&text) else { return false };
    let Ok(root) = whole.object("") else { return elements(whole).is_some() };
    if root.get(&["elements"]).and_then(elements).is_some() {
        return true;
    }
    let graph = graph(root);
    let links: Vec<_> = LINK_KEYS.iter().filter_map(|key| graph.get(&[key])).collect();
    let nodes = graph.get(&["nodes"]);
    let is_alone = graph.members.len() == links.len();
    let is_empty = |list: Json| list.get::<[u8; 0]>().is_some();
    let holds_links = |&list: &Json| is_nested_list(list) || is_empty(list) && (nodes.is_some() || is_alone);
    links.iter().any(holds_links) || !links.is_empty() && nodes.is_some_and(is_nested_list)
}

/// Cytoscape wraps each item's fields in `data`.
fn fields<'a>(item: Json<'a>, what: &str) -> Result<Object<'a>, ReadError> {
    let object = item.object(what)?;
    Ok(object.inner(&["data"]).filter(|data| data.get(&["id", "source"]).is_some()).unwrap_or(object))
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let text = json::standard(text);
    let whole = json::parse(&text)?;
    let mut nodes = Nodes::default();
    let mut links = Vec::new();
    let mut is_directed = false;
    let root = whole.object("the file");
    if let Some(items) = root.as_ref().map_or(Some(whole), |root| root.get(&["elements"])).and_then(elements)
    {
        for item in items {
            match fields(item, "an element")?.get(&["source", "target"]) {
                Some(_) => links.push(link(item)?),
                None => nodes.add(item, collector)?,
            }
        }
    } else {
        let graph = graph(root?);
        graph.need(LINK_KEYS, "the file")?;
        is_directed = graph.get(&["directed"]).and_then(Json::get) == Some(true);
        if let Some(listed) = graph.get(&["nodes"]) {
            nodes.add_all(listed, collector)?;
        }
        for (key, list) in LINK_KEYS.iter().filter_map(|key| Some((key, graph.get(&[key])?))) {
            let mut found =
                list.list(&format!("“{key}”"))?.into_iter().map(link).collect::<Result<Vec<_>, _>>()?;
            if *key != "hyperedges" {
                drop_weights(&mut found, &nodes, collector);
            }
            links.append(&mut found);
        }
    }
    nodes.choose_naming(&links, collector);
    let has_sets = links.iter().any(|link| link.ends.len() != 2);
    collector.repeats = has_sets.then_some(Repeats::Keep);
    for link in links {
        link.ends.first().inspect(|end| collector.reached(end.text));
        let topics =
            link.ends.iter().map(|&end| nodes.topic(end, collector)).collect::<Result<Vec<_>, _>>()?;
        collector.ignore(link.has_weight, is_directed);
        match topics[..] {
            [a, b] => collector.edge(a, b)?,
            _ => collector.request(&topics)?,
        }
    }
    Ok(())
}

struct Link<'a> {
    ends: Vec<Json<'a>>,
    has_weight: bool,
}

fn link(item: Json) -> Result<Link, ReadError> {
    if item.text.starts_with('[') {
        let mut ends = item.list("a link")?;
        // networkx lists an edge's attributes after its ends.
        let is_object = |value: &Json| value.text.starts_with('{');
        let attributes = ends.last().filter(|last| is_object(last) && !is_object(&ends[0]));
        let attributes = attributes.map(|last| last.object("a link's attributes")).transpose()?;
        ends.truncate(ends.len() - usize::from(attributes.is_some()));
        return Ok(Link { ends, has_weight: attributes.is_some_and(|all| all.get(&["weight"]).is_some()) });
    }
    let link = fields(item, "a link")?;
    let ends = match link.get(MEMBER_KEYS).filter(|_| link.get(&["source", "from"]).is_none()) {
        Some(members) => members.list("a link's nodes")?,
        None => vec![link.need(&["source", "from"], "a link")?, link.need(&["target", "to"], "a link")?],
    };
    Ok(Link { ends, has_weight: link.get(&["weight", "value"]).is_some() })
}

/// If every link is two ends and a number, and one such number can be no node, then all are weights.
fn drop_weights(links: &mut [Link], nodes: &Nodes, collector: &Collector) {
    let ends_in_number = |link: &Link| link.ends.len() == 3 && link.ends[2].get::<f64>().is_some();
    let ends_in_weight = |link: &Link| match nodes.listed.is_empty() {
        true => link.ends[0].text.starts_with('"') || link.ends[2].text.contains('.'),
        false => link.ends[2].id("").is_ok_and(|id| !collector.knows(&id)),
    };
    if links.iter().all(ends_in_number) && links.iter().any(ends_in_weight) {
        for link in links {
            link.ends.pop();
            link.has_weight = true;
        }
    }
}

#[derive(Default)]
struct Nodes {
    listed: Vec<TopicId>,
    /// Of the nodes that have no id.
    by_name: HashMap<String, TopicId>,
    /// Whether a link gives a node's place in the list, as in D3 before version 4.
    are_named_by_place: bool,
    /// Then a number that is no id is a place, even if other links are at fault.
    has_text_ids: bool,
}

impl Nodes {
    fn add_all(&mut self, nodes: Json, collector: &mut Collector) -> Result<(), ReadError> {
        let Ok(by_id) = nodes.object("") else {
            return nodes.list("“nodes”")?.into_iter().try_for_each(|item| self.add(item, collector));
        };
        for (id, attributes) in by_id.members {
            let topic = collector.topic(&id);
            attributes.object("a node")?.describe(topic, collector);
            self.listed.push(topic);
        }
        Ok(())
    }

    fn add(&mut self, item: Json, collector: &mut Collector) -> Result<(), ReadError> {
        if !item.text.starts_with('{') {
            self.listed.push(collector.topic(&item.id("a node's id")?));
            return Ok(());
        }
        let node = fields(item, "a node")?;
        let id = node.get(&["id", "key"]);
        self.has_text_ids |= id.is_some_and(|id| id.text.starts_with('"'));
        let id = id.map(|id| id.id("a node's id")).transpose()?;
        let name = node.get(&["name"]).and_then(Json::get::<String>).filter(|_| id.is_none());
        let id = id.unwrap_or_else(|| self.listed.len().to_string().into());
        let attributes = node.inner(&["attributes"]).unwrap_or(node);
        let topic = collector.node(&id, &attributes.label().unwrap_or_default(), || item.line())?;
        attributes.describe(topic, collector);
        self.by_name.extend(name.map(|name| (name, topic)));
        self.listed.push(topic);
        Ok(())
    }

    fn at_place(&self, end: Json) -> Option<TopicId> {
        self.listed.get(end.get::<usize>()?).copied()
    }

    /// One choice for the whole file, since a number can be both an id and a place.
    fn choose_naming(&mut self, links: &[Link], collector: &mut Collector) {
        let mut numbers = links.iter().flat_map(|link| &link.ends).filter(|end| end.get::<f64>().is_some());
        let are_places = numbers.clone().all(|&end| self.at_place(end).is_some());
        self.are_named_by_place = are_places && numbers.any(|end| !collector.knows(end.text));
        if self.are_named_by_place {
            collector.note(
                "The links' numbers are not all ids, so they were read as places in the list of nodes.",
            );
        }
    }

    fn topic(&self, end: Json, collector: &mut Collector) -> Result<TopicId, ReadError> {
        if self.are_named_by_place
            && let Some(topic) = self.at_place(end)
        {
            return Ok(topic);
        }
        let end = if end.text.starts_with('{') {
            end.object("")?.need(&["id", "index"], "a link's end")?
        } else {
            end
        };
        let id = end.id("a link's end")?;
        let named = self.by_name.get(&*id).copied().filter(|_| end.text.starts_with('"'));
        let placed = || self.at_place(end).filter(|_| self.has_text_ids && !collector.knows(&id));
        Ok(match named.or_else(placed) {
            Some(topic) => topic,
            None if self.listed.is_empty() => collector.topic(&id),
            None => collector.declared(&id),
        })
    }
}
