//! The writers. A label stays text in each: escaped, and never a spreadsheet formula.

mod dot;
mod graphml;
mod hif;
mod tables;

pub(crate) use self::tables::{SETS_MARK, assignment, hmetis, lines, sets, table};
pub(crate) use self::{dot::dot, graphml::graphml, hif::hif};
use crate::model::{Instance, Point, RequestId};

pub(crate) struct Export<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) positions: Option<&'a [Point]>,
    /// For each request, its channel's number and colour. Empty without a solution.
    pub(crate) channels: Vec<(usize, String)>,
}

impl Export<'_> {
    fn channel(&self, request: RequestId) -> Option<&(usize, String)> {
        self.channels.get(request.index())
    }
}

/// What to tell someone who writes this instance in this format, if other tools will not read all of it.
pub(crate) fn caveat(format_id: &str, instance: &Instance) -> Option<&'static str> {
    let has_hyperedges = || instance.requests().any(|request| instance.topics_of(request).len() != 2);
    (format_id == "graphml" && has_hyperedges()).then_some(
        "Requests that are not pairs are written as hyperedges: networkx refuses GraphML with hyperedges, \
         and igraph drops them. To keep every request, write HIF, which XGI and HyperNetX read.",
    )
}

/// For the text and the attributes of XML and HTML.
pub(crate) fn escape_markup(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
