//! What the names of a table's columns mean.

use std::borrow::Cow;

const SOURCES: &str = "source src from origin sender start tail fromnode sourcenode startnode subject parent";
const TARGETS: &str =
    "target tgt dst dest destination to receiver recipient end head tonode targetnode endnode object child";
const REQUESTS: &str = "request edge hyperedge set basket transaction order invoice user customer group net \
                        student person listener subscriber respondent who username name";
const TOPICS: &str = "topic node vertex vertice item product member element pin course interest choice tag \
                      module subject category categorie";
/// They name a column, but not what it is for.
const OTHERS: &str =
    "id index timestamp time date email emailaddress weight value count label type score age";

/// Two columns that together say how to read the table.
pub(super) struct Meaning {
    /// They are the ends of a pair, and not a request and its topic.
    pub(super) is_pair: bool,
    pub(super) columns: [usize; 2],
}

/// Lower case, letters and digits only, without a closing `id` or `name`.
pub(super) fn plain(cell: &str) -> String {
    let word: String = cell.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    let stem = ["id", "name"].iter().find_map(|suffix| word.strip_suffix(suffix));
    stem.filter(|stem| !stem.is_empty()).unwrap_or(&word).into()
}

fn is_word(name: &str, word: &str) -> bool {
    name == word || word.len() > 2 && name.strip_suffix('s') == Some(word)
}

fn is_among(cell: &str, words: &str) -> bool {
    let name = plain(cell);
    words.split(' ').any(|word| is_word(&name, word))
}

pub(super) fn names_requests(cell: &str) -> bool {
    is_among(cell, REQUESTS)
}

pub(super) fn names_topics(cell: &str) -> bool {
    is_among(cell, TOPICS)
}

/// A word that columns are often called, or a question.
pub(super) fn is_heading(cell: &str) -> bool {
    cell.ends_with(['?', '？']) || [REQUESTS, TOPICS, OTHERS].iter().any(|words| is_among(cell, words))
}

/// Enough of them to be a header, whatever stands below.
pub(super) fn are_headings(cells: &[Cow<str>]) -> bool {
    let headings = cells.iter().take(100).filter(|cell| is_heading(cell)).count();
    headings >= 2 && headings * 2 >= cells.len()
}

pub(super) fn meaning(cells: &[Cow<str>]) -> Option<Meaning> {
    let names: Vec<String> = cells.iter().take(100).map(|cell| plain(cell)).collect();
    let find =
        |words: &str| words.split(' ').find_map(|word| names.iter().position(|name| is_word(name, word)));
    let both = |is_pair, first, second| Some(Meaning { is_pair, columns: [find(first)?, find(second)?] });
    both(true, SOURCES, TARGETS).or_else(|| both(false, REQUESTS, TOPICS))
}

/// The columns whose names are one stem counted up, as in `node1, node2` or `item_a, item_b, item_c`.
pub(super) fn counted(cells: &[Cow<str>]) -> Option<(String, Vec<usize>)> {
    let names: Vec<String> = cells.iter().take(1000).map(|cell| plain(cell)).collect();
    let from = |first: &String| {
        let stem = first.strip_suffix(['1', 'a'])?;
        let name = |index: usize| match first.ends_with('1') {
            true => format!("{stem}{}", index + 1),
            false => format!("{stem}{}", char::from(b'a' + index.min(26) as u8)),
        };
        let columns: Vec<usize> = (0..names.len())
            .map_while(|index| names.iter().position(|other| *other == name(index)))
            .collect();
        let is_stem = stem.len() >= 2 && !stem.ends_with(|c: char| c.is_ascii_digit());
        (is_stem && columns.len() >= 2).then(|| (stem.to_owned(), columns))
    };
    names.iter().take(20).find_map(from)
}

/// As `e1`, `R2` or `set 3` are.
pub(super) fn are_request_names<'a>(mut names: impl Iterator<Item = &'a str>) -> bool {
    names.all(|name| {
        let name = plain(name);
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        stem.len() < name.len() && (["e", "r", "s", "p", "u"].contains(&stem) || names_requests(stem))
    })
}
