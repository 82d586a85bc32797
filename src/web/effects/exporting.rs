//! Pictures as files.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlCanvasElement;

use super::saving::{download, offer_url};
use crate::{
    model::Point,
    picture::{
        Area, Key, Look, Palette, Picture, Pointing, Shape, Theme, Viewport,
        pages::{Binding, Page},
        svg, tikz,
    },
    trace::{Player, Span, SpanKind},
    web::{browser, paint, store::Store},
    workspace::Workspace,
};

pub(in crate::web) const MOST_PAGES: usize = 200;
const PAGE: Point = Point::new(960.0, 440.0);

/// As on screen, less what the pointer adds.
fn current(workspace: &Workspace, palette: &'static Palette) -> Picture {
    let pointing = Pointing { hover: None, ..workspace.editor.pointing().clone() };
    let (viewport, size) = if workspace.stage.size().x > 0.0 {
        (workspace.stage.viewport(), workspace.stage.size())
    } else {
        (Viewport::default(), PAGE)
    };
    workspace.stage.view().draw(
        Look { pointing: &pointing, ..workspace.look(workspace.playback.player()).in_palette(palette) },
        viewport,
        size,
    )
}

pub(in crate::web) fn as_svg(store: &Store) {
    let palette = store.workspace().theme().palette();
    let text =
        svg::document(&current(&store.workspace(), palette), &store.workspace().document().title, palette);
    download(store, "svg", "image/svg+xml", text.as_bytes());
}

/// For paper, so always in the light theme.
pub(in crate::web) fn as_tikz(store: &Store) {
    let text = tikz::document(&current(&store.workspace(), Theme::Light.palette()), Theme::Light.palette());
    download(store, "tex", "application/x-tex", text.as_bytes());
}

pub(in crate::web) fn as_png(store: &Store) {
    let palette = store.workspace().theme().palette();
    let mut picture = current(&store.workspace(), palette);
    picture.shapes.insert(
        0,
        Shape::rect(Key("paper", 0, 0), Area::new(Point::default(), picture.size), 0.0).filled(palette.paper),
    );
    let painted = || -> Result<String, JsValue> {
        let canvas: HtmlCanvasElement = browser::document().create_element("canvas")?.unchecked_into();
        paint::on_canvas(&canvas, &picture, 2.0)?;
        canvas.to_data_url()
    };
    offer_url(store, "png", painted());
}

/// The steps from `first` to `last`, at the chosen size of step.
pub(in crate::web) fn steps(workspace: &Workspace, first: u64, last: u64) -> Vec<u64> {
    workspace.playback.player().map_or(Vec::new(), |player| {
        player
            .stops(workspace.playback.stride())
            .filter(|step| (first..=last).contains(step))
            .take(MOST_PAGES + 1)
            .collect()
    })
}

/// As on screen, where the best lower bound known stands for the run's own.
fn sentence(workspace: &Workspace, player: &Player) -> String {
    let Some(bound) = workspace.lower_bound() else { return player.text() };
    let text = |span: Span| match span.kind {
        SpanKind::LowerBound => Span::on_lower_bound(bound).text,
        _ => span.text,
    };
    player.sentence().into_iter().map(text).collect()
}

pub(in crate::web) fn as_pages(store: &Store, binding: Binding, steps: Vec<u64>) {
    let (store, palette) = (store.clone(), Theme::Light.palette());
    spawn_local(async move {
        let Some(mut player) = store.workspace().playback.player().cloned() else { return };
        let (document, mut pages) = (store.workspace().document().clone(), String::new());
        for step in steps {
            // A pause for each page keeps the tab alive. Closing the dialog cancels.
            TimeoutFuture::new(0).await;
            let workspace = store.workspace();
            if workspace.overlays.dialog().is_none() || *workspace.document() != document {
                return;
            }
            player.seek(step);
            let picture = workspace.stage.view().draw(
                Look { told: None, pointing: &Pointing::default(), ..workspace.look(Some(&player)) }
                    .in_palette(palette),
                Viewport::default(),
                PAGE,
            );
            let (problem, scene) = (workspace.problem(), player.scene());
            let heading = format!(
                "{} · step {step} of {} · {} {}",
                workspace.algorithm().name,
                player.steps(),
                problem.name_of_cost().to_lowercase(),
                scene.cost(problem)
            );
            pages +=
                &binding.page(&Page { picture, heading, sentence: sentence(&workspace, &player) }, palette);
        }
        let (text, ending) = binding.bind(&document.title, &pages);
        store.update(|workspace| workspace.overlays.close_dialog());
        download(&store, ending, "application/octet-stream", text.as_bytes());
    });
}
