//! The paper's proofs, a line at a time, with an instance's numbers. Each is recorded as a trace, so the
//! transport, links and lessons step through it as they do through a run.

mod dense;
mod distributed;
mod edge_ratio;
mod line;
mod merging;
mod peeling;
mod random;
mod servers;
mod set_cover;
#[cfg(test)]
mod tests;
mod two_methods;
mod writer;

pub(crate) use line::{Line, Standing};
pub(crate) use writer::{Proof, Written};

/// Links name them by id.
pub(crate) static ALL: [&Proof; 10] = [
    &merging::PROOF,
    &random::PROOF,
    &set_cover::PROOF,
    &two_methods::PROOF,
    &dense::PROOF,
    &peeling::ONE_CHANNEL,
    &peeling::ALL_CHANNELS,
    &edge_ratio::LOWER_BOUND,
    &edge_ratio::RATIO,
    &distributed::PROOF,
];

pub(crate) fn find(id: &str) -> Option<&'static Proof> {
    ALL.iter().copied().find(|proof| proof.id == id)
}
