//! The candidate readings of a text that has no signature, each tried on a sample and scored.

use super::{
    format::{Format, Layout, Reader},
    hmetis, lgl, metis,
    plausibility::{self, Verdict},
    table::{self, TableReading},
};
use crate::{
    formats::{Collector, ReadError, ReadOptions},
    model::Instance,
};

/// A longer text is not tried in a format that has to be read whole.
const MOST_BYTES_TRIED: usize = 200_000;
/// Readings this far behind the leader on the evidence alone cannot catch up.
const HOPELESS: f32 = 18.0;

pub(super) enum Way<'a> {
    Format(&'static Format),
    Table(TableReading<'a>),
}

pub(super) struct Candidate<'a> {
    pub(super) way: Result<Way<'a>, ReadError>,
    pub(super) score: f32,
    /// What it makes of the sample, if it was tried.
    pub(super) sample: Option<Instance>,
    pub(super) fault: Option<String>,
}

impl Way<'_> {
    pub(super) fn read(
        &self,
        text: &str,
        is_trial: bool,
        collector: &mut Collector,
    ) -> Result<&'static Format, ReadError> {
        match self {
            Self::Table(reading) => reading.read(is_trial, collector),
            Self::Format(format) => match format.reader {
                Reader::Text { read, .. } => read(text, collector).map(|()| *format),
                Reader::Table(_) => unreachable!("a table is read by a plan"),
            },
        }
    }

    pub(super) fn as_table(&self) -> Option<&TableReading<'_>> {
        if let Self::Table(reading) = self { Some(reading) } else { None }
    }
}

/// Without a last `.gz`, in lower case.
fn extension(options: &ReadOptions) -> String {
    let name = options.file_name.as_deref().unwrap_or_default().to_lowercase();
    name.trim_end_matches(".gz").rsplit_once('.').map_or("", |parts| parts.1).into()
}

/// The formats that only their counts, or the file's name, give away.
fn counted_formats(text: &str, extension: &str) -> impl Iterator<Item = (&'static Format, f32)> {
    let formats = [
        (&metis::FORMAT, 8.5, ["graph", "metis"].contains(&extension) && metis::is_plausible(text)),
        (&hmetis::FORMAT, 8.0, ["hgr", "hmetis"].contains(&extension) && hmetis::is_plausible(text)),
        (&lgl::FORMAT, 8.0, extension == "lgl"),
    ];
    formats.into_iter().filter_map(move |(format, points, is_named)| {
        match (format.recognises(text), is_named) {
            (true, true) => Some((format, 20.0)),
            (false, true) => Some((format, 12.0)),
            (true, false) => Some((format, points)),
            (false, false) => None,
        }
    })
}

/// The best first.
pub(super) fn ranked<'a>(
    text: &'a str,
    layout: Option<Layout>,
    options: &ReadOptions,
) -> Result<Vec<Candidate<'a>>, ReadError> {
    let extension = extension(options);
    let is_free = layout.is_none() && !options.wants_table() && options.transpose.is_none();
    let formats = is_free.then(|| counted_formats(text, &extension)).into_iter().flatten();
    let mut ways: Vec<_> = formats.map(|(format, points)| (Ok(Way::Format(format)), points)).collect();
    // Nothing can come near a long file whose every line agrees with its header.
    if ways.is_empty() || text.len() <= MOST_BYTES_TRIED {
        let tables = table::all(text, layout, options, &extension)?;
        ways.extend(tables.into_iter().map(|(reading, points)| (reading.map(Way::Table), points)));
    }
    let lead = ways.iter().map(|way| way.1).fold(f32::MIN, f32::max);
    ways.retain(|way| way.1 > lead - HOPELESS);
    let mut candidates: Vec<_> = ways.into_iter().map(|(way, points)| tried(text, way, points)).collect();
    candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    Ok(candidates)
}

fn tried<'a>(text: &str, way: Result<Way<'a>, ReadError>, points: f32) -> Candidate<'a> {
    let untried = |way, score| Candidate { way, score, sample: None, fault: None };
    let way = match way {
        Ok(way @ Way::Format(_)) if text.len() > MOST_BYTES_TRIED => return untried(Ok(way), points + 2.0),
        Ok(way) => way,
        Err(error) => return untried(Err(error), points),
    };
    let mut collector = Collector::default();
    let trial = way.read(text, true, &mut collector).and_then(|format| {
        let listed = collector.listed();
        let merges = format.repeats == crate::formats::Repeats::Merge;
        let instance = collector.finish(format.id, None, format.repeats)?.instance;
        Ok((if merges { instance.pin_count() } else { listed }, instance))
    });
    match trial {
        Ok((listed, instance)) => {
            let is_typed = way.as_table().is_some_and(TableReading::is_typed);
            let Verdict { points: more, fault } = plausibility::judge(&instance, listed, is_typed);
            // A matrix numbers its own topics, so their names and their sharing say nothing.
            let is_matrix =
                way.as_table().is_some_and(TableReading::is_matrix) && instance.request_count() > 0;
            let (more, fault) = if is_matrix { (2.0, None) } else { (more, fault) };
            // Counts that say so can declare an instance to be empty.
            let fault = fault.filter(|_| way.as_table().is_some());
            Candidate { way: Ok(way), score: points + more, sample: Some(instance), fault }
        }
        // A file's name can be wrong, so another format that fits goes before this one's mistake.
        Err(error) if way.as_table().is_none() => untried(Err(error), points - 4.0),
        Err(error) => untried(Err(error), points),
    }
}
