//! Chooses how to read a text. A signature settles it; otherwise the candidate with the best score wins, and
//! those close behind are offered too.

use super::{
    candidate::{self, Candidate, Way},
    catalogue,
    format::{Format, Layout, Reader},
    hmetis, json, lines, sets, table, xml,
};
use crate::{
    formats::{Collector, ReadError, ReadOptions, foreign},
    model::words::shortened,
};

/// A runner-up within this many points is a fair reading too.
const MARGIN: f32 = 2.6;
const MOST_ALTERNATIVES: usize = 4;

pub(in crate::formats) struct Outcome {
    pub(in crate::formats) format: &'static Format,
    /// How the text was taken.
    pub(in crate::formats) about: String,
    /// Each other fair reading, with the options that give it.
    pub(in crate::formats) others: Vec<(String, ReadOptions)>,
}

fn plain(format: &'static Format) -> Outcome {
    Outcome { format, about: format!("it is {}", format.id), others: Vec::new() }
}

/// Reads the text in the best way that the options allow.
pub(in crate::formats) fn best(
    text: &str,
    options: &ReadOptions,
    collector: &mut Collector,
) -> Result<Outcome, ReadError> {
    let chosen = options.format.as_deref().map(catalogue::named).transpose()?;
    let layout =
        chosen.and_then(|format| if let Reader::Table(layout) = format.reader { Some(layout) } else { None });
    match chosen {
        Some(format) if layout.is_none() && options.wants_table() => Err(ReadError::new(format!(
            "A header and columns can be chosen for tables only, not for {}.",
            format.id
        ))),
        Some(format) if layout.is_none() => signed(format, text, 0, options, collector),
        _ if sets::is_marked(text) && layout.is_none_or(|layout| layout == Layout::Sets) => {
            table::read_marked(text, options, collector).map(plain)
        }
        None if !options.wants_table() => match catalogue::signed(text) {
            Some((format, start)) => signed(format, text, start, options, collector),
            None => {
                xml::refuse_unknown(text)?;
                foreign::check_text(&first_lines(text), options.file_name.as_deref().unwrap_or_default())?;
                scored(text, None, options, collector)
            }
        },
        _ => scored(text, layout, options, collector),
    }
}

fn first_lines(text: &str) -> Vec<&str> {
    lines::all(text).filter(|line| !line.is_blank()).take(400).map(|line| line.text.trim()).collect()
}

fn signed(
    format: &'static Format,
    text: &str,
    start: usize,
    options: &ReadOptions,
    collector: &mut Collector,
) -> Result<Outcome, ReadError> {
    for line in lines::data(&text[..start]) {
        collector.note(format!("Skipped line {} as a title: “{}”.", line.number, shortened(line.text, 40)));
    }
    collector.is_transposed = options.transpose == Some(true);
    let lines_above = text[..start].matches('\n').count();
    Way::Format(format).read(&text[start..], false, collector).map_err(|error| error.shifted(lines_above))?;
    if !collector.can_transpose || options.transpose.is_some() {
        return Ok(plain(format));
    }
    let transposed = ReadOptions { transpose: Some(true), ..options.clone() };
    let others = vec![("each column of the matrix is a request".into(), transposed)];
    Ok(Outcome { format, about: "each row of the matrix is a request".into(), others })
}

/// The best that anybody could mean. What the user has chosen is read even if nobody would.
fn winner<'c, 'a>(candidates: &'c [Candidate<'a>], is_chosen: bool) -> Option<&'c Candidate<'a>> {
    let sound = candidates
        .iter()
        .find(|candidate| candidate.fault.is_none() && (candidate.way.is_ok() || candidate.score >= 2.0));
    sound
        .or(candidates.iter().find(|candidate| is_chosen && candidate.way.is_ok()))
        .or(candidates.first().filter(|_| is_chosen))
}

fn scored(
    text: &str,
    layout: Option<Layout>,
    options: &ReadOptions,
    collector: &mut Collector,
) -> Result<Outcome, ReadError> {
    let candidates = candidate::ranked(text, layout, options)?;
    let is_chosen = layout.is_some() || !options.columns.is_empty() || text.trim().is_empty();
    let Some(best) = winner(&candidates, is_chosen) else { return Err(refusal(text, &candidates)) };
    let way = best.way.as_ref().map_err(|error| {
        json::refuse_unknown(text).err().filter(|_| !is_chosen && best.score < 4.0).unwrap_or(error.clone())
    })?;
    let format = way.read(text, false, collector)?;
    if layout.is_none() && way.as_table().is_some_and(|table| table.starts_at_once()) {
        hmetis::near_miss(text).into_iter().for_each(|note| collector.note(note));
    }
    let mut fair = vec![(way, best)];
    for other in candidates.iter().filter(|other| other.fault.is_none() && other.score >= best.score - MARGIN)
    {
        let is_new = !std::ptr::eq(other, best)
            && fair.iter().all(|known| other.sample.is_none() || known.1.sample != other.sample);
        if let Some(way) = other.way.as_ref().ok().filter(|_| is_new && fair.len() <= MOST_ALTERNATIVES) {
            fair.push((way, other));
        }
    }
    let tables: Vec<_> = fair.iter().filter_map(|fair| fair.0.as_table()).collect();
    let about = |way: &Way| match way {
        Way::Table(table) if tables.len() < fair.len() && table.starts_at_once() => {
            format!("the first line is data; {}", table.about(&[]))
        }
        Way::Table(table) => table.about(&tables),
        Way::Format(format) if format.id == "hmetis" => {
            "it is hMETIS: the counts, then a request a line".into()
        }
        Way::Format(format) => format!("it is {}", format.id.to_uppercase()),
    };
    let others =
        fair[1..].iter().map(|&(way, candidate)| (about(way), options_for(text, way, candidate, options)));
    Ok(Outcome { format, about: about(way), others: others.collect() })
}

/// The options that give a candidate, without those that change nothing.
fn options_for(text: &str, way: &Way, candidate: &Candidate, given: &ReadOptions) -> ReadOptions {
    const MOST_BYTES_TO_SHORTEN: usize = 50_000;
    let mut options = match way {
        Way::Format(format) => return ReadOptions { format: Some(format.id.into()), ..given.clone() },
        Way::Table(table) => table.options(given),
    };
    let layout = options.format.as_deref().and_then(|name| match catalogue::named(name).ok()?.reader {
        Reader::Table(layout) => Some(layout),
        Reader::Text { .. } => None,
    });
    let drops: [fn(&mut ReadOptions, &ReadOptions); 7] = [
        |options, given| options.syntax.clone_from(&given.syntax),
        |options, given| options.comments = given.comments,
        |options, given| options.split = given.split,
        |options, given| options.transpose = given.transpose,
        |options, given| options.skip = given.skip,
        |options, given| options.header = given.header,
        |options, given| options.columns.clone_from(&given.columns),
    ];
    for drop in drops.iter().filter(|_| text.len() <= MOST_BYTES_TO_SHORTEN) {
        let mut shorter = options.clone();
        drop(&mut shorter, given);
        let ranked = candidate::ranked(text, layout, &shorter).unwrap_or_default();
        if winner(&ranked, true).is_some_and(|winner| winner.sample == candidate.sample) {
            options = shorter;
        }
    }
    options
}

/// Says what the text looks like, since no reading of it is plausible.
fn refusal(text: &str, candidates: &[Candidate]) -> ReadError {
    let mistake = candidates.iter().find_map(|candidate| candidate.way.as_ref().err());
    let fault = candidates.iter().find_map(|candidate| candidate.fault.as_deref()).unwrap_or_default();
    let data: Vec<&str> = lines::data(text).take(200).map(|line| line.text.trim()).collect();
    match (json::refuse_unknown(text), foreign::resemblance(&data), mistake) {
        (Err(error), ..) => error,
        (_, Some(what), _) => foreign::unread_text(what),
        (_, _, Some(mistake)) => mistake.clone(),
        _ if data.is_empty() => ReadError::new(
            "The file has only comments, and no request. If its topics \
            start with #, say so (--comments no).",
        ),
        _ => ReadError::new(format!(
            "This does not look like a list of requests. {fault} If that is \
            meant, choose the format sets (--format sets)."
        )),
    }
}
