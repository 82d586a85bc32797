//! Typeset mathematics.

use yew::{prelude::*, virtual_dom::VTag};

use crate::picture::maths::{Node, typeset};

pub(super) fn view(latex: &str) -> Html {
    typeset(latex).map_or_else(|_| html! { <code>{ latex }</code> }, element)
}

/// On a line of its own, with full-size fractions.
pub(super) fn display(latex: &str) -> Html {
    html! { <span class="display">{ view(latex) }</span> }
}

fn element(node: Node) -> Html {
    match node {
        Node::Text(text) => text.into(),
        Node::Element { tag, attributes, children } => {
            let mut tag = VTag::new(tag);
            attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
            tag.add_children(children.into_iter().map(element));
            tag.into()
        }
    }
}
