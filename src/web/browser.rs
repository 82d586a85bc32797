//! Small conveniences over `web_sys`.

use std::cell::RefCell;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, Event, EventTarget, HtmlElement, MediaQueryList,
    ScrollIntoViewOptions, ScrollLogicalPosition, Url, Window,
};

pub(super) const TEXT_FIELDS: &str = "textarea, input:not([type=range], [type=checkbox], [type=file])";

pub(super) fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

pub(super) fn document() -> Document {
    window().document().expect("the window has a document")
}

/// In milliseconds.
pub(super) fn now() -> f64 {
    js_sys::Date::now()
}

/// Listens for as long as the page lives.
pub(super) fn listen<E: JsCast>(target: &EventTarget, name: &'static str, handle: impl Fn(&E) + 'static) {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| handle(event.unchecked_ref()))
        .forget();
}

/// Whether an event comes from inside an element that matches the selector.
pub(super) fn comes_from(event: &Event, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| matches!(element.closest(selector), Ok(Some(_))))
}

pub(super) fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub(super) fn scroll_to(selector: &str) {
    find(selector).inspect(|element| scroll_to_element(element));
}

/// No further than it takes to have it in view.
pub(super) fn scroll_to_element(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// The text of all of the page's own, the typefaces included once they have come.
pub(super) fn style_sheets() -> String {
    let first = find("head").and_then(|head| head.first_element_child());
    let all = std::iter::successors(first, Element::next_element_sibling);
    all.filter(|element| element.local_name() == "style").filter_map(|sheet| sheet.text_content()).collect()
}

/// The value of the input, select or text area that an event comes from.
pub(super) fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

pub(super) fn blob_url(bytes: &[u8], media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    Url::create_object_url_with_blob(&Blob::new_with_u8_array_sequence_and_options(&parts, &options)?)
}

/// Short enough to read out to a room.
pub(super) fn fresh_seed() -> u64 {
    getrandom::u64().unwrap_or(now() as u64) % 99_999 + 1
}

/// One that no other tab has had.
pub(super) fn unique_name() -> String {
    format!("{:x}{:08x}", now() as u64, getrandom::u32().unwrap_or_default())
}

pub(super) fn matches(media_query: &'static str) -> bool {
    thread_local! {
        /// Each step asks, and a list keeps itself up to date.
        static LISTS: RefCell<Vec<(&'static str, MediaQueryList)>> = const { RefCell::new(Vec::new()) };
    }
    LISTS.with_borrow_mut(|lists| {
        if lists.iter().all(|(query, _)| *query != media_query) {
            lists.extend(window().match_media(media_query).ok().flatten().map(|list| (media_query, list)));
        }
        lists.iter().any(|(query, list)| *query == media_query && list.matches())
    })
}

pub(super) fn on_media_change(media_query: &'static str, handle: impl Fn() + 'static) {
    if let Ok(Some(list)) = window().match_media(media_query) {
        listen(&list, "change", move |_: &Event| handle());
    }
}

/// The main pointer is a finger.
pub(super) fn is_touched() -> bool {
    matches("(pointer: coarse)")
}

/// The window is a phone's, held either way.
pub(super) fn is_handheld() -> bool {
    matches("(max-width: 520px), (max-height: 440px)")
}
