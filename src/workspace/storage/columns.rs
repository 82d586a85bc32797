//! A drawing as six arrays of little-endian bytes. They are the arrays that it has in memory, so storing
//! one is a copy, and an edit rewrites only those that it changed.

use std::{borrow::Cow, rc::Rc};

use bytemuck::{Pod, cast_slice};
use serde::{Deserialize, Serialize};

use crate::{
    document::Drawing,
    model::{Instance, Point, Rows, TopicId, Unused},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Column {
    LabelStarts,
    Labels,
    RequestStarts,
    Requests,
    Positions,
    Pinned,
}

/// In the order of the stored form.
pub(crate) const ALL: [Column; 6] = [
    Column::LabelStarts,
    Column::Labels,
    Column::RequestStarts,
    Column::Requests,
    Column::Positions,
    Column::Pinned,
];
/// A column is stored in records of this size, so that no one copy holds up the page.
pub(crate) const CHUNK_BYTES: usize = 2 << 20;

/// The bytes of each column.
pub(crate) type Columns = [Vec<u8>; 6];

/// Tells whether a column has changed, or has been damaged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Stamp {
    pub(crate) bytes: usize,
    checksum: u64,
}

pub(crate) type Stamps = [Stamp; 6];

impl Stamp {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let mix = |sum: u64, word: u64| (sum ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(31);
        let (words, rest) = bytes.as_chunks::<8>();
        let words = words.iter().map(|&word| u64::from_le_bytes(word));
        Self { bytes: bytes.len(), checksum: words.chain(rest.iter().map(|&byte| byte.into())).fold(1, mix) }
    }
}

impl Column {
    pub(crate) fn bytes(self, drawing: &Drawing) -> Cow<'_, [u8]> {
        let (labels, requests) = drawing.instance.rows();
        match self {
            Self::LabelStarts => cast_slice(labels.parts().0).into(),
            Self::Labels => labels.parts().1.into(),
            Self::RequestStarts => cast_slice(requests.parts().0).into(),
            Self::Requests => cast_slice(requests.parts().1).into(),
            Self::Positions => cast_slice(&drawing.positions).into(),
            Self::Pinned => drawing.pinned.iter().flat_map(|topic| topic.0.to_le_bytes()).collect(),
        }
    }

    /// Whether two drawings hold it in the same memory.
    pub(super) fn is_shared(self, a: &Drawing, b: &Drawing) -> bool {
        match self {
            Self::Positions => Rc::ptr_eq(&a.positions, &b.positions),
            Self::Pinned => Rc::ptr_eq(&a.pinned, &b.pinned),
            _ => Rc::ptr_eq(&a.instance, &b.instance),
        }
    }
}

pub(crate) fn stamps(drawing: &Drawing) -> Stamps {
    ALL.map(|column| Stamp::of(&column.bytes(drawing)))
}

fn values<T: Pod>(bytes: &[u8]) -> Vec<T> {
    bytemuck::pod_collect_to_vec(bytes)
}

/// None if the columns are not those that the stamps were made from.
pub(crate) fn drawing(columns: &Columns, stamps: &Stamps) -> Option<Drawing> {
    if columns.iter().zip(stamps).any(|(column, stamp)| Stamp::of(column) != *stamp) {
        return None;
    }
    let [label_starts, labels, request_starts, requests, positions, pinned] = columns;
    let labels = Rows::from_parts(values(label_starts), labels.clone())?;
    let labels: Vec<&str> = labels.iter().map(str::from_utf8).collect::<Result<_, _>>().ok()?;
    let requests: Rows<TopicId> = Rows::from_parts(values(request_starts), values(requests))?;
    let positions: Vec<Point> = values(positions);
    let pinned: Vec<TopicId> = values(pinned);
    let are_known = requests.parts().1.iter().chain(&pinned).all(|topic| topic.index() < labels.len());
    if !are_known || positions.len() != labels.len() {
        return None;
    }
    let instance = Rc::new(Instance::renumbered(&labels, &requests, Unused::Keep).0);
    Some(Drawing { pinned: Rc::new(pinned.into_iter().collect()), ..Drawing::new(instance, positions) })
}
