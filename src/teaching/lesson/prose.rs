//! A lesson's running text, and version 1's way of writing it. It has no HTML, links or images, so a lesson
//! can hold nothing but words.

use super::{
    figure::{self, Figure},
    formula,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inline {
    Text(String),
    Strong(Vec<Inline>),
    Emphasis(Vec<Inline>),
    /// In the colour of the thing of this name.
    Coloured(String, Vec<Inline>),
    /// LaTeX that typesets once `formula::filled` has filled it.
    Maths(String),
    /// The same on a line of its own.
    Display(String),
    Code(String),
    Figure(Figure),
}

impl Inline {
    /// The names of the things whose colours it has, in its formulas too.
    pub(super) fn things(&self) -> Vec<String> {
        match self {
            Self::Strong(inner) | Self::Emphasis(inner) => inner.iter().flat_map(Self::things).collect(),
            Self::Coloured(thing, inner) => {
                inner.iter().flat_map(Self::things).chain([thing.clone()]).collect()
            }
            Self::Maths(latex) | Self::Display(latex) => formula::things(latex),
            Self::Text(_) | Self::Code(_) | Self::Figure(_) => Vec::new(),
        }
    }
}

fn formula(latex: &str) -> Result<String, String> {
    formula::read(latex, false)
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
            "{" => Inline::Figure(figure::named(inner)?),
            _ => Inline::Text(inner.into()),
        });
        text = after;
    }
    inlines.push(Inline::Text(text.into()));
    Ok(inlines)
}
