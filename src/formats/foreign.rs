//! Files that we do not read, recognised so that they are refused by name and never taken for sets.

use super::ReadError;

const AS_CSV: &str = "Save the sheet as .xlsx or CSV and open that.";
const UNPACK: &str = "Unpack it and open the file inside. Only gzip is unpacked for you.";
const PICTURE: &str = "A picture does not hold the requests; open the data that it was made from.";
const EXPORT: &str = "Export the data as an edge list, CSV, GraphML or one request a line.";

pub(super) fn refusal(what: &str, advice: &str) -> ReadError {
    ReadError::new(format!("This is {what}, which Channel Lab does not read. {advice}"))
}

pub(super) fn unknown(what: &str) -> ReadError {
    refusal(what, EXPORT)
}

pub(super) fn check_bytes(bytes: &[u8]) -> Result<(), ReadError> {
    let signatures: [(usize, &[u8], &str, &str); 19] = [
        (0, b"PK\x03\x04", "a zip archive", UNPACK),
        (0, b"PK\x05\x06", "a zip archive", UNPACK),
        (0, b"\xd0\xcf\x11\xe0", "an old Excel spreadsheet or another Office document", AS_CSV),
        (0, b"\xfd7zXZ", "an xz archive", UNPACK),
        (4, b"1AY&SY", "a bzip2 archive", UNPACK),
        (0, b"\x28\xb5\x2f\xfd", "a zstd archive", UNPACK),
        (0, b"7z\xbc\xaf", "a 7z archive", UNPACK),
        (0, b"Rar!\x1a", "a RAR archive", UNPACK),
        (257, b"ustar\0", "a tar archive", UNPACK),
        (257, b"ustar  \0", "a tar archive", UNPACK),
        (0, b"\x89PNG", "a PNG image", PICTURE),
        (0, b"\xff\xd8\xff", "a JPEG image", PICTURE),
        (0, b"GIF8", "a GIF image", PICTURE),
        (8, b"WEBPVP", "a WebP image", PICTURE),
        (0, b"II*\0", "a TIFF image", PICTURE),
        (0, b"%PDF-", "a PDF document", EXPORT),
        (0, b"SQLite format", "an SQLite database", EXPORT),
        (0, b"PAR1\x15", "a Parquet table", EXPORT),
        (0, b"\x93NUMPY", "a NumPy array", EXPORT),
    ];
    match signatures
        .iter()
        .find(|(offset, magic, ..)| bytes.get(*offset..).is_some_and(|rest| rest.starts_with(magic)))
    {
        Some(&(.., what, advice)) => Err(refusal(what, advice)),
        None => Ok(()),
    }
}

pub(super) fn unread_text(what: &str) -> ReadError {
    refusal(
        what,
        &format!(
            "{EXPORT} If it really is one request a line, choose the format sets (--format \
        sets)."
        ),
    )
}

const OPENINGS: [(&str, &str); 21] = [
    ("?sndlib", "an SNDlib network"),
    ("nodedef>", "a GDF graph"),
    ("(tlp", "a Tulip graph"),
    ("leda.graph", "a LEDA graph"),
    ("dl n", "a UCINET DL file"),
    ("@relation", "an ARFF table"),
    ("@prefix", "RDF in Turtle"),
    ("\\documentclass", "a LaTeX document"),
    ("\\begin{", "LaTeX source"),
    ("{\\rtf", "a rich text document"),
    (">>graph6<<", "a graph6 file"),
    (">>sparse6<<", "a sparse6 file"),
    (">>digraph6<<", "a digraph6 file"),
    ("create table", "SQL"),
    ("insert into", "SQL"),
    ("@startuml", "a PlantUML diagram"),
    ("sequencediagram", "a Mermaid diagram other than a flowchart"),
    ("classdiagram", "a Mermaid diagram other than a flowchart"),
    ("igraph ", "igraph's summary of a graph"),
    ("╙", "networkx's drawing of a graph as text"),
    ("╟", "networkx's drawing of a graph as text"),
];

/// Refuses a text whose kind is beyond doubt. `all` are its first lines that are not blank, trimmed.
pub(super) fn check_text(all: &[&str], file_name: &str) -> Result<(), ReadError> {
    let lines: Vec<&str> = all.iter().copied().filter(|line| !line.starts_with(['#', '%'])).collect();
    let first = lines.first().map(|line| line.to_lowercase()).unwrap_or_default();
    let after_remarks = lines.iter().find(|line| !line.starts_with("c ") && **line != "c").unwrap_or(&"");
    let opening = OPENINGS
        .iter()
        .find(|(opening, _)| first.starts_with(opening) && (*opening != "dl n" || first.contains('=')));
    let what = match opening {
        Some((_, what)) => what,
        None if first == "dl" && lines.iter().any(|line| line.contains('=')) => "a UCINET DL file",
        None if lines.iter().any(|line| line.ends_with("_SECTION") || line.starts_with("SECTION ")) => {
            "a TSPLIB or SteinLib file"
        }
        None if after_remarks.starts_with("p cnf ") || after_remarks.starts_with("p wcnf ") => {
            "a DIMACS CNF formula"
        }
        None if after_remarks.starts_with("s td ") => "a PACE tree decomposition",
        None if lines.get(3).is_some_and(|line| is_fortran_formats(line)) => "a Harwell–Boeing matrix",
        None if is_graph6(&lines, file_name) => "a graph6 or sparse6 file",
        None if is_trivial_graph_format(all) => "a graph in the Trivial Graph Format",
        None if is_multiline_adjacency(&lines) => "networkx's multiline adjacency list",
        None if is_log(&lines) => "a log",
        None if is_code(&lines) => "a program's source",
        None if is_prose(&lines) => "running text",
        None => return Ok(()),
    };
    Err(unread_text(what))
}

/// What a text looks like, for when no reading of it is plausible.
pub(super) fn resemblance(lines: &[&str]) -> Option<&'static str> {
    let most = |test: fn(&str) -> bool| lines.iter().filter(|line| test(line)).count() * 2 > lines.len();
    let any = |test: fn(&str) -> bool| lines.iter().any(|line| test(line));
    let is_setting = |line: &str| is_keyed(line, '=') && !line.contains(['{', '[', '(']);
    if lines.first() == Some(&"---")
        || most(|line| line.starts_with("- ") || is_keyed(line, ':'))
            && !any(|line| line.contains(['{', '[', '(']))
    {
        Some("YAML or a list of keys and values")
    } else if any(is_setting)
        && lines.iter().filter(|line| is_setting(line) || line.starts_with('[')).count() * 2 > lines.len()
    {
        Some("an INI or TOML file")
    } else {
        (any(|line| line.ends_with(" (")) && any(|line| line.starts_with(')')))
            .then_some("structured text with brackets")
    }
}

/// As in `(26I3) (40I2)`.
fn is_fortran_formats(line: &str) -> bool {
    let is_format = |word: &str| {
        word.starts_with('(')
            && word.ends_with(')')
            && word.contains(['I', 'i'])
            && word.contains(|c: char| c.is_ascii_digit())
    };
    line.split_whitespace().take(2).filter(|word| is_format(word) && !word.contains(',')).count() == 2
}

/// In graph6 the first sign gives the number of vertices, and that the length of the line.
fn is_graph6(lines: &[&str], file_name: &str) -> bool {
    let is_encoded = |line: &str| line.bytes().all(|byte| (63..127).contains(&byte));
    let fits = |line: &&str| match line.as_bytes() {
        [b':', _, _, ..] => is_encoded(&line[1..]) && line.contains(|c: char| !c.is_alphabetic() && c != ':'),
        [size, _, _, ..] if is_encoded(line) => {
            let vertices = usize::from(size - 63);
            line.len() == 1 + (vertices * vertices.saturating_sub(1) / 2).div_ceil(6)
                && line[1..].contains(|c: char| !c.is_lowercase())
        }
        _ => false,
    };
    [".g6", ".s6"].iter().any(|ending| file_name.ends_with(ending))
        || !lines.is_empty() && lines.iter().all(fits)
}

/// Nodes with their labels, a lone `#`, and then edges between those nodes.
fn is_trivial_graph_format(lines: &[&str]) -> bool {
    let Some(at) = lines.iter().position(|line| *line == "#") else { return false };
    let ids: Vec<&str> = lines[..at].iter().filter_map(|line| line.split(' ').next()).collect();
    let is_edge = |line: &&str| line.split(' ').take(2).filter(|end| ids.contains(end)).count() == 2;
    let has_labels = lines[..at].iter().all(|line| !line.starts_with('#') && !is_edge(line));
    at > 0 && has_labels && at + 1 < lines.len() && lines[at + 1..].iter().all(is_edge)
}

/// A name with a count, then so many lines of a name with a dictionary, and so on.
fn is_multiline_adjacency(lines: &[&str]) -> bool {
    let is_neighbour = |line: &&str| line.split_once(' ').is_some_and(|parts| parts.1.starts_with('{'));
    let is_head = |line: &&str| line.split_once(' ').is_some_and(|parts| parts.1.parse::<u32>().is_ok());
    lines.first().is_some_and(is_head)
        && lines.iter().any(is_neighbour)
        && lines.iter().all(|line| is_head(line) || is_neighbour(line))
}

/// A time alone is not enough, since edges can have one too.
fn is_log(lines: &[&str]) -> bool {
    let levels = "TRACE DEBUG INFO NOTICE WARN WARNING ERROR SEVERE CRITICAL FATAL";
    let is_level = |word: &str| levels.split(' ').any(|level| level == word);
    let is_time = |word: &&str| {
        word.as_bytes().windows(5).any(|w| matches!(w, [b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9', b':']))
    };
    let names_level = |word: &&str| {
        let bare = word.trim_start_matches("level=").trim_matches(['[', ']', ':']);
        is_level(bare) || bare != *word && is_level(&bare.to_uppercase())
    };
    let is_entry = |line: &&&str| {
        let words: Vec<&str> = line.split_whitespace().take(8).collect();
        let is_syslog = words.get(2).is_some_and(is_time)
            && words[0].chars().all(char::is_alphabetic)
            && words.get(4).is_some_and(|word| word.ends_with(':'));
        let is_request = line.contains("] \"") && line.contains(" HTTP/");
        // Python's default is `INFO:root:message`.
        let is_python = words.first().is_some_and(|word| {
            word.matches(':').count() >= 2 && word.split(':').next().is_some_and(is_level)
        });
        is_python || words.iter().any(is_time) && (words.iter().any(names_level) || is_syslog || is_request)
    };
    // A table may have a column of levels, but then its first line is a header.
    lines.first().is_some_and(|first| is_entry(&first))
        && lines.iter().filter(is_entry).count() * 3 > lines.len()
}

fn is_code(lines: &[&str]) -> bool {
    let keywords = [
        "import ",
        "def ",
        "return ",
        "function ",
        "const ",
        "let ",
        "var ",
        "for ",
        "if ",
        "print(",
        "library(",
    ];
    let is_statement = |line: &&&str| {
        keywords.iter().any(|word| line.starts_with(word))
            && (line.contains(['(', '=', ':', ';']) || line.starts_with("import ") && line.contains(" as "))
    };
    lines.iter().filter(is_statement).count() * 4 > lines.len()
}

fn is_prose(lines: &[&str]) -> bool {
    let common = "the a an and of to in is are was it that this for with on as be we you i not have has will";
    let words: Vec<String> =
        lines.iter().flat_map(|line| line.split_whitespace().take(500)).map(str::to_lowercase).collect();
    let fillers =
        words.iter().filter(|word| word.len() > 1 && common.split(' ').any(|other| other == *word)).count();
    let sentences =
        lines.iter().filter(|line| line.ends_with(['.', '!', '?']) || line.contains(". ")).count();
    let is_tabular = lines.iter().all(|line| line.contains(['\t', '"', ';']))
        || lines.len() > 2 && lines.iter().all(|line| line.contains(','));
    words.len() >= 8 && fillers * 5 >= words.len() && sentences * 3 >= lines.len() && !is_tabular
}

/// `key: value` or `key = value`, for a key of one word.
fn is_keyed(line: &str, sign: char) -> bool {
    line.split_once(sign).is_some_and(|(key, value)| {
        let is_word = key.trim_end().chars().all(|c| c.is_alphanumeric() || "_-.".contains(c));
        is_word
            && !key.is_empty()
            && (value.is_empty() || value.starts_with(' ') || sign == '=' && !value.contains(sign))
    })
}
