//! A lesson's formula: LaTeX that may hold figures, and colours named after things in the picture.

use std::cell::RefCell;

use super::figure::{self, Figure};
use crate::picture::maths::{
    Placing,
    tokens::{self, Token, takes_words},
    typeset,
};

/// What a figure becomes once it has been told from LaTeX's own braces.
const FIGURE: &str = "figure";

#[rustfmt::skip]
const TAKE_TWO_ARGUMENTS: &[&str] =
    &["frac", "dfrac", "tfrac", "cfrac", "binom", "dbinom", "tbinom", "overset", "underset", "textcolor"];
const TAKE_ONE_ARGUMENT: &[&str] = &["sqrt", "bar", "hat", "vec", "tilde", "overline", "pmod", "boxed"];

/// `has_letter_figures` is false for the versions in which `{k}` was only ever a letter.
pub(super) fn read(latex: &str, has_letter_figures: bool) -> Result<String, String> {
    let refusal = |cause: String| format!("the formula cannot be typeset: {cause}.");
    let marked =
        tokens::write(&with_figures_marked(&tokens::read(latex).map_err(refusal)?, has_letter_figures));
    let black = |_: &str| has_letter_figures.then_some(Paint::Ink("#000000".into()));
    typeset(&filled(&marked, &|_| "0".into(), &black), Placing::InText).map_err(refusal)?;
    Ok(marked)
}

/// Braces that LaTeX has a use for are its own, so `\frac{n}{k}` has letters and `\frac{{n}}{{k}}` figures.
fn with_figures_marked(tokens: &[Token], has_letter_figures: bool) -> Vec<Token> {
    let (mut marked, mut arguments_due) = (Vec::new(), 0usize);
    for (index, token) in tokens.iter().enumerate() {
        let Token::Group(inner) = token else {
            arguments_due = match token.name() {
                name if TAKE_TWO_ARGUMENTS.contains(&name) => 2,
                name if TAKE_ONE_ARGUMENT.contains(&name) => 1,
                _ => arguments_due.saturating_sub(usize::from(!token.is_space())),
            };
            marked.push(token.clone());
            continue;
        };
        let last = tokens[..index].iter().rfind(|token| !token.is_space());
        let command = last.map_or("", Token::name);
        let is_script = matches!(last, Some(Token::Sign('_' | '^')));
        let is_name = takes_words(command) || command.starts_with("math") || command == "operatorname";
        let is_attached = matches!(tokens[..index].last(), Some(Token::Command(_) | Token::Sign(']')));
        let name = tokens::write(inner);
        let next = tokens[index + 1..].iter().find(|token| !token.is_space());
        let is_infix =
            |token: Option<&Token>| matches!(token.map(Token::name), Some("over" | "choose" | "atop"));
        let is_operand =
            is_infix(last) || is_infix(next) || matches!(next, Some(Token::Sign('_' | '^' | '\'')));
        // The earlier versions had no figure for the seed.
        let is_word = name.len() > 1 && (has_letter_figures || name != "seed");
        let is_free = is_word || has_letter_figures && arguments_due == 0 && !is_attached && !is_operand;
        arguments_due = arguments_due.saturating_sub(1);
        marked.push(match () {
            _ if is_name || [FIGURE, "label", "tag"].contains(&command) => token.clone(),
            _ if is_free && !is_script && figure::named(&name).is_ok() => {
                Token::Group(vec![Token::command(FIGURE), token.clone()])
            }
            _ => Token::Group(with_figures_marked(inner, has_letter_figures)),
        });
    }
    marked
}

/// Colours are written as `#rrggbb`.
pub(crate) enum Paint {
    Ink(String),
    Lit { ground: String, ink: String },
}

/// Plain LaTeX. `paint` is asked for every colour that LaTeX does not know.
pub(crate) fn filled(
    latex: &str,
    value: &dyn Fn(Figure) -> String,
    paint: &dyn Fn(&str) -> Option<Paint>,
) -> String {
    tokens::write(&fill(&tokens::read_any_length(latex).unwrap_or_default(), value, paint))
}

fn fill(
    mut rest: &[Token],
    value: &dyn Fn(Figure) -> String,
    paint: &dyn Fn(&str) -> Option<Paint>,
) -> Vec<Token> {
    let mut all = Vec::new();
    while let [token, after @ ..] = rest {
        rest = after;
        let argument = Token::group_at_start_of(rest).map(|(inner, after)| (tokens::write(inner), after));
        match (token, argument) {
            (Token::Group(inner), _) => all.push(Token::Group(fill(inner, value, paint))),
            (_, Some((name, after)))
                if token.name() == FIGURE
                    && let Ok(figure) = figure::named(&name) =>
            {
                all.push(Token::word(&value(figure)));
                rest = after;
            }
            (_, Some((name, after))) if token.name().ends_with("color") && !is_latex_colour(&name) => {
                let body = Token::group_at_start_of(after).filter(|_| token.name() == "textcolor");
                match (paint(&name), body) {
                    (Some(Paint::Lit { ground, ink }), Some((body, after))) => {
                        let body = Token::Group(fill(body, value, paint));
                        let inked = Token::Group(vec![token.clone(), Token::word(&ink), body]);
                        all.push(Token::Group(vec![Token::command("colorbox"), Token::word(&ground), inked]));
                        rest = after;
                    }
                    (Some(Paint::Ink(ink) | Paint::Lit { ink, .. }), _) => {
                        all.extend([token.clone(), Token::word(&ink)]);
                        rest = after;
                    }
                    (None, _) => all.push(token.clone()),
                }
            }
            _ => all.push(token.clone()),
        }
    }
    all
}

/// The names of its colours that LaTeX does not know.
pub(super) fn things(latex: &str) -> Vec<String> {
    let names = RefCell::new(Vec::new());
    filled(latex, &|_| String::new(), &|name| {
        names.borrow_mut().push(name.into());
        None
    });
    names.into_inner()
}

fn is_latex_colour(name: &str) -> bool {
    typeset(&format!("\\textcolor{{{name}}}{{x}}"), Placing::InText).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(latex: &str, has_letter_figures: bool) -> String {
        let paint = |name: &str| (name == "channel 1").then_some(Paint::Ink("#0000ff".into()));
        filled(&read(latex, has_letter_figures).unwrap(), &|_| "7".into(), &paint).replace("{{7}}", "7")
    }

    #[test]
    fn braces_hold_a_figure_unless_latex_needs_them() {
        for (latex, expected) in [
            (r"k = {k}", "k = 7"),
            (r"\text{cost} \le {final}", r"\text{cost} \le 7"),
            (r"\frac{final}{optimum}", r"\frac77"),
            (r"\frac{n}{k} \frac {n} {k} \sqrt[3]{n}", r"\frac{n}{k} \frac {n} {k} \sqrt[3]{n}"),
            (r"{n} \over {k} \sum_{i=1}^{k} {m}_i", r"{n} \over {k} \sum_{i=1}^{k} {m}_i"),
            (r"\frac{{m}}{{k}} n^{{k}}", r"\frac{7}{7} n^{7}"),
            (r"x_{final} n^{k} \text{bound} \mathbb{n}", r"x_{final} n^{k} \text{bound} \mathbb{n}"),
            (r"\textcolor{channel 1}{n} \textcolor{red}{{n}}", r"\textcolor{#0000ff}{n} \textcolor{red}{7}"),
        ] {
            assert_eq!(shown(latex, true), expected);
        }
        assert_eq!(shown(r"{k}^2 + {final}", false), r"{k}^2 + 7");
    }
}
