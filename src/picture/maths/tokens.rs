//! A formula as commands, signs and groups, so that it can be rewritten without being understood.

use std::{iter::Peekable, str::Chars};

/// The renderer recurses on groups.
const MOST_CHARACTERS: usize = 600;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token {
    /// Without its backslash.
    Command(String),
    Sign(char),
    /// What stands between two braces.
    Group(Vec<Token>),
}

impl Token {
    pub(crate) fn command(name: &str) -> Self {
        Self::Command(name.into())
    }

    /// A group of just these signs.
    pub(crate) fn word(text: &str) -> Self {
        Self::Group(text.chars().map(Self::Sign).collect())
    }

    /// Of a command; empty for anything else.
    pub(crate) fn name(&self) -> &str {
        if let Self::Command(name) = self { name } else { "" }
    }

    pub(crate) fn is_space(&self) -> bool {
        matches!(self, Self::Sign(sign) if sign.is_whitespace())
    }

    /// Its argument, if the rest starts with a group, and what follows that.
    pub(crate) fn group_at_start_of(rest: &[Self]) -> Option<(&[Self], &[Self])> {
        match &rest[rest.iter().take_while(|token| token.is_space()).count()..] {
            [Self::Group(inner), after @ ..] => Some((inner, after)),
            _ => None,
        }
    }
}

/// Its argument is words, and no formula.
pub(crate) fn takes_words(command: &str) -> bool {
    ["text", "textrm", "textbf", "textit", "textsf", "texttt", "textnormal", "mbox", "hbox", "emph"]
        .contains(&command)
}

/// Comments are dropped.
pub(crate) fn read(latex: &str) -> Result<Vec<Token>, String> {
    if latex.chars().count() > MOST_CHARACTERS {
        return Err(format!("it has more than {MOST_CHARACTERS} characters"));
    }
    read_any_length(latex)
}

/// For a formula that `read` has taken, and that may have grown since.
pub(crate) fn read_any_length(latex: &str) -> Result<Vec<Token>, String> {
    let (mut outer, mut tokens) = (Vec::<Vec<Token>>::new(), Vec::new());
    let mut rest = latex.chars().peekable();
    while let Some(sign) = rest.next() {
        match sign {
            '{' => outer.push(std::mem::take(&mut tokens)),
            '}' => {
                let around = outer.pop().ok_or("it has a } that closes no {")?;
                let group = std::mem::replace(&mut tokens, around);
                tokens.push(Token::Group(group));
            }
            '\\' => tokens.push(Token::Command(command_name(&mut rest)?)),
            // After a number it is meant as per cent.
            '%' if matches!(tokens.last(), Some(Token::Sign('0'..='9'))) => tokens.push(Token::command("%")),
            '%' => while rest.next_if(|&next| next != '\n').is_some() {},
            _ => tokens.push(Token::Sign(sign)),
        }
    }
    if outer.is_empty() { Ok(tokens) } else { Err("it has a { that is never closed".into()) }
}

fn command_name(rest: &mut Peekable<Chars>) -> Result<String, String> {
    let letters: String = std::iter::from_fn(|| rest.next_if(char::is_ascii_alphabetic)).collect();
    match letters.is_empty() {
        true => rest.next().map(String::from).ok_or("it ends in a lone \\".into()),
        false => Ok(letters),
    }
}

pub(crate) fn write(tokens: &[Token]) -> String {
    let mut text = String::new();
    for (index, token) in tokens.iter().enumerate() {
        match token {
            Token::Command(name) => {
                text += &format!("\\{name}");
                let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic());
                if is_word && matches!(tokens.get(index + 1), Some(Token::Sign('a'..='z' | 'A'..='Z'))) {
                    text.push(' ');
                }
            }
            Token::Sign(sign) => text.push(*sign),
            Token::Group(inner) => text += &format!("{{{}}}", write(inner)),
        }
    }
    text
}

/// Those within groups too.
pub(crate) fn commands(tokens: &[Token]) -> Vec<&str> {
    let mut names = Vec::new();
    for token in tokens {
        match token {
            Token::Command(name) => names.push(name.as_str()),
            Token::Group(inner) => names.extend(commands(inner)),
            Token::Sign(_) => {}
        }
    }
    names
}
