//! From a file's bytes to a reading, with the other fair ones beside it.

use std::{borrow::Cow, rc::Rc};

use super::{
    Alternative, Choice, Collector, ReadError, ReadOptions, Reading,
    decode::text as decoded_text,
    read::{self, Outcome},
    spreadsheet::{self, Sheet},
};

const MOST_ALTERNATIVES: usize = 4;

/// A file's text, whatever its compression and encoding. Of a workbook, that of each sheet.
pub(crate) struct Decoded<'a> {
    pub(crate) text: Cow<'a, str>,
    sheets: Vec<Sheet>,
    collector: Collector,
}

pub(crate) fn decode<'a>(bytes: &'a [u8], options: &ReadOptions) -> Result<Decoded<'a>, ReadError> {
    let mut collector = Collector::default();
    if spreadsheet::is_workbook(bytes) {
        return Ok(Decoded { text: "".into(), sheets: spreadsheet::sheets(bytes)?, collector });
    }
    if options.sheet.is_some() {
        return Err(ReadError::new("A sheet can be chosen only in an .xlsx or .ods workbook."));
    }
    let text = decoded_text(bytes, options.encoding.as_deref(), &mut collector)?;
    Ok(Decoded { text, sheets: Vec::new(), collector })
}

impl Decoded<'_> {
    /// `progress` hears what share of the text has been read.
    pub(crate) fn read(
        mut self,
        options: &ReadOptions,
        progress: Option<Rc<dyn Fn(f64)>>,
    ) -> Result<Reading, ReadError> {
        let mut collector = std::mem::take(&mut self.collector);
        collector.watch(&self.text, progress);
        let (mut reading, outcome) = self.read_once(options, collector)?;
        let mut choices = vec![Choice::new(sentence(&outcome.about), options.clone(), &reading.instance)];
        // Each is read in full with its own options, so its flags and its counts are sure to agree.
        for (about, options) in outcome.others {
            let other = (choices.len() <= MOST_ALTERNATIVES)
                .then(|| self.read_once(&options, Collector::default()).ok());
            if let Some((other, _)) = other
                .flatten()
                .filter(|other| other.0.instance != reading.instance && other.0.instance.request_count() > 0)
            {
                choices.push(Choice::new(sentence(&about), options, &other.instance));
            }
        }
        if choices.len() > 1 {
            reading.inspection.alternatives = choices[1..].iter().map(alternative).collect();
            reading.preview.get_or_insert_default().choices = choices;
        }
        Ok(reading)
    }

    fn read_once(
        &self,
        options: &ReadOptions,
        collector: Collector,
    ) -> Result<(Reading, Outcome), ReadError> {
        if self.sheets.is_empty() {
            return read_text(&self.text, options, collector);
        }
        if let Some(name) = &options.sheet {
            return self.read_sheet(self.find_sheet(name)?, options);
        }
        let mut attempts = (0..self.sheets.len()).map(|index| (index, self.read_sheet(index, options)));
        // A first sheet often holds a title or instructions alone.
        let is_good =
            |reading: &Reading| reading.instance.request_count() > 1 && reading.instance.width() > 1;
        let good = attempts.find(|attempt| attempt.1.as_ref().is_ok_and(|read| is_good(&read.0)));
        let (index, read) = good.unwrap_or_else(|| (0, self.read_sheet(0, options)));
        let (reading, mut outcome) = read?;
        let others = (0..self.sheets.len()).filter(|&other| other != index).take(8);
        for other in
            others.filter(|&other| self.read_sheet(other, options).is_ok_and(|read| is_good(&read.0)))
        {
            let other = &self.sheets[other];
            let options = ReadOptions { sheet: Some(other.name.clone()), ..options.clone() };
            outcome.others.push((format!("the sheet “{}”", other.name), options));
        }
        if self.sheets.len() > 1 {
            outcome.about = format!("the sheet “{}”; {}", self.sheets[index].name, outcome.about);
        }
        Ok((reading, outcome))
    }

    fn find_sheet(&self, name: &str) -> Result<usize, ReadError> {
        let names: Vec<&str> = self.sheets.iter().map(|sheet| sheet.name.as_str()).collect();
        let numbered = name.parse::<usize>().ok().filter(|number| (1..=names.len()).contains(number));
        let named = names.iter().position(|other| other.to_lowercase() == name.to_lowercase());
        named.or(numbered.map(|number| number - 1)).ok_or_else(|| {
            ReadError::new(format!(
                "There is no sheet “{name}” with cells. Choose from {}.",
                names.join(", ")
            ))
        })
    }

    fn read_sheet(&self, index: usize, options: &ReadOptions) -> Result<(Reading, Outcome), ReadError> {
        let Sheet { name, text } = &self.sheets[index];
        let mut collector = Collector::default();
        if self.sheets.len() > 1 {
            collector.note(format!("Read the sheet “{name}”, one of {}.", self.sheets.len()));
        }
        let as_table = ReadOptions { syntax: Some("comma".into()), ..options.clone() };
        let (mut reading, mut outcome) = read_text(text, &as_table, collector)?;
        for (_, other) in &mut outcome.others {
            other.syntax.clone_from(&options.syntax);
            other.sheet = (self.sheets.len() > 1).then(|| name.clone());
        }
        let preview = reading.preview.get_or_insert_default();
        preview.sheets = self.sheets.iter().map(|sheet| sheet.name.clone()).collect();
        preview.sheet = index;
        Ok((reading, outcome))
    }
}

fn read_text(
    text: &str,
    options: &ReadOptions,
    mut collector: Collector,
) -> Result<(Reading, Outcome), ReadError> {
    let outcome = read::best(text, options, &mut collector)?;
    Ok((collector.finish(outcome.format.id, options.repeats, outcome.format.repeats)?, outcome))
}

fn sentence(about: &str) -> String {
    let mut letters = about.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn alternative(choice: &Choice) -> Alternative {
    let Choice { about, options, topics, requests, .. } = choice;
    Alternative { about: about.clone(), flags: options.flags(), topics: *topics, requests: *requests }
}
