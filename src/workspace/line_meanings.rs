//! What the lines of a lesson do that are not shown as words, for an author who does not know their signs.

use crate::{algorithms::catalogue, document::examples, picture::View, teaching::proofs};

pub(crate) struct LineMeaning {
    pub(crate) name: &'static str,
    pub(crate) words: String,
}

/// For version 3. None for words, and for a line that is clearest as it is.
pub(crate) fn meaning_of_line(line: &str) -> Option<LineMeaning> {
    let (name, words) = match line.trim_end().split_at_checked(1)? {
        ("@", set_up) => ("Picture", of_set_up(set_up.trim())),
        ("%", directive) => of_directive(directive.trim())?,
        (".", " . .") => ("Pause", "until the next click".into()),
        _ => return None,
    };
    Some(LineMeaning { name, words })
}

fn of_directive(directive: &str) -> Option<(&'static str, String)> {
    let (name, words) = match directive.split_once(' ').unwrap_or((directive, "")) {
        ("id", id) => ("Name in links", id),
        ("slide", id) => ("From the course", id),
        ("layout", "statement") => ("Layout", "words only, no picture"),
        ("layout", layout) => ("Layout", layout),
        ("light", "none") => ("Light", "nothing"),
        ("light", names) => ("Light", names),
        ("change", change) => ("Change the run", change),
        ("slider", slider) => return Some(("Slider", of_slider(slider))),
        ("replace", "") => ("Words", "each click replaces those before"),
        ("reveal", "") => ("Lists", "each item takes a click"),
        ("counters", "none") => ("Counters", "none, and no lanes"),
        ("counters", counters) => ("Counters", counters),
        ("panels", panels) => ("Panels", panels),
        ("caption", caption) => ("Caption", caption),
        ("check", figures) => ("Words rely on", figures),
        ("notes", notes) => ("Notes", notes),
        _ => return None,
    };
    Some((name, words.into()))
}

fn of_slider(slider: &str) -> String {
    match slider.split_whitespace().collect::<Vec<_>>()[..] {
        [name, least, most] => format!("{name}, from {least} to {most}"),
        _ => slider.into(),
    }
}

fn of_set_up(link: &str) -> String {
    let fragment = link.rsplit_once('#').map_or(link, |parts| parts.1);
    let settings = fragment.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    settings.map(|(key, value)| of_setting(key, value)).collect::<Vec<_>>().join(" · ")
}

fn of_setting(key: &str, value: &str) -> String {
    let known = match key {
        "example" => examples::find(value).map(|example| example.title.into()),
        "doc" => Some("Your own drawing".into()),
        "algorithm" => catalogue::find(value).map(|algorithm| algorithm.name.into()),
        "view" => View::ALL.iter().find(|view| view.1 == value).map(|view| format!("{} view", view.2)),
        "proof" => proofs::find(value).map(|proof| proof.title.into()),
        "versus" => Some(format!("beside {}", of_rival(value))),
        "from" | "step" => Some(format!("at {}", of_step(value))),
        "to" => Some(format!("clicks go on to {}", of_step(value))),
        "by" => Some(format!("one {value} a click")),
        _ => None,
    };
    known.unwrap_or_else(|| format!("{key} = {value}"))
}

fn of_rival(rival: &str) -> &str {
    match rival {
        "optimum" => "the optimum",
        "unchanged" => "the unchanged run",
        _ => catalogue::find(rival).map_or(rival, |algorithm| algorithm.name),
    }
}

fn of_step(cue: &str) -> String {
    match cue.parse::<u64>() {
        _ if cue == "end" => "the end".into(),
        Ok(0) => "the start".into(),
        Ok(number) => format!("step {number}"),
        Err(_) => "a chosen step".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(line: &str, expected: Option<&str>) {
        let meaning = meaning_of_line(line).map(|it| format!("{}: {}", it.name, it.words));
        assert_eq!(meaning.as_deref(), expected);
    }

    #[test]
    fn a_set_up_is_told_by_the_names_that_the_page_uses() {
        check(
            "@ example=news-desk&algorithm=ep-peel&k=6&from=3&to=end",
            Some("Picture: News desk · Greedy peeling · k = 6 · at step 3 · clicks go on to the end"),
        );
        check("@ index.html#example=unknown", Some("Picture: example = unknown"));
    }

    #[test]
    fn words_comments_and_unknown_directives_stay_as_they_are() {
        check("% slider k 1 6", Some("Slider: k, from 1 to 6"));
        for line in ["", "Été", "%% light News", "% lihgt News", ". . . and so on", "## A title"] {
            check(line, None);
        }
    }
}
