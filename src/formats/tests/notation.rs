//! The typed notation, in files and in the Text pane.

use proptest::{collection::vec, prelude::*, sample::subsequence};

use super::*;
use crate::Instance;

fn in_pane(text: &str) -> String {
    let instance = parse_typed(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    instance.labelled_requests().map(|request| request.join(" ")).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn check_both(text: &str, expected: &str) {
    check_plain(text, expected);
    assert_eq!(in_pane(text), expected, "{text}");
}

#[test]
fn links_and_chains() {
    for text in [
        "p-q\nq-r\nr-s",
        "p-q, q-r, r-s",
        "p-q q-r r-s",
        "p - q - r - s",
        "p->q; q <-> r;\nr → s",
        "p–q\nq — r\nr--s",
        "1. p -> q\n2. q -> r\n3) r -> s",
        "p - q: 5\nq - r (2.5)\nr -> s [weight=3]",
        "E = {p-q, q-r, r-s}",
        "graph LR\n  p -->|yes| q -- no --- r\n  %% note\n  style p fill:#fff\n  r ==> id1([\"s\"]);",
    ] {
        check_both(text, "p q | q r | r s");
    }
    check_both("San José -> Wi-Fi, Oslo\nOslo -> {Wi-Fi}", "San José Wi-Fi | San José Oslo | Wi-Fi Oslo");
    check_plain("p -> q 5\nq -> r 7\n", "p q | q r");
}

#[test]
fn brackets_and_names() {
    for text in [
        "{p, q, r}\n{r, s}",
        "(p,q,r), (r,s)",
        "[['p', \"q\", 'r'],\n ['r', 's']]",
        "[frozenset({'p', 'q', 'r'}), frozenset({'r', 's'})]",
        "V = {p, q, r, s}\nE = {{p, q, r}, {r, s}}",
        "e1 = {p, q, r}\ne2 = {r, s}",
        "e1(p,q,r),\ne2(r,s).",
        "Al: p, q, r\nBo Wu: r, s",
        "Al: p q r\nBo: r s",
        "- p, q, r\n• r, s",
        "{'Al': ['p', 'q', 'r'], 'Bo': {'r', 's'}}",
        "p，q，r\nr，s",
    ] {
        check_both(text, "p q r | r s");
    }
    check_plain("V = {p, q, r, s}\nE = {pq, qr}\nG = (V, E)", "p q | q r");
    check_plain("Al:\n  - p\n  - q\nBo:\n  - q\n", "p q | q");
    check_plain("[(1, 2, {'weight': 3}), (2, 3, {})]", "1 2 | 2 3");
}

#[test]
fn signs_within_names_stay() {
    check_both("Wi-Fi, News\nNews, E-mail", "Wi-Fi News | News E-mail");
    check_both("Jazz (live), News\nNews, C++", "Jazz (live) News | News C++");
    check_plain("n-1,n-2\nn-2,n-3\nn-3,n-1\n", "n-1 n-2 | n-2 n-3 | n-1 n-3");
    assert_eq!(in_pane("Wi-Fi, E-mail\na, b\na-b\n{a, b}"), "Wi-Fi E-mail | a b | a b | a b");
}

#[test]
fn a_mistake_in_the_pane_names_its_line() {
    for (text, expected) in
        [("a, b\n{a, b\n", "Line 2: a bracket"), ("a, b\nb, c\nc ->", "Line 3: a name is missing")]
    {
        assert!(parse_typed(text).unwrap_err().to_string().starts_with(expected), "{text}");
    }
    for level in ["[", "{a:", "(a-"] {
        assert!(
            open(level.repeat(100_000), "syntax=dashes").unwrap_err().to_string().contains("deeper than 128")
        );
    }
}

/// How to write one request from its names and a space, and what stands before, between and after them.
type Notation = (fn(&[String], &str) -> String, [&'static str; 3], bool);

fn listed(names: &[String], space: &str) -> String {
    names.join(&format!("{space},{space}"))
}

fn quoted(names: &[String], space: &str) -> String {
    listed(&names.iter().map(|name| format!("\"{name}\"")).collect::<Vec<_>>(), space)
}

const LINES: [&str; 3] = ["", "\n", "\n"];
/// The last of each tells whether it holds pairs alone.
const NOTATIONS: [Notation; 12] = [
    (|names, space| names.join(&format!("{space}->{space}")), LINES, true),
    (|names, space| names.join(&format!("{space}--{space}")), ["", ";\n", ";"], true),
    (|names, _| names.join(" - "), ["", ", ", ""], true),
    (|names, _| names.join("-"), LINES, true),
    (|names, space| format!("({})", listed(names, space)), ["[", ",\n ", "]"], false),
    (|names, space| format!("{{{space}{}}}", listed(names, space)), LINES, false),
    (|names, space| format!("{{{}}}", listed(names, space)), ["E = {", ", ", "}"], false),
    (|names, space| format!("[{}]", quoted(names, space)), ["[", ",", "]"], false),
    (|names, space| format!("User {}: {}", names.concat().len(), listed(names, space)), LINES, false),
    (|names, space| format!("* {}", listed(names, space)), LINES, false),
    (|names, space| names.join(&format!("{space}，")), LINES, false),
    (
        |names, space| format!("|{space}{}|", names.join(" | ")),
        ["| from | to |\n|---|---|\n", "\n", ""],
        true,
    ),
];

proptest! {
    #![proptest_config(crate::testing::seeded(1000))]

    #[test]
    fn an_instance_reads_back_from_every_notation(
        names in vec("[A-Zé漢][a-zü]{2,6}( [A-Z][a-z]{2})?", 6),
        requests in vec(subsequence(vec![0, 1, 2, 3, 4, 5], 2..5).prop_shuffle(), 2..9),
        notation in 0..NOTATIONS.len(),
        space in " {0,2}",
    ) {
        let (write, [before, between, after], is_pairs) = NOTATIONS[notation];
        let mut seen = Vec::new();
        let mut rows: Vec<Vec<String>> = Vec::new();
        for mut request in requests {
            request.truncate(if is_pairs { 2 } else { 4 });
            let mask: u32 = request.iter().map(|topic| 1 << topic).sum();
            if !seen.contains(&mask) {
                seen.push(mask);
                rows.push(request.iter().map(|&topic| format!("{}{topic}", names[topic])).collect());
            }
        }
        let written: Vec<String> = rows.iter().map(|row| write(row, &space)).collect();
        let text = format!("{before}{}{after}", written.join(between));
        let expected = Instance::from_requests(&rows);
        prop_assert_eq!(&open(&text, "").unwrap().instance, &expected, "{}", text);
        prop_assert_eq!(&parse_typed(&text).unwrap(), &expected, "{}", text);
    }

    #[test]
    fn any_run_of_signs_gives_a_reading_or_a_message(
        pieces in vec("[\\]\\[(){}:=,;|#'\"\\\\ \n\n.*&é，→（\\-]|[abVE012]|->|--|, |\n|graph \
            TD\n|source|target", 0..40),
    ) {
        let text = pieces.concat();
        _ = parse_typed(&text);
        match open(&text, "") {
            Ok(reading) => _ = offered(&text, &reading),
            Err(error) => prop_assert!(error.to_string().ends_with(['.', '?']), "{}", error),
        }
    }
}

#[test]
fn the_pane_reads_a_pasted_document_as_a_file() {
    assert_eq!(in_pane("0 1 1\n1 0 0\n1 0 0"), "1 2 | 1 3");
    assert_eq!(in_pane(guessing::SURVEY), "tea jam | jam | tea ham");
    assert_eq!(in_pane("source,target\na,b"), "a b");
    let page = parse_typed("<!DOCTYPE html>\n<html>\n<p>a, b</p>\n</html>");
    assert!(page.unwrap_err().to_string().contains("HTML page"));
    assert_eq!(in_pane("0 1\n1 0"), "0 1 | 0 1");
    assert_eq!(in_pane("name,date\ndate,news"), "name date | date news");
    for first in [["source", "target"], ["<html>", "b"]] {
        let instance = Instance::from_requests([first, ["a", "c"]].map(|row| row.map(String::from)));
        assert_eq!(parse_typed(&write::lines(&instance)).unwrap(), instance);
    }
}
