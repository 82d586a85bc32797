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

pub(super) fn starts_like_json(text: &str) -> bool {
    let mut signs = text.chars().filter(|c| !c.is_whitespace());
    matches!(
        (signs.next(), signs.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('[' | '{' | '"' | ']'))
    )
}

/// Python writes `NaN` and `Infinity`, which JSON lacks. They become `null`, on the same line.
pub(super) fn standard(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return text.into();
    }
    let mut standard = String::new();
    let mut copied = 0;
    for (offset, _) in outside_strings(text) {
        let is_here =
            |word: &&str| offset >= copied && text.as_bytes()[offset..].starts_with(word.as_bytes());
        if let Some(word) = ["NaN", "Infinity", "-Infinity"].into_iter().find(is_here) {
            standard += &text[copied..offset];
            standard += "null";
            copied = offset + word.len();
        }
    }
    (standard + &text[copied..]).into()
}

fn outside_strings(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let (mut is_in_string, mut is_escaped) = (false, false);
    text.bytes().enumerate().filter(move |&(_, byte)| {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' => is_escaped = true,
            b'"' => is_in_string = !is_in_string,
            _ => return !is_in_string,
        }
        false
    })
}

/// Whether the text is a JSON object with one of these keys at the top.
pub(super) fn has_key(text: &str, keys: &[&str]) -> bool {
    let mentions = |key: &&str| {
        text.as_bytes().windows(key.len()).any(|window| window.eq_ignore_ascii_case(key.as_bytes()))
    };
    starts_like_json(text)
        && keys.iter().any(mentions)
        && root(&standard(text)).is_ok_and(|root| root.get(keys).is_some())
}

pub(super) fn refuse_unknown(text: &str) -> Result<(), ReadError> {
    if starts_like_json(text) {
        parse(&standard(text))?;
        return Err(foreign::unknown("JSON with no list of requests, of records or of links"));
    }
    Ok(())
}

pub(super) fn parse(text: &str) -> Result<Json<'_>, ReadError> {
    let mut depth = 0usize;
    for (offset, byte) in outside_strings(text) {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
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

    /// A string, a number or a tuple of them. `1`, `1.0` and `"1"` are the same, and so are `[0, 1]` and
    /// `"(0, 1)"`, as networkx writes both for one node.
    pub(super) fn id(self, what: &str) -> Result<Cow<'a, str>, ReadError> {
        let digits = self.text.strip_suffix(".0").unwrap_or(self.text);
        if digits.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(digits.into());
        }
        let id = match self.text.as_bytes().first() {
            Some(b'"') => self.get::<String>(),
            Some(b'[') => Some(self.tuple(what)?),
            _ => self.get::<f64>().map(|number| number.to_string()),
        };
        id.map(Cow::from).ok_or_else(|| self.mismatch(what, "a string or a number"))
    }

    /// As Python prints it.
    fn tuple(self, what: &str) -> Result<String, ReadError> {
        let mut parts = Vec::new();
        for part in self.list(what)? {
            let id = part.id(what)?;
            parts.push(if part.text.starts_with('"') { format!("'{id}'") } else { id.into_owned() });
        }
        Ok(format!("({}{})", parts.join(", "), if parts.len() == 1 { "," } else { "" }))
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

    pub(super) fn label(&self) -> Option<String> {
        let label = self.get(&["label", "name"])?;
        label.get::<String>().or(label.get::<f64>().map(|_| label.text.into()))
    }

    /// Takes a node's label and position from this, its attributes.
    pub(super) fn describe(&self, topic: TopicId, collector: &mut Collector) {
        collector.label(topic, &self.label().unwrap_or_default());
        let pair = self.get(&["pos"]).and_then(Json::get::<[f64; 2]>);
        let number = |key, axis: usize| self.get(&[key]).and_then(Json::get).or(pair.map(|pair| pair[axis]));
        collector.place(topic, number("x", 0), number("y", 1));
    }
}
