//! The Try it tab.

use web_sys::Element;
use yew::prelude::*;

use super::{
    code,
    counters::{self, interval},
    details, narration, stage, statement,
    tools::{self, UNDO},
    widgets::{button, channel_badge, for_pointer, icon_button, segments},
};
use crate::{
    algorithms::catalogue,
    document::MOST_PLACED,
    model::{Problem, words::count},
    picture::Target,
    teaching::{
        practice::Attempt,
        prediction::{self, Question},
    },
    web::{browser, effects::visiting, store::Store},
    workspace::{Touch, Workspace},
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let modes = segments(
        "Kind of practice",
        &[(false, "By hand"), (true, "Predict")],
        workspace.is_predicting(),
        store.with(Workspace::choose_practice),
    );
    let (buttons, sentence, side) = match workspace.practice.attempt() {
        Some(attempt) => (
            hand_tools(store, workspace),
            plain(&status(workspace, attempt), resume(store, workspace).unwrap_or_default()),
            by_hand(store, workspace, attempt),
        ),
        None if workspace.is_predicting() => (
            Html::default(),
            predicting(store, workspace),
            html! {
                <>
                    { code::view(workspace) }
                    if !workspace.task.is_open() { { details::view(store, workspace) } }
                </>
            },
        ),
        None => (
            Html::default(),
            plain(
                &format!("Placing by hand is for up to {MOST_PLACED} requests. Open an example."),
                Html::default(),
            ),
            Html::default(),
        ),
    };
    let is_free = !workspace.task.is_open();
    let goal = (!workspace.is_guided()).then(|| statement::goal(workspace));
    // The remark on the last move would be taken for one on this.
    let is_dragging = workspace.lanes().is_some_and(|lanes| lanes.carried.is_some());
    let (right, all) = workspace.practice.score();
    html! {
        <>
            <section class="card stage-card" aria-label="Picture">
                if let Some(goal) = &goal { <div class="statement above-tools"><h2>{ goal }</h2></div> }
                <div class="stage-tools">
                    if is_free { { modes } }
                    { buttons }
                    <div class="viewing">{ tools::views("View", store, workspace) }</div>
                </div>
                { stage::view(store, workspace) }
                <div class="verdict" role="status" data-testid="verdict">
                    if let Some(remark) = workspace.practice.remark().filter(|_| !is_dragging) {
                        <b class={classes!((!remark.is_good_news).then_some("problem"))}>{ &remark.text }</b>
                    } else if let Some(goal) = &goal {
                        <b class="in-place-of-title">{ goal }</b>
                    }
                    if all > 0 {
                        <small>{ format!("{right} of {all} right") }</small>
                    }
                </div>
                { sentence }
            </section>
            <div class="side">{ counters::view(store, workspace) }{ side }</div>
        </>
    }
}

fn plain(text: &str, actions: Html) -> Html {
    html! {
        <div class="narration"><p data-testid="narration" aria-live="polite">{ text }</p>{ actions }</div>
    }
}

fn predicting(store: &Store, workspace: &Workspace) -> Html {
    if !workspace.algorithm().is_greedy {
        let algorithm = catalogue::of(workspace.problem()).find(|algorithm| algorithm.is_greedy);
        let offer = algorithm.map(|a| {
            button(
                &format!("Use {}", a.name.to_lowercase()),
                store.on(move |workspace| workspace.choose_algorithm(a)),
            )
        });
        return plain("This algorithm has no greedy choice to predict.", offer.unwrap_or_default());
    }
    let Some((question, _)) = workspace.pending_question() else {
        let Some(player) = workspace.playback.player() else { return narration::view(store, workspace) };
        let text = if workspace.next_question().is_some() { "Next question" } else { "See the result" };
        return html! {
            <div class="narration">
                <p data-testid="narration" aria-live="polite">
                    { narration::sentence(store, workspace, player) }
                </p>
                if !player.is_at_end() { { button(text, store.on(Workspace::go_to_next_question)) } }
            </div>
        };
    };
    let check = (question != Question::LeastDegree && !workspace.editor.selected_topics().is_empty())
        .then(|| button("Check", store.on(Workspace::check_guess)));
    plain(
        &for_pointer(&prediction::prompt(question)),
        html! {
            <>
                { check }
                if !workspace.task.is_open() { { button("Show me", store.on(Workspace::reveal)) } }
            </>
        },
    )
}

fn resume(store: &Store, workspace: &Workspace) -> Option<Html> {
    let (key, placed) = workspace.earlier_attempt()?;
    Some(button(
        &format!("Resume ({placed} placed)"),
        store.calls(move |store, _| visiting::reopen(store, &key)),
    ))
}

fn hand_tools(store: &Store, workspace: &Workspace) -> Html {
    html! {
        <>
            { icon_button("Undo", UNDO, workspace.can_undo(), store.on(Workspace::undo)) }
            if !workspace.task.is_open() {
                { button("Hint", store.on(|workspace| workspace.practice.show_hint())) }
            }
            { button("Clear", store.on(Workspace::clear_placement)) }
        </>
    }
}

fn status(workspace: &Workspace, attempt: &Attempt) -> String {
    let left = workspace.instance().request_count() - attempt.scene.placed();
    let brush = workspace.practice.brush();
    let held = attempt.scene.channels().get(brush.index()).map_or(0, |channel| channel.request_count);
    let is_full = attempt.problem == Problem::EdgePartitioning && held == attempt.k;
    match (attempt.overloaded(), attempt.cost(), workspace.optimum()) {
        (Some(channel), ..) if attempt.problem == Problem::ChannelAllocation => format!(
            "There are only k = {} channels. Move the requests of channel {} to those.",
            attempt.k,
            channel.number()
        ),
        (Some(channel), ..) => format!(
            "Channel {} has more than the {} requests that it can hold. Move some to another channel.",
            channel.number(),
            attempt.k
        ),
        (_, Some(cost), _) if workspace.is_goal_met() => {
            format!("All placed, at a cost of {cost}. You can hand it in.")
        }
        (_, Some(cost), Some((least, _))) if cost == least => {
            format!("All placed, at a cost of {cost}. That is optimal.")
        }
        (_, Some(cost), _) => {
            format!("All placed, at a cost of {cost}. Can you move a request and do better?")
        }
        _ if is_full => format!(
            "Channel {} is full, so choose another. {} to go.",
            brush.number(),
            count(left, "request")
        ),
        _ if attempt.scene.placed() == 0 => for_pointer(&format!(
            "{} Drag a request onto a lane, or click it.",
            statement::meaning_of_parts(workspace)
        )),
        _ => for_pointer(&format!(
            "Drag a request onto a lane, or click it to put it on channel {} or take it off. {} to go.",
            brush.number(),
            count(left, "request")
        )),
    }
}

/// Takes a pointer event of a request's button as one of the picture, so that it can be dragged to a lane.
fn on_stage(store: &Store, action: impl Fn(&mut Workspace, Touch) + 'static) -> Callback<PointerEvent> {
    store.with(move |workspace, event: PointerEvent| {
        if event.button() > 0 {
            return;
        }
        if event.type_() == "pointerdown" {
            _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
        }
        if let Some(stage) = browser::find(".stage") {
            action(workspace, stage::touch_of(&event, &stage));
        }
    })
}

fn by_hand(store: &Store, workspace: &Workspace, attempt: &Attempt) -> Html {
    let palette = workspace.theme().palette();
    let request = |request| {
        let target = Target::Request(request);
        html! {
            <button
                type="button"
                onclick={store.with(move |workspace, event: MouseEvent| {
                    // A pointer's click comes through its release.
                    if event.detail() == 0 {
                        workspace.try_target(target);
                    }
                })}
                onpointerdown={on_stage(store, move |workspace, touch| {
                    workspace.editor.take_up(touch, request)
                })}
                onpointermove={on_stage(store, |workspace, touch| {
                    if workspace.editor.is_busy() {
                        workspace.point_at(touch);
                    }
                })}
                onpointerup={on_stage(store, Workspace::release)}
                onpointercancel={store.on(|workspace| workspace.editor.drop_gesture())}
                onpointerenter={store.on(move |workspace| workspace.editor.hover(Some(target)))}
                onpointerleave={store.on(|workspace| workspace.editor.hover(None))}
            >
                { attempt.scene.request(request).channel().map(|id| channel_badge(palette, id)) }
                { " " }
                { workspace.instance().request_name(request) }
            </button>
        }
    };
    let paper_cost = workspace.research.paper_cost(workspace.document());
    let figure = |name: &str, value: String| html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> };
    html! {
        <section class="card by-hand" aria-label="Your allocation">
            if let Some(cost) = attempt.cost().filter(|_| !workspace.task.is_open()) {
                <div class="board" data-testid="result">
                    <dl>
                        { figure("Yours", cost.to_string()) }
                        { figure("The paper’s", paper_cost.map_or("…".into(), |cost| cost.to_string())) }
                        { figure("Optimum", interval(workspace.optimum())) }
                    </dl>
                </div>
            }
            <h2>{ "The requests" }</h2>
            <div class="choices requests">
                { workspace.instance().requests().map(request).collect::<Html>() }
            </div>
        </section>
    }
}
