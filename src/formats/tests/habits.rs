//! However a file was saved, it reads the same; however it was damaged, nothing panics.

use std::io::Write;

use proptest::{collection::vec, prelude::*, sample::Index};

use super::{readers::SAMPLES, *};
use crate::{Instance, SolveOptions, model::words::clean_label, outputs, solve};

pub(super) fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn encodings_line_ends_and_gzip_change_nothing() {
    for &(format, text, expected) in SAMPLES {
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
        };
        let saved: [Vec<u8>; 11] = [
            format!("# remark\n{text}").into(),
            format!("\u{feff}{text}").into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            encoding_rs::WINDOWS_1252.encode(text).0.into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.trim_end().into(),
            format!("\n{}", text.replace('\n', "  \n\n")).into(),
            gzipped(text.as_bytes()),
        ];
        saved.iter().for_each(|bytes| drop(check(bytes, "", format, expected, "")));
    }
}

#[test]
fn a_code_page_is_guessed_and_can_be_named() {
    let bytes = encoding_rs::WINDOWS_1251.encode("Новости,Погода\nПогода,Спорт\n").0;
    check(&bytes, "", "edgelist", "Новости Погода | Погода Спорт", "windows-1251");
    check_refusal(["é,ü,ñ\na,".as_bytes(), b"\xeb"].concat(), "", "Line 2: this is not valid UTF-8");
    assert!(requests(&open(&bytes, "encoding=latin1").unwrap()).starts_with("Íîâîñòè"));
}

#[test]
fn keywords_may_be_in_any_case() {
    for &(format, text, expected) in SAMPLES.iter().filter(|sample| !["gml", "dot"].contains(&sample.0)) {
        check(text.to_uppercase(), "", format, &expected.to_uppercase(), "");
    }
    check("GRAPH { A -- B }", "", "dot", "A B", "");
    check("GRAPH [ EDGE [ SOURCE 1 TARGET 2 ] ]", "", "gml", "1 2", "");
}

fn labelled() -> impl Strategy<Value = Instance> {
    let label = "[a-c=+@' ,;\"#%<>&|/\\\\{}é-]{1,5}|[0-9]|\\PC{1,4}|source|target"
        .prop_map(|label| clean_label(&label).into_owned());
    vec(vec(label.prop_filter("", |label| !label.is_empty()), 1..4), 0..8).prop_map(Instance::from_requests)
}

proptest! {
    #![proptest_config(crate::testing::seeded(1500))]

    #[test]
    fn what_is_written_reads_back(instance in labelled()) {
        let solution = solve(&instance, &SolveOptions::new("ep-peel", 2)).unwrap();
        for output in outputs().filter(|output| !output.needs_solution) {
            let text = output.write(&instance, Some(&solution)).unwrap();
            let back = open(&text, &format!("name=x.{}", output.extension)).unwrap().instance;
            if output.id == "hmetis" {
                prop_assert!(
                    instance
                        .requests()
                        .map(|r| instance.topics_of(r))
                        .eq(back.requests().map(|r| back.topics_of(r))),
                    "{}",
                    text
                );
            } else {
                prop_assert_eq!(&back, &instance, "{}", text);
            }
        }
    }

    #[test]
    fn no_cell_of_a_table_is_a_formula(instance in labelled()) {
        let solution = solve(&instance, &SolveOptions::new("ep-peel", 2)).unwrap();
        for output in outputs().filter(|output| ["csv", "sets"].contains(&output.id)) {
            let text = output.write(&instance, Some(&solution)).unwrap();
            let mut reader = csv::ReaderBuilder::new().flexible(true).from_reader(text.as_bytes());
            let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
            prop_assert_eq!(rows.len(), instance.request_count());
            prop_assert!(
                rows.iter().flatten().all(|cell| !cell.trim().starts_with(['=', '+', '-', '@'])),
                "{}",
                text
            );
        }
    }

    #[test]
    fn damaged_files_give_an_instance_or_a_message(
        sample: Index,
        changes in vec((any::<Index>(), 0..3u8, "[0-9\"<>\\[\\]{},;* \n\\\\é-]|99999999999999999999"), 0..5),
        cut: Index,
        named: Index,
    ) {
        let mut bytes = sample.get(SAMPLES).1.as_bytes().to_vec();
        for (place, removed, inserted) in changes {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + usize::from(removed)), inserted.bytes());
        }
        let format = format!("format={}", named.get(&format_names().collect::<Vec<_>>()));
        for (length, flags) in [(bytes.len(), ""), (cut.index(bytes.len() + 1), ""), (bytes.len(), &format)] {
            match open(&bytes[..length], flags) {
                Ok(Reading { instance, .. }) => prop_assert_eq!(
                    instance.labels().collect::<std::collections::BTreeSet<_>>().len(),
                    instance.topic_count()
                ),
                Err(error) => prop_assert!(error.to_string().ends_with(['.', '?']), "{}", error),
            }
        }
    }
}
