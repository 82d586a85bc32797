//! The values that a parameter takes, described well enough to build controls and to check what users type.

use std::fmt;

pub(crate) enum Kind {
    /// From `least` to `most`, both included. `step` is for the slider only.
    Real {
        least: f64,
        most: f64,
        step: f64,
    },
    Whole {
        least: u32,
        most: u32,
    },
    /// Each word with its label.
    Choice(&'static [(&'static str, &'static str)]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    Word(&'static str),
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(formatter),
            Self::Word(word) => word.fmt(formatter),
        }
    }
}

impl Kind {
    pub(crate) fn parse(&self, text: &str) -> Option<Value> {
        let number = text.trim().parse::<f64>().ok();
        match *self {
            Self::Real { least, most, .. } => {
                number.filter(|n| (least..=most).contains(n)).map(Value::Number)
            }
            Self::Whole { least, most } => text
                .trim()
                .parse()
                .ok()
                .filter(|n| (least..=most).contains(n))
                .map(|n| Value::Number(n.into())),
            Self::Choice(choices) => choices
                .iter()
                .find(|(word, _)| word.eq_ignore_ascii_case(text.trim()))
                .map(|c| Value::Word(c.0)),
        }
    }

    /// Completes "it must be …".
    pub(crate) fn describe(&self) -> String {
        match self {
            Self::Real { least, most, .. } => format!("a number from {least} to {most}"),
            Self::Whole { least, most } => format!("a whole number from {least} to {most}"),
            Self::Choice(choices) => choices.iter().map(|&(word, _)| word).collect::<Vec<_>>().join(" or "),
        }
    }
}
