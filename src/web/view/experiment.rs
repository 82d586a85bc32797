//! The Experiment tab: histograms over seeds, and sweeps.

use yew::prelude::*;

use super::{
    bad_case,
    measured::Figure,
    notices::progress_of,
    widgets::{NumberField, button, for_pointer, select},
};
use crate::{
    algorithms::catalogue,
    formats::write,
    model::{Point, words},
    picture::{Target, Theme, chart, svg},
    studies::{
        CaseSize, MOST_IN_RANGE, RUN_COUNTS, StudyKind,
        experiment::{Trial, Variable},
    },
    trace::{Chart, Mark, Series},
    web::{
        effects::{opening, saving},
        store::Store,
    },
    workspace::{End, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    if let Some(stress) = workspace.stress() {
        return bad_case::view(store, workspace, stress, kinds(store, workspace));
    }
    let Some(study) = &workspace.research.studies().experiment else { return Html::default() };
    let failed = study.results.iter().flatten().filter(|measure| measure.cost.is_none()).count();
    let mut status = format!(
        "{} of {}; {failed} failed.",
        words::whole(study.results.len()),
        words::count(study.trials.len(), "run")
    );
    let mut refusals = study.results.iter().filter_map(|result| result.as_ref().err());
    match refusals.next() {
        Some(reason) => status += &format!(" {} could not start: {reason}", refusals.count() + 1),
        None => status += &for_pointer(" Click a point or a bar to step through its run."),
    }
    html! {
        <>
            <section class="card plan" aria-label="Plan">
                { controls(store, workspace) }
                <p data-testid="tally"><small>{ status }</small></p>
            </section>
            <div class="charts">
                { workspace
                    .research
        .charts(workspace.document())
                    .into_iter()
                    .map(|chart| card(store, workspace, chart))
                    .collect::<Html>() }
            </div>
            { progress_of(store, study, "Running", StudyKind::Experiment) }
        </>
    }
}

fn kinds(store: &Store, workspace: &Workspace) -> Html {
    const BAD_CASE: &str = "bad-case";
    let seeds =
        workspace.algorithm().is_randomized.then(|| (None, "seeds".into(), "Histogram over seeds".into()));
    let sweeps = Variable::all_for(workspace.algorithm())
        .map(|v| (Some(v.name()), v.name().into(), format!("Sweep {}", v.name())));
    let search = (Some(BAD_CASE), BAD_CASE.into(), "Find a bad case".into());
    let choose = store.with(|workspace, name| match name {
        Some(BAD_CASE) => workspace.research.set_case_size(CaseSize::default()),
        _ => workspace.research.choose_variable(name),
    });
    let current = workspace
        .stress()
        .map_or(workspace.research.variable(workspace.document()).map_or("seeds", Variable::name), |_| {
            BAD_CASE
        });
    select("Kind of experiment", seeds.into_iter().chain(sweeps).chain([search]), current, choose)
}

fn controls(store: &Store, workspace: &Workspace) -> Html {
    let (variable, runs) =
        (workspace.research.variable(workspace.document()), workspace.research.experiment().runs);
    let text = |runs: usize| {
        if variable.is_some() { format!("{} seeds a point", runs / 10) } else { format!("{runs} seeds") }
    };
    let counts = RUN_COUNTS.map(|runs| (runs, runs.to_string(), text(runs)));
    let rivals = workspace.research.rivals(workspace.document());
    // An algorithm that gives the same for every seed runs once.
    let mut swept = rivals.iter().filter_map(|id| catalogue::find(id)).chain([workspace.algorithm()]);
    let has_repeats = variable.is_none() || swept.any(|it| it.is_repeated_over_seeds());
    let rival = |algorithm: &'static crate::algorithms::Algorithm| {
        let onchange = store
            .on(|workspace| workspace.research.toggle_rival(workspace.documents.current(), algorithm.id));
        html! {
            <label>
                <input type="checkbox" checked={rivals.contains(&algorithm.id)} {onchange} />
                { algorithm.name }
            </label>
        }
    };
    html! {
        <div class="choices">
            { kinds(store, workspace) }
            if let Some(variable) = variable {
                { end_of_range(
                    store,
                    End::From,
                    "from",
                    workspace.research.sweep_range(workspace.documents.current(), variable).0,
                ) }
                { end_of_range(
                    store,
                    End::To,
                    "to",
                    workspace.research.sweep_range(workspace.documents.current(), variable).1,
                ) }
            }
            if has_repeats {
                { select(
                    "Runs",
                    counts,
                    &runs.to_string(),
                    store.with(|workspace, choice| workspace.research.set_run_count(choice)),
                ) }
            }
            if let Some(variable) = variable {
                <div class="choices">
                    <small>{ "Also run" }</small>
                    { catalogue::of(workspace.problem())
                        .filter(|algorithm| algorithm.id != workspace.algorithm().id)
                        .map(rival)
                        .collect::<Html>() }
                </div>
                if matches!(variable, Variable::N) {
                    <small>{ "on random instances with this width and mean degree" }</small>
                }
            }
        </div>
    }
}

fn end_of_range(store: &Store, end: End, name: &'static str, value: f64) -> Html {
    let (complain, store) = (
        store
            .with(|workspace, cause: String| workspace.overlays.complain("That range cannot be used", cause)),
        store.clone(),
    );
    let offer = Callback::from(move |text: String| {
        let value = text
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|value| (0.0..=MOST_IN_RANGE).contains(value))
            .ok_or("a number from 0 to 1,000,000")?;
        store.update(|workspace| workspace.research.set_sweep_range(end, value));
        Ok(())
    });
    html! {
        <div class="setting">
            <span>{ name }</span>
            <div class="stepper"><NumberField {name} value={value.to_string()} {offer} {complain} /></div>
        </div>
    }
}

fn card(store: &Store, workspace: &Workspace, chart: Chart) -> Html {
    let chart = std::rc::Rc::new(chart);
    let (drawn, clicked, as_svg, as_csv, palette) =
        (chart.clone(), chart.clone(), chart.clone(), chart.clone(), workspace.theme().palette());
    let choose = store.calls(move |store, target| {
        if let Target::Sample(series, sample) = target {
            open_trial(store, clicked.series[series as usize].samples[sample as usize].step as usize);
        }
    });
    let save_svg = store.calls(move |store, _| {
        let picture = chart::draw(&as_svg, u64::MAX, Point::new(800.0, 480.0), Theme::Light.palette());
        saving::download(
            store,
            "chart.svg",
            "image/svg+xml",
            svg::document(&picture, &as_svg.title, Theme::Light.palette()).as_bytes(),
        );
    });
    let save_csv = store.calls(move |store, _| {
        let header = ["series", &as_csv.x_name, &as_csv.y_name].map(String::from).to_vec();
        let rows = as_csv.series.iter().flat_map(|series| {
            series.samples.iter().map(|s| vec![series.name.clone(), s.x.to_string(), s.y.to_string()])
        });
        saving::download(
            store,
            "chart.csv",
            "text/csv",
            write::table([header].into_iter().chain(rows)).as_bytes(),
        );
    });
    let is_sweep = workspace.research.variable(workspace.document()).is_some();
    let is_upper_bound = |series: &Series| series.mark == Mark::Dashed && series.colour != Series::NEUTRAL;
    let has_upper_bound = is_sweep && chart.series.iter().any(is_upper_bound);
    let of_dashes = match is_measured(&chart) {
        true => "Dashed in colour: a proved upper bound",
        false => "The worst that could happen, not what does",
    };
    let reading = reading_at_marker(&chart).filter(|_| is_sweep);
    // The chart's own lower bound is worked out without a search, and may be weaker.
    let optimum =
        workspace.settled_optimum().filter(|&(least, most)| is_measured(&chart) && most == Some(least));
    let optimum = optimum.map(|(least, _)| {
        format!(" The optimum is {}, by a search that the quick lower bound skips.", words::whole(least))
    });
    html! {
        <section class="card chart" aria-label={chart.title.clone()}>
            <div class="heading">
                <h2>
                    { &chart.title }
                    if has_upper_bound { <small>{ of_dashes }</small> }
                </h2>
                { button("SVG", save_svg) }
                { button("CSV", save_csv) }
            </div>
            if let Some(reading) = reading { <p class="takeaway">{ reading }{ optimum }</p> }
            <Figure
                name={chart.title.clone()}
                draw={move |size| chart::draw(&drawn, u64::MAX, size, palette)}
                {choose}
            />
        </section>
    }
}

/// Of a sweep's charts, only that of proved ratios is not.
fn is_measured(chart: &Chart) -> bool {
    chart.series.iter().any(|series| series.mark == Mark::Line)
}

/// What a sweep's curves come to at its marker, which is the user's own setting.
fn reading_at_marker(chart: &Chart) -> Option<String> {
    let (name, x) = chart.markers.first()?;
    let (mark, claim) = match is_measured(chart) {
        true => (Mark::Line, format!("{}:", chart.y_name)),
        false => (Mark::Dashed, "the proofs promise only a cost of at most".into()),
    };
    let value = |series: &Series| {
        let value = words::real(series.samples.iter().find(|sample| sample.x == *x)?.y);
        Some(match mark {
            Mark::Line => format!("{value} for {}", series.name.to_lowercase()),
            _ => format!("{value} times the optimum by {}", series.name),
        })
    };
    let values: Vec<String> = chart.series.iter().filter(|it| it.mark == mark).filter_map(value).collect();
    (!values.is_empty())
        .then(|| format!("At {name} = {}, {claim} {}.", words::real(*x), words::in_a_list(&values)))
}

/// Goes to the Step tab with one of the experiment's runs.
fn open_trial(store: &Store, index: usize) {
    let trial = store
        .workspace()
        .research
        .studies()
        .experiment
        .as_ref()
        .and_then(|study| study.trials.get(index).cloned());
    match trial {
        Some(Trial { setup, recipe: Some(recipe), .. }) => {
            opening::generate(store, "A random instance", recipe, Some(setup))
        }
        Some(Trial { setup, .. }) => store.update(|workspace| workspace.start_over(setup)),
        None => {}
    }
}
