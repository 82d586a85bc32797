//! A run as data: algorithms report to a recorder, and a player turns a position into a scene.

mod alignment;
mod change;
mod chart;
mod claim;
mod decision;
mod mirror;
mod overrides;
mod player;
mod recorder;
mod scene;
mod sentence;
mod step;
mod tape;
mod traffic;

pub(crate) use alignment::Alignment;
pub(crate) use change::{RequestState, TopicMark};
pub(crate) use chart::{Chart, Mark, Sample, Series};
pub(crate) use claim::{Bounded, Claim, Role};
pub(crate) use decision::{Asked, Decision, DecisionKind, Followed};
pub(crate) use overrides::{Choice, MOST_OVERRIDES, Override, Overrides};
pub(crate) use player::Player;
pub(crate) use recorder::{Beginning, Recorder, Watch};
pub(crate) use scene::Scene;
pub(crate) use sentence::{Arg, Depth, Listing, Sentence, Span, SpanKind};
pub(crate) use step::{Aside, Board, Briefing, Focus, Inset, Say, Trace, say};
pub(crate) use tape::Detail;
pub(crate) use traffic::{
    About, Actor, Exchange, Joined, Message, ServerState, ServerView, Tone, Traffic, Wording, server_name,
};
