//! The lines beneath the text field, as the author sees them.
//!
//! Their text is in attributes, so that a search of the page finds it only once, in the field.

use yew::prelude::*;

use crate::workspace::{LineMeaning, meaning_of_line};

/// Each opens a stretch of markup, with the sign that ends it.
const MARKUP: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), ("{", "}"), ("[", ")")];

/// With `says_meaning`, a line of signs gives way to plain words. It keeps its room, as the field needs.
pub(super) fn view(text: &str, number: usize, is_faulty: bool, says_meaning: bool) -> Html {
    let meaning = meaning_of_line(text).filter(|_| says_meaning && !is_faulty);
    let (kind, pieces) = match text.chars().next() {
        Some('%' | '@') => ("directive", piece(text, "")),
        Some('#') => ("title", piece(text, "")),
        _ => ("", with_markup_marked(text)),
    };
    let class = classes!(kind, is_faulty.then_some("faulty"), meaning.is_some().then_some("explained"));
    html! { <div {class} data-line={number.to_string()}>{ pieces }{ meaning.map(in_words) }</div> }
}

fn in_words(LineMeaning { name, words }: LineMeaning) -> Html {
    let class = classes!("meaning", (name == "Pause").then_some("pause"));
    html! { <p {class}><b data-text={name} /><span data-text={words} /></p> }
}

fn piece(text: &str, class: &'static str) -> Html {
    html! { <span {class} data-text={text.to_owned()} /> }
}

fn with_markup_marked(mut rest: &str) -> Html {
    let mut pieces = Vec::new();
    while let Some(start) = rest.find(['$', '{', '[']) {
        let (before, markup) = rest.split_at(start);
        let signs = MARKUP.into_iter().find(|signs| markup.starts_with(signs.0));
        let length = signs.and_then(|(open, close)| {
            markup[open.len()..].find(close).map(|inner| open.len() + inner + close.len())
        });
        let Some(length) = length else { break };
        pieces.extend([piece(before, ""), piece(&markup[..length], "markup")]);
        rest = &markup[length..];
    }
    pieces.into_iter().chain([piece(rest, "")]).collect()
}
