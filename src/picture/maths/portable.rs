//! A formula as LaTeX that compiles with the usual packages. It has only commands that the page can typeset,
//! so a stranger's lesson cannot make TeX read a file.

use std::collections::BTreeSet;

use super::{
    mathml::{colour_named, is_known_command, unescaped},
    simplify::simplified,
    tokens::{self, Token, takes_words},
};
use crate::picture::tikz::escape;

#[rustfmt::skip]
const SYNONYMS: &[(&str, &str)] = &[
    ("lt", "<"), ("gt", ">"), ("R", r"\mathbb{R}"), ("N", r"\mathbb{N}"), ("Z", r"\mathbb{Z}"),
    ("bf", r"\mathbf"), ("rm", r"\mathrm"),
];
/// Every LaTeX has these, as it has all that are not words.
#[rustfmt::skip]
const BASIC: &[&str] = &[
    "begin", "end", "left", "middle", "right", "frac", "binom", "sqrt", "le", "ge", "ne", "cdot", "sum",
    "log", "ln", "min", "max", "approx", "lceil", "rceil", "lfloor", "rfloor", "quad", "qquad", "limits",
    "hline", "boxed", "phantom", "nolimits",
];

/// Adds to `commands` those that some LaTeX may lack.
pub(crate) fn portable(latex: &str, commands: &mut BTreeSet<String>) -> String {
    match tokens::read_any_length(latex).and_then(|tokens| simplified(&tokens)) {
        Ok(tokens) => write(&tokens, commands),
        Err(_) => as_words("text", latex),
    }
}

fn as_words(command: &str, words: &str) -> String {
    format!("\\{command}{{{}}}", escape(&unescaped(words)))
}

fn write(mut rest: &[Token], commands: &mut BTreeSet<String>) -> String {
    let mut text = String::new();
    while let [token, after @ ..] = rest {
        rest = after;
        let name = token.name();
        if let Some((argument, after)) = Token::group_at_start_of(rest)
            && let Some(written) = with_argument(name, &tokens::write(argument))
        {
            text += &written;
            rest = after;
            // LaTeX takes what stands in a box for words.
            if let Some((boxed, after)) = Token::group_at_start_of(rest).filter(|_| name == "colorbox") {
                text += &format!("{{${}$}}", write(boxed, commands));
                rest = after;
            }
            continue;
        }
        text += &match *token {
            Token::Group(ref inner) => format!("{{{}}}", write(inner, commands)),
            Token::Command(_) => command(name, commands),
            // A blank line would end the formula.
            Token::Sign(sign) if sign.is_whitespace() => " ".into(),
            // TeX reads two of them and a number as any character.
            Token::Sign('^') if text.ends_with('^') => "{}".into(),
            Token::Sign(sign) if sign.is_ascii_graphic() && !"#$".contains(sign) => sign.into(),
            Token::Sign(sign) => as_words("text", &sign.to_string()),
        };
    }
    text
}

/// None unless the command's argument is a name or words.
fn with_argument(command: &str, argument: &str) -> Option<String> {
    Some(match command {
        _ if takes_words(command) || command == "operatorname" => as_words(command, argument),
        "color" | "textcolor" | "colorbox" => format!("\\{command}[RGB]{{{}}}", colour_named(argument)?),
        "begin" | "end" => {
            // These cannot stand within a formula.
            let inner = match argument.trim_end_matches('*') {
                "align" | "split" => "aligned",
                "alignat" => "alignedat",
                "gather" | "multline" | "equation" => "gathered",
                _ => argument,
            };
            format!(
                "\\{command}{{{}}}",
                inner.replace(|sign: char| !sign.is_ascii_alphabetic() && sign != '*', "")
            )
        }
        _ => return None,
    })
}

fn command(name: &str, commands: &mut BTreeSet<String>) -> String {
    let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic());
    match SYNONYMS.iter().find(|synonym| synonym.0 == name) {
        Some((_, latex)) => format!("{latex} "),
        None if BASIC.contains(&name) => format!("\\{name} "),
        None if !is_word && "\\,;:! {}|%&#$_".contains(name) => format!("\\{name}"),
        None if is_word && is_known_command(name) => {
            commands.insert(name.into());
            format!("\\{name} ")
        }
        None => as_words("text", &format!("\\{name}")),
    }
}
