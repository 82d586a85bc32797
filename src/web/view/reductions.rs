//! The Hardness tab: the user's graph beside the instance that a proof builds from it.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    code,
    measured::Figure,
    narration,
    widgets::{button, segments, select},
};
use crate::{
    algorithms::reductions::Reduction,
    generate::triangles::MOST_WIDTH,
    model::{Point, Problem, words::count},
    picture::{Look, Picture, View, Viewport},
    trace::{Player, RequestState},
    web::store::Store,
    workspace::Workspace,
};

pub(super) fn settings(store: &Store, workspace: &Workspace) -> Html {
    let triangles = if workspace.tabs.reduction() == Reduction::Bisection {
        Reduction::Triangles { width: 2 }
    } else {
        workspace.tabs.reduction()
    };
    let choices = [(triangles, "Triangles"), (Reduction::Bisection, "Bisection")];
    let widths = (2..=MOST_WIDTH)
        .map(|width| (Reduction::Triangles { width }, width.to_string(), format!("w = {width}")));
    html! {
        <div class="bar settings">
            { segments(
                "Source problem",
                &choices,
                workspace.tabs.reduction(),
                store.with(Workspace::choose_reduction),
            ) }
            if let Reduction::Triangles { width } = workspace.tabs.reduction() {
                { select(
                    "Topics in a request",
                    widths,
                    &width.to_string(),
                    store.with(Workspace::choose_reduction),
                ) }
            }
            if workspace.playback.construction().is_some() {
                { button("Solve the built instance", store.on(Workspace::open_construction)) }
            }
            if let Some(example) = workspace.documents.set_aside() {
                <small>
                    { format!(
                        "{} does not suit this reduction, so {} stands in on this tab.",
                        example.title,
                        workspace.document().title
                    ) }
                </small>
            }
        </div>
    }
}

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let built = workspace.playback.construction().map(|built| {
        let (scene, instance) = (built.player.scene(), built.player.scene().instance());
        let is_blank = instance.requests().all(|request| scene.request(request) == RequestState::Hidden);
        let mut caption = format!(
            "{}: {}, {}, k = {}",
            if is_blank { "To be built here" } else { "Built" },
            count(instance.topic_count(), "topic"),
            count(instance.request_count(), "request"),
            built.k
        );
        if scene.placed() > 0 {
            caption += &format!(" · largest load {}", scene.cost(Problem::ChannelAllocation));
        }
        pane(workspace, caption, Some(&built.player), &built.positions)
    });
    html! {
        <>
            <section class="card stage-card" aria-label="Construction">
                <div class="panes reduction">
                    { pane(
                        workspace,
                        format!("Source: {}", workspace.document().title),
                        workspace.playback.player(),
                        &workspace.document().drawing.positions,
                    ) }
                    { built.unwrap_or_default() }
                </div>
                { narration::view(store, workspace) }
            </section>
            <div class="side">{ code::view(workspace) }</div>
        </>
    }
}

/// A graph that is only to look at.
pub(super) fn pane(
    workspace: &Workspace,
    caption: String,
    player: Option<&Player>,
    positions: &Rc<Vec<Point>>,
) -> Html {
    let (player, blank) = (player.cloned(), player.is_none().then(|| workspace.scene().clone()));
    let (positions, palette) = (positions.clone(), workspace.theme().palette());
    let draw = move |size| {
        let Some(scene) = player.as_ref().map(Player::scene).or(blank.as_ref()) else {
            return Picture::default();
        };
        let look = Look::plain(scene, &positions, palette);
        let look = Look { has_labels: !look.is_buried_by_labels(), ..look };
        View::Graph.draw(
            player.as_ref().map_or(look, |player| look.at_step_of(player)),
            Viewport::default(),
            size,
        )
    };
    html! { <figure><figcaption>{ &caption }</figcaption><Figure name={caption.clone()} {draw} /></figure> }
}
