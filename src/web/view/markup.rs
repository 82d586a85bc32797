//! A tree of markup as elements of the page.

use yew::{prelude::*, virtual_dom::VTag};

use crate::picture::markup::Node;

pub(super) fn view(node: Node) -> Html {
    with_slots(node, &|_| Html::default())
}

pub(super) fn with_slots(node: Node, fill: &dyn Fn(usize) -> Html) -> Html {
    match node {
        Node::Text(text) => text.into(),
        Node::Slot(number) => fill(number),
        Node::Element { tag, attributes, children } => {
            let mut tag = VTag::new(tag);
            attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
            tag.add_children(children.into_iter().map(|child| with_slots(child, fill)));
            tag.into()
        }
    }
}
