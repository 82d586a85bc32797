//! Changes to the lines of one slide, or to a lesson's version, that leave all other text as it is.

use super::{outline, version::Version};
use crate::{model::Instance, teaching::things};

const TO_END: &str = "to=end";

fn set_up_of(section: &str) -> Option<&str> {
    section.lines().find(|line| line.starts_with('@')).map(str::trim_end)
}

/// `lines` are a line `@` and the slide's changes. It goes on stepping to the end, but another last step may
/// not exist in the new run.
pub(crate) fn with_set_up(section: &str, lines: &str) -> String {
    let is_outdated = |line: &str| {
        Some(line.trim_end()) == set_up_of(section)
            || line.starts_with("% change ")
            || ["% layout statement", "% wide"].contains(&line)
    };
    let new = with_lines_replaced(section, is_outdated, lines);
    if steps_to_end(section) == Some(true) { with_stepping_toggled(&new) } else { new }
}

/// For a slide with a new picture. Lights and colours that name what it lacks go, and their words stay.
pub(crate) fn without_names_lacking_in(section: &str, instance: &Instance) -> String {
    let is_kept = |line: &&str| {
        line.strip_prefix("% light ")
            .is_none_or(|names| names.trim() == "none" || things::lights(names, instance).is_ok())
    };
    let line = |line: &str| match line.starts_with(['%', '@']) {
        true => line.into(),
        false => without_colours(line, |name| things::named(name, instance).is_err()),
    };
    section.lines().filter(is_kept).map(line).collect::<Vec<String>>().join("\n")
}

fn without_colours(line: &str, is_lacking: impl Fn(&str) -> bool) -> String {
    let (mut kept, mut rest) = (String::new(), line);
    while let Some((start, after)) = rest.split_once("](")
        && let Some(((before, words), (name, after))) = start.rsplit_once('[').zip(after.split_once(')'))
    {
        // An odd count of dollar signs before it puts it within a formula.
        let is_in_formula = line[..line.len() - rest.len() + before.len()].matches('$').count() % 2 == 1;
        match !is_in_formula && is_lacking(if name.is_empty() { words } else { name }) {
            true => kept.extend([before, words]),
            false => kept.push_str(&rest[..rest.len() - after.len()]),
        }
        rest = after;
    }
    kept + rest
}

/// The new lines stand below the title and its id.
fn with_lines_replaced(section: &str, is_outdated: impl Fn(&str) -> bool, new: &str) -> String {
    let mut kept: Vec<&str> = section.lines().filter(|line| !is_outdated(line)).collect();
    let place = 1 + kept.iter().skip(1).take_while(|line| line.starts_with("% id ")).count();
    kept.splice(place.min(kept.len())..place.min(kept.len()), new.lines());
    kept.join("\n")
}

/// Empty if it names none.
pub(crate) fn layout_of(section: &str) -> &str {
    let named =
        |line| if line == "% wide" { Some("statement") } else { str::strip_prefix(line, "% layout ") };
    section.lines().rev().find_map(named).unwrap_or_default().trim()
}

/// An empty name leaves the layout to what the slide holds.
pub(crate) fn with_layout(section: &str, name: &str) -> String {
    let line = if name.is_empty() { String::new() } else { format!("% layout {name}") };
    with_lines_replaced(section, |line| !layout_of(line).is_empty(), &line)
}

/// What it moves. Empty if there is none.
pub(crate) fn slider_of(section: &str) -> &str {
    let slider = section.lines().find_map(|line| line.strip_prefix("% slider "));
    slider.and_then(|words| words.split_whitespace().next()).unwrap_or_default()
}

/// An empty name takes the slider away.
pub(crate) fn with_slider(section: &str, name: &str) -> String {
    let line = if name.is_empty() { String::new() } else { format!("% slider {name}") };
    with_lines_replaced(section, |line| line.starts_with("% slider "), &line)
}

/// Whether the clicker steps the run to its end. None without a set-up, or with one that names another last
/// step.
pub(crate) fn steps_to_end(section: &str) -> Option<bool> {
    match set_up_of(section)?[1..].trim_start().split('&').find(|pair| pair.starts_with("to=")) {
        Some(TO_END) => Some(true),
        Some(_) => None,
        None => Some(false),
    }
}

pub(crate) fn with_stepping_toggled(section: &str) -> String {
    let Some((line, steps)) = set_up_of(section).zip(steps_to_end(section)) else { return section.into() };
    let others = line.split('&').filter(|&pair| pair != TO_END);
    section.replacen(line, &others.chain((!steps).then_some(TO_END)).collect::<Vec<_>>().join("&"), 1)
}

/// For a slide that steps through a proof. `lines` take the place of its steps and of the proof's own words.
pub(crate) fn with_own_board(section: &str, lines: &str) -> String {
    let Some(set_up) = set_up_of(section) else { return section.into() };
    let is_cue = |pair: &&str| ["from=", "to=", "step="].iter().any(|key| pair.starts_with(key));
    let still: Vec<&str> = set_up.split('&').filter(|pair| !is_cue(pair)).collect();
    format!("{}\n\n{lines}", with_layout(&section.replacen(set_up, &still.join("&"), 1), "board").trim_end())
}

/// A copy must not answer to the original's links.
pub(crate) fn without_id(section: &str) -> String {
    section.split_inclusive('\n').filter(|line| !line.starts_with("% id ")).collect()
}

/// Only our own tests read them.
pub(crate) fn without_checks(text: &str) -> String {
    text.split_inclusive('\n').filter(|line| !line.starts_with("% check ")).collect()
}

/// For a lesson of version 2. Its comments get their second per cent sign.
pub(crate) fn as_version_3(text: &str) -> String {
    let line = |line: &str| match line.trim() {
        mark if mark == Version::Two.mark() => line.replace(mark, &Version::Three.mark()),
        _ if line.starts_with('%') && !outline::is_directive_of_version_2(line.trim_end()) => {
            format!("%{line}")
        }
        _ => line.into(),
    };
    text.split_inclusive('\n').map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_named_last_step_is_left_alone() {
        let before = "## Two\r\n@ k=3\r\nYour words.\r\n";
        let stepping = with_stepping_toggled(before);
        assert_eq!(stepping, before.replace("k=3", "k=3&to=end"));
        assert_eq!((steps_to_end(&stepping), with_stepping_toggled(&stepping)), (Some(true), before.into()));
        for text in [before.replace("k=3", "to=4&k=3"), before.replace("@ k=3", "")] {
            assert_eq!((steps_to_end(&text), with_stepping_toggled(&text)), (None, text.clone()));
        }
    }

    #[test]
    fn a_new_set_up_takes_the_old_ones_changes_away_and_keeps_the_words() {
        let before = "## One\n% id one\nWords\n@ k=3&to=end\n% change take A\n% notes Hello";
        assert_eq!(with_set_up(before, "@ k=4"), "## One\n% id one\n@ k=4&to=end\nWords\n% notes Hello");
    }

    #[test]
    fn a_new_picture_takes_away_the_lights_and_colours_that_it_lacks() {
        let instance = crate::document::examples::find("news-desk").unwrap().open().drawing.instance;
        let before =
            "## T\n% light Jazz\n% light Golf\n[A fan](Jazz + Blues), [Jazz](), [Golf]() and $[a](b)$";
        let after = "## T\n% light Golf\nA fan, Jazz, [Golf]() and $[a](b)$";
        assert_eq!(without_names_lacking_in(before, &instance), after);
    }

    #[test]
    fn what_version_2_took_for_a_comment_stays_one() {
        let before = "% channel-lab lesson 2\n# T\n## One\n% light relief\n% notes Hello\n% reveal\n";
        let after = "% channel-lab lesson 3\n# T\n## One\n%% light relief\n% notes Hello\n% reveal\n";
        assert_eq!(as_version_3(before), after);
    }
}
