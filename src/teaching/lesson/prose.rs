//! A lesson's running text, and version 1's way of writing it. It has no HTML, links or images, so a lesson
//! can hold nothing but words.

use crate::picture::maths;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inline {
    Text(String),
    Strong(Vec<Inline>),
    Emphasis(Vec<Inline>),
    /// LaTeX that typesets.
    Maths(String),
    /// The same on a line of its own.
    Display(String),
    Code(String),
    Figure(Figure),
}

/// A number that the run supplies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Figure {
    Topics,
    Requests,
    K,
    Final,
    LowerBound,
    Optimum,
}

pub(crate) const FIGURES: [(Figure, &str); 6] = [
    (Figure::Topics, "n"),
    (Figure::Requests, "m"),
    (Figure::K, "k"),
    (Figure::Final, "final"),
    (Figure::LowerBound, "bound"),
    (Figure::Optimum, "optimum"),
];

pub(super) fn figure(name: &str) -> Result<Figure, String> {
    let known = FIGURES.iter().find(|figure| figure.1 == name).map(|figure| figure.0);
    known.ok_or_else(|| {
        format!("there is no figure {{{name}}}; choose from {}.", FIGURES.map(|figure| figure.1).join(", "))
    })
}

pub(super) fn formula(latex: &str) -> Result<String, String> {
    maths::typeset(latex, maths::Placing::InText)
        .map(|_| latex.into())
        .map_err(|cause| format!("the formula cannot be typeset: {cause}."))
}

pub(crate) fn parse(mut text: &str) -> Result<Vec<Inline>, String> {
    let mut inlines = Vec::new();
    while let Some(start) = text.find(['*', '$', '{', '\\']) {
        inlines.push(Inline::Text(text[..start].into()));
        text = &text[start..];
        let display = text.strip_prefix("$$").and_then(|rest| rest.split_once("$$"));
        if let Some((latex, after)) = display.filter(|display| formula(display.0).is_ok()) {
            inlines.push(Inline::Display(latex.into()));
            text = after;
            continue;
        }
        let (opening, closing) = [("**", "**"), ("*", "*"), ("$", "$"), ("{", "}"), ("\\", "")]
            .into_iter()
            .find(|marks| text.starts_with(marks.0))
            .unwrap_or_default();
        let rest = &text[opening.len()..];
        let (inner, after) = match opening {
            "\\" => rest.split_at(rest.chars().next().map_or(0, char::len_utf8)),
            _ => rest.split_once(closing).ok_or_else(|| {
                format!("{opening} is opened and not closed. For the sign itself, put \\ before it.")
            })?,
        };
        inlines.push(match opening {
            "**" => Inline::Strong(parse(inner)?),
            "*" => Inline::Emphasis(parse(inner)?),
            "$" => Inline::Maths(formula(inner)?),
            "{" => Inline::Figure(figure(inner)?),
            _ => Inline::Text(inner.into()),
        });
        text = after;
    }
    inlines.push(Inline::Text(text.into()));
    Ok(inlines)
}
