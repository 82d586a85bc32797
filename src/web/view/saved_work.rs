//! The work that the browser keeps.

use yew::prelude::*;

use super::{dialog::Modal, widgets::button};
use crate::{
    model::words::count,
    web::{
        effects::{
            saving,
            storage::{self, Entry},
        },
        store::Store,
    },
};

pub(super) fn view(store: &Store) -> Html {
    let entries = storage::entries();
    html! {
        <Modal store={store.clone()} title="Saved work">
            if entries.is_empty() {
                <p class="empty">{ "Nothing yet. What you draw or open is kept here as it changes." }</p>
            }
            <ul class="saved">{ entries.into_iter().map(|entry| row(store, entry)).collect::<Html>() }</ul>
        </Modal>
    }
}

fn row(store: &Store, Entry { key, text, content }: Entry) -> Html {
    let (title, about) = match &content {
        Ok((snapshot, saved_at)) => {
            let instance = &snapshot.document.drawing.instance;
            let time = js_sys::Date::new(&(saved_at.unwrap_or(0) as f64).into())
                .to_locale_string("default", &js_sys::Object::new());
            (
                snapshot.document.title.clone(),
                format!(
                    "{}, {} · {time}",
                    count(instance.topic_count(), "topic"),
                    count(instance.request_count(), "request")
                ),
            )
        }
        Err(cause) => ("Cannot be opened".into(), cause.clone()),
    };
    let (opened, question) = (key.clone(), format!("Delete “{title}” from this browser?"));
    let delete = store.calls(move |store, _| {
        if crate::web::browser::window().confirm_with_message(&question) == Ok(true) {
            storage::remove(store, &key);
        }
    });
    html! {
        <li>
            <div><b>{ title }</b><small>{ about }</small></div>
            if content.is_ok() {
                { button("Open", store.calls(move |store, _| _ = storage::reopen(store, &opened))) }
            } else {
                { button("Download", store.calls(move |store, _| saving::download(store, "recovered.json", "application/json", text.as_bytes()))) }
            }
            { button("Delete", delete) }
        </li>
    }
}
