//! What a reader's file provides.

use super::{Collector, ReadError, Repeats};

pub(in crate::formats) struct Format {
    pub(in crate::formats) id: &'static str,
    pub(in crate::formats) repeats: Repeats,
    pub(super) reader: Reader,
}

pub(super) enum Reader {
    /// `recognises` looks only at a signature near the start.
    Text {
        recognises: fn(&str) -> bool,
        read: fn(&str, &mut Collector) -> Result<(), ReadError>,
    },
    Table(Layout),
}

/// What the rows of a table stand for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layout {
    Sets,
    Pairs,
    Incidence,
    /// Adjacency if it is square with the same names on both sides, and otherwise membership.
    Adjacency,
    /// A 0/1 table, in which a row is a request.
    Membership,
    /// A topic, and then its neighbours.
    Neighbours,
}

impl Format {
    pub(super) const fn of_graphs(
        id: &'static str,
        recognises: fn(&str) -> bool,
        read: fn(&str, &mut Collector) -> Result<(), ReadError>,
    ) -> Self {
        Self { id, repeats: Repeats::Merge, reader: Reader::Text { recognises, read } }
    }

    pub(super) const fn of_sets(
        id: &'static str,
        recognises: fn(&str) -> bool,
        read: fn(&str, &mut Collector) -> Result<(), ReadError>,
    ) -> Self {
        Self { id, repeats: Repeats::Keep, reader: Reader::Text { recognises, read } }
    }

    pub(super) fn recognises(&self, text: &str) -> bool {
        matches!(self.reader, Reader::Text { recognises, .. } if recognises(text))
    }
}
