//! Slides that stand still: thumbnails and previews.

use std::{cell::Cell, rc::Rc};

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::{
    picture::Theme,
    teaching::{
        lesson::Lesson,
        slides::html::{self, Medium},
    },
    web::effects::rehearsing,
    workspace::{Clicks, Rehearsal, Rehearsed},
};

/// The last one stays until the next has been made.
#[hook]
pub(super) fn use_rehearsed(rehearsal: Option<Rehearsal>) -> Option<Rc<Rehearsed>> {
    let key = rehearsal.as_ref().map(Rehearsal::key);
    let last = use_state(|| None::<Rc<Rehearsed>>);
    let kept = key.as_deref().and_then(rehearsing::kept);
    let setter = last.setter();
    use_effect_with(key, move |_| {
        let is_wanted = Rc::new(Cell::new(true));
        let asking = is_wanted.clone();
        spawn_local(async move {
            let Some(rehearsal) = rehearsal else { return };
            let rehearsed = rehearsing::rehearse(rehearsal, || asking.get()).await;
            if asking.get() {
                setter.set(rehearsed);
            }
        });
        move || is_wanted.set(false)
    });
    kept.or((*last).clone())
}

#[derive(Properties)]
pub(super) struct StillProps {
    pub(super) rehearsed: Option<Rc<Rehearsed>>,
    /// Past the last, it is the last.
    #[prop_or_default]
    pub(super) click: usize,
}

impl PartialEq for StillProps {
    fn eq(&self, other: &Self) -> bool {
        let address = |props: &Self| props.rehearsed.as_ref().map(Rc::as_ptr);
        (address(self), self.click) == (address(other), other.click)
    }
}

#[component]
pub(super) fn StillView(StillProps { rehearsed, click }: &StillProps) -> Html {
    let still = rehearsed.as_ref().and_then(|it| it.stills.get(*click).or(it.stills.last()));
    // `html::still` has escaped every text and value.
    still.map_or_else(Html::default, |it| Html::from_html_unchecked(html::still(it, Medium::Screen).into()))
}

#[derive(Properties, PartialEq)]
pub(super) struct ThumbnailProps {
    /// None leaves the last one standing.
    pub(super) lesson: Option<Rc<Lesson>>,
    pub(super) index: usize,
    pub(super) theme: Theme,
}

/// What it says is too small to read, so the button around it must have a name. Its title stands in until
/// it is drawn.
#[component]
pub(super) fn Thumbnail(&ThumbnailProps { ref lesson, index, theme }: &ThumbnailProps) -> Html {
    let lesson = lesson.clone().filter(|lesson| index < lesson.slides.len());
    let title = lesson.as_ref().map(|lesson| lesson.slides[index].title.clone());
    let rehearsed = use_rehearsed(lesson.map(|it| Rehearsal::new(it, index, Clicks::BeforeAnswer, theme)));
    html! {
        <div class="still" aria-hidden="true">
            if rehearsed.is_some() { <StillView {rehearsed} /> } else { <p>{ title }</p> }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct CoverProps {
    pub(super) text: AttrValue,
    /// Its name in links, if it is one of ours.
    #[prop_or_default]
    pub(super) built_in: Option<&'static str>,
    pub(super) theme: Theme,
}

/// The first slide of a lesson. It is blank for a text with an error.
#[component]
pub(super) fn Cover(CoverProps { text, built_in, theme }: &CoverProps) -> Html {
    let read = |text: &AttrValue| crate::teaching::lesson::parse(text).ok();
    let lesson =
        use_memo(text.clone(), |text| read(text).map(|it| Rc::new(Lesson { built_in: *built_in, ..it })));
    html! { <Thumbnail lesson={(*lesson).clone()} index={0} theme={*theme} /> }
}
