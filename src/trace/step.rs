//! The recorded run.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::{Arg, Chart, Decision, Depth, Traffic, change::Change};
use crate::model::{ChannelId, Instance, RequestId, TopicId, packed};

/// Where to look during one step.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Focus {
    pub(crate) topics: Vec<TopicId>,
    pub(crate) requests: Vec<RequestId>,
    /// A lost message has kept those requests from their seats.
    pub(crate) are_delayed: bool,
    pub(crate) channel: Option<ChannelId>,
    pub(crate) traffic: Option<Traffic>,
}

/// A step's own data: its sentence's arguments, and where to look.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Say {
    pub(crate) args: Vec<Arg>,
    pub(crate) focus: Focus,
    pub(crate) decision: Option<Decision>,
    /// Said in place of the sentence, where the user has changed the step: what they did, and what follows.
    pub(crate) instead: Option<[Arg; 2]>,
}

/// Lists the arguments of a sentence.
macro_rules! say {
    ($($arg:expr),* $(,)?) => {
        $crate::trace::Say { args: vec![$($crate::trace::Arg::from($arg)),*], ..Default::default() }
    };
}
pub(crate) use say;

impl Say {
    pub(crate) fn at_topics(mut self, topics: &[TopicId]) -> Self {
        self.focus.topics = topics.to_vec();
        self
    }

    pub(crate) fn at_requests(mut self, requests: &[RequestId]) -> Self {
        self.focus.requests = requests.to_vec();
        self
    }

    pub(crate) fn at_delayed(mut self, request: Option<RequestId>) -> Self {
        self.focus.are_delayed = request.is_some();
        self.at_requests(request.as_slice())
    }

    pub(crate) fn deciding(self, decision: Decision) -> Self {
        Self { decision: Some(decision), ..self }
    }

    pub(crate) fn at_channel(mut self, channel: ChannelId) -> Self {
        self.focus.channel = Some(channel);
        self
    }
}

/// What stands beside the picture until the algorithm replaces it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Aside {
    /// The requests that wait are being peeled down, and topics show their degree among them.
    pub(crate) has_working_copy: bool,
    pub(crate) board: Option<Board>,
    /// Counters that the scene cannot give, each with its name.
    pub(crate) readings: Vec<(String, String)>,
    /// For `Inset::SetSystem`.
    pub(crate) candidate_sets: Vec<Vec<TopicId>>,
    /// What every topic of a distributed run knows.
    pub(crate) common_knowledge: Option<String>,
    /// It takes the lanes' place while a distributed run is being set up, and as its Phase I ends.
    pub(crate) briefing: Option<Briefing>,
    /// Before each of these, a server that was down or failed had a colour. The channels leave it for last,
    /// and so keep the colours that they had as servers.
    pub(crate) after_unused_colours: Vec<ChannelId>,
    /// Words on where a channel came from, if its number does not tell.
    pub(crate) origins: Vec<(ChannelId, String)>,
}

/// One part of the plan that all topics of a distributed run work out.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Briefing {
    /// What the topic in focus knows. Its m is None if it has not even an estimate.
    Knowledge {
        m: Option<f64>,
    },
    /// The cost that Phase I aims at.
    Aim(f64),
    Stages,
    /// Why Phase I ends: the topics' estimate has fallen from `first` to `last`, which is below `least`.
    Ending {
        first: f64,
        last: f64,
        least: f64,
    },
}

/// A second picture that an algorithm shows beside the graph.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Inset {
    Servers,
    SetSystem,
}

impl Inset {
    pub(crate) fn suits(self, instance: &Instance) -> bool {
        self == Self::Servers || (1..=14).contains(&instance.request_count()) && instance.topic_count() <= 20
    }
}

/// Candidates side by side.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Board {
    pub(crate) title: String,
    pub(crate) rows: Vec<BoardRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoardRow {
    pub(crate) name: String,
    pub(crate) value: String,
    pub(crate) is_chosen: bool,
}

impl Board {
    pub(crate) fn new<'a>(title: &str, names: impl Iterator<Item = &'a str>) -> Self {
        let row = |name: &str| BoardRow { name: name.into(), value: "–".into(), is_chosen: false };
        Self { title: title.into(), rows: names.map(row).collect() }
    }
}

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Step {
    /// Counts all steps, kept or not, so that a link means the same whatever the budget.
    pub(super) number: u64,
    /// Each part starts where the previous step's ends.
    pub(super) changes_end: u32,
    pub(super) say_end: u32,
    pub(super) template: u32,
    pub(super) aside: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Template {
    pub(super) id: String,
    pub(super) listing: usize,
    pub(super) line: usize,
    pub(super) depth: Depth,
    pub(super) text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Pseudocode {
    pub(crate) title: String,
    pub(crate) lines: Vec<String>,
}

/// The scene at one kept step, as changes from the empty scene.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Checkpoint {
    pub(super) step: usize,
    #[serde(with = "packed")]
    pub(super) changes: Vec<Change>,
}

/// A stretch of the timeline, up to and including the step `end`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Segment {
    pub(crate) end: u64,
    pub(crate) channel: Option<ChannelId>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Trace {
    /// The kept steps. Never empty: step 0 is the introduction.
    #[serde(with = "packed")]
    pub(super) steps: Vec<Step>,
    #[serde(with = "packed")]
    pub(super) changes: Vec<Change>,
    /// Each step's `Say`, encoded.
    #[serde(with = "packed")]
    pub(super) says: Vec<u8>,
    pub(super) templates: Vec<Template>,
    /// The first is the algorithm's own.
    pub(super) listings: Vec<Pseudocode>,
    pub(super) asides: Vec<Aside>,
    pub(super) checkpoints: Vec<Checkpoint>,
    pub(super) segments: Vec<Segment>,
    /// Each with the step from which it replaces the one before.
    pub(super) charts: Vec<(u64, Chart)>,
}

impl Trace {
    pub(super) fn say_at(&self, index: usize) -> Say {
        let start = index.checked_sub(1).map_or(0, |before| self.steps[before].say_end as usize);
        postcard::from_bytes(&self.says[start..]).expect("the recorder wrote a Say here")
    }
}
