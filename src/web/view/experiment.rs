//! The Experiment tab: histograms over seeds, and sweeps.

use yew::prelude::*;

use super::{
    measured::Figure,
    notices::progress_of,
    widgets::{NumberField, button, select},
};
use crate::{
    algorithms::catalogue,
    formats::write,
    model::{Point, words},
    picture::{Target, Theme, chart, svg},
    studies::experiment::Variable,
    trace::Chart,
    web::{
        effects::{saving, studying},
        store::Store,
    },
    workspace::Workspace,
};

pub(super) fn view(store: &Store, state: &Workspace) -> Html {
    let Some(study) = &state.studies.experiment else { return Html::default() };
    let failed = study.results.iter().flatten().filter(|measure| measure.cost.is_none()).count();
    let mut status = format!(
        "{} of {}; {failed} failed.",
        words::whole(study.results.len()),
        words::count(study.trials.len(), "run")
    );
    let mut refusals = study.results.iter().filter_map(|result| result.as_ref().err());
    match refusals.next() {
        Some(reason) => status += &format!(" {} could not start: {reason}", refusals.count() + 1),
        None => status += " Click a point or a bar to step through its run.",
    }
    html! {
        <>
            <section class="card plan" aria-label="Plan">{ controls(store, state) }<p data-testid="tally"><small>{ status }</small></p></section>
            <div class="charts">{ state.charts().into_iter().map(|chart| card(store, state, chart)).collect::<Html>() }</div>
            { progress_of(store, study, "Running", |state| &mut state.studies.experiment) }
        </>
    }
}

fn controls(store: &Store, state: &Workspace) -> Html {
    let (variable, runs) = (state.variable(), state.studies.plan.runs);
    let seeds =
        state.algorithm().is_randomized.then(|| (None, "seeds".into(), "Histogram over seeds".into()));
    let sweeps = Variable::all_for(state.algorithm())
        .map(|v| (Some(v.name()), v.name().into(), format!("Sweep {}", v.name())));
    let choose = store.with(|state, variable| {
        (state.studies.plan.variable, state.studies.plan.range) = (variable, [None; 2])
    });
    let text = |runs: usize| {
        if variable.is_some() { format!("{} seeds a point", runs / 10) } else { format!("{runs} seeds") }
    };
    let counts = [100, 300, 1000].map(|runs| (runs, runs.to_string(), text(runs)));
    let rivals = state.rivals();
    let rival = |algorithm: &'static crate::algorithms::Algorithm| {
        let onchange = store.on(|state| state.toggle_rival(algorithm.id));
        html! { <label><input type="checkbox" checked={rivals.contains(&algorithm.id)} {onchange} />{ algorithm.name }</label> }
    };
    html! {
        <div class="choices">
            { select("Kind of experiment", seeds.into_iter().chain(sweeps), variable.map_or("seeds", Variable::name), choose) }
            if let Some(variable) = variable {
                { end_of_range(store, 0, "from", state.range(variable).0) }
                { end_of_range(store, 1, "to", state.range(variable).1) }
            }
            { select("Runs", counts, &runs.to_string(), store.with(|state, runs| state.studies.plan.runs = runs)) }
            if let Some(variable) = variable {
                { catalogue::of(state.problem()).filter(|algorithm| algorithm.id != state.algorithm().id).map(rival).collect::<Html>() }
                if matches!(variable, Variable::N) {
                    <small>{ "on random instances with this width and mean degree" }</small>
                }
            }
        </div>
    }
}

fn end_of_range(store: &Store, end: usize, name: &'static str, value: f64) -> Html {
    let (complain, store) = (
        store.with(|state, cause: String| state.complain("That range cannot be used", cause)),
        store.clone(),
    );
    let offer = Callback::from(move |text: String| {
        let value = text
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|value| (0.0..=1e6).contains(value))
            .ok_or("a number from 0 to 1,000,000")?;
        store.update(|state| state.studies.plan.range[end] = Some(value));
        Ok(())
    });
    html! { <div class="setting"><span>{ name }</span><div class="stepper"><NumberField {name} value={value.to_string()} {offer} {complain} /></div></div> }
}

fn card(store: &Store, state: &Workspace, chart: Chart) -> Html {
    let chart = std::rc::Rc::new(chart);
    let (drawn, clicked, as_svg, as_csv, palette) =
        (chart.clone(), chart.clone(), chart.clone(), chart.clone(), state.theme.palette());
    let choose = store.calls(move |store, target| {
        if let Target::Sample(series, sample) = target {
            studying::open_trial(
                store,
                clicked.series[series as usize].samples[sample as usize].step as usize,
            );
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
    html! {
        <section class="card chart" aria-label={chart.title.clone()}>
            <div class="heading"><h2>{ &chart.title }</h2>{ button("SVG", save_svg) }{ button("CSV", save_csv) }</div>
            <Figure name={chart.title.clone()} draw={move |size| chart::draw(&drawn, u64::MAX, size, palette)} {choose} />
        </section>
    }
}
