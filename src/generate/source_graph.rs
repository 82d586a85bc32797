//! What both constructions ask of their source.

use crate::model::Instance;

/// A source for a reduction must be a simple graph.
pub(super) fn check_simple_graph(source: &Instance) -> Result<(), String> {
    match () {
        _ if source.request_count() == 0 => {
            Err("The construction needs a graph with at least one request.".into())
        }
        _ if source.width() != 2 || !source.is_uniform() => {
            Err("The construction starts from a graph: every request must have two topics.".into())
        }
        _ if source.has_repeats() => {
            Err("The construction starts from a simple graph, and a request here is repeated.".into())
        }
        _ => Ok(()),
    }
}
