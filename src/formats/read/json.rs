//! What the JSON formats share: values that are parsed only when asked for, and know their line.

use std::{borrow::Cow, fmt};

use serde::{
    Deserialize, Deserializer,
    de::{MapAccess, Visitor},
};
use serde_json::value::RawValue;

use super::{Collector, ReadError, check_depth, foreign};
use crate::model::{TopicId, words::shortened};

#[derive(Clone, Copy)]
pub(super) struct Json<'a> {
    document: &'a str,
    pub(super) text: &'a str,
}

/// In the file's order.
pub(super) struct Object<'a> {
    pub(super) whole: Json<'a>,
    pub(super) members: Vec<(String, Json<'a>)>,
}

fn starts_like_json(text: &str) -> bool {
    let mut signs = text.chars().filter(|c| !c.is_whitespace());
    matches!(
        (signs.next(), signs.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('[' | '{' | '"' | ']'))
    )
}

/// Whether the text is a JSON object with one of these keys at the top.
pub(super) fn has_key(text: &str, keys: &[&str]) -> bool {
    let mentions = |key: &&str| {
        text.as_bytes().windows(key.len()).any(|window| window.eq_ignore_ascii_case(key.as_bytes()))
    };
    starts_like_json(text)
        && keys.iter().any(mentions)
        && root(text).is_ok_and(|root| root.get(keys).is_some())
}

pub(super) fn refuse_unknown(text: &str) -> Result<(), ReadError> {
    if starts_like_json(text) {
        parse(text)?;
        return Err(foreign::unknown(
            "JSON with none of “incidences” (HIF), “edge-dict” (XGI) and “links” (node-link)",
        ));
    }
    Ok(())
}

fn parse(text: &str) -> Result<Json<'_>, ReadError> {
    let (mut depth, mut is_in_string, mut is_escaped) = (0usize, false, false);
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' => is_escaped = true,
            b'"' => is_in_string = !is_in_string,
            b'[' | b'{' if !is_in_string => depth += 1,
            b']' | b'}' if !is_in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        check_depth(depth, || ReadError::line_of(text, offset))?;
    }
    let raw: &RawValue = serde_json::from_str(text).map_err(|error| {
        let cause = if error.is_eof() { "it ends too early".into() } else { error.to_string() };
        ReadError::at(error.line().max(1), format!("the JSON is not valid: {cause}."))
    })?;
    Ok(Json { document: text, text: raw.get() })
}

pub(super) fn root(text: &str) -> Result<Object<'_>, ReadError> {
    parse(text)?.object("the file")
}

struct Members;

impl<'a> Visitor<'a> for Members {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}

impl<'a> Json<'a> {
    pub(super) fn line(self) -> usize {
        ReadError::line_of(self.document, self.text.as_ptr().addr() - self.document.as_ptr().addr())
    }

    /// `what` names the value, and `kind` what it must be.
    pub(super) fn mismatch(self, what: &str, kind: &str) -> ReadError {
        ReadError::at(
            self.line(),
            format!("{what} must be {kind}, not {}.", shortened(&self.text.replace('\n', " "), 40)),
        )
    }

    pub(super) fn get<T: Deserialize<'a>>(self) -> Option<T> {
        serde_json::from_str(self.text).ok()
    }

    fn part(self, raw: &'a RawValue) -> Self {
        Self { text: raw.get(), ..self }
    }

    pub(super) fn list(self, what: &str) -> Result<Vec<Self>, ReadError> {
        let items: Vec<&RawValue> = self.get().ok_or_else(|| self.mismatch(what, "a list"))?;
        Ok(items.into_iter().map(|raw| self.part(raw)).collect())
    }

    pub(super) fn object(self, what: &str) -> Result<Object<'a>, ReadError> {
        let members = serde_json::Deserializer::from_str(self.text)
            .deserialize_map(Members)
            .map_err(|_| self.mismatch(what, "an object"))?;
        Ok(Object {
            whole: self,
            members: members.into_iter().map(|(key, raw)| (key, self.part(raw))).collect(),
        })
    }

    /// A string or a whole number; `1` and `"1"` are the same.
    pub(super) fn id(self, what: &str) -> Result<Cow<'a, str>, ReadError> {
        let digits = self.text.strip_suffix(".0").unwrap_or(self.text);
        match digits.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit()) {
            true => Ok(digits.into()),
            false => self
                .get::<String>()
                .map(Cow::from)
                .ok_or_else(|| self.mismatch(what, "a string or an integer")),
        }
    }
}

impl<'a> Object<'a> {
    /// The value of the first of these keys that is there, in any letter case.
    pub(super) fn get(&self, keys: &[&str]) -> Option<Json<'a>> {
        keys.iter()
            .find_map(|key| self.members.iter().find(|member| member.0.eq_ignore_ascii_case(key)))
            .map(|member| member.1)
    }

    pub(super) fn inner(&self, keys: &[&str]) -> Option<Self> {
        self.get(keys).filter(|value| value.text.starts_with('{'))?.object("").ok()
    }

    pub(super) fn need(&self, keys: &[&str], owner: &str) -> Result<Json<'a>, ReadError> {
        self.get(keys).ok_or_else(|| {
            ReadError::at(self.whole.line(), format!("{owner} lacks the required “{}”.", keys[0]))
        })
    }

    /// Takes a node's label and position from this, its attributes.
    pub(super) fn describe(&self, topic: TopicId, collector: &mut Collector) {
        if let Some(label) = self
            .get(&["label", "name"])
            .and_then(|label| label.get::<String>().or(label.get::<f64>().map(|_| label.text.into())))
        {
            collector.label(topic, &label);
        }
        let pair = self.get(&["pos"]).and_then(Json::get::<[f64; 2]>);
        let number = |key, axis: usize| self.get(&[key]).and_then(Json::get).or(pair.map(|pair| pair[axis]));
        collector.place(topic, number("x", 0), number("y", 1));
    }
}
