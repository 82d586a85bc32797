//! §5.2, the weak model: the topics estimate m by probing, and an overloaded server answers No. It
//! always ends with a feasible allocation.

use super::{
    driver,
    schedule::{A, CONSTANTS, EPSILON, H, Model},
    sentences,
};
use crate::{
    algorithms::{Algorithm, Answer, Input},
    model::Problem,
    trace::Inset,
    trace::Recorder,
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "ep-weak",
    name: "Distributed, weak",
    problem: Problem::EdgePartitioning,
    summary: "No topic knows m, but an overloaded server may answer No. The topics use those refusals to \
              estimate m, and then to retry.",
    gist: Some(driver::GIST),
    guarantee: driver::GUARANTEE,
    inset: Some(Inset::Servers),
    listing: &sentences::PROBING,
    strides: driver::STRIDES,
    parameters: &[&CONSTANTS, &A, &H, &EPSILON],
    is_randomized: true,
    objection: driver::objection,
    ..Algorithm::BASE
};

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    driver::run(Model::Weak, input, recorder)
}
