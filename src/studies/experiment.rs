//! Many runs at once: which to make, what to keep of each, and the charts of the results.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{
    algorithms::{Algorithm, Kind, Outcome, Parameter, Setup, catalogue},
    generate::GenerateOptions,
    model::Instance,
    trace::{Bounded, Chart, Mark, Sample, Series},
};

/// What a sweep varies.
#[derive(Clone, Copy)]
pub(crate) enum Variable {
    K,
    /// The number of topics of a random instance with the same width and mean degree as the user's.
    N,
    Parameter(&'static Parameter),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub(crate) x: f64,
    pub(crate) setup: Setup,
    /// In place of the user's instance.
    pub(crate) recipe: Option<GenerateOptions>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Measure {
    pub(crate) cost: Option<usize>,
    lower_bound: usize,
    /// The algorithm's own proved bounds on its cost and on its ratio, each with its source.
    upper_bound: Option<(String, f64)>,
    ratio_bound: Option<(String, f64)>,
    rounds: Option<usize>,
    /// How many channels have each load.
    loads: BTreeMap<usize, usize>,
}

/// An error where the algorithm does not take the input.
pub(crate) type Measured = Result<Measure, String>;

impl From<&Outcome> for Measure {
    fn from(outcome: &Outcome) -> Self {
        let mut loads = BTreeMap::new();
        outcome
            .allocation
            .channels
            .iter()
            .for_each(|channel| *loads.entry(channel.topics.len()).or_default() += 1);
        Self {
            cost: outcome.cost,
            lower_bound: outcome.lower_bound(),
            upper_bound: outcome.proved_bound(Bounded::Cost),
            ratio_bound: outcome.proved_bound(Bounded::Ratio),
            rounds: outcome.rounds,
            loads,
        }
    }
}

impl Variable {
    pub(crate) fn all_for(algorithm: &'static Algorithm) -> impl Iterator<Item = Self> {
        let numeric =
            algorithm.parameters.iter().filter(|parameter| !matches!(parameter.kind, Kind::Choice(_)));
        [Self::K, Self::N].into_iter().chain(numeric.map(|&parameter| Self::Parameter(parameter)))
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::K => "k",
            Self::N => "n",
            Self::Parameter(parameter) => parameter.name,
        }
    }

    pub(crate) fn usual_range(self, instance: &Instance) -> (f64, f64) {
        let (n, m, w) =
            (instance.topic_count() as f64, instance.request_count() as f64, instance.width() as f64);
        match self {
            Self::K => (1.0, m.clamp(2.0, 5000.0)),
            Self::N => (n.clamp(4.0, 100.0), (n * 8.0).clamp(20.0, 1000.0)),
            Self::Parameter(&Parameter { kind: Kind::Real { least, most, .. }, .. }) => {
                (least, most.min(20.0))
            }
            Self::Parameter(_) => (w, w + 4.0),
        }
    }

    fn values(self, (from, to): (f64, f64)) -> Vec<f64> {
        let is_whole = !matches!(self, Self::Parameter(Parameter { kind: Kind::Real { .. }, .. }));
        // A short range of k has no gaps.
        let points: u32 = if matches!(self, Self::K) && (to - from).abs() <= 30.0 { 30 } else { 20 };
        let value = |point: u32| from + (to - from) * f64::from(point) / f64::from(points);
        let mut values: Vec<f64> = (0..=points)
            .map(value)
            .map(|x| if is_whole { x.round() } else { (x * 1e4).round() / 1e4 })
            .collect();
        values.dedup();
        values
    }
}

/// The setup with each of so many seeds, from its own.
pub(crate) fn over_seeds(setup: &Setup, count: usize) -> Vec<Trial> {
    (0..count as u64)
        .map(|index| Trial {
            x: 0.0,
            setup: Setup { seed: setup.seed.wrapping_add(index), ..setup.clone() },
            recipe: None,
        })
        .collect()
}

/// Each setup at each value, and a randomized one with so many seeds.
pub(crate) fn sweep(
    instance: &Instance,
    setups: &[Setup],
    variable: Variable,
    range: (f64, f64),
    seeds: usize,
) -> Vec<Trial> {
    let at = |x: f64, setup: &Setup| {
        let (mut setup, algorithm) = (setup.clone(), catalogue::find(&setup.algorithm));
        let requests = (instance.request_count() as f64 * x / instance.topic_count().max(1) as f64).ceil();
        let params = [("n", x), ("m", requests), ("w", instance.width() as f64)]
            .map(|(name, value)| (name.into(), value.to_string()));
        let recipe = matches!(variable, Variable::N)
            .then(|| GenerateOptions { params: params.into(), ..GenerateOptions::new("random") });
        match variable {
            Variable::K => setup.k = x as usize,
            Variable::Parameter(swept)
                if algorithm.is_some_and(|a| a.parameters.iter().any(|own| std::ptr::eq(*own, swept))) =>
            {
                setup.params.insert(swept.name.into(), x.to_string());
            }
            _ => {}
        }
        let repeats = if algorithm.is_some_and(|it| it.is_repeated_over_seeds()) { seeds } else { 1 };
        over_seeds(&setup, repeats).into_iter().map(move |trial| Trial { x, recipe: recipe.clone(), ..trial })
    };
    let mut values = variable.values(range);
    // The user's own k is the one point that they can check against the other tabs.
    if let (Variable::K, Some(setup)) = (variable, setups.first()) {
        let own = setup.k as f64;
        let place =
            values.windows(2).position(|pair| pair[0].min(pair[1]) < own && own < pair[0].max(pair[1]));
        if let Some(place) = place {
            values.insert(place + 1, own);
        }
    }
    values.into_iter().flat_map(|x| setups.iter().flat_map(move |setup| at(x, setup))).collect()
}

/// In these charts a sample's `step` is the trial that a click opens.
fn sample(x: f64, y: f64, trial: usize) -> Sample {
    Sample { x, y, step: trial as u64, phase_start: 0 }
}

fn series(name: String, mark: Mark, colour: usize, samples: Vec<Sample>) -> Series {
    Series { name, mark, colour, samples }
}

/// The costs of the runs so far. With `expected_load`, the channels' loads too.
pub(crate) fn histograms(results: &[Measured], cost_name: &str, expected_load: Option<f64>) -> Vec<Chart> {
    let solved = || {
        results
            .iter()
            .enumerate()
            .filter_map(|(trial, result)| Some((trial, result.as_ref().ok().filter(|m| m.cost.is_some())?)))
    };
    let bars = |counted: &mut dyn Iterator<Item = (usize, usize, usize)>, total: Option<usize>| {
        let mut tally = BTreeMap::new();
        counted.for_each(|(value, count, trial)| tally.entry(value).or_insert((0, trial)).0 += count);
        let unit = total.map_or(1.0, |total| 100.0 / total as f64);
        tally
            .into_iter()
            .map(|(value, (count, trial))| sample(value as f64, count as f64 * unit, trial))
            .collect::<Vec<_>>()
    };
    let markers: Vec<_> = expected_load.map(|mean| ("np".to_owned(), mean)).into_iter().collect();
    let mut costs = Chart {
        markers: markers.clone(),
        ..Chart::new(&format!("{cost_name} over seeds"), &cost_name.to_lowercase(), "runs", &[])
    };
    costs.markers.extend(
        solved().next().map(|(_, measure)| ("a quick lower bound".into(), measure.lower_bound as f64)),
    );
    costs.series.push(series(
        "solved runs".into(),
        Mark::Bars,
        0,
        bars(&mut solved().filter_map(|(trial, m)| Some((m.cost?, 1, trial))), None),
    ));
    let Some(mean) = expected_load.filter(|&mean| mean > 0.0) else { return vec![costs] };

    let channels = solved().flat_map(|(_, measure)| measure.loads.values()).sum();
    let shares = bars(
        &mut solved().flat_map(|(trial, m)| m.loads.iter().map(move |(&load, &count)| (load, count, trial))),
        Some(channels),
    );
    let above = shares.iter().enumerate().filter(|(_, bar)| bar.x >= mean);
    let tail = above
        .map(|(index, bar)| Sample { y: shares[index..].iter().map(|bar| bar.y).sum(), ..*bar })
        .collect();
    let reach = shares.last().map_or(0.0, |bar| (bar.x + 1.0) / mean - 1.0).clamp(0.1, 1.0);
    let chernoff = (0..=24)
        .map(|point| f64::from(point) / 24.0 * reach)
        .map(|delta| sample(mean * (1.0 + delta), 100.0 * libm::exp(-mean * delta * delta / 3.0), 0));
    let mut loads = Chart {
        markers,
        ..Chart::new(
            "Each channel’s load, in the attempts that succeeded",
            "load",
            "percent of channels",
            &[],
        )
    };
    loads.series = vec![
        series("with this load".into(), Mark::Bars, 0, shares),
        series("with this or more".into(), Mark::Line, 1, tail),
        series("Chernoff bound on that, for a free attempt".into(), Mark::Dashed, 1, chernoff.collect()),
    ];
    vec![costs, loads]
}

/// Those of the costs, the proved ratios, the failure rate and the rounds that the results have figures for.
pub(crate) fn curves(trials: &[Trial], results: &[Measured], variable: &str, cost_name: &str) -> Vec<Chart> {
    let mut charts = [
        ("Cost", &*cost_name.to_lowercase()),
        ("Proved ratio", "ratio"),
        ("Failures", "percent of runs"),
        ("Rounds", "rounds"),
    ]
    .map(|(title, y_name)| Chart::new(title, variable, y_name, &[]));
    let done: Vec<_> = trials
        .iter()
        .zip(results)
        .enumerate()
        .filter_map(|(index, (trial, result))| Some((index, trial, result.as_ref().ok()?)))
        .collect();
    let mut add = |chart: usize, name: String, mark, colour, point: Sample| {
        let all = &mut charts[chart].series;
        match all.iter_mut().find(|series| series.name == name) {
            Some(series) => series
                .samples
                .extend(series.samples.last().is_none_or(|last| last.x != point.x).then_some(point)),
            None => all.push(series(name, mark, colour, vec![point])),
        }
    };
    let mut seen = Vec::new();
    for runs in done.chunk_by(|a, b| (a.1.x, &a.1.setup.algorithm) == (b.1.x, &b.1.setup.algorithm)) {
        let (first, trial, measure) = runs[0];
        let Some(algorithm) = catalogue::find(&trial.setup.algorithm) else { continue };
        let colour = seen
            .iter()
            .position(|&id| id == algorithm.id)
            .unwrap_or_else(|| (seen.len(), seen.push(algorithm.id)).0);
        let mean = |figure: fn(&Measure) -> Option<usize>| {
            let known: Vec<_> = runs.iter().filter_map(|run| Some((run.0, figure(run.2)?))).collect();
            Some(sample(
                trial.x,
                known.iter().map(|run| run.1 as f64).sum::<f64>() / known.len() as f64,
                known.first()?.0,
            ))
        };
        add(
            0,
            "a quick lower bound".into(),
            Mark::Dashed,
            Series::NEUTRAL,
            sample(trial.x, measure.lower_bound as f64, first),
        );
        for (chart, point) in [(0, mean(|measure| measure.cost)), (3, mean(|measure| measure.rounds))] {
            point.into_iter().for_each(|point| add(chart, algorithm.name.into(), Mark::Line, colour, point));
        }
        for (chart, bound) in [(0, &measure.upper_bound), (1, &measure.ratio_bound)] {
            bound.iter().for_each(|(source, value)| {
                add(
                    chart,
                    format!("{source} for {}", algorithm.name.to_lowercase()),
                    Mark::Dashed,
                    colour,
                    sample(trial.x, *value, first),
                )
            });
        }
        if algorithm.is_repeated_over_seeds() {
            let failed: Vec<_> = runs.iter().filter(|run| run.2.cost.is_none()).collect();
            let point = sample(
                trial.x,
                100.0 * failed.len() as f64 / runs.len() as f64,
                failed.first().map_or(first, |run| run.0),
            );
            add(2, algorithm.name.into(), Mark::Line, colour, point);
        }
    }
    charts[0].ceiling = ceiling_of_costs(&charts[0]);
    charts.into_iter().filter(|chart| !chart.series.is_empty()).collect()
}

/// A bound at many times the cost would flatten all that is measured. None if a series would vanish.
fn ceiling_of_costs(chart: &Chart) -> Option<f64> {
    let measured = chart.series.iter().filter(|series| series.mark == Mark::Line);
    let ceiling = 1.6 * measured.flat_map(|series| &series.samples).map(|it| it.y).fold(0.0, f64::max);
    let stays = |series: &Series| series.samples.iter().filter(|sample| sample.y <= ceiling).count() >= 2;
    chart.series.iter().all(stays).then_some(ceiling)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{algorithms::run, testing, trace::Watch};

    fn measure(instance: &Instance, trials: &[Trial]) -> Vec<Measured> {
        trials
            .iter()
            .map(|trial| Ok(Measure::from(&run(instance, &trial.setup, Watch::default()).unwrap())))
            .collect()
    }

    #[test]
    fn a_bar_counts_its_runs_and_opens_one_of_them() {
        let instance = testing::complete(30, 2);
        let results = measure(&instance, &over_seeds(&Setup::new("cha-random", 60), 100));
        let charts = histograms(&results, "Largest load", Some(9.9));
        let bars = &charts[0].series[0].samples;
        assert_eq!(bars.iter().map(|bar| bar.y).sum::<f64>(), 100.0);
        assert!(
            bars.iter().all(|bar| results[bar.step as usize].as_ref().unwrap().cost == Some(bar.x as usize))
        );
        assert!((charts[1].series[0].samples.iter().map(|bar| bar.y).sum::<f64>() - 100.0).abs() < 1e-6);
    }

    #[test]
    fn the_two_ratios_of_theorem_4_6_cross() {
        let instance = testing::complete(12, 2);
        let trials = sweep(
            &instance,
            &[Setup::new("ep-peel", 1), Setup::new("ep-trivial", 1)],
            Variable::K,
            (1.0, 60.0),
            5,
        );
        let charts = curves(&trials, &measure(&instance, &trials), "k", "Total load");
        let [peeling, trivial] = &charts[1].series[..] else { panic!("{charts:?}") };
        assert!(peeling.samples[0].y > trivial.samples[0].y && peeling.samples[20].y < trivial.samples[20].y);
    }
}
