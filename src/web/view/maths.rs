//! Typeset mathematics.

use yew::prelude::*;

use super::markup;
use crate::picture::maths::{Placing, split_at_relations, typeset};

pub(super) fn view(latex: &str) -> Html {
    typeset(latex, Placing::InText).map_or_else(|_| as_source(latex), markup::view)
}

/// Where it is too wide, a line breaks before a relation. Its width depends on the machine's fonts.
pub(super) fn breakable(latex: &str) -> Html {
    match typeset(latex, Placing::InText) {
        Ok(formula) => split_at_relations(formula).into_iter().map(markup::view).collect(),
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
