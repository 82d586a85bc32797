//! Files that we do not read, recognised so that they are refused by name and never taken for sets.

use super::ReadError;

const AS_CSV: &str = "Save the sheet as CSV and open that.";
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
    let holds = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
    let signatures: [(usize, &[u8], &str, &str); 19] = [
        (0, b"PK\x03\x04", "a zip archive", UNPACK),
        (0, b"PK\x05\x06", "a zip archive", UNPACK),
        (0, b"\xd0\xcf\x11\xe0", "an Excel spreadsheet or another Office document", AS_CSV),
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
        Some(_) if bytes.starts_with(b"PK") && holds(b"xl/work") => {
            Err(refusal("an Excel spreadsheet (xlsx)", AS_CSV))
        }
        Some(_) if bytes.starts_with(b"PK") && holds(b"opendocument.spreadsheet") => {
            Err(refusal("an OpenDocument spreadsheet", AS_CSV))
        }
        Some(&(.., what, advice)) => Err(refusal(what, advice)),
        None => Ok(()),
    }
}

/// `lines` are the first that are neither blank nor comments, trimmed.
pub(super) fn check_text(lines: &[&str]) -> Result<(), ReadError> {
    let openings = [
        ("?sndlib", "an SNDlib network"),
        ("nodedef>", "a GDF graph"),
        ("(tlp", "a Tulip graph"),
        ("leda.graph", "a LEDA graph"),
        ("dl n=", "a UCINET DL file"),
        ("dl n =", "a UCINET DL file"),
        ("@relation", "an ARFF table"),
        ("@prefix", "RDF in Turtle"),
        ("\\documentclass", "a LaTeX document"),
        ("\\begin{", "LaTeX source"),
        ("{\\rtf", "a rich text document"),
        ("p cnf ", "a DIMACS CNF formula"),
        (">>graph6<<", "a graph6 file"),
        ("create table", "SQL"),
        ("insert into", "SQL"),
        ("@startuml", "a PlantUML diagram"),
        ("flowchart ", "a Mermaid diagram"),
    ];
    let first = lines.first().map(|line| line.to_lowercase()).unwrap_or_default();
    let most = |test: fn(&str) -> bool| lines.iter().filter(|line| test(line)).count() * 2 > lines.len();
    let any = |test: fn(&str) -> bool| lines.iter().any(|line| test(line));
    let what = match openings.iter().find(|(opening, _)| first.starts_with(opening)) {
        Some((_, what)) => what,
        None if any(|line| line.ends_with("_SECTION") || line.starts_with("SECTION ")) => {
            "a TSPLIB or SteinLib file"
        }
        None if first == "---" || most(|line| line.starts_with("- ") || is_keyed(line, ':')) => {
            "YAML or a list of keys and values"
        }
        None if most(|line| is_keyed(line, '=') || line.starts_with('[') && line.ends_with(']')) => {
            "an INI or TOML file, or a list in brackets"
        }
        None if most(|line| line.starts_with('|')) => "a Markdown table",
        None if most(|line| {
            line.starts_with(['(', '{']) && line.trim_end_matches([',', ';']).ends_with([')', '}'])
        }) || any(|line| line.ends_with(['(', '{', '[']))
            && any(|line| line.starts_with([')', '}', ']'])) =>
        {
            "structured text with brackets"
        }
        None => return Ok(()),
    };
    Err(refusal(
        what,
        &format!("{EXPORT} If it really is one request a line, choose the format sets (--format sets)."),
    ))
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
