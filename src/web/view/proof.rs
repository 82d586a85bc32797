//! A proof: the lines so far, beside the picture of what the last one is about.

use yew::prelude::*;

use super::{
    maths,
    measured::Figure,
    narration,
    widgets::{CROSS, icon_button},
};
use crate::{
    picture::{Look, Viewport, chart},
    teaching::proofs::{Line, Standing},
    web::store::Store,
    workspace::{Solving, Workspace},
};

/// None unless a proof is on screen.
pub(super) fn view(store: &Store, workspace: &Workspace) -> Option<Html> {
    let (proof, lines) = (workspace.front().proof()?, workspace.playback.proof_lines());
    let is_done = workspace.playback.position() == workspace.playback.steps();
    let row = |(index, line): (usize, &Line)| self::line(line, index + 1 == lines.len(), is_done);
    let is_refused = matches!(workspace.playback.solving(), Solving::Refused(_) | Solving::Stopped(_));
    Some(html! {
        <section class="card proving" aria-label="Proof">
            <div class="illustration">{ picture(workspace, lines.last()) }</div>
            <div class="argument">
                <div class="heading">
                    <h2>{ proof.title }</h2>
                    { icon_button("Close the proof", CROSS, true, store.on(Workspace::leave_proof)) }
                </div>
                if is_refused { { narration::view(store, workspace) } }
                <Lines count={lines.len()}>{ lines.iter().enumerate().map(row).collect::<Html>() }</Lines>
            </div>
        </section>
    })
}

fn line(line: &Line, is_current: bool, is_done: bool) -> Html {
    let label = match line.standing {
        Standing::Claim => Some("To prove"),
        Standing::Cited => Some("Cited, not proved here"),
        Standing::Assumed => Some("Assumed"),
        Standing::Unmet => Some("Not met here, so the proof stops"),
        Standing::Proved => (is_current && is_done).then_some("End of the proof"),
    };
    html! {
        <li
            aria-current={is_current.then_some("step")}
            class={classes!((line.standing == Standing::Unmet).then_some("unmet"))}
        >
            if let Some(label) = label { <small>{ label }</small> }
            { maths::display(&line.formula) }
            if let Some(numbers) = &line.numbers {
                <span class="numbers">{ maths::breakable(numbers) }</span>
            }
            <p data-testid={is_current.then_some("narration")}>{ &line.reason }</p>
        </li>
    }
}

#[derive(Properties, PartialEq)]
struct LinesProps {
    count: usize,
    children: Html,
}

/// Keeps its last line in view.
#[component]
fn Lines(props: &LinesProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.count), |(node, _)| {
        node.cast::<web_sys::Element>().inspect(|list| list.set_scroll_top(list.scroll_height()));
    });
    html! {
        <ol ref={node} data-testid="proof" tabindex="0" aria-label="Lines" aria-live="polite">
            { props.children.clone() }
        </ol>
    }
}

fn picture(workspace: &Workspace, line: Option<&Line>) -> Html {
    let palette = workspace.theme().palette();
    if let Some(drawn) = line.and_then(|line| line.chart.clone()) {
        let title = drawn.title.clone();
        let draw = move |size| chart::draw(&drawn, u64::MAX, size, palette);
        return html! {
            <>
                <h3>{ &title }</h3>
                <Figure name={title.clone()} {draw} />
            </>
        };
    }
    let (player, view) = (workspace.playback.player().cloned(), workspace.stage.view());
    let positions = workspace.document().drawing.positions.clone();
    let draw = move |size| {
        let look =
            player.as_ref().map(|player| Look::plain(player.scene(), &positions, palette).at_step_of(player));
        look.map(|look| view.draw(look, Viewport::default(), size)).unwrap_or_default()
    };
    html! {
        <div class="drawn" data-testid="stage">
            <Figure name={workspace.document().title.clone()} {draw} />
        </div>
    }
}
