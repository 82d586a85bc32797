//! How long a search may go on: a fixed amount of work, or until the caller's time is up.

use crate::{
    algorithms::{Input, Kind, Parameter, Value, work::Work},
    trace::Watch,
};

pub(in crate::algorithms) static EFFORT: Parameter = Parameter {
    name: "effort",
    label: "effort",
    kind: Kind::Real { least: 0.0, most: 100.0, step: 1.0 },
    default: |_| Value::Number(1.0),
    remark: |_| Some("times the usual work".into()),
};

/// A unit of work takes about a nanosecond.
pub(in crate::algorithms) struct Budget<'a> {
    pub(in crate::algorithms) work: Work,
    limit: f64,
    watch: Watch<'a>,
}

impl<'a> Budget<'a> {
    pub(in crate::algorithms) fn new(limit: f64, watch: Watch<'a>) -> Self {
        Self { work: Work::new(u64::MAX), limit: limit.max(1.0), watch }
    }

    /// The work of a search at effort 1. A small instance is done with much less.
    pub(in crate::algorithms) fn usual(input: &Input) -> f64 {
        let pins = input.instance.pin_count() as f64;
        (pins * pins * 5000.0).clamp(1e5, 1.5e9)
    }

    /// The share that is gone. It reads the clock if there is one, so call it every so often.
    pub(in crate::algorithms) fn used(&self) -> f64 {
        let share =
            self.watch.time_used.map_or(self.work.spent() as f64 / self.limit, |time_used| time_used());
        self.watch.progress.inspect(|progress| progress(share.min(1.0)));
        share
    }

    /// A part of the budget that ends after this share of the whole, or this much work if that is sooner.
    pub(in crate::algorithms) fn part(&self, share: f64, work: f64) -> BudgetPart<'_> {
        let start = self.used();
        BudgetPart {
            budget: self,
            start,
            share: share.min(1.0 - start),
            spent_before: self.work.spent(),
            work,
        }
    }
}

pub(in crate::algorithms) struct BudgetPart<'a> {
    pub(in crate::algorithms) budget: &'a Budget<'a>,
    start: f64,
    share: f64,
    spent_before: u64,
    work: f64,
}

impl BudgetPart<'_> {
    /// From 0, and 1 or more when it is over.
    pub(in crate::algorithms) fn used(&self) -> f64 {
        let by_share = if self.share > 0.0 { (self.budget.used() - self.start) / self.share } else { 1.0 };
        by_share.max((self.budget.work.spent() - self.spent_before) as f64 / self.work)
    }

    /// What is left of this one, but no more than this much work.
    pub(in crate::algorithms) fn within(&self, work: f64) -> BudgetPart<'_> {
        let rest = self.part(1.0);
        BudgetPart { work: rest.work.min(work), ..rest }
    }

    /// A fraction of what is left of this one.
    pub(in crate::algorithms) fn part(&self, fraction: f64) -> BudgetPart<'_> {
        let fraction = fraction * (1.0 - self.used()).max(0.0);
        self.budget.part(self.share * fraction, (self.work * fraction).max(1.0))
    }
}
