//! Named values, as a link's fragment has them.

use std::{collections::BTreeMap, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::model::{inserted, words::shortened};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Keys(BTreeMap<String, String>);

impl Keys {
    /// Of a key that stands twice, the later counts.
    pub(crate) fn of(fragment: &str) -> Self {
        Self(inserted(form_urlencoded::parse(fragment.as_bytes()).into_owned()))
    }

    pub(crate) fn from_pairs(pairs: Vec<(&str, String)>) -> Self {
        Self(inserted(pairs.into_iter().map(|(key, value)| (key.into(), value))))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str)
    }

    pub(crate) fn set(&mut self, key: &str, value: String) {
        self.0.insert(key.into(), value);
    }

    pub(crate) fn remove(&mut self, key: &str) {
        self.0.remove(key);
    }

    /// Whether it is there, with any value but 0.
    pub(crate) fn is_on(&self, key: &str) -> bool {
        self.get(key).is_some_and(|value| value != "0")
    }

    /// `wanted` completes "it must be …".
    pub(crate) fn parsed<T>(
        &self,
        key: &str,
        wanted: &str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>, String> {
        let refusal = |text: &str| format!("{key} must be {wanted}, not “{}”.", shortened(text, 40));
        self.get(key).map(|text| parse(text).ok_or_else(|| refusal(text))).transpose()
    }

    pub(crate) fn whole<T: FromStr>(&self, key: &str) -> Result<Option<T>, String> {
        self.parsed(key, "a whole number", |text| text.parse().ok())
    }

    /// The one of `choices` that the key names.
    pub(crate) fn choice<T>(
        &self,
        key: &str,
        choices: impl IntoIterator<Item = (T, &'static str)>,
    ) -> Result<Option<T>, String> {
        let Some(word) = self.get(key) else { return Ok(None) };
        match choices.into_iter().find(|choice| choice.1 == word) {
            Some(choice) => Ok(Some(choice.0)),
            None => Err(format!("There is no {key} “{}”.", shortened(word, 40))),
        }
    }
}

/// The word that stands for a value.
pub(crate) fn word_for<T: PartialEq>(
    value: T,
    choices: impl IntoIterator<Item = (T, &'static str)>,
) -> &'static str {
    choices.into_iter().find(|choice| choice.0 == value).map_or("", |choice| choice.1)
}
