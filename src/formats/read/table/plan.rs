//! One way to take a table's rows.

use super::body::Table;
use crate::formats::read::format::Layout;

#[derive(Clone, PartialEq)]
pub(super) struct Plan {
    pub(super) layout: Layout,
    /// Two for pairs and incidences. For sets, none stands for all.
    pub(super) columns: Vec<usize>,
    /// A cell of topics can list several.
    pub(super) splits: bool,
    /// Of a 0/1 table: a column is a request.
    pub(super) is_transposed: bool,
}

/// Plans, each with points for the evidence that speaks for it.
pub(super) type Plans = Vec<(Plan, f32)>;

impl Plan {
    pub(super) fn new(layout: Layout, columns: &[usize]) -> Self {
        Self { layout, columns: columns.to_vec(), splits: false, is_transposed: false }
    }

    pub(super) fn about(&self, table: &Table) -> String {
        let has_keys = table.grid.typed.is_some_and(|typed| typed.has_keys);
        let name = |column: usize| table.name(column);
        match (self.layout, &self.columns[..]) {
            (Layout::Pairs, _) if table.extent().most <= 2 => "each row is a pair of topics".into(),
            (Layout::Pairs, &[a, b]) => format!("{} and {} are a pair of topics", name(a), name(b)),
            (Layout::Incidence, &[a, b]) => {
                format!("{} names a request, and {} its topics", name(a), name(b))
            }
            (Layout::Sets, _) if has_keys => "each name is a request for the topics after it".into(),
            (Layout::Sets, &[only]) if self.splits => format!("{} lists a request’s topics", name(only)),
            (Layout::Sets, &[only]) => format!("{} is a request’s one topic", name(only)),
            (Layout::Sets, &[first, ..]) if first > 0 => {
                format!("each row is a request, from {} on", name(first))
            }
            (Layout::Adjacency, _) => "it is an adjacency matrix".into(),
            (Layout::Membership, _) if self.is_transposed => {
                "each column is a request for the rows that it marks".into()
            }
            (Layout::Membership, _) => "each row is a request for the columns that it marks".into(),
            (Layout::Neighbours, _) => "each row is a topic, and then its neighbours".into(),
            _ => "each row is a request for all its cells".into(),
        }
    }
}
