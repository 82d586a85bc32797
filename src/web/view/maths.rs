//! Typeset mathematics.

use yew::{prelude::*, virtual_dom::VTag};

use crate::picture::{
    markup::Node,
    maths::{Placing, split_at_relations, typeset},
};

pub(super) fn view(latex: &str) -> Html {
    typeset(latex, Placing::InText).map_or_else(|_| as_source(latex), element)
}

/// Where it is too wide, a line breaks before a relation. Its width depends on the machine's fonts.
pub(super) fn breakable(latex: &str) -> Html {
    match typeset(latex, Placing::InText) {
        Ok(formula) => split_at_relations(formula).into_iter().map(element).collect(),
        Err(_) => as_source(latex),
    }
}

/// On a line of its own, with full-size fractions.
pub(super) fn display(latex: &str) -> Html {
    html! { <span class="display">{ breakable(latex) }</span> }
}

fn as_source(latex: &str) -> Html {
    html! { <code>{ latex }</code> }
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
