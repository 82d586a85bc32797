//! The `%` lines that version 3 adds.

use super::slide::{Change, Layout, Light, SetUp, Slide, Slider};

pub(crate) const LAYOUTS: [(Layout, &str); 6] = [
    (Layout::Picture, "picture"),
    (Layout::Two, "two"),
    (Layout::Text, "text"),
    (Layout::Chart, "chart"),
    (Layout::Board, "board"),
    (Layout::Statement, "statement"),
];

const ALL: &str = "caption, change, check, counters, id, layout, light, notes, panels, \
    replace, reveal, slide, slider or symbol";

/// `line` is the directive's own, and `click` the number of clicks that reveal what stands before it.
pub(super) fn follow(
    slide: &mut Slide,
    name: &str,
    rest: &str,
    line: usize,
    click: usize,
) -> Result<(), String> {
    match name {
        "id" => slide.id = id(rest)?,
        "layout" => (slide.layout, slide.layout_line) = (Some(layout(rest)?), line),
        "light" if rest.is_empty() => {
            return Err("name what to light, as in “% light News, Jazz + Blues”.".into());
        }
        "light" => {
            slide.lights.push(Light { line, click, names: if rest == "none" { "" } else { rest }.into() })
        }
        "change" => slide.changes.push(change(rest, line)?),
        "slider" if slide.slider.is_some() => return Err("a slide can have one slider.".into()),
        "slider" => slide.slider = Some(slider(rest, line)?),
        _ => return Err(unknown(name)),
    }
    Ok(())
}

/// A line `@` after a pause says only what differs from the one before, unless it names an instance. The
/// first set-up may stand anywhere, as in version 2.
pub(super) fn add_later_set_up(slide: &mut Slide, set_up: SetUp, click: usize) -> Result<(), String> {
    let Some(before) = slide.set_up_at(click) else {
        slide.set_up = Some(set_up);
        return Ok(());
    };
    let has = |key: &str| set_up.fragment.split('&').any(|pair| pair.split('=').next() == Some(key));
    if has("to") {
        return Err(
            "only a slide’s first line “@” has steps to click through. Name this step with “from”.".into()
        );
    }
    let is_whole = has("example") || has("doc");
    let kept = before.fragment.split('&').filter(|_| !is_whole);
    // It goes on from where the clicks have left the run. Of a key that stands twice, the later counts.
    let (last_step, kept): (Vec<&str>, Vec<&str>) = kept.partition(|pair| pair.starts_with("to="));
    let last_step = last_step.first().map(|pair| pair.replacen("to", "from", 1));
    let pairs: Vec<&str> = kept.into_iter().chain(last_step.as_deref()).chain([&*set_up.fragment]).collect();
    let fragment = pairs.join("&");
    slide.later_set_ups.push((click, SetUp { fragment, ..set_up }));
    Ok(())
}

pub(super) fn is_new(name: &str) -> bool {
    ["id", "layout", "light", "change", "slider"].contains(&name)
}

pub(super) fn unknown(name: &str) -> String {
    format!("there is no directive “% {name}”. After % write {ALL}; a comment starts with %%.")
}

fn id(text: &str) -> Result<String, String> {
    let is_plain = text.chars().all(|sign| sign.is_alphanumeric() || sign == '-');
    // In a link a number counts slides.
    match is_plain && !text.bytes().all(|byte| byte.is_ascii_digit()) {
        true => Ok(text.into()),
        false => Err("an id has letters, digits and hyphens, and is not a number.".into()),
    }
}

fn layout(name: &str) -> Result<Layout, String> {
    let known = LAYOUTS.iter().find(|layout| layout.1 == name).map(|layout| layout.0);
    known.ok_or_else(|| {
        format!("there is no layout “{name}”; choose from {}.", LAYOUTS.map(|it| it.1).join(", "))
    })
}

fn change(text: &str, line: usize) -> Result<Change, String> {
    // A topic's name may have the word too, but a step's id is small letters and then a count.
    let is_cue = |cue: &str| cue.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'.' | b'-'));
    let (words, cue) = match text.rsplit_once(" at ").filter(|(_, cue)| is_cue(cue)) {
        Some((words, cue)) => (words, Some(cue.into())),
        None => (text, None),
    };
    match ["take ", "flip ", "lose "].iter().any(|verb| words.starts_with(verb)) {
        true => Ok(Change { line, words: words.into(), cue }),
        false => {
            Err("a change starts with take, flip or lose, as in “% change take Flights at pick.2”.".into())
        }
    }
}

fn slider(text: &str, line: usize) -> Result<Slider, String> {
    let words: Vec<&str> = text.split_whitespace().collect();
    let range = |least: &str, most: &str| {
        let range = (least.parse::<f64>().ok()?, most.parse::<f64>().ok()?);
        (0.0 <= range.0 && range.0 < range.1 && range.1 <= 1e6).then_some(range)
    };
    match words[..] {
        [name] => Ok(Slider { line, name: name.into(), range: None }),
        [name, least, most] if let Some(range) = range(least, most) => {
            Ok(Slider { line, name: name.into(), range: Some(range) })
        }
        _ => {
            Err("write a slider as k, p or seed, and then its least and its most, as in “% slider k 1 6”."
                .into())
        }
    }
}
