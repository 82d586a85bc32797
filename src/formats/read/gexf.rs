//! Gephi's GEXF, in all its versions.

use super::{
    Collector, Format, ReadError, lines,
    xml::{self, attribute, is, required, structural},
};

pub(super) static FORMAT: Format =
    Format::of_graphs("gexf", |text| xml::root_name(text).is_some_and(|name| name == "gexf"), read);

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    xml::with_root(text, |root| {
        let graph = structural(root, &["graph"])
            .next()
            .ok_or_else(|| ReadError::new("The GEXF file has no <graph>."))?;
        for node in structural(graph, &["node"]) {
            let label = attribute(node, "label").unwrap_or_default();
            let topic = collector.node(required(node, "id")?, label, || xml::line(node))?;
            let position = node.children().find(|&child| is(child, "position"));
            let number = |name| lines::number(attribute(position?, name)?);
            collector.place(topic, number("x"), number("y").map(|up| -up));
        }
        for edge in structural(graph, &["edge"]) {
            collector.reached(&edge.document().input_text()[edge.range()]);
            let (a, b) = (
                collector.declared(required(edge, "source")?),
                collector.declared(required(edge, "target")?),
            );
            let kind = attribute(edge, "type").or(attribute(graph, "defaultedgetype"));
            collector.ignore(
                attribute(edge, "weight").is_some(),
                kind.is_some_and(|kind| kind.eq_ignore_ascii_case("directed")),
            );
            collector.edge(a, b)?;
        }
        for (list, noun) in [("nodes", "node"), ("edges", "edge")] {
            let counts = graph
                .children()
                .filter(|&child| is(child, list))
                .filter_map(|list| Some((attribute(list, "count")?.parse().ok()?, list)));
            counts.for_each(|(promised, list)| {
                collector.compare(
                    noun,
                    promised,
                    list.children().filter(|&child| is(child, noun)).count() as u64,
                )
            });
        }
        Ok(())
    })
}
