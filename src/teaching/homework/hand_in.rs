//! A student's name and moves, as `hand-in=VERSION.TASK.NAME.MOVES.CHECK`. It holds no score.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde::{Deserialize, Serialize};

use crate::model::words;

const MARK: &str = "hand-in=";
const VERSION: u32 = 1;
const MOST_MOVES: usize = 2000;
const DAMAGED: &str = "It is cut off or damaged.";

/// Each move is a few numbers: a request's channel, the topics of a guess, or those of a drawn request.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Moves(pub(crate) Vec<Vec<u32>>);

impl Moves {
    pub(crate) fn text(&self) -> String {
        let one = |numbers: &Vec<u32>| numbers.iter().map(u32::to_string).collect::<Vec<_>>().join("x");
        self.0.iter().map(one).collect::<Vec<_>>().join("-")
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        let one = |text: &str| text.split('x').map(|number| number.parse().ok()).collect();
        let moves: Vec<Vec<u32>> = text.split_terminator('-').map(one).collect::<Option<_>>()?;
        (moves.len() <= MOST_MOVES).then_some(Self(moves))
    }

    pub(crate) fn is_full(&self) -> bool {
        self.0.len() >= MOST_MOVES
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HandIn {
    pub(crate) task_id: String,
    pub(crate) student: String,
    pub(crate) moves: Moves,
}

/// What may be a hand-in, and where it was found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Submitted {
    pub(crate) source: String,
    /// What follows the mark; empty if there was none.
    pub(crate) text: String,
}

fn check_digits(body: &str) -> String {
    format!("{:04x}", words::fingerprint(body) >> 32 & 0xffff)
}

fn name_in(part: &str) -> Option<String> {
    let name = String::from_utf8(URL_SAFE_NO_PAD.decode(part).ok()?).ok()?;
    Some(words::shortened(&words::clean_label(&name), 80)).filter(|name| !name.is_empty())
}

impl HandIn {
    /// The part of its link after `#`.
    pub(crate) fn fragment(&self) -> String {
        let name = URL_SAFE_NO_PAD.encode(&self.student);
        let body = format!("{VERSION}.{}.{name}.{}", self.task_id, self.moves.text());
        format!("{MARK}{body}.{}", check_digits(&body))
    }
}

impl Submitted {
    pub(crate) fn is_in(text: &str) -> bool {
        text.starts_with(MARK) || text.contains(&format!("#{MARK}"))
    }

    /// Hand-ins may stand among other text, as in mail. A text with none, or a line with another link, is
    /// listed too.
    pub(crate) fn all_in(text: &str, source: &str) -> Vec<Self> {
        let mut found = Vec::new();
        for (line, number) in text.lines().zip(1..) {
            let here = |text: &str| Self { source: format!("{source}, line {number}"), text: text.into() };
            for rest in line.split(MARK).skip(1) {
                let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && !".-_".contains(c));
                found.push(here(rest[..end.unwrap_or(rest.len())].trim_end_matches('.')));
            }
            found.extend((line.contains("://") && !line.contains(MARK)).then(|| here("")));
        }
        found.extend(found.is_empty().then(|| Self { source: source.into(), text: String::new() }));
        found
    }

    /// Even of a damaged one, if that part is whole.
    pub(crate) fn student(&self) -> Option<String> {
        let mut parts = self.text.split('.').skip(2);
        name_in(parts.next()?).filter(|_| parts.next().is_some())
    }

    pub(crate) fn read(&self) -> Result<HandIn, &'static str> {
        let parts: Vec<&str> = self.text.split('.').collect();
        if parts[0].parse::<u32>().is_ok_and(|version| version > VERSION) {
            return Err("It is from a newer Channel Lab.");
        }
        let ["1", task_id, name, moves, check] = parts[..] else {
            return Err(if self.text.is_empty() { "This is not a hand-in." } else { DAMAGED });
        };
        let is_whole = check == check_digits(&self.text[..self.text.len() - check.len() - 1]);
        let (student, moves) = name_in(name).zip(Moves::parse(moves)).filter(|_| is_whole).ok_or(DAMAGED)?;
        Ok(HandIn { task_id: task_id.into(), student, moves })
    }
}
