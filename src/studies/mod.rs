//! Many runs at once: the search for the optimum, the comparison and the experiments.

pub(crate) mod experiment;
mod family;
pub(crate) mod matching;
mod pair;
mod plan;
pub(crate) mod stress;
mod study;

pub(crate) use family::family_chart;
pub(crate) use pair::{Recorded, Rival, RunPlan};
pub(crate) use plan::{CaseSize, MOST_IN_RANGE, Plan, RUN_COUNTS};
pub(crate) use study::{Compared, Finding, Row, Studies, Study, StudyKind};
