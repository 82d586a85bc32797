//! Keeps an element of a list that scrolls in view.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::web::browser;

#[derive(Properties, PartialEq)]
pub(super) struct InViewProps {
    pub(super) selector: &'static str,
    /// It scrolls when this changes, and so not against the user.
    pub(super) moment: AttrValue,
}

#[component]
pub(super) fn InView(&InViewProps { selector, ref moment }: &InViewProps) -> Html {
    use_effect_with(moment.clone(), move |_| {
        // A list has no height until the dialog around it has opened.
        let scrolling = Timeout::new(0, move || browser::scroll_to(selector));
        move || drop(scrolling)
    });
    Html::default()
}
