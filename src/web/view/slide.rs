//! The slide that is being presented or read, with its live picture.

use yew::prelude::*;

use super::{decision, in_view::InView, markup, measured::Figure, stage};
use crate::{
    teaching::slides::{
        Knob, Pane, Subject,
        html::{self, KNOB_SLOT},
    },
    web::{browser, store::Store},
    workspace::Workspace,
};

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let Some((place, page)) = workspace.lesson.place().zip(workspace.slide_page()) else {
        return Html::default();
    };
    let fill = |slot: usize| match (&page.knob, page.panes.get(slot)) {
        (Some(knob), _) if slot == KNOB_SLOT => slider(store, knob),
        (_, Some(pane)) => picture(store, workspace, pane),
        _ => Html::default(),
    };
    let has_run = page.panes.first().is_some_and(|pane| pane.subject == Subject::Run);
    // On a phone a slide may scroll.
    let newest = match place.revealed > 0 {
        _ if workspace.front().proof().is_some() && workspace.playback.position() > 0 => ".live .slide-foot",
        true => ".live :is(.slide-side, .slide-sentence) > :nth-last-child(1 of :not(.to-come))",
        false => ".live .slide-kicker",
    };
    let moment = format!("{} {} {}", place.index, place.revealed, workspace.playback.position());
    let count = place.lesson.slides.len();
    let last = if place.index + 1 == count { " Last slide." } else { "" };
    html! {
        <section
            class="slide-page live"
            aria-label="Slide"
            aria-live="polite"
            aria-busy={workspace.playback.is_solving().to_string()}
            data-testid="slide"
            data-slide={place.slide().id.clone()}
        >
            { markup::with_slots(html::live(&page), &fill) }
            <p class="unseen">{ format!("Slide {} of {count}.{last}", place.index + 1) }</p>
            <InView selector=".live .slide-side > [aria-current]" moment={moment.clone()} />
            <InView selector={newest} {moment} />
            if has_run { <div class="narration what-if">{ decision::view(store, workspace) }</div> }
        </section>
    }
}

fn picture(store: &Store, workspace: &Workspace, pane: &Pane) -> Html {
    if pane.subject == Subject::Run {
        return stage::view(store, workspace);
    }
    let name = if pane.name.trim().is_empty() { &workspace.document().title } else { &pane.name };
    let (drawing, subject) = (store.clone(), pane.subject.clone());
    let draw = move |size| drawing.workspace().draw_pane(&subject, size);
    let choose = store.with(|workspace, target| workspace.editor.select_alone(target));
    html! { <Figure name={name.clone()} {draw} {choose} /> }
}

fn slider(store: &Store, knob: &Knob) -> Html {
    let oninput = store.with(|workspace, event: InputEvent| {
        browser::value_of(&event).parse().into_iter().for_each(|value| workspace.move_knob(value))
    });
    html! {
        <input
            type="range"
            aria-label={knob.name.clone()}
            min={knob.least.to_string()}
            max={knob.most.to_string()}
            step={knob.step.to_string()}
            value={knob.value.to_string()}
            {oninput}
        />
    }
}
