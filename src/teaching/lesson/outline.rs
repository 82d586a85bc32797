//! The lines of a lesson that are not its words: titles, set-ups and `%` directives.

use super::{
    directives,
    figure::{self, Figure},
    markdown,
    prose::Inline,
    slide::{BlockKind, Counter, Layout, SetUp, SidePanel, Slide},
    version::{MARK, Version},
};
use crate::formats::ReadError;

pub(super) const MOST_SLIDES: usize = 200;
const COUNTERS: [(Counter, &str); 5] = [
    (Counter::Cost, "cost"),
    (Counter::Placed, "placed"),
    (Counter::Bound, "bound"),
    (Counter::Optimum, "optimum"),
    (Counter::Rounds, "rounds"),
];
const PANELS: [(SidePanel, &str); 2] = [(SidePanel::Code, "code"), (SidePanel::Details, "details")];

#[derive(Default)]
pub(super) struct Outline {
    pub(super) version: Version,
    pub(super) slides: Vec<Slide>,
    pub(super) symbols: Vec<(String, String)>,
}

impl Outline {
    /// `click` is the number of clicks that reveal what stands before it on its slide.
    pub(super) fn direct(&mut self, line: &str, number: usize, click: usize) -> Result<(), ReadError> {
        self.follow(line, number, click).map_err(|cause| ReadError::at(number, cause))
    }

    fn slide(&mut self) -> Result<&mut Slide, String> {
        Ok(self.slides.last_mut().ok_or("this belongs to a slide, so it must follow a line “## Title”.")?)
    }

    fn follow(&mut self, line: &str, number: usize, click: usize) -> Result<(), String> {
        if let Some(title) = line.strip_prefix("## ") {
            return self.begin_slide(title, number);
        }
        if let Some(link) = line.strip_prefix('@') {
            let fragment = link.trim().rsplit('#').next().unwrap_or_default().into();
            let cues_are_words = self.version == Version::One;
            let set_up = SetUp { line: number, fragment, cues_are_words };
            match self.version == Version::Three && click > 0 {
                true => directives::add_later_set_up(self.slide()?, set_up, click)?,
                false => self.slide()?.set_up = Some(set_up),
            }
        }
        let is_strict = self.version == Version::Three;
        let is_directive = line.starts_with('%') && !line.starts_with("%%") && !line.starts_with(MARK);
        let directive = match is_strict && is_directive {
            true => line[1..].trim_start(),
            false => line.strip_prefix("% ").unwrap_or_default(),
        };
        match directive.split_once(' ').unwrap_or((directive, "")) {
            ("check", all) if !all.is_empty() => self.slide()?.checks.extend(checks(all)?),
            // To version 1 the rest are comments.
            _ if self.version == Version::One => {}
            ("wide", "") => self.slide()?.layout = Some(Layout::Statement),
            ("caption", text) => self.slide()?.caption = Some(if text == "none" { "" } else { text }.into()),
            ("counters", names) => self.slide()?.counters = Some(chosen(names, &COUNTERS)?),
            ("panels", names) => self.slide()?.panels = Some(chosen(names, &PANELS)?),
            ("notes", text) => {
                self.slide()?.notes += &format!("{text}{}", if is_strict { '\n' } else { ' ' })
            }
            ("symbol", text) => {
                let (symbol, meaning) =
                    text.split_once(' ').ok_or("write a symbol, a space and its meaning.")?;
                self.symbols.push((symbol.into(), meaning.into()));
            }
            // To version 2 the rest are comments.
            _ if !is_strict || !is_directive || directive.is_empty() => {}
            ("replace", "") => self.slide()?.replaces_words = true,
            (name, rest) if directives::is_new(name) => {
                directives::follow(self.slide()?, name, rest.trim(), number, click)?
            }
            (name @ ("wide" | "replace" | "reveal"), _) => {
                return Err(format!("nothing may follow “% {name}”."));
            }
            ("check", _) => return Err("write each check as FIGURE=NUMBER.".into()),
            (name, _) => return Err(directives::unknown(name)),
        }
        Ok(())
    }

    /// From version 2 on a slide shows little unless it asks, so that nothing gives an answer away.
    fn begin_slide(&mut self, title: &str, line: usize) -> Result<(), String> {
        if self.slides.len() == MOST_SLIDES {
            return Err(format!("a lesson can have {MOST_SLIDES} slides at most."));
        }
        let version = self.version;
        let counters = (version > Version::One).then(|| vec![Counter::Cost, Counter::Placed]);
        let panels = (version > Version::One).then(Vec::new);
        let heading = self.heading(title)?;
        let things = heading.iter().flat_map(Inline::things).map(|thing| (line, thing)).collect();
        let title = title.into();
        self.slides.push(Slide { title, heading, version, things, counters, panels, ..Slide::default() });
        Ok(())
    }

    fn heading(&self, title: &str) -> Result<Vec<Inline>, String> {
        if self.version < Version::Three {
            return Ok(vec![Inline::Text(title.into())]);
        }
        // As a heading, "1. Coins" is not the start of a list.
        let blocks = markdown::blocks(&format!("# {title}"), BlockKind::Paragraph, self.version);
        Ok(blocks.map_err(|(_, cause)| cause)?.into_iter().flat_map(|block| block.text).collect())
    }
}

/// To that version every other line with a per cent sign is a comment.
pub(super) fn is_directive_of_version_2(line: &str) -> bool {
    let directive = line.strip_prefix("% ").unwrap_or_default();
    let name = directive.split(' ').next().unwrap_or_default();
    let takes_words = ["check", "caption", "counters", "panels", "notes", "symbol"].contains(&name);
    takes_words && directive != "check" || ["wide", "reveal"].contains(&directive)
}

fn checks(text: &str) -> Result<Vec<(Figure, usize)>, String> {
    let check = |check: &str| {
        let (name, value) = check.split_once('=')?;
        Some((figure::named(name).ok()?, value.parse().ok()?))
    };
    Ok(text.split(' ').map(check).collect::<Option<_>>().ok_or("write each check as FIGURE=NUMBER.")?)
}

fn chosen<T: Copy>(names: &str, known: &[(T, &str)]) -> Result<Vec<T>, String> {
    let find = |name: &str| {
        let all = known.iter().map(|one| one.1).collect::<Vec<_>>().join(", ");
        known
            .iter()
            .find(|one| one.1 == name)
            .map(|one| one.0)
            .ok_or(format!("there is no “{name}”; choose from {all} or none."))
    };
    names.split_whitespace().filter(|&name| name != "none").map(find).collect()
}
