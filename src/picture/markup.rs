//! HTML and MathML as a tree, which the page turns into elements and an export into text.

use crate::formats::write::escape_markup;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Node {
    Text(String),
    Element {
        tag: &'static str,
        attributes: Vec<(&'static str, String)>,
        children: Vec<Node>,
    },
    /// The page puts something live here. As text it is nothing.
    Slot(usize),
}

/// An empty class is left out.
pub(crate) fn element(tag: &'static str, class: &str, children: Vec<Node>) -> Node {
    let attributes = Vec::from_iter((!class.is_empty()).then(|| ("class", class.into())));
    Node::Element { tag, attributes, children }
}

impl From<&String> for Node {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl Node {
    pub(crate) fn with(mut self, name: &'static str, value: &str) -> Self {
        if let Self::Element { attributes, .. } = &mut self {
            attributes.push((name, value.into()));
        }
        self
    }

    /// Text and values are escaped.
    pub(crate) fn to_markup(&self) -> String {
        match self {
            Self::Text(text) => escape_markup(text),
            Self::Slot(_) => String::new(),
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
