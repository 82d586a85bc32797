//! §5.1, the strong model: every topic knows m, and overloading a server ends the run as failed.
//! It takes a number of rounds that is logarithmic in m/k for fixed constants.

use super::{
    driver,
    schedule::{A, CONSTANTS, H, Model},
    sentences,
};
use crate::{
    algorithms::{Algorithm, Answer, Input},
    model::Problem,
    trace::Inset,
    trace::Recorder,
};

pub(crate) static ALGORITHM: Algorithm = Algorithm {
    id: "ep-strong",
    name: "Distributed, strong",
    problem: Problem::EdgePartitioning,
    summary: "No one is in charge: each topic knows only n, m, k and its own requests. If any server is \
              asked for more than k seats, the whole run fails.",
    gist: Some(driver::GIST),
    guarantee: driver::GUARANTEE,
    inset: Some(Inset::Servers),
    listing: &sentences::ROUNDS,
    strides: driver::STRIDES,
    parameters: &[&CONSTANTS, &A, &H],
    is_randomized: true,
    objection: driver::objection,
    ..Algorithm::BASE
};

pub(in crate::algorithms) fn run(input: &Input, recorder: &mut Recorder) -> Answer {
    driver::run(Model::Strong, input, recorder)
}
