//! HTML and MathML as a tree, which the page turns into elements and an export into text.

use crate::formats::write::escape_markup;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Node {
    Text(String),
    Element { tag: &'static str, attributes: Vec<(&'static str, String)>, children: Vec<Node> },
}

impl Node {
    /// Text and values are escaped.
    pub(crate) fn to_markup(&self) -> String {
        match self {
            Self::Text(text) => escape_markup(text),
            Self::Element { tag, attributes, children } => {
                let attribute =
                    |(name, value): &(&str, String)| format!(" {name}=\"{}\"", escape_markup(value));
                let attributes: String = attributes.iter().map(attribute).collect();
                let content: String = children.iter().map(Self::to_markup).collect();
                format!("<{tag}{attributes}>{content}</{tag}>")
            }
        }
    }
}
