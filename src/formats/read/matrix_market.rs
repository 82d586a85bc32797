//! Matrix Market. A square matrix is a graph; in any other, a row is a request, or a column if asked.

use super::{Collector, Format, ReadError, Repeats, lines, lines::Line};

pub(super) static FORMAT: Format = Format::of_graphs("mtx", |text| banner(text).is_some(), read);

fn banner(text: &str) -> Option<String> {
    let opening = lines::all(text).take(50).take_while(|line| line.is_blank() || line.is_comment());
    opening
        .map(|line| line.text.to_lowercase())
        .find(|line| line.trim_start_matches(['%', ' ']).starts_with("matrixmarket"))
}

fn read(text: &str, collector: &mut Collector) -> Result<(), ReadError> {
    let banner = banner(text).unwrap_or_default();
    let mut lines = lines::data(text);
    let first = lines.next().ok_or_else(|| ReadError::new("The file has no line with the matrix's size."))?;
    if banner.contains("vector") {
        return Err(first.error("this is a vector, and requests need a matrix."));
    }
    let mut fields = first.fields();
    let (rows, columns) = (
        first.whole(fields.next(), "the number of rows")?,
        first.whole(fields.next(), "the number of columns")?,
    );
    let is_triangle = banner.contains("symmetric") || banner.contains("hermitian");
    collector.declare_topics(if collector.is_transposed { rows } else { columns });
    if rows != columns {
        collector.repeats = Some(Repeats::Keep);
        collector.can_transpose = true;
        let side = if collector.is_transposed { "column" } else { "row" };
        collector.note(format!("The matrix is not square, so each {side} was read as a request."));
    }
    let mut entries = Entries { is_square: rows == columns, is_directed: !is_triangle, collector };
    let (promised, found) = if banner.contains("array") {
        // Column by column, from the diagonal or just below it if the rest follows by symmetry.
        let top = |column: u64| if is_triangle { column + u64::from(banner.contains("skew")) } else { 1 };
        let mut cells = (1..=columns)
            .take_while(|&column| top(column) <= rows)
            .flat_map(|c| (top(c)..=rows).map(move |row| (row, c)));
        for line in lines {
            let (row, column) = cells.next().ok_or_else(|| line.error("the matrix is already full."))?;
            entries.add(line, row, column, line.text)?;
        }
        return cells.next().map_or(Ok(()), |_| Err(first.error("the file ends before the matrix is full.")));
    } else {
        let promised = first.whole(fields.next(), "the number of entries")?;
        let add = |found: u64, line: Line| {
            let mut fields = line.fields();
            let (row, field) = (line.index(fields.next(), rows)?, fields.next());
            let after =
                field.map_or(0, |field| field.as_ptr().addr() - line.text.as_ptr().addr() + field.len());
            entries.add(line, row, line.index(field, columns)?, &line.text[after..]).map(|()| found + 1)
        };
        (promised, lines.try_fold(0, add)?)
    };
    collector.compare("entry", promised, found);
    Ok(())
}

struct Entries<'a> {
    is_square: bool,
    is_directed: bool,
    collector: &'a mut Collector,
}

impl Entries<'_> {
    fn add(&mut self, line: Line, row: u64, column: u64, value: &str) -> Result<(), ReadError> {
        self.collector.reached(line.text);
        let parts = value
            .split([' ', '\t', ';'])
            .map(|part| part.trim_matches([',', '"']))
            .filter(|part| !part.is_empty());
        let mut is_zero = None;
        for part in parts {
            let number = lines::number(part)
                // Fortran writes an exponent with D.
                .or_else(|| part.replace(['D', 'd'], "e").parse().ok())
                .ok_or_else(|| ReadError::expected(line.number, "a number", part))?;
            is_zero = Some(is_zero.unwrap_or(true) && number == 0.0);
        }
        if is_zero == Some(true) {
            self.collector.tally("Left out", "zero entry", 1);
            return Ok(());
        }
        self.collector.ignore(is_zero.is_some(), self.is_square && self.is_directed && row != column);
        let (row, column) =
            if self.collector.is_transposed && !self.is_square { (column, row) } else { (row, column) };
        let from = self.is_square.then(|| self.collector.topic(&row.to_string()));
        let to = self.collector.topic(&column.to_string());
        match from {
            Some(from) => self.collector.edge(from, to),
            None => self.collector.incidence(&row.to_string(), Some(to)),
        }
    }
}
