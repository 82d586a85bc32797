//! Writes a proof's lines into a trace, each with the scene that it is about.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Line, Standing};
use crate::{
    algorithms::{Outcome, Setup, catalogue, record, run},
    model::{Allocation, ChannelId, Instance, RequestId, words::whole},
    trace::{Depth, Detail, Listing, Overrides, Player, Recorder, Scene, Sentence, Trace, Watch, say},
};

const MOST_PINS: usize = 20_000;

pub(crate) struct Proof {
    pub(crate) id: &'static str,
    pub(crate) title: &'static str,
    /// The one that it is about.
    pub(crate) algorithm: &'static str,
}

/// None where it has stopped at an assumption.
pub(super) type Write = fn(&mut Writer) -> Option<()>;

/// The trace has a step for each line.
#[derive(Serialize, Deserialize)]
pub(crate) struct Written {
    pub(crate) lines: Vec<Line>,
    /// Of the algorithm's run.
    pub(crate) outcome: Outcome,
}

static CODE: Listing = Listing { title: "", lines: &[] };
static LINE: Sentence = CODE.says("line", 0, Depth::Iteration, "{}");

impl Proof {
    pub(super) fn record_with(
        write: Write,
        instance: &Rc<Instance>,
        setup: &Setup,
    ) -> Result<(Written, Trace), String> {
        if !(1..=MOST_PINS).contains(&instance.pin_count()) {
            let most = whole(MOST_PINS / 2);
            return Err(format!(
                "A proof is shown on a graph of 1 to {most} requests. Open a smaller example."
            ));
        }
        let recorded = record(instance, setup, &Overrides::default(), Detail::default(), Watch::default());
        let (outcome, trace) = recorded.map_err(|error| error.to_string())?;
        let mut writer = Writer {
            instance,
            setup,
            outcome: &outcome,
            run: Player::new(instance.clone(), trace),
            recorder: Recorder::taping(&CODE, Detail::default(), Watch::default()),
            lines: Vec::new(),
        };
        write(&mut writer);
        let Writer { lines, recorder, .. } = writer;
        let trace = recorder.finish();
        Ok((Written { lines, outcome }, trace))
    }
}

pub(super) struct Writer<'a> {
    pub(super) instance: &'a Instance,
    pub(super) setup: &'a Setup,
    pub(super) outcome: &'a Outcome,
    /// The algorithm's own run.
    pub(super) run: Player,
    pub(super) recorder: Recorder<'a>,
    lines: Vec<Line>,
}

impl Writer<'_> {
    /// n, m and w.
    pub(super) fn sizes(&self) -> (usize, usize, usize) {
        (self.instance.topic_count(), self.instance.request_count(), self.instance.width())
    }

    pub(super) fn add(&mut self, line: Line) {
        self.recorder.step(&LINE, || say![&*line.reason].at_topics(&line.topics).at_requests(&line.requests));
        self.lines.push(line);
    }

    pub(super) fn claim(&mut self, line: Line) {
        self.add(Line { standing: Standing::Claim, ..line });
    }

    /// `unmet` says what is wrong with this instance, if anything is.
    pub(super) fn assume(&mut self, line: Line, unmet: Option<String>) -> Option<()> {
        let is_met = unmet.is_none();
        self.add(match unmet {
            None => Line { standing: Standing::Assumed, ..line },
            Some(why) => Line { standing: Standing::Unmet, reason: format!("{} {why}", line.reason), ..line },
        });
        is_met.then_some(())
    }

    pub(super) fn assume_one_size(&mut self) -> Option<()> {
        let (instance, w) = (self.instance, self.instance.width());
        let odd: Vec<RequestId> =
            instance.requests().filter(|&r| instance.topics_of(r).len() != w.max(2)).collect();
        let unmet = odd.first().map(|&request| {
            format!("But {} has only {}.", instance.request_name(request), instance.topics_of(request).len())
        });
        let line = Line::new(r"|R| = w \ge 2", "Every request R has the same number of topics, w.");
        self.assume(line.given(format!("w = {w}")).at_requests(&odd), unmet)
    }

    pub(super) fn assume_no_repeats(&mut self) -> Option<()> {
        let (instance, first) = (self.instance, self.instance.first_copies());
        let copies = instance.requests().filter(|&request| first[request.index()] != request);
        let repeated: Vec<RequestId> = copies.flat_map(|request| [first[request.index()], request]).collect();
        let unmet =
            repeated.first().map(|&request| format!("But {} is repeated.", instance.request_name(request)));
        let line =
            Line::new(r"R_i \ne R_j", "No two requests are the same, so few topics hold only few requests.");
        self.assume(line.at_requests(&repeated), unmet)
    }

    /// The cheapest allocation that a short search finds.
    pub(super) fn best_known(&self) -> Allocation {
        let problem = catalogue::find(&self.setup.algorithm).expect("it has run").problem;
        let mut setup = Setup::new(catalogue::search_of(problem).id, self.setup.k);
        setup.params.insert("effort".into(), "0.1".into());
        let found =
            run(self.instance, &setup, Watch::default()).ok().into_iter().chain([self.outcome.clone()]);
        let cheapest = found.filter(|outcome| outcome.cost.is_some()).min_by_key(|outcome| outcome.cost);
        cheapest.map(|outcome| outcome.allocation).unwrap_or_default()
    }

    /// Shows the algorithm's run at a step.
    pub(super) fn show_step(&mut self, step: u64) {
        self.run.seek(step);
        let (scene, recorder): (&Scene, _) = (self.run.scene(), &mut self.recorder);
        recorder.clear();
        for request in self.instance.requests() {
            recorder.set_requests(&[request], scene.request(request));
        }
        self.instance.topics().for_each(|topic| recorder.mark_topic(topic, scene.mark(topic)));
        for (index, channel) in scene.channels().iter().enumerate() {
            recorder.set_topics(ChannelId::new(index), &channel.topics);
        }
        recorder.aside(|aside| aside.has_working_copy = self.run.aside().has_working_copy);
    }

    pub(super) fn show_result(&mut self) {
        self.show_step(self.run.steps());
    }

    pub(super) fn show(&mut self, allocation: &Allocation) {
        self.recorder.show(allocation);
        self.recorder.aside(|aside| aside.has_working_copy = false);
    }
}
