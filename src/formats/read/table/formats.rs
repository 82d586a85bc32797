//! Each layout of a table as a format.

use crate::formats::{
    Repeats,
    read::format::{Format, Layout, Reader},
};

const fn format(id: &'static str, repeats: Repeats, layout: Layout) -> Format {
    Format { id, repeats, reader: Reader::Table(layout) }
}

pub(in crate::formats::read) static SETS: Format = format("sets", Repeats::Keep, Layout::Sets);
pub(in crate::formats::read) static PAIRS: Format = format("edgelist", Repeats::Merge, Layout::Pairs);
pub(in crate::formats::read) static INCIDENCE: Format = format("incidence", Repeats::Keep, Layout::Incidence);
pub(in crate::formats::read) static ADJACENCY: Format = format("matrix", Repeats::Merge, Layout::Adjacency);
pub(in crate::formats::read) static MEMBERSHIP: Format = format("table", Repeats::Keep, Layout::Membership);
pub(in crate::formats::read) static NEIGHBOURS: Format =
    format("adjlist", Repeats::Merge, Layout::Neighbours);

pub(super) fn of(layout: Layout) -> &'static Format {
    match layout {
        Layout::Sets => &SETS,
        Layout::Pairs => &PAIRS,
        Layout::Incidence => &INCIDENCE,
        Layout::Adjacency => &ADJACENCY,
        Layout::Membership => &MEMBERSHIP,
        Layout::Neighbours => &NEIGHBOURS,
    }
}
