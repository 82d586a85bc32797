//! Writes steps into a trace, within a memory budget.

use serde::{Deserialize, Serialize};

use super::{
    Aside, Chart, Depth, Listing, Sample, Say, Sentence, Trace,
    mirror::Mirror,
    step::{Checkpoint, Pseudocode, Segment, Step, Template},
};

/// Which steps to keep. Steps at line depth are kept from a little before `around` until they have
/// filled the budget. Iterations have a budget of the same size to themselves. Phases are always kept.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Detail {
    /// This step is kept whatever it costs.
    pub(crate) around: u64,
    pub(crate) budget_bytes: usize,
}

impl Default for Detail {
    fn default() -> Self {
        Self { around: 0, budget_bytes: 64 << 20 }
    }
}

const STEPS_BEFORE: u64 = 500;
/// Of the changes and sentences that are handed over while the run goes on.
const BEGINNING_BYTES: usize = 8 << 20;
const MOST_SEGMENTS: usize = 96;

pub(super) struct Tape {
    pub(super) mirror: Mirror,
    pub(super) aside: Aside,
    trace: Trace,
    detail: Detail,
    pub(super) next_number: u64,
    phase_start: u64,
    sentences: Vec<&'static Sentence>,
    listing: &'static Listing,
    line_bytes: usize,
    iteration_bytes: usize,
    changes_at_checkpoint: usize,
}

impl Tape {
    pub(super) fn new(listing: &'static Listing, detail: Detail) -> Self {
        Self {
            mirror: Mirror::default(),
            aside: Aside::default(),
            trace: Trace::default(),
            detail,
            next_number: 0,
            phase_start: 0,
            sentences: Vec::new(),
            listing,
            line_bytes: 0,
            iteration_bytes: 0,
            changes_at_checkpoint: 0,
        }
    }

    /// Counts a step, and tells whether to keep it.
    #[inline]
    pub(super) fn admits(&mut self, depth: Depth) -> bool {
        self.next_number += 1;
        if depth == Depth::Phase {
            self.phase_start = self.next_number;
        }
        self.in_detail()
            || depth == Depth::Phase
            || depth == Depth::Iteration && self.iteration_bytes < self.detail.budget_bytes
    }

    pub(super) fn begin_chart(&mut self, chart: Chart) {
        self.trace.charts.push((self.next_number, chart));
    }

    pub(super) fn plot(&mut self, series: usize, x: f64, y: f64) {
        if let Some((_, chart)) = self.trace.charts.last_mut() {
            chart.series[series].samples.push(Sample {
                x,
                y,
                step: self.next_number,
                phase_start: self.phase_start,
            });
        }
    }

    pub(super) fn last_say(&self) -> Say {
        self.trace.say_at(self.trace.steps.len() - 1)
    }

    fn number(&self) -> u64 {
        self.next_number - 1
    }

    #[inline]
    fn in_detail(&self) -> bool {
        let Detail { around, budget_bytes } = self.detail;
        // Half of the budget is saved for what follows the wanted step.
        let budget = if self.number() < around { budget_bytes / 2 } else { budget_bytes };
        self.number() == around || self.number() + STEPS_BEFORE >= around && self.line_bytes < budget
    }

    pub(super) fn may_keep_lines(&self, count: u64) -> bool {
        let Detail { around, budget_bytes } = self.detail;
        let end = self.next_number + count;
        (self.next_number..end).contains(&around)
            || end + STEPS_BEFORE > around && self.line_bytes < budget_bytes
    }

    /// Keeps the step that was just admitted.
    pub(super) fn keep(&mut self, sentence: &'static Sentence, say: &Say) {
        let bytes_before = self.trace.changes.len() * 8 + self.trace.says.len();
        let in_detail = self.in_detail();
        let number = self.number();
        let template = position_in(&mut self.sentences, sentence) as u32;
        let trace = &mut self.trace;
        self.mirror.flush(&mut trace.changes);
        trace.says = postcard::to_extend(say, std::mem::take(&mut trace.says)).expect("a Say can be encoded");
        if trace.asides.last() != Some(&self.aside) {
            trace.asides.push(self.aside.clone());
        }
        trace.steps.push(Step {
            number,
            changes_end: trace.changes.len() as u32,
            say_end: trace.says.len() as u32,
            template,
            aside: trace.asides.len() as u32 - 1,
        });
        if sentence.depth <= Depth::Iteration && number > 0 {
            trace.segments.push(Segment { end: number, channel: say.focus.channel });
        }
        let bytes = trace.changes.len() * 8 + trace.says.len() - bytes_before + size_of::<Step>();
        *(if in_detail { &mut self.line_bytes } else { &mut self.iteration_bytes }) += bytes;
        self.checkpoint_if_due();
    }

    /// Spacing by the scene's size bounds both a seek's work and the checkpoints' share of memory.
    fn checkpoint_if_due(&mut self) {
        if self.trace.changes.len() - self.changes_at_checkpoint > 4 * self.mirror.size() + 64 {
            let mut changes = Vec::new();
            self.mirror.snapshot(&mut changes);
            self.trace.checkpoints.push(Checkpoint { step: self.trace.steps.len() - 1, changes });
            self.changes_at_checkpoint = self.trace.changes.len();
        }
    }

    /// A copy of the first steps, as if the run had ended there.
    pub(super) fn beginning(&self) -> Trace {
        let whole = &self.trace;
        let fits = |step: &Step| step.changes_end as usize * 8 + step.say_end as usize <= BEGINNING_BYTES;
        let steps = whole.steps[..whole.steps.partition_point(fits).max(1)].to_vec();
        let last = steps[steps.len() - 1];
        self.completed(Trace {
            changes: whole.changes[..last.changes_end as usize].to_vec(),
            says: whole.says[..last.say_end as usize].to_vec(),
            asides: whole.asides[..=last.aside as usize].to_vec(),
            checkpoints: whole.checkpoints.iter().take_while(|it| it.step < steps.len()).cloned().collect(),
            segments: whole.segments.iter().take_while(|it| it.end <= last.number).copied().collect(),
            charts: whole.charts.clone(),
            steps,
            ..Trace::default()
        })
    }

    pub(super) fn finish(mut self) -> Trace {
        let trace = std::mem::take(&mut self.trace);
        self.completed(trace)
    }

    /// Adds the sentences and listings that the steps name, and thins the timeline's segments.
    fn completed(&self, mut trace: Trace) -> Trace {
        let mut listings = vec![self.listing];
        for sentence in &self.sentences {
            let listing = sentence.listing.map_or(0, |listing| position_in(&mut listings, listing));
            let &&Sentence { id, line, depth, text, .. } = sentence;
            trace.templates.push(Template { id: id.into(), listing, line, depth, text: text.into() });
        }
        let owned = |listing: &Listing| Pseudocode {
            title: listing.title.into(),
            lines: listing.lines.iter().map(|&line| line.into()).collect(),
        };
        trace.listings = listings.into_iter().map(owned).collect();
        let group = trace.segments.len().div_ceil(MOST_SEGMENTS).max(1);
        trace.segments = trace.segments.chunks(group).map(|run| run[run.len() - 1]).collect();
        trace
    }
}

/// Where an item stands in a short list, after adding it if it is new.
fn position_in<T>(known: &mut Vec<&'static T>, item: &'static T) -> usize {
    known.iter().position(|&other| std::ptr::eq(other, item)).unwrap_or_else(|| {
        known.push(item);
        known.len() - 1
    })
}
