//! Every algorithm, in menu order. Menus, the command line and the tests are built from this list.

use super::{Algorithm, cha, distributed, ep};
use crate::model::Problem;

pub(crate) static ALL: &[&Algorithm] = &[
    &cha::random::ALGORITHM,
    &cha::set_cover::ALGORITHM,
    &cha::paper::ALGORITHM,
    &cha::dense::ALGORITHM,
    &cha::search::ALGORITHM,
    &cha::exact::ALGORITHM,
    &ep::peel::ALGORITHM,
    &ep::trivial::ALGORITHM,
    &ep::paper::ALGORITHM,
    &distributed::strong::ALGORITHM,
    &distributed::weak::ALGORITHM,
    &ep::search::ALGORITHM,
    &ep::exact::ALGORITHM,
];

pub(crate) fn find(id: &str) -> Option<&'static Algorithm> {
    ALL.iter().copied().find(|algorithm| algorithm.id == id)
}

pub(crate) fn of(problem: Problem) -> impl Iterator<Item = &'static Algorithm> {
    ALL.iter().copied().filter(move |algorithm| algorithm.problem == problem)
}

/// The one of the paper's main theorem.
pub(crate) fn paper_of(problem: Problem) -> &'static Algorithm {
    if problem == Problem::ChannelAllocation { &cha::paper::ALGORITHM } else { &ep::paper::ALGORITHM }
}

/// The one that can prove an optimum.
pub(crate) fn exact_of(problem: Problem) -> &'static Algorithm {
    if problem == Problem::ChannelAllocation { &cha::exact::ALGORITHM } else { &ep::exact::ALGORITHM }
}

/// The local search.
pub(crate) fn search_of(problem: Problem) -> &'static Algorithm {
    if problem == Problem::ChannelAllocation { &cha::search::ALGORITHM } else { &ep::search::ALGORITHM }
}

/// The one that a problem opens with.
pub(crate) fn first_of(problem: Problem) -> &'static Algorithm {
    if problem == Problem::ChannelAllocation { &cha::random::ALGORITHM } else { &ep::peel::ALGORITHM }
}

/// The two that the problem's main theorem chooses between.
pub(crate) fn rivals_of(problem: Problem) -> [&'static Algorithm; 2] {
    match problem {
        Problem::ChannelAllocation => [&cha::random::ALGORITHM, &cha::set_cover::ALGORITHM],
        Problem::EdgePartitioning => [&ep::peel::ALGORITHM, &ep::trivial::ALGORITHM],
    }
}
