//! What a script passes to `channelLab.run`, checked and turned into a set-up.

use std::{collections::BTreeMap, fmt};

use serde_json::Value;

use crate::{algorithms::Setup, model::words::shortened};

/// JavaScript's `Number.MAX_SAFE_INTEGER`.
const MOST_EXACT_NUMBER: f64 = 9_007_199_254_740_991.0;

/// A JavaScript value.
pub(crate) enum Argument {
    /// `undefined` or `null`.
    Absent,
    Number(f64),
    /// In decimal.
    BigInt(String),
    Text(String),
    /// As a message names it.
    Other(&'static str),
}

pub(crate) struct RunArguments {
    pub(crate) algorithm: Argument,
    pub(crate) k: Argument,
    pub(crate) seed: Argument,
    /// Empty if they were left out, and None if they are not an object of plain values.
    pub(crate) params: Option<BTreeMap<String, Value>>,
}

impl fmt::Display for Argument {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Absent => "nothing".into(),
            Self::Number(number) => shortened(&number.to_string().replace("inf", "Infinity"), 30),
            Self::BigInt(digits) => shortened(digits, 30),
            Self::Text(text) => format!("the text “{}”", shortened(text, 30)),
            Self::Other(what) => (*what).into(),
        })
    }
}

impl Argument {
    /// `rule` starts the message for a value that does not fit.
    fn whole_or<T: TryFrom<u64>>(&self, default: T, rule: &str) -> Result<T, String> {
        let number = match self {
            Self::Absent => return Ok(default),
            Self::Number(number) if number.fract() == 0.0 && (0.0..=MOST_EXACT_NUMBER).contains(number) => {
                Some(*number as u64)
            }
            Self::BigInt(digits) => digits.parse().ok(),
            _ => None,
        };
        number.and_then(|number| number.try_into().ok()).ok_or_else(|| format!("{rule}, but got {self}."))
    }
}

impl RunArguments {
    pub(crate) fn not_an_object(found: &Argument) -> String {
        format!("run({{algorithm, k, seed, params}}) takes an object, but got {found}.")
    }

    /// An algorithm or a k that is left out stays as it is in `current`.
    pub(crate) fn setup(self, current: &Setup) -> Result<Setup, String> {
        let algorithm = match self.algorithm {
            Argument::Absent => current.algorithm.clone(),
            Argument::Text(id) => id,
            other => return Err(format!("algorithm must be an id such as “ep-peel”, but got {other}.")),
        };
        let k = self.k.whole_or(current.k, "k must be a whole number of channels")?;
        let seed = self
            .seed
            .whole_or(1, "seed must be a whole number from 0 to 2^53 − 1, or a BigInt below 2^64")?;
        let params = self
            .params
            .ok_or("params must be an object with a number, a text, true or false for each name.")?;
        let as_text =
            |(name, value): (String, Value)| (name, value.as_str().map_or(value.to_string(), String::from));
        Ok(Setup { algorithm, k, seed, params: params.into_iter().map(as_text).collect() })
    }
}

#[cfg(test)]
mod tests {
    use super::{Argument::*, *};

    fn setup(algorithm: Argument, k: Argument, seed: Argument) -> Result<Setup, String> {
        let current = Setup { algorithm: "ep-peel".into(), k: 4, seed: 9, params: BTreeMap::new() };
        RunArguments { algorithm, k, seed, params: Some(BTreeMap::new()) }.setup(&current)
    }

    #[test]
    fn takes_numbers_bigints_and_defaults() {
        let large = setup(Absent, Number(3.0), BigInt(u64::MAX.to_string())).unwrap();
        assert_eq!((large.algorithm.as_str(), large.k, large.seed), ("ep-peel", 3, u64::MAX));
        let plain = setup(Absent, Absent, Absent).unwrap();
        assert_eq!((plain.k, plain.seed), (4, 1));
    }

    #[test]
    fn names_the_argument_and_what_it_got() {
        for k in [Number(-1.0), Number(1.5), Number(f64::NAN), Text("3".into()), BigInt("-1".into())] {
            let expected = format!("k must be a whole number of channels, but got {k}.");
            assert_eq!(setup(Absent, k, Absent).unwrap_err(), expected);
        }
        assert!(setup(Absent, Absent, Number(f64::INFINITY)).unwrap_err().ends_with("got Infinity."));
        assert!(setup(Number(1.0), Absent, Absent).unwrap_err().starts_with("algorithm must be"));
    }
}
