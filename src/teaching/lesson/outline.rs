//! The lines of a lesson that are not its words: titles, set-ups and `%` directives.

use super::{
    prose,
    slide::{Counter, SetUp, SidePanel, Slide},
};
use crate::formats::ReadError;

const MOST_SLIDES: usize = 200;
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
    pub(super) is_version_1: bool,
    pub(super) slides: Vec<Slide>,
    pub(super) symbols: Vec<(String, String)>,
}

impl Outline {
    pub(super) fn direct(&mut self, line: &str, number: usize) -> Result<(), ReadError> {
        self.follow(line, number).map_err(|cause| ReadError::at(number, cause))
    }

    fn slide(&mut self) -> Result<&mut Slide, String> {
        Ok(self.slides.last_mut().ok_or("this belongs to a slide, so it must follow a line “## Title”.")?)
    }

    fn follow(&mut self, line: &str, number: usize) -> Result<(), String> {
        if let Some(title) = line.strip_prefix("## ") {
            return self.begin_slide(title);
        }
        if let Some(link) = line.strip_prefix('@') {
            let fragment = link.trim().rsplit('#').next().unwrap_or_default().into();
            self.slide()?.set_up = Some(SetUp { line: number, fragment, cues_are_words: self.is_version_1 });
        }
        let directive = line.strip_prefix("% ").unwrap_or_default();
        match directive.split_once(' ').unwrap_or((directive, "")) {
            ("check", all) if !all.is_empty() => self.slide()?.checks.extend(checks(all)?),
            // To version 1 the rest are comments.
            _ if self.is_version_1 => {}
            ("wide", "") => self.slide()?.is_wide = true,
            ("caption", text) => self.slide()?.caption = Some(if text == "none" { "" } else { text }.into()),
            ("counters", names) => self.slide()?.counters = Some(chosen(names, &COUNTERS)?),
            ("panels", names) => self.slide()?.panels = Some(chosen(names, &PANELS)?),
            ("notes", text) => self.slide()?.notes += &format!("{text} "),
            ("symbol", text) => {
                let (symbol, meaning) =
                    text.split_once(' ').ok_or("write a symbol, a space and its meaning.")?;
                self.symbols.push((symbol.into(), meaning.into()));
            }
            _ => {}
        }
        Ok(())
    }

    /// A slide of version 2 shows little unless it asks, so that nothing gives an answer away.
    fn begin_slide(&mut self, title: &str) -> Result<(), String> {
        if self.slides.len() == MOST_SLIDES {
            return Err(format!("a lesson can have {MOST_SLIDES} slides at most."));
        }
        let counters = (!self.is_version_1).then(|| vec![Counter::Cost, Counter::Placed]);
        let panels = (!self.is_version_1).then(Vec::new);
        self.slides.push(Slide { title: title.into(), counters, panels, ..Slide::default() });
        Ok(())
    }
}

fn checks(text: &str) -> Result<Vec<(prose::Figure, usize)>, String> {
    let check = |check: &str| {
        let (name, value) = check.split_once('=')?;
        Some((prose::figure(name).ok()?, value.parse().ok()?))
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
