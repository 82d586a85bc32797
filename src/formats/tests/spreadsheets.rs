use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use super::*;
use crate::formats::spreadsheet::{is_workbook, sheets};

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        writer.write_all(content.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// A hidden sheet with one number, and then a sheet with these rows.
fn xlsx(rows: &str, strings: &str) -> Vec<u8> {
    let link = |id: &str, kind: &str, target: &str| {
        let types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!("<Relationship Id='{id}' Type='{types}/{kind}' Target='{target}'/>")
    };
    let links = |all: String| format!("<Relationships>{all}</Relationships>");
    let sheet = |rows: &str| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let workbook = "<workbook><sheets><sheet name='Old' state='hidden' r:id='a'/>\
                    <sheet name='New' r:id='b'/></sheets></workbook>";
    let sheet_links =
        link("a", "worksheet", "worksheets/a.xml") + &link("b", "worksheet", "worksheets/b.xml");
    zipped(&[
        ("_rels/.rels", &links(link("w", "officeDocument", "xl/workbook.xml"))),
        ("xl/workbook.xml", workbook),
        ("xl/_rels/workbook.xml.rels", &links(sheet_links)),
        ("xl/styles.xml", "<styleSheet><cellXfs><xf/><xf numFmtId='14'/></cellXfs></styleSheet>"),
        ("xl/sharedStrings.xml", strings),
        ("xl/worksheets/a.xml", &sheet("<row><c><v>1</v></c></row>")),
        ("xl/worksheets/b.xml", &sheet(rows)),
    ])
}

fn ods(content: &str) -> Vec<u8> {
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", content),
    ])
}

fn repeated(rows: u64, columns: u64, text: &str) -> Vec<u8> {
    ods(&format!(
        "<table:table table:name='S'><table:table-row table:number-rows-repeated='{rows}'>\
         <table:table-cell office:value-type='string' table:number-columns-repeated='{columns}'>\
         <text:p>{text}</text:p></table:table-cell></table:table-row>\
         <table:table-row table:number-rows-repeated='1048000'>\
         <table:table-cell table:number-columns-repeated='16384'/></table:table-row></table:table>"
    ))
}

#[track_caller]
fn check_refused(bytes: &[u8], expected: &str) {
    let message = sheets(bytes).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn sheets_become_text_with_a_line_for_each_row() {
    let rows = "<row r='2'><c t='s'><v>0</v></c><c><v>2.0</v></c><c t='e'><v>#N/A</v></c>\
                <c s='1'><v>45292</v></c></row><row><c r='B3'><v>0.5</v></c></row>";
    let found = sheets(&xlsx(rows, "<sst><si><t>#a \"b\"\nc</t></si></sst>")).unwrap();
    assert_eq!(found[0].text, "\n\"#a \"\"b\"\"; c\",2,,2024-01-01\n,0.5,,\n");
    assert_eq!([&found[0].name, &found[1].name], ["New", "Old"]);
    assert_eq!(sheets(&xlsx("", "<sst/>")).unwrap().len(), 1);
    assert_eq!(sheets(&repeated(2, 2, "x")).unwrap()[0].text, "\"x\",\"x\"\n\"x\",\"x\"\n");
    assert!(!is_workbook(&zipped(&[("data.txt", "a b")])));
}

#[test]
fn a_small_workbook_cannot_ask_for_much() {
    let corners = "<row><c r='A1'><v>1</v></c><c r='XFD1048576'><v>2</v></c></row>";
    assert_eq!(sheets(&xlsx(corners, "<sst/>")).unwrap()[0].text.lines().count(), 1 << 20);
    check_refused(&xlsx("", "<sst uniqueCount='99999999999999'/>"), "uniqueCount");
    check_refused(&xlsx("<row><c r='ZZZZZZZZ1'/></row>", "<sst/>"), "damaged");
    check_refused(
        &xlsx(&"<row><c r='XFD1'/><c><v>1</v></c></row><row><c><v>1</v></c></row>".repeat(5000), "<sst/>"),
        "64 MiB",
    );
    check_refused(&xlsx("", &" ".repeat(MOST_BYTES)), "64 MiB");
    check_refused(&repeated(u64::MAX, u64::MAX, "x"), "the limit");
    check_refused(&repeated(1, 1, "<text:s text:c='2000000000'/>"), "64 MiB");
}

#[test]
fn a_damaged_workbook_gets_a_message() {
    check_refused(&ods("<table:table table:name='S'>"), "ends too early");
    for bytes in [xlsx("<row><c><v>1</v></c></row>", "<sst/>"), repeated(2, 2, "x")] {
        check_refused(&bytes[..bytes.len() - 30], "damaged");
        for place in 0..bytes.len() {
            let mut changed = bytes.clone();
            changed[place] ^= 0xff;
            _ = sheets(&changed);
        }
    }
}

#[test]
fn a_survey_in_a_workbook_takes_the_path_of_a_table() {
    let cell = |text: &str| format!("<c t='inlineStr'><is><t>{text}</t></is></c>");
    let answers = [["Name", "Topics"], ["Al", "tea, jam"], ["Bo", "jam"], ["Al", "ham, tea"]];
    let rows: String = answers.iter().map(|row| format!("<row>{}</row>", row.map(cell).concat())).collect();
    let workbook = xlsx(&rows, "<sst/>");
    check(&workbook, "", "sets", "tea jam | jam | tea ham", "Read the sheet “New”, one of 2");
    check(&workbook, "sheet=old", "sets", "1", "“Old”");
    check_refusal(&workbook, "sheet=3", "Choose from New, Old");
}
