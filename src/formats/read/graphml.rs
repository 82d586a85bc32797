//! GraphML, with its hyperedges and yEd's labels and positions.

use std::collections::HashMap;

use roxmltree::Node;

use super::{
    Collector, Format, ReadError, Repeats, lines,
    xml::{self, all, attribute, is, required, structural},
};

pub(super) static FORMAT: Format =
    Format::of_graphs("graphml", |text| xml::root_name(text).is_some_and(|name| name == "graphml"), read);

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    xml::with_root(text, |root| {
        let name_of = |key| Some((attribute(key, "id")?, attribute(key, "attr.name")?.to_lowercase()));
        let keys = Keys(structural(root, &["key"]).filter_map(name_of).collect());
        let mut graphs = root.children().filter(|&node| is(node, "graph"));
        let graph = graphs.next().ok_or_else(|| ReadError::new("The GraphML file has no <graph>."))?;
        collector.tally("Ignored", "further graph", graphs.count() as u64);
        collector.repeats =
            (keys.value(graph, "repeats").as_deref() == Some("keep")).then_some(Repeats::Keep);
        check_locators(graph, collector)?;
        structural(graph, &["node"]).try_for_each(|node| topic(node, &keys, collector))?;
        let is_directed =
            attribute(graph, "edgedefault").is_some_and(|default| default.eq_ignore_ascii_case("directed"));
        for node in structural(graph, &["edge", "hyperedge"]) {
            collector.reached(&node.document().input_text()[node.range()]);
            if is(node, "edge") {
                let (a, b) = (
                    collector.declared(required(node, "source")?),
                    collector.declared(required(node, "target")?),
                );
                collector.ignore(
                    keys.value(node, "weight").is_some(),
                    attribute(node, "directed").map_or(is_directed, |word| word == "true"),
                );
                collector.edge(a, b)?;
            } else {
                let ends = node
                    .children()
                    .filter(|&child| is(child, "endpoint"))
                    .map(|end| Ok(collector.declared(required(end, "node")?)));
                let topics = ends.collect::<Result<Vec<_>, _>>()?;
                collector.request(&topics)?;
            }
        }
        Ok(())
    })
}

/// A locator says that the content of a graph or a node is in another file.
fn check_locators(graph: Node, collector: &mut Collector) -> Result<(), ReadError> {
    if let Some(locator) = graph.children().find(|&child| is(child, "locator")) {
        return Err(ReadError::at(
            xml::line(locator),
            "this <locator> says that the graph is in another file. Open that file instead.",
        ));
    }
    collector.tally("Did not follow", "locator", structural(graph, &["locator"]).count() as u64);
    Ok(())
}

/// The name of each key, by its id.
struct Keys<'a>(HashMap<&'a str, String>);

impl Keys<'_> {
    fn value(&self, node: Node, name: &str) -> Option<String> {
        let is_named = |key: &str| self.0.get(key).map_or(key == name, |known| known == name);
        node.children()
            .find(|&child| is(child, "data") && attribute(child, "key").is_some_and(is_named))
            .and_then(xml::text)
    }
}

fn topic(node: Node, keys: &Keys, collector: &mut Collector) -> Result<(), ReadError> {
    let yed =
        |name| node.children().filter(|&child| is(child, "data")).find_map(|data| all(data, name).next());
    let label =
        keys.value(node, "label").or(keys.value(node, "name")).or(yed("NodeLabel").and_then(xml::text));
    let topic = collector.node(required(node, "id")?, &label.unwrap_or_default(), || xml::line(node))?;
    let number = |name| {
        keys.value(node, name)
            .as_deref()
            .or(yed("Geometry").and_then(|geometry| attribute(geometry, name)))
            .and_then(lines::number)
    };
    collector.place(
        topic,
        number("x").or(number("longitude")),
        number("y").or(number("latitude").map(|north| -north)),
    );
    Ok(())
}
