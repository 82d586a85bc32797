use super::*;

fn open(text: &str, name: &str) -> Result<Reading, ReadError> {
    read(text.as_bytes(), &ReadOptions { file_name: Some(name.into()), ..ReadOptions::default() })
}

fn check(text: &str, name: &str, format: &str, expected: &[&[&str]]) {
    let reading = open(text, name).unwrap();
    assert_eq!(reading.instance.labelled_requests().collect::<Vec<_>>(), expected);
    assert_eq!(reading.inspection.format, format);
}

fn check_refusal(text: &str, name: &str, expected: &str) {
    let message = open(text, name).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn reads_sets() {
    check("a b\n\n# remark\nb  c\td\n", "x", "sets", &[&["a b"], &["b  c", "d"]]);
    check("a b\r\nb c", "x", "sets", &[&["a", "b"], &["b", "c"]]);
    check(
        "New York , \"a, \"\"b\"\"\",,\nsolo one",
        "x",
        "sets",
        &[&["New York", "a, \"b\""], &["solo one"]],
    );
    check_refusal("a, b\n\"c, d\n", "x", "Line 2: a quotation mark");
}

#[test]
fn reads_hmetis() {
    check("% remark\n2 4\n1 2\n2 3 4\n", "x.txt", "hmetis", &[&["1", "2"], &["2", "3", "4"]]);
    check("1 2 11\n9 1 2\n5\n5\n", "x.hgr", "hmetis", &[&["1", "2"]]);
    check_refusal("2 3\n1 2\n2 x\n", "x.hgr", "Line 3: expected a topic number, but found “x”");
    check_refusal("2 3\n1 2\n2 4\n", "x.hgr", "Line 3: topic 4 is outside");
    check_refusal("3 3\n1 2\n", "x.hgr", "Line 1: the header promises 3 requests");
}
