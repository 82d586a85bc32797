//! Figures to plot.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Chart {
    pub(crate) title: String,
    pub(crate) x_name: String,
    pub(crate) y_name: String,
    pub(crate) series: Vec<Series>,
    /// Each sample sums up a phase. Those still to come show faintly, and lead into their phase.
    pub(crate) is_navigable: bool,
    /// The y axis spans only the samples, since their differences are the point.
    pub(crate) hides_zero: bool,
    /// Samples above it are not drawn.
    pub(crate) ceiling: Option<f64>,
    /// The series that is a proved lower bound. The ground below it is shaded.
    pub(crate) floor: Option<usize>,
    /// Named values of x.
    pub(crate) markers: Vec<(String, f64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Series {
    pub(crate) name: String,
    pub(crate) mark: Mark,
    /// In the palette. Series that belong together share one.
    pub(crate) colour: usize,
    pub(crate) samples: Vec<Sample>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Mark {
    /// Measured: dots, joined.
    Line,
    /// A function, with no dots.
    Curve,
    /// Predicted or proved.
    Dashed,
    Bars,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sample {
    pub(crate) x: f64,
    pub(crate) y: f64,
    /// The step at which it appears.
    pub(crate) step: u64,
    /// The first step of the phase that it appears in.
    pub(crate) phase_start: u64,
}

impl Series {
    pub(crate) const NEUTRAL: usize = usize::MAX;
}

impl Chart {
    pub(crate) fn new(title: &str, x_name: &str, y_name: &str, series: &[(&str, Mark)]) -> Self {
        let series = series.iter().zip(0..).map(|(&(name, mark), colour)| Series {
            name: name.into(),
            mark,
            colour,
            samples: Vec::new(),
        });
        Self {
            title: title.into(),
            x_name: x_name.into(),
            y_name: y_name.into(),
            series: series.collect(),
            ..Self::default()
        }
    }

    /// For a chart beside a picture whose colours already stand for servers.
    pub(crate) fn in_grey(mut self) -> Self {
        self.series.iter_mut().for_each(|series| series.colour = Series::NEUTRAL);
        self
    }

    /// At this step it has more to show than its axes and a dot.
    pub(crate) fn has_begun(&self, step: u64) -> bool {
        let has_line = |series: &Series| series.samples.get(1).is_some_and(|second| second.step <= step);
        self.is_navigable || self.series.iter().any(has_line)
    }
}
