//! §5: edge partitioning by message passing. `vertex` and `server` are the actors, `network` carries
//! their messages, and `narrator` watches from outside and records the steps.

mod changes;
mod claims;
mod coins;
mod driver;
mod faults;
mod message;
mod narrator;
mod network;
mod schedule;
mod sentences;
mod server;
mod simulation;
mod slots;
pub(super) mod strong;
#[cfg(test)]
mod tests;
mod traffic;
mod vertex;
pub(super) mod weak;
mod wording;
