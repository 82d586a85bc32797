//! DOT: an edge for a pair, and a point joined to its topics for any other request.

use super::{Export, escape_markup};

pub(crate) fn dot(export: &Export) -> String {
    let (instance, mut text) = (export.instance, "graph {\n  repeats=keep;\n".to_owned());
    for (topic, label) in instance.labels().enumerate() {
        // Graphviz gives meaning to backslashes, bars and entities in a label.
        let label = escape_markup(label).replace('\\', "\\\\").replace('|', "&#124;");
        let place = export.positions.map(|all| format!(", pos=\"{:.1},{:.1}\"", all[topic].x, -all[topic].y));
        text += &format!("  t{topic} [label=\"{label}\"{}];\n", place.unwrap_or_default());
    }
    for request in instance.requests() {
        let style = export
            .channel(request)
            .map(|(number, colour)| format!(" [channel={number}, color=\"{colour}\", penwidth=2]"))
            .unwrap_or_default();
        text += &match instance.topics_of(request) {
            [a, b] => format!("  t{} -- t{}{style};\n", a.0, b.0),
            topics => {
                let ends: Vec<_> = topics.iter().map(|topic| format!("t{}", topic.0)).collect();
                format!(
                    "  r{0} [request=true, shape=point]{style};\n  r{0} -- {{{1}}}{style};\n",
                    request.0,
                    ends.join(" ")
                )
            }
        };
    }
    text + "}\n"
}
