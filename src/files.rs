//! Reading and writing as other programs see them: all the formats, and the page's own document.

use std::rc::Rc;

use crate::{
    formats::{
        self, Inspection, ReadError, ReadOptions, Reading,
        write::{self, Export},
    },
    model::{ChannelId, Instance, Point},
    picture::Theme,
    solution::Solution,
    workspace::{Snapshot, saved},
};

pub(crate) enum Opened {
    Document(Box<Snapshot>),
    Instance(Box<Reading>),
}

pub(crate) fn open(
    bytes: &[u8],
    options: &ReadOptions,
    progress: Option<Rc<dyn Fn(f64)>>,
) -> Result<Opened, ReadError> {
    let decoded = formats::decode(bytes, options)?;
    match options.format.is_none() && saved::recognises(&decoded.text) {
        true => saved::read(&decoded.text)
            .map(|(snapshot, _)| Opened::Document(snapshot.into()))
            .map_err(ReadError::new),
        false => decoded.read(options, progress).map(|reading| Opened::Instance(reading.into())),
    }
}

/// Reads an instance from a file's bytes.
///
/// ```
/// let reading = channel_lab::read(b"News, Sport\nNews, Weather\n", &Default::default())?;
/// assert_eq!(reading.inspection.topics, 3);
/// # Ok::<(), channel_lab::ReadError>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    Ok(match open(bytes, options, None)? {
        Opened::Instance(reading) => *reading,
        Opened::Document(snapshot) => {
            let drawing = snapshot.document.drawing;
            Reading {
                inspection: Inspection::of(saved::FORMAT, &drawing.instance),
                instance: Rc::unwrap_or_clone(drawing.instance),
                positions: Some(drawing.positions.to_vec()),
                preview: None,
            }
        }
    })
}

/// A format that can be written.
pub struct Output {
    pub(crate) id: &'static str,
    pub(crate) title: &'static str,
    pub(crate) extension: &'static str,
    pub(crate) needs_solution: bool,
    write: fn(&Export, Option<&Solution>) -> String,
}

const fn output(
    id: &'static str,
    title: &'static str,
    extension: &'static str,
    write: fn(&Export, Option<&Solution>) -> String,
) -> Output {
    Output { id, title, extension, needs_solution: false, write }
}

static OUTPUTS: &[Output] = &[
    output("sets", "One request a line", "txt", |export, _| write::sets(export)),
    output("hmetis", "hMETIS", "hgr", |export, _| write::hmetis(export)),
    output("hif", "HIF", "hif.json", |export, _| write::hif(export)),
    output("graphml", "GraphML", "graphml", |export, _| write::graphml(export)),
    output("dot", "DOT", "dot", |export, _| write::dot(export)),
    Output {
        needs_solution: true,
        ..output("csv", "Assignment as CSV", "csv", |export, _| write::assignment(export))
    },
    Output {
        needs_solution: true,
        ..output("json", "Assignment as JSON", "json", |_, solution| {
            serde_json::to_string(&solution).unwrap_or_default() + "\n"
        })
    },
];

/// All formats that can be written.
pub fn outputs() -> impl Iterator<Item = &'static Output> {
    OUTPUTS.iter()
}

/// Why an instance could not be written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct WriteError(&'static str);

impl Output {
    /// Its name on the command line.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// How its files' names end, without the first dot.
    pub fn extension(&self) -> &'static str {
        self.extension
    }

    /// What other programs may make of this instance in this format, where that is a surprise.
    pub fn caveat(&self, instance: &Instance) -> Option<&'static str> {
        write::caveat(self.id, instance)
    }

    /// Writes an instance, with the channels of a solution to it if the format has room for them.
    pub fn write(&self, instance: &Instance, solution: Option<&Solution>) -> Result<String, WriteError> {
        self.write_placed(instance, None, solution)
    }

    /// The same for a file that was read, which keeps its positions.
    pub fn convert(&self, reading: &Reading, solution: Option<&Solution>) -> Result<String, WriteError> {
        self.write_placed(&reading.instance, reading.positions.as_deref(), solution)
    }

    pub(crate) fn write_placed(
        &self,
        instance: &Instance,
        positions: Option<&[Point]>,
        solution: Option<&Solution>,
    ) -> Result<String, WriteError> {
        let solution = solution.filter(|solution| solution.cost.is_some());
        if self.needs_solution && solution.is_none() {
            return Err(WriteError("An assignment needs a solution: give an algorithm and k."));
        }
        let mut placed: Vec<_> = solution
            .iter()
            .flat_map(|s| s.channels.iter().zip(0..))
            .flat_map(|(c, id)| c.requests.iter().map(move |&r| (r, ChannelId(id))))
            .collect();
        placed.sort_unstable();
        if solution.is_some() && !placed.iter().map(|entry| entry.0).eq(0..instance.request_count()) {
            return Err(WriteError("The solution is not one of this instance."));
        }
        let channels = placed
            .iter()
            .map(|&(_, id)| (id.number(), Theme::Light.palette().channel(id).to_string()))
            .collect();
        Ok((self.write)(&Export { instance, positions, channels }, solution))
    }
}
