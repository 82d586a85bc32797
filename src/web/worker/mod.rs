//! Work that must not hold up the page, and the messages that carry it there and back.

mod lane;
mod serve;

use std::{collections::BTreeSet, rc::Rc};

use serde::{Deserialize, Serialize};

use crate::{
    algorithms::{Outcome, Setup, reductions::Reduction},
    document::{Document, Drawing, Snapshot, examples},
    formats::{Inspection, Preview, ReadError, ReadOptions},
    generate::GenerateOptions,
    model::{Instance, Point, TopicId, instance, packed},
    picture::{View, layout::Arrangement},
    studies::experiment::{Measured, Trial},
    trace::{Detail, Trace},
};

pub(super) use lane::{Lane, Stopped};
pub(super) use serve::serve;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Shared(#[serde(with = "instance::shared")] pub(super) Rc<Instance>);

#[derive(Serialize, Deserialize)]
pub(super) enum Job {
    Read(#[serde(with = "packed")] Vec<u8>, ReadOptions),
    Generate(GenerateOptions),
    LayOut(Shared, #[serde(with = "packed")] Vec<Point>, BTreeSet<TopicId>, Arrangement),
    Reduce(Shared, #[serde(with = "packed")] Vec<Point>, Reduction),
    Record(Shared, Setup, Detail),
    /// Each is answered by a `Compared`.
    Compare(Shared, Vec<Trial>),
    /// They are answered in batches, by `Measured`.
    Measure(Shared, Vec<Trial>),
}

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Progress(f64),
    /// With the time in milliseconds.
    Compared(Result<Box<Outcome>, String>, f64),
    Measured(Vec<Measured>),
    Finished,
    Draft(#[serde(with = "packed")] Vec<Point>),
    Read(Result<Box<(Placed, Inspection, Option<Preview>)>, ReadError>),
    Document(Box<Parcel>),
    Generated(Result<Placed, String>),
    Reduced(Result<Box<Reduced>, String>),
    LaidOut(#[serde(with = "packed")] Vec<Point>),
    Recorded(Result<Box<(Outcome, Trace)>, String>),
}

impl Reply {
    fn is_final(&self) -> bool {
        !matches!(self, Self::Progress(_) | Self::Draft(_) | Self::Compared(..) | Self::Measured(_))
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Placed {
    pub(super) instance: Shared,
    #[serde(with = "packed")]
    pub(super) positions: Vec<Point>,
    /// The positions are only a start, since a layout would take a while.
    pub(super) needs_layout: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Reduced {
    pub(super) source: Trace,
    pub(super) built: Trace,
    pub(super) instance: Shared,
    pub(super) positions: Vec<Point>,
    pub(super) k: usize,
}

/// A `Snapshot` on its way.
#[derive(Serialize, Deserialize)]
pub(super) struct Parcel {
    title: String,
    example: Option<String>,
    instance: Shared,
    #[serde(with = "packed")]
    positions: Vec<Point>,
    pinned: Rc<BTreeSet<TopicId>>,
    setup: Setup,
    step: u64,
    view: View,
}

impl From<Snapshot> for Parcel {
    fn from(Snapshot { document, step, view }: Snapshot) -> Self {
        let Document { title, example, drawing: Drawing { instance, positions, pinned }, setup } = document;
        Self {
            title,
            example: example.map(String::from),
            instance: Shared(instance),
            positions: positions.to_vec(),
            pinned,
            setup,
            step,
            view,
        }
    }
}

impl From<Parcel> for Snapshot {
    fn from(Parcel { title, example, instance, positions, pinned, setup, step, view }: Parcel) -> Self {
        let example = example.as_deref().and_then(examples::find).map(|example| example.name);
        let drawing = Drawing { pinned, ..Drawing::new(instance.0, positions) };
        Self { document: Document { title, example, drawing, setup }, step, view }
    }
}

/// A buffer that can be handed over without a copy.
fn encode(message: &impl Serialize) -> js_sys::ArrayBuffer {
    js_sys::Uint8Array::from(&postcard::to_allocvec(message).expect("messages can be encoded")[..]).buffer()
}

fn decode<T: for<'a> Deserialize<'a>>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("both ends are one module")
}
