//! Pictures as files.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlCanvasElement;

use super::saving::{download, offer_url};
use crate::{
    model::Point,
    picture::{
        Area, Key, Look, Palette, Picture, Pointing, Shape, Theme, Viewport, export_note,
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
fn on_screen(workspace: &Workspace, palette: &'static Palette) -> Picture {
    let pointing = Pointing { hover: None, ..workspace.editor.pointing().clone() };
    if let Some(sides) = workspace.pair_sides() {
        return workspace.pair_picture(&sides, &pointing, palette);
    }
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

fn for_export(picture: Picture, palette: &Palette) -> Picture {
    export_note::added_to(picture.settled(), palette)
}

fn current(workspace: &Workspace, palette: &'static Palette) -> Picture {
    for_export(on_screen(workspace, palette), palette)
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
    let (playback, stride) = (&workspace.playback, workspace.playback.stride());
    let stops: Box<dyn Iterator<Item = u64>> = match (playback.player(), playback.rival()) {
        (_, Some(rival)) => Box::new(rival.stops(stride)),
        (Some(player), None) => Box::new(player.stops(stride)),
        (None, None) => return Vec::new(),
    };
    stops.filter(|step| (first..=last).contains(step)).take(MOST_PAGES + 1).collect()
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

fn page_of_run(workspace: &Workspace, player: &mut Player, step: u64, palette: &Palette) -> Page {
    player.seek(step);
    let look = Look { told: None, pointing: &Pointing::default(), ..workspace.look(Some(player)) };
    let picture = workspace.stage.view().draw(look.in_palette(palette), Viewport::default(), PAGE);
    let problem = workspace.problem();
    let heading = format!(
        "{} · step {step} of {} · {} {}",
        workspace.algorithm().name,
        player.steps(),
        problem.name_of_cost().to_lowercase(),
        player.scene().cost(problem)
    );
    Page { picture, heading, sentence: sentence(workspace, player) }
}

/// `step` is on the joint timeline. None if the pair is gone.
fn page_of_pair(
    workspace: &Workspace,
    players: [&mut Player; 2],
    step: u64,
    palette: &Palette,
) -> Option<Page> {
    let alignment = &workspace.playback.rival()?.alignment;
    let ([own, other], positions) = (players, alignment.positions(step));
    own.seek(positions[0]);
    other.seek(positions[1]);
    let sides = workspace.sides_of([own, other])?;
    let problem = workspace.problem();
    let [own_cost, other_cost] = sides.each_ref().map(|side| side.scene().cost(problem));
    let name = problem.name_of_cost().to_lowercase();
    let sentences =
        sides.each_ref().map(|side| format!("{}: {}", side.name, sentence(workspace, &side.player)));
    Some(Page {
        picture: workspace.pair_picture(&sides, &Pointing::default(), palette),
        heading: format!("Step {step} of {} · {name} {own_cost} against {other_cost}", alignment.steps()),
        sentence: sentences.join(" "),
    })
}

pub(in crate::web) fn as_pages(store: &Store, binding: Binding, steps: Vec<u64>) {
    let (store, palette) = (store.clone(), Theme::Light.palette());
    spawn_local(async move {
        let mut players: Vec<Player> = store.workspace().playback.players().cloned().collect();
        let (document, mut pages) = (store.workspace().document().clone(), String::new());
        for step in steps {
            // A pause for each page keeps the tab alive. Closing the dialog cancels.
            TimeoutFuture::new(0).await;
            let workspace = store.workspace();
            if workspace.overlays.dialog().is_none() || *workspace.document() != document {
                return;
            }
            let page = match &mut players[..] {
                [player] => Some(page_of_run(&workspace, player, step, palette)),
                [own, other] => page_of_pair(&workspace, [own, other], step, palette),
                _ => None,
            };
            let Some(page) = page else { return };
            let picture = for_export(page.picture, palette);
            pages += &binding.page(&Page { picture, ..page }, palette);
        }
        let (text, ending) = binding.bind(&document.title, &pages);
        store.update(|workspace| workspace.overlays.close_dialog());
        download(&store, ending, "application/octet-stream", text.as_bytes());
    });
}
