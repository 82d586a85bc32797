//! One line of a proof. The numbers that it shows and those that the tests compare are the same values.

use serde::{Deserialize, Serialize};

use crate::{
    model::{RequestId, TopicId},
    trace::{Chart, Mark, Sample},
};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Line {
    /// LaTeX, as are the numbers.
    pub(crate) formula: String,
    pub(crate) numbers: Option<String>,
    pub(crate) reason: String,
    pub(crate) standing: Standing,
    /// It takes the graph's place.
    pub(crate) chart: Option<Chart>,
    /// For each side of the formula, the index of the chart's curve that it is.
    pub(crate) curves: [Option<usize>; 2],
    /// In each pair the first is at most the second.
    pub(super) comparisons: Vec<[f64; 2]>,
    pub(super) topics: Vec<TopicId>,
    pub(super) requests: Vec<RequestId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Standing {
    #[default]
    Proved,
    /// The statement to be proved.
    Claim,
    Cited,
    Assumed,
    /// An assumption that this instance does not meet. The proof ends with it.
    Unmet,
}

/// A number, and how it is written.
pub(super) struct Term(String, f64);

/// Three significant digits or so, as LaTeX.
pub(super) fn tex(value: f64) -> String {
    let text = match value.abs() {
        0.0 | 100.0..1e7 => format!("{value:.0}"),
        1.0..100.0 => format!("{value:.2}"),
        0.001..1.0 => format!("{value:.4}"),
        _ => {
            let text = format!("{value:.1e}");
            let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            return format!(r"{digits} \cdot 10^{{{exponent}}}");
        }
    };
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

impl From<f64> for Term {
    fn from(value: f64) -> Self {
        Self(tex(value), value)
    }
}

impl From<usize> for Term {
    fn from(value: usize) -> Self {
        (value as f64).into()
    }
}

/// A value with its working, as in `2 · 23/12 ≈ 3.83`.
pub(super) fn worked(working: String, value: f64) -> Term {
    let sign = if value.fract() == 0.0 { "=" } else { r"\approx" };
    Term(format!("{working} {sign} {}", tex(value)), value)
}

impl Line {
    pub(super) fn new(formula: &str, reason: impl Into<String>) -> Self {
        Self { formula: formula.into(), reason: reason.into(), ..Self::default() }
    }

    pub(super) fn at_most(self, left: impl Into<Term>, right: impl Into<Term>) -> Self {
        let (left, right) = (left.into(), right.into());
        self.given(format!(r"{} \le {}", left.0, right.0)).also([[left.1, right.1]])
    }

    pub(super) fn at_least(self, left: impl Into<Term>, right: impl Into<Term>) -> Self {
        let (left, right) = (left.into(), right.into());
        self.given(format!(r"{} \ge {}", left.0, right.0)).also([[right.1, left.1]])
    }

    /// Numbers that are not an inequality.
    pub(super) fn given(self, numbers: String) -> Self {
        Self { numbers: Some(numbers), ..self }
    }

    /// Further cases of its inequality, which a chart shows.
    pub(super) fn also(mut self, comparisons: impl IntoIterator<Item = [f64; 2]>) -> Self {
        self.comparisons.extend(comparisons);
        self
    }

    pub(super) fn cited(self) -> Self {
        Self { standing: Standing::Cited, ..self }
    }

    pub(super) fn charting(self, chart: Chart) -> Self {
        Self { chart: Some(chart), ..self }
    }

    pub(super) fn comparing_curves(self, left: usize, right: usize) -> Self {
        Self { curves: [Some(left), Some(right)], ..self }
    }

    pub(super) fn defining_curve(self, curve: usize) -> Self {
        Self { curves: [Some(curve), None], ..self }
    }

    pub(super) fn at_topics(self, topics: &[TopicId]) -> Self {
        Self { topics: topics.to_vec(), ..self }
    }

    pub(super) fn at_requests(self, requests: &[RequestId]) -> Self {
        Self { requests: requests.to_vec(), ..self }
    }
}

pub(super) type Points = Vec<(f64, f64)>;

/// `names` are the title and the two axes.
pub(super) fn chart(names: [&str; 3], series: Vec<(&str, Mark, Points)>, markers: &[(&str, f64)]) -> Chart {
    let kinds: Vec<_> = series.iter().map(|one| (one.0, one.1)).collect();
    let mut chart = Chart::new(names[0], names[1], names[2], &kinds);
    for (drawn, (_, _, points)) in chart.series.iter_mut().zip(series) {
        drawn.samples = points.into_iter().map(|(x, y)| Sample { x, y, step: 0, phase_start: 0 }).collect();
    }
    chart.markers = markers.iter().map(|&(name, x)| (name.into(), x)).collect();
    chart
}

/// Where it is at most `ceiling`.
pub(super) fn curve(from: f64, to: f64, ceiling: f64, function: impl Fn(f64) -> f64) -> Points {
    let places = (0..=120).map(|step| from + (to - from) * libm::pow(f64::from(step) / 120.0, 1.5));
    places.map(|x| (x, function(x))).filter(|point| point.1 <= ceiling).collect()
}

/// How often each value occurs.
pub(super) fn tally(values: impl Iterator<Item = usize>) -> Points {
    let mut counts = std::collections::BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0.0) += 1.0);
    counts.into_iter().map(|(value, count)| (value as f64, count)).collect()
}

pub(super) fn binomial(n: usize, r: usize) -> f64 {
    (0..r).map(|index| n.saturating_sub(index) as f64 / (index + 1) as f64).product::<f64>().round()
}
