//! A run as data: algorithms report to a recorder, and a player turns a position into a scene.

mod change;
mod chart;
mod claim;
mod mirror;
mod player;
mod recorder;
mod scene;
mod sentence;
mod step;
mod tape;
mod traffic;

pub(crate) use change::{RequestState, TopicMark};
pub(crate) use chart::{Chart, Mark, Sample, Series};
pub(crate) use claim::{Bounded, Claim, Role};
pub(crate) use player::Player;
pub(crate) use recorder::{Recorder, Watch};
pub(crate) use scene::Scene;
pub(crate) use sentence::{Arg, Depth, Listing, Sentence, Span, SpanKind};
pub(crate) use step::{Aside, Board, Focus, Inset, Say, Trace, say};
pub(crate) use tape::Detail;
pub(crate) use traffic::{
    About, Actor, Message, ServerState, ServerView, Tone, Traffic, Wording, server_name,
};
