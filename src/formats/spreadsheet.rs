//! The sheets of an `.xlsx` or `.ods` workbook, as comma-separated text for the table reader.

use std::{
    collections::HashSet,
    io::{Cursor, Read},
};

use calamine::{Data, ExcelDateTime, Ods, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::{
    MOST_BYTES, ReadError,
    spreadsheet_limits::{self, damaged, too_large},
};

#[derive(Debug)]
pub(super) struct Sheet {
    pub(super) name: String,
    /// A line for each row, from the first.
    pub(super) text: String,
}

enum Kind {
    Xlsx,
    Ods,
}

fn kind(bytes: &[u8]) -> Option<Kind> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return None;
    }
    let holds = |bytes: &[u8], part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
    // The type of an OpenDocument file stands uncompressed at its start, unless it was packed again.
    if holds(&bytes[..bytes.len().min(200)], b"opendocument.spreadsheet") {
        return Some(Kind::Ods);
    }
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else {
        // A file that is cut short has no directory, but each part still starts with its name.
        return (holds(bytes, b"xl/workbook.xml") || holds(bytes, b"xl/worksheets/")).then_some(Kind::Xlsx);
    };
    let mut media_type = [0; 46];
    let has_type = archive.by_name("mimetype").is_ok_and(|mut part| part.read_exact(&mut media_type).is_ok());
    if has_type {
        return media_type.ends_with(b"opendocument.spreadsheet").then_some(Kind::Ods);
    }
    (holds(bytes, b"xl/workbook.xml") || holds(bytes, b"xl\\workbook.xml")).then_some(Kind::Xlsx)
}

pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    kind(bytes).is_some()
}

/// The sheets that hold something, visible ones first.
pub(super) fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, ReadError> {
    let kind = kind(bytes).ok_or_else(|| damaged("it is neither .xlsx nor .ods"))?;
    spreadsheet_limits::check(bytes)?;
    let mut writer = Writer { sheets: Vec::new(), cells: Vec::new(), room: MOST_BYTES };
    match kind {
        Kind::Xlsx => read_xlsx(bytes, &mut writer)?,
        Kind::Ods => read_ods(bytes, &mut writer)?,
    }
    Ok(writer.sheets)
}

fn worksheet_names(all: &[calamine::Sheet]) -> Vec<String> {
    let mut seen = HashSet::new();
    let mut sheets: Vec<_> =
        all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet && seen.insert(&sheet.name)).collect();
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
    sheets.iter().map(|sheet| sheet.name.clone()).collect()
}

/// Cell by cell, since calamine's ranges take memory for every empty cell between the corners.
fn read_xlsx(bytes: &[u8], writer: &mut Writer) -> Result<(), ReadError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in worksheet_names(workbook.sheets_metadata()) {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            writer.add_cell(row as usize, column as usize, &cell.get_value().clone().into())?;
        }
        writer.end_sheet(name)?;
    }
    Ok(())
}

fn read_ods(bytes: &[u8], writer: &mut Writer) -> Result<(), ReadError> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in worksheet_names(workbook.sheets_metadata()) {
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            writer.add_cell(top as usize + row, left as usize + column, value)?;
        }
        writer.end_sheet(name)?;
    }
    Ok(())
}

struct Cell {
    row: usize,
    column: usize,
    text: String,
}

struct Writer {
    sheets: Vec<Sheet>,
    /// Of the sheet that is being read. None is empty.
    cells: Vec<Cell>,
    /// The bytes that the text of all sheets may still take.
    room: usize,
}

impl Writer {
    fn spend(&mut self, bytes: usize) -> Result<(), ReadError> {
        self.room = self.room.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }

    fn add_cell(&mut self, row: usize, column: usize, value: &Data) -> Result<(), ReadError> {
        let text = cell_text(value);
        // Blank text counts too, since one long shared string can fill every cell.
        self.spend(if let Data::String(original) = value {
            original.len().max(text.len())
        } else {
            text.len()
        })?;
        if !text.is_empty() {
            self.cells.push(Cell { row, column, text });
        }
        Ok(())
    }

    /// Rows that hold something are all equally wide, as when a spreadsheet saves CSV.
    fn end_sheet(&mut self, name: String) -> Result<(), ReadError> {
        let mut cells = std::mem::take(&mut self.cells);
        cells.sort_by_key(|cell| (cell.row, cell.column));
        cells.dedup_by_key(|cell| (cell.row, cell.column));
        let Some(last_column) = cells.iter().map(|cell| cell.column).max() else { return Ok(()) };
        let mut text = String::new();
        let mut line = 0;
        for row in cells.chunk_by(|a, b| a.row == b.row) {
            let blank_lines = row[0].row - line;
            self.spend(blank_lines.saturating_add(last_column).saturating_add(1))?;
            text += &"\n".repeat(blank_lines);
            let mut column = 0;
            for cell in row {
                text += &",".repeat(cell.column - column);
                text += &cell.text;
                column = cell.column;
            }
            text += &",".repeat(last_column - column);
            text.push('\n');
            line = row[0].row + 1;
        }
        self.sheets.push(Sheet { name, text });
        Ok(())
    }
}

fn cell_text(value: &Data) -> String {
    match value {
        Data::String(text) => quoted(text),
        Data::DateTimeIso(text) | Data::DurationIso(text)
            if text.chars().all(|c| c.is_ascii_alphanumeric() || "+-:.".contains(c)) =>
        {
            text.clone()
        }
        Data::DateTimeIso(text) | Data::DurationIso(text) => quoted(text),
        Data::DateTime(moment) => iso_text(moment),
        Data::Int(number) => number.to_string(),
        Data::Float(number) => number.to_string(),
        Data::Bool(truth) => truth.to_string(),
        Data::Error(_) | Data::Empty => String::new(),
    }
}

fn quoted(text: &str) -> String {
    let lines: Vec<_> = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).collect();
    if lines.is_empty() {
        return String::new();
    }
    format!("\"{}\"", lines.join("; ").replace('"', "\"\"").replace(char::is_control, " "))
}

fn iso_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    // Excel's calendar ends with the year 9999.
    if !(0.0..2_957_000.0).contains(&days) {
        return days.to_string();
    }
    if moment.is_duration() || days < 1.0 {
        let seconds = (days * 86_400.0).round() as u64;
        return format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if days.fract() == 0.0 { date } else { format!("{date}T{hour:02}:{minute:02}:{second:02}") }
}
