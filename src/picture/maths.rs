//! LaTeX to MathML, as a tree. Only known tags and attributes get through, so a formula from a
//! stranger's lesson is no more than a formula.

use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

#[derive(Debug, PartialEq)]
pub(crate) enum Node {
    Text(String),
    Element { tag: &'static str, attributes: Vec<(&'static str, String)>, children: Vec<Node> },
}

impl Node {
    /// A formula in parts, each but the first starting with a relation. MathML breaks no line itself.
    pub(crate) fn split_at_relations(self) -> Vec<Self> {
        let Self::Element { tag, attributes, children } = self else { return vec![self] };
        let mut parts: Vec<Vec<Self>> = Vec::new();
        for child in children {
            match parts.last_mut() {
                Some(part) if !child.is_relation() => part.push(child),
                _ => parts.push(vec![child]),
            }
        }
        parts
            .into_iter()
            .map(|children| Self::Element { tag, attributes: attributes.clone(), children })
            .collect()
    }

    fn is_relation(&self) -> bool {
        let Self::Element { tag: "mo", children, .. } = self else { return false };
        matches!(&children[..], [Self::Text(sign)] if RELATIONS.contains(&sign.as_str()))
    }
}

const RELATIONS: &[&str] = &["=", "<", ">", "≤", "≥", "≠", "≈", "⇒", "⇔"];
const TAGS: &[&str] = &[
    "math",
    "mfrac",
    "mi",
    "mn",
    "mo",
    "mover",
    "mroot",
    "mrow",
    "mspace",
    "msqrt",
    "msub",
    "msubsup",
    "msup",
    "mtable",
    "mtd",
    "mtext",
    "mtr",
    "munder",
    "munderover",
];
const ATTRIBUTES: &[&str] =
    &["linethickness", "lspace", "mathvariant", "movablelimits", "rspace", "stretchy", "width"];

pub(crate) fn typeset(latex: &str) -> Result<Node, String> {
    // Macros can expand without bound, and the renderer recurses on groups.
    if latex.len() > 600
        || ["\\def", "\\let", "command", "\\futurelet"].iter().any(|word| latex.contains(word))
    {
        return Err("a formula has at most 600 characters and defines no macros".into());
    }
    let storage = Storage::new();
    let events = Parser::new(latex, &storage).collect::<Result<Vec<_>, _>>();
    let events = events.map_err(|error| error.to_string().lines().next().unwrap_or_default().to_owned())?;
    let mut markup = String::new();
    push_mathml(&mut markup, events.into_iter().map(Ok::<_, std::fmt::Error>), RenderConfig::default())
        .map_err(|e| e.to_string())?;
    // The renderer leaves these unescaped.
    let markup = markup.replace("&nbsp;", "\u{a0}").replace("><</", ">&lt;</").replace(">&</", ">&amp;</");
    let document =
        roxmltree::Document::parse(&markup).map_err(|_| "it has a character that cannot be typeset")?;
    Ok(convert(document.root_element()))
}

fn convert(node: roxmltree::Node) -> Node {
    if !node.is_element() {
        return Node::Text(node.text().unwrap_or_default().into());
    }
    let tag = TAGS.iter().copied().find(|&tag| tag == node.tag_name().name()).unwrap_or("mrow");
    let mut attributes: Vec<_> =
        ATTRIBUTES.iter().filter_map(|&name| Some((name, node.attribute(name)?.to_owned()))).collect();
    let mut children: Vec<Node> = node.children().map(convert).collect();
    if let Some(class) = fence(node).filter(|_| tag == "mrow") {
        children.pop();
        children.remove(0);
        attributes.push(("class", class.into()));
    }
    // Slanted by the styles, since the letters that MathML would swap in are missing from many fonts.
    if tag == "mi"
        && attributes.is_empty()
        && node.text().is_some_and(|text| text.chars().count() == 1 && text.starts_with(char::is_alphabetic))
    {
        attributes.push(("class", "variable".into()));
    }
    Node::Element { tag, attributes, children }
}

/// The class for brackets round a fraction. The styles draw them, since a browser stretches its own only if
/// the machine has a mathematics font.
fn fence(node: roxmltree::Node) -> Option<&'static str> {
    let sign =
        |end: Option<roxmltree::Node>| end.filter(|end| end.has_tag_name("mo"))?.text()?.chars().next();
    let (signs, is_tall) = (
        (sign(node.first_child())?, sign(node.last_child())?),
        node.descendants().any(|inner| inner.has_tag_name("mfrac")),
    );
    let brackets =
        node.children().filter(|&child| sign(Some(child)).is_some_and(|sign| "()[]⌈⌉⌊⌋".contains(sign)));
    match signs {
        _ if !is_tall
            || node.first_child()?.attribute("stretchy") == Some("false") && brackets.count() > 2 =>
        {
            None
        }
        ('(', ')') => Some("fenced round"),
        ('[', ']') => Some("fenced top bottom"),
        ('⌈', '⌉') => Some("fenced top"),
        ('⌊', '⌋') => Some("fenced bottom"),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typesets_formulas_and_nothing_else() {
        let shown = |latex| format!("{:?}", typeset(latex));
        assert!(shown(r"a < \frac{n}{k} \text{ or } b > 1").contains("mfrac"));
        assert!(
            shown(r"\left(\frac{n}{k}\right)^2").contains("fenced round")
                && shown(r"\binom{n}{2}").contains("fenced")
        );
        assert!(typeset(r"\frac{1}").is_err() && typeset(r"\def\a{\a\a}\a").is_err());
        assert!(!shown(r#"\text{<img src="x" onerror="f()"/>}"#).contains("tag: \"img\""));
    }

    #[test]
    fn a_formula_splits_before_its_own_relations_and_not_those_of_its_parts() {
        let parts = |latex| typeset(latex).unwrap().split_at_relations();
        let expected = [r"\sum_{i=1}^k a", r"\frac{b}{2} + 1", "c"];
        let found = parts(r"\sum_{i=1}^k a \le \frac{b}{2} + 1 = c");
        assert_eq!(found.len(), expected.len(), "{found:?}");
        assert_eq!(found[0], typeset(expected[0]).unwrap());
        for (part, latex) in found.iter().zip(expected).skip(1) {
            let (Node::Element { children, .. }, Ok(Node::Element { children: side, .. })) =
                (part, typeset(latex))
            else {
                panic!("{part:?}")
            };
            assert!(children[0].is_relation() && children[1..] == side, "{part:?}");
        }
    }
}
