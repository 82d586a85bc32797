//! Bounds a workbook before calamine opens it. calamine allocates on a file's word, expands every repeat,
//! and never returns from an OpenDocument table that is not closed.

use std::{
    collections::HashSet,
    fmt::Display,
    io::{Cursor, Read},
};

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};
use zip::ZipArchive;

use super::{MOST_BYTES, ReadError};
use crate::model::words::{clean_label, shortened, whole};

/// In an OpenDocument workbook, with the empty ones between the others.
const MOST_CELLS: u64 = 4_000_000;

pub(super) fn damaged(cause: impl Display) -> ReadError {
    let cause = shortened(&clean_label(&cause.to_string()), 100);
    ReadError::new(format!(
        "The spreadsheet is damaged, cut short or locked ({cause}). Save it again, or as CSV."
    ))
}

pub(super) fn too_large() -> ReadError {
    ReadError::new("The spreadsheet holds more than 64 MiB once unpacked, which is the limit.")
}

pub(super) fn check(bytes: &[u8]) -> Result<(), ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = MOST_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let mut content = Vec::new();
        part.take(room as u64 + 1).read_to_end(&mut content).map_err(damaged)?;
        room = room.checked_sub(content.len()).ok_or_else(too_large)?;
        if name.ends_with(".xml") || name.ends_with(".rels") {
            check_part(&content)?;
        }
    }
    Ok(())
}

fn check_part(content: &[u8]) -> Result<(), ReadError> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut expansion = Expansion::default();
    let mut sheet_links = HashSet::new();
    let mut depth = 0usize;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) => {
                depth += 1;
                check_xlsx_element(&element, content.len(), &mut sheet_links)?;
                expansion.open(&element)?;
            }
            Event::End(element) => {
                depth = depth.saturating_sub(1);
                expansion.close(element.name().as_ref())?;
            }
            Event::Text(text) => expansion.add_to_cell(text.len() as u64),
            Event::GeneralRef(_) => expansion.add_to_cell(4),
            Event::Eof if depth > 0 => return Err(damaged("a part ends too early")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Each attribute's name without its prefix, and its value as written.
fn attributes(element: &BytesStart) -> Result<Vec<(String, String)>, ReadError> {
    let mut found = Vec::new();
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.map_err(damaged)?;
        found.push((attribute.key.local_name().as_ref().to_owned(), attribute.value.to_string()));
    }
    Ok(found)
}

/// The row and the column of `B7`, or of `7` alone, if they are within a sheet's size.
fn position(reference: &str) -> Option<(u32, u32)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
    let row = digits.parse().ok().filter(|&row| row < 100_000_000 && letters.len() <= 3)?;
    Some((row, letters.bytes().fold(0, |column, letter| column * 26 + u32::from(letter & 31))))
}

fn check_xlsx_element(
    element: &BytesStart,
    part_size: usize,
    sheet_links: &mut HashSet<String>,
) -> Result<(), ReadError> {
    let name = element.local_name();
    if !["sst", "c", "row", "dimension", "sheet", "Relationship"].contains(&name.as_ref()) {
        return Ok(());
    }
    let attributes = attributes(element)?;
    let is_to_sheet = attributes.iter().any(|(key, value)| key == "Type" && value.ends_with("/worksheet"));
    for (key, value) in &attributes {
        let is_sound = match (name.as_ref(), key.as_str()) {
            ("sst", "uniqueCount") => !value.parse::<u64>().is_ok_and(|count| count > part_size as u64),
            ("c" | "row", "r") => position(value).is_some(),
            ("dimension", "ref") => match value.split(':').map(position).collect::<Vec<_>>()[..] {
                [Some(first), Some(last)] => first.0 <= last.0 && first.1 <= last.1,
                [only] => only.is_some(),
                _ => false,
            },
            // Sheets that share a part would have it unpacked once for each.
            ("sheet", "id") => sheet_links.insert(value.clone()),
            ("Relationship", "Target") if is_to_sheet => sheet_links.insert(value.to_lowercase()),
            _ => true,
        };
        if !is_sound {
            return Err(damaged(format!("<{}> cannot have {key}=\"{value}\"", name.as_ref())));
        }
    }
    Ok(())
}

/// A count that is 1 if it is left out. It is capped so that sums of counts cannot overflow.
fn count(element: &BytesStart, name: &str) -> Result<u64, ReadError> {
    let mut most = 1;
    for (_, value) in attributes(element)?.iter().filter(|(key, _)| key == name) {
        most = most.max(value.parse::<u64>().map_err(|_| damaged(format!("“{value}” is not a count")))?);
    }
    Ok(most.min(u32::MAX.into()))
}

/// What the repeats of an OpenDocument file expand to, or more.
#[derive(Default)]
struct Expansion {
    /// 0 outside a table, 1 within it, 2 in a row and 3 in a cell.
    level: u8,
    cells: u64,
    bytes: u64,
    table: Table,
    row: Row,
    cell_repeats: u64,
    cell_bytes: u64,
}

#[derive(Default)]
struct Table {
    rows: u64,
    /// Up to the last row and the last column that hold something.
    height: u64,
    width: u64,
}

#[derive(Default)]
struct Row {
    repeats: u64,
    columns: u64,
    /// Empty cells take memory too, unless they are the row's last element.
    stored_columns: u64,
}

fn level_of(name: &str) -> Option<u8> {
    match name {
        "table:table" => Some(1),
        "table:table-row" => Some(2),
        "table:table-cell" | "table:covered-table-cell" => Some(3),
        _ => None,
    }
}

impl Expansion {
    fn add_to_cell(&mut self, bytes: u64) {
        self.cell_bytes = self.cell_bytes.saturating_add(bytes);
    }

    fn open(&mut self, element: &BytesStart) -> Result<(), ReadError> {
        let Some(level) = level_of(element.name().as_ref()) else {
            self.add_to_cell(if element.name().as_ref() == "text:s" { count(element, "c")? } else { 1 });
            return Ok(());
        };
        if level != self.level + 1 {
            return Err(damaged("a table, a row or a cell is out of place"));
        }
        self.level = level;
        match level {
            1 => self.table = Table::default(),
            2 => self.row = Row { repeats: count(element, "number-rows-repeated")?, ..Row::default() },
            _ => {
                self.cell_repeats = count(element, "number-columns-repeated")?;
                let values = attributes(element)?
                    .into_iter()
                    .filter(|(key, _)| key.contains("value") || key == "formula");
                self.cell_bytes = values.map(|(_, value)| value.len() as u64 + 1).sum();
            }
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), ReadError> {
        let Some(level) = level_of(name) else { return Ok(()) };
        self.level = level - 1;
        match level {
            1 => self.cells = self.cells.saturating_add(self.table.height.saturating_mul(self.table.width)),
            2 => self.close_row(),
            _ => self.close_cell(),
        }
        if self.cells > MOST_CELLS {
            return Err(ReadError::new(format!(
                "The spreadsheet spans more than {} cells, which is the limit. Save the sheet as CSV.",
                whole(MOST_CELLS)
            )));
        }
        if self.bytes > MOST_BYTES as u64 { Err(too_large()) } else { Ok(()) }
    }

    fn close_row(&mut self) {
        self.table.rows += self.row.repeats;
        // The cells of a row that holds something are counted with the table, up to its width.
        let counted = if self.table.height == self.table.rows { self.table.width } else { 0 };
        self.cells += self.row.stored_columns.saturating_sub(counted);
    }

    fn close_cell(&mut self) {
        self.row.stored_columns = self.row.columns;
        self.row.columns += self.cell_repeats;
        if self.cell_bytes == 0 {
            return;
        }
        self.table.width = self.table.width.max(self.row.columns);
        self.table.height = self.table.rows + self.row.repeats;
        let copies = self.cell_repeats.saturating_mul(self.row.repeats);
        self.bytes = self.bytes.saturating_add(self.cell_bytes.saturating_mul(copies));
    }
}
