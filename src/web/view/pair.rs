//! Two runs side by side.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    key,
    measured::Figure,
    narration,
    run_switch::{self, Run, Shown},
    statement,
    widgets::{CROSS, ENLARGE, icon_button},
};
use crate::{
    algorithms::Outcome,
    model::{
        Problem,
        words::{in_a_list, whole},
    },
    picture::{Look, Sign, Signs},
    teaching::conclusions,
    trace::Scene,
    web::{browser, store::Store},
    workspace::{PairSide, Versus, Workspace},
};

/// None unless two runs are on screen.
pub(super) fn view(store: &Store, workspace: &Workspace) -> Option<Html> {
    let has_both = workspace.playback.outcome().is_some() && workspace.rival_algorithm().is_some();
    has_both.then(|| html! { <Pair store={store.clone()} /> })
}

#[derive(Properties)]
struct PairProps {
    store: Store,
}

/// The workspace in the store may have changed, so each redraw of the page is one of the pair too.
impl PartialEq for PairProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// Only a pane knows the size of its picture, and so what is in it. It tells the key.
#[component]
fn Pair(props: &PairProps) -> Html {
    let signs = [use_state_eq(Signs::default), use_state_eq(Signs::default)];
    let chosen = use_state_eq(|| None);
    card(&props.store, &props.store.workspace(), &signs, &chosen).unwrap_or_default()
}

fn is_phone() -> bool {
    browser::matches("(max-width: 520px), (max-width: 860px) and (max-height: 520px)")
}

/// Half of a phone has no room for names. A slide's words are about both runs.
fn shown_at_first(workspace: &Workspace) -> Shown {
    if is_phone() && !workspace.lesson.is_open() { Shown::One(0) } else { Shown::Both }
}

fn card(
    store: &Store,
    workspace: &Workspace,
    signs: &[UseStateHandle<Signs>; 2],
    chosen: &UseStateHandle<Option<Shown>>,
) -> Option<Html> {
    let (rival, sides) = (workspace.playback.rival()?, workspace.pair_sides()?);
    let is_optimum = rival.is_optimal();
    let is_first_difference = rival.first_difference == Some(rival.position);
    let difference = match rival.first_difference {
        Some(_) if is_first_difference => html! { <mark>{ "They first differ here" }</mark> },
        Some(step) => html! {
            <button type="button" class="link" onclick={store.on(move |workspace| workspace.seek(step))}>
                { format!("First difference: step {}", whole(step)) }
            </button>
        },
        None if workspace.playback.versus() == Some(Versus::Optimum) => {
            let is_over = workspace.playback.position() == workspace.playback.steps();
            let name = workspace.problem().name_of_cost();
            let subject = if is_over { name.into() } else { format!("{name} at the end") };
            let costs = [workspace.playback.outcome()?.cost, rival.outcome.cost];
            let verdict = verdict(&subject, costs, is_optimum);
            let invitation = workspace
                .has_step_left()
                .then(|| html! { <span class="optional">{ " Step to see how." }</span> });
            html! { <><b>{ verdict }</b>{ invitation }</> }
        }
        None => "Their channels are the same".into(),
    };
    let key = key::of_pair(workspace, *signs[0] | *signs[1], !sides[0].moved.is_empty());
    let (player, outcome) = (workspace.playback.player()?, workspace.playback.outcome()?);
    let shown = chosen.unwrap_or_else(|| shown_at_first(workspace));
    let is_total = workspace.problem() == Problem::EdgePartitioning;
    let optimum = sides[1].matched.as_ref().filter(|_| is_total && is_optimum && player.is_at_end());
    let conclusion = optimum.and_then(|optimum| conclusions::of_excess(player.scene(), optimum));
    let has_channel_numbers = !signs.iter().any(|signs| signs.has_bare_degrees());
    let [own, other] = sides;
    let panes = [
        Pane { side: own, outcome, shown, conclusion, has_channel_numbers },
        Pane { side: other, outcome: &rival.outcome, shown, conclusion: None, has_channel_numbers },
    ];
    let show = |wanted: Shown| {
        let setter = chosen.setter();
        Callback::from(move |_| setter.set(Some(wanted)))
    };
    let switch = match shown {
        Shown::One(_) | Shown::Graphs => {
            let runs = panes.each_ref().map(|Pane { side, outcome, .. }| Run {
                name: side.name,
                scene: side.scene(),
                is_over: side.player.is_at_end(),
                final_load: outcome.allocation.cost(Problem::ChannelAllocation),
            });
            Some(run_switch::view(runs, shown, workspace.problem(), &workspace.palette(), show))
        }
        Shown::Both => None,
    };
    let panes = panes.into_iter().enumerate().map(|(index, pane)| {
        let is_set_aside = shown == Shown::One(1 - index);
        let name = ["Enlarge the left run", "Enlarge the right run"][index];
        let enlarge = icon_button(name, ENLARGE, true, show(Shown::One(index)));
        html! {
            <figure class={classes!(is_set_aside.then_some("set-aside"))}>
                { self::pane(store, workspace, pane, &signs[index], enlarge) }
            </figure>
        }
    });
    let states = [switch.is_some().then_some("enlarged"), (shown == Shown::Graphs).then_some("graphs")];
    let has_goal = !workspace.is_guided() && !workspace.projector.is_presenting();
    let class = classes!("card", "pair", states.to_vec());
    Some(html! {
        <section {class} aria-label="Two runs" data-testid="pair">
            if has_goal { { statement::in_one_line(workspace) } }
            <div class="heading">
                <p>{ difference }</p>
                { key }
                { icon_button("Back to one run", CROSS, true, store.on(Workspace::leave_pair)) }
            </div>
            { switch }
            <div class="panes">
                { panes.collect::<Html>() }
            </div>
        </section>
    })
}

fn verdict(subject: &str, costs: [Option<usize>; 2], is_optimum: bool) -> String {
    let [own, best] = costs.map(|cost| cost.map_or("a failure".into(), whole));
    match own == best {
        true => format!("{subject}: {own} for both."),
        false if is_optimum => format!("{subject}: {own}. The optimum is {best}."),
        false => format!("{subject}: {own} against {best}."),
    }
}

/// A longer list would not be read.
const MOST_LISTED: usize = 30;

/// What the lane that was clicked sends, unless its tiles say so.
fn topics_of_lane(workspace: &Workspace, scene: &Scene, signs: Signs) -> Option<Html> {
    let channel = workspace.editor.pointing().chosen_channel().filter(|_| !signs.has(Sign::NamedLanes))?;
    let topics = &scene.channels().get(channel.index()).filter(|it| !it.topics.is_empty())?.topics;
    let mut names: Vec<String> =
        topics.iter().take(MOST_LISTED).map(|&topic| scene.instance().label(topic).into()).collect();
    names.extend((topics.len() > MOST_LISTED).then(|| format!("{} more", whole(topics.len() - MOST_LISTED))));
    Some(format!("Channel {} sends {}.", channel.number(), in_a_list(&names)).into())
}

/// One of the two runs, and how the page shows it.
struct Pane<'a> {
    side: PairSide,
    outcome: &'a Outcome,
    shown: Shown,
    /// It is said in place of the step's sentence.
    conclusion: Option<String>,
    has_channel_numbers: bool,
}

fn pane(
    store: &Store,
    workspace: &Workspace,
    pane: Pane,
    signs: &UseStateHandle<Signs>,
    enlarge: Html,
) -> Html {
    let Pane { side, outcome, shown, conclusion, has_channel_numbers } = pane;
    let other_words = topics_of_lane(workspace, side.scene(), **signs).or(conclusion.map(Html::from));
    let setter = signs.setter();
    let side = Rc::new(side);
    let (drawn, positions) = (Rc::clone(&side), workspace.document().drawing.positions.clone());
    let (palette, view, pointing) =
        (workspace.theme().palette(), workspace.stage.view(), workspace.editor.pointing().clone());
    let lanes = workspace.lanes();
    let draw = move |size| {
        let lanes = lanes.filter(|_| shown != Shown::Graphs || !is_phone());
        let plain = Look::plain(drawn.scene(), &positions, palette);
        drawn.draw(view, Look { lanes, has_channel_numbers, pointing: &pointing, ..plain }, size)
    };
    let (name, player) = (side.name, &side.player);
    let (scene, problem) = (player.scene(), workspace.problem());
    let is_in_picture = lanes.is_some() && player.focus().traffic.is_none();
    // The two sentences have one size of type.
    let is_long = workspace.playback.players().any(narration::is_long);
    let has_failed = player.is_at_end() && outcome.cost.is_none();
    html! {
        <>
            <figcaption>
                <b>{ name }if !player.is_at_end() { <small>{ " so far" }</small> }</b>
                <span class={classes!(is_in_picture.then_some("unseen"))}>
                    { problem.name_of_cost() }<strong>{ whole(scene.cost(problem)) }</strong>
                </span>
                if has_failed { <b class="problem">{ "Failed" }</b> }
                { enlarge }
            </figcaption>
            <Figure
                name={name.to_owned()}
                {draw}
                explain={Callback::from(move |it| setter.set(it))}
                choose={store.with(|workspace, target| workspace.editor.select_alone(target))}
            />
            <div class="narration">
                <p class={is_long.then_some("long")}>
                    { other_words.unwrap_or_else(|| narration::sentence(store, workspace, player)) }
                </p>
            </div>
        </>
    }
}
