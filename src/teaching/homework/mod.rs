//! Homework with no server: a task travels as a link, an answer comes back as its moves, and the lecturer's
//! own page replays them.

mod hand_in;
mod marking;
mod replay;
mod task;
mod variant;
pub(crate) mod worksheet;

pub(crate) use hand_in::{HandIn, Moves, Submitted};
pub(crate) use marking::{Marked, Marker, commonest_mistake, csv};
pub(crate) use replay::{drawn, placement};
pub(crate) use task::{Goal, MOST_IN_BAD_CASE, SetTask, Task};
