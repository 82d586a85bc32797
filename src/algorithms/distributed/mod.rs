//! §5: edge partitioning by message passing. `vertex` and `server` are the actors, `network` carries
//! their letters, and `narrator` watches from outside and tells the story.

mod driver;
mod letter;
mod narrator;
mod network;
mod schedule;
mod script;
mod server;
mod simulation;
pub(super) mod strong;
#[cfg(test)]
mod tests;
mod vertex;
pub(super) mod weak;
