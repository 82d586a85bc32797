use super::{habits::gzipped, *};

#[test]
fn other_kinds_of_file_are_refused_by_name() {
    let cases: [(&[u8], &str); 12] = [
        (b"PK\x03\x04 data.txt", "zip archive"),
        (b"\x89PNG\r\n\x1a\n", "PNG image"),
        (b"%PDF-1.7\n1 0 obj", "PDF"),
        (b"a,b\n\x00\x01\x02", "Line 2: this is binary data"),
        (b"<!DOCTYPE html><html></html>", "HTML page"),
        (b"<?xml version=\"1.0\"?><network/>", "root <network>"),
        (b"{\"name\": \"x\"}", "JSON with no list"),
        (b"nodes:\n  - a\n  - b\n", "YAML"),
        (b"[graph]\nname = x\n", "INI"),
        (b"NODES (\n a ( 1 2 )\n)\n", "structured text"),
        (b"?SNDlib native format", "SNDlib"),
        (b"p cnf 3 1\n1 -2 0\n", "CNF"),
    ];
    cases.iter().for_each(|(bytes, expected)| check_refusal(bytes, "", expected));
    check_refusal(&gzipped(b"1 2\n3 4\n")[..15], "", "damaged or cut short");
}

#[test]
fn the_limits_hold() {
    check_refusal(gzipped(&vec![b' '; MOST_BYTES + 1]), "", "more than 64 MiB");
    check_refusal("a\n".repeat(MOST_REQUESTS + 1), "", "more than 2,000,000 requests");
    for (opening, level) in [("{\"links\":", "["), ("<graphml>", "<a>"), ("graph {", "{"), ("graph [", "a [")]
    {
        check_refusal(opening.to_owned() + &level.repeat(100_000), "", "deeper than 128 levels");
    }
    check(format!("graph {}a -- b{}", "{".repeat(128), "}".repeat(128)), "", "dot", "a b", "");
}

#[test]
fn nothing_expands_or_allocates_on_a_files_word() {
    let nodes: String = (0..3000).map(|node| format!("n{node} ")).collect();
    check_refusal(format!("digraph {{ {{{nodes}}} -> {{{nodes}}} }}"), "", "expand past the limit");
    check_refusal("<!DOCTYPE graphml [<!ENTITY a \"aaaa\">]><graphml>&a;</graphml>", "", "XML entities");
    let huge = u64::MAX;
    assert_eq!(
        check(format!("p tw {huge} {huge}\n1 2\n"), "", "pace", "1 2", "promises").inspection.unused_topics,
        huge - 2
    );
    check_refusal(format!("{huge} {huge}\n1 2\n"), "format=hmetis", "file ends after 1");
    check_refusal(
        format!("%%MatrixMarket matrix array real general\n{huge} {huge}\n1\n"),
        "",
        "before the matrix is full",
    );
    check(format!("*Vertices {huge}\n*Edges\n1 2\n"), "", "pajek", "1 2", "");
}

#[test]
fn a_log_is_refused() {
    for text in [
        "2024-01-02 10:00:01 INFO Server started\n2024-01-02 10:00:02 ERROR Could not open file\n",
        "[2024-01-02T10:00:01Z] [info] up\n[2024-01-02T10:00:02Z] [warn] slow\n",
        "Jan  2 10:00:01 box cron[7]: started\nJan  2 10:00:02 box kernel: ready\n",
        "INFO:root:up\nERROR:root:down\n",
    ] {
        check_refusal(text, "", "This is a log");
    }
    assert!(open("2024-01-02 10:00:01 a b\n2024-01-02 10:00:02 b c\n", "").is_ok());
    assert!(open("INFO, news\nERROR, news\n", "").is_ok());
}

#[test]
fn a_slip_is_named_and_not_read_round() {
    for (text, expected) in [
        ("a -> b\nb ->\nc -> d", "Line 2: a name is missing."),
        ("a-b\nb-\nc-d", "Line 2: a name is missing."),
        ("a -> b\n-> c\nc -> d", "Line 2: expected a name"),
        ("Timestamp,Name,Which topics?,Age\n", "Line 1: this is a header"),
        ("source,target\n", "Line 1: this is a header"),
        ("0 1 1 0\n1 0 1\n1 1 0 1\n0 0 1 0", "Line 2: this row is one value short"),
        ("0 5 2 0\n5 0 3 0\n2 3 0 1 4 4\n0 0 1 0", "Line 3: this row is 2 values too long"),
    ] {
        check_refusal(text, "", expected);
    }
    check("Name,Date,Time\n", "header=no", "sets", "Name Date Time", "");
}
