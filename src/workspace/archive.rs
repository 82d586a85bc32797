//! Several files as one.

use std::{
    collections::BTreeSet,
    io::{Cursor, Write},
};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

/// Each file is a name, which has an ending, and a text. A name that is taken gets a number.
pub(crate) fn zip(files: &[(String, String)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    // Compressing large drawings would freeze the page.
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut taken = BTreeSet::new();
    for (name, text) in files {
        let name = free_name(name, &taken);
        archive.start_file(&name, options).expect("the name is free");
        archive.write_all(text.as_bytes()).expect("memory can be written");
        taken.insert(name);
    }
    archive.finish().expect("memory can be written").into_inner()
}

fn free_name(wanted: &str, taken: &BTreeSet<String>) -> String {
    let numbered = (2..).map(|number| wanted.replacen('.', &format!("-{number}."), 1));
    std::iter::once(wanted.into()).chain(numbered).find(|name| !taken.contains(name)).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use std::io::read_to_string;

    use zip::ZipArchive;

    use super::*;

    #[test]
    fn files_of_one_name_are_all_there() {
        let files = ["one", "two"].map(|text| ("été.lesson.md".to_owned(), text.to_owned()));
        let mut archive = ZipArchive::new(Cursor::new(zip(&files))).unwrap();
        let texts = ["été.lesson.md", "été-2.lesson.md"]
            .map(|name| read_to_string(archive.by_name(name).unwrap()).unwrap());
        assert_eq!(texts, ["one", "two"]);
    }
}
