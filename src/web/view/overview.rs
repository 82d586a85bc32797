//! All slides of the open lesson as thumbnails, to jump to.

use yew::prelude::*;

use super::{
    stills::Thumbnail,
    widgets::{CROSS, icon_button},
};
use crate::{
    web::{browser, store::Store},
    workspace::Workspace,
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let is_elsewhere = workspace.overview.is_private() && workspace.projector.calls_for_presenter() > 0;
    let chosen = workspace.overview.chosen().filter(|_| !is_elsewhere);
    let Some((place, chosen)) = workspace.lesson.place().zip(chosen) else {
        return Html::default();
    };
    let thumbnail = |index: usize| {
        html! {
            <button
                type="button"
                class={classes!((index == chosen).then_some("chosen"))}
                aria-current={(index == place.index).then_some("page")}
                aria-label={format!("{}. {}", index + 1, place.lesson.slides[index].title)}
                onclick={store.on(move |workspace| workspace.go_to_slide(index))}
            >
                <Thumbnail lesson={place.lesson.clone()} {index} theme={workspace.theme()} />
                <b>{ index + 1 }</b>
            </button>
        }
    };
    let close = store.on(|workspace| workspace.overview.close());
    html! {
        <section class="overview" aria-label="All slides" data-testid="overview">
            <div class="heading">
                <h2>{ workspace.lesson_name() }</h2>
                if !browser::is_touched() { <p>{ "Click a slide, or type its number and Enter" }</p> }
                { icon_button("Back to the slide", CROSS, true, close) }
            </div>
            <div class="thumbnails" style={format!("--columns: {}", workspace.overview.columns())}>
                { (0..place.lesson.slides.len()).map(thumbnail).collect::<Html>() }
            </div>
            <Focusing {chosen} />
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct FocusingProps {
    chosen: usize,
}

/// The focus follows the choice, which scrolls to it and tells a screen reader.
#[component]
fn Focusing(props: &FocusingProps) -> Html {
    use_effect_with(props.chosen, |_| _ = browser::find(".overview .chosen").map(|chosen| chosen.focus()));
    Html::default()
}
