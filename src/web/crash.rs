//! What a panic leaves on screen: what happened, the user's work as a file, and a way back. It uses neither
//! Yew nor the store, since the panic may have struck in the middle of either.

use std::cell::{Cell, RefCell};

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event};

use super::{browser, local, store::Store};
use crate::workspace::{Snapshot, file_stem, saved, storage::journal::Unsaved};

thread_local! {
    /// As the last action that ended left them.
    static LAST_GOOD: RefCell<Option<(Snapshot, Vec<Unsaved>)>> = const { RefCell::new(None) };
    static HAS_CRASHED: Cell<bool> = const { Cell::new(false) };
}

const SCREEN: &str = r#"<main class="crash" role="alert" data-testid="crash">
<h1>Channel Lab has stopped</h1>
<p>The fault is in the app, not in what you did. Your work is as it was before your last action.</p>
<div class="choices">
<a class="primary" id="rescue" hidden>Save my work as a file</a>
<button type="button" id="reload">Reload</button>
</div>
<p><small>If it stops again on this work, <a id="afresh">start from an example</a>.</small></p>
<details><summary>What went wrong</summary><pre id="cause"></pre></details>
</main>"#;

pub(super) fn has_happened() -> bool {
    HAS_CRASHED.get()
}

pub(super) fn watch(store: &Store) {
    store.observe(|store| {
        let workspace = store.workspace();
        LAST_GOOD.set(Some((workspace.snapshot(), workspace.autosave().unsaved())));
    });
    // Yew would replace a hook that it was not told of.
    yew::set_custom_panic_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        crash(&panic.to_string());
    }));
    // Running out of memory traps without a panic.
    browser::listen(&browser::window(), "error", |event: &ErrorEvent| {
        if event.error().is_instance_of::<js_sys::WebAssembly::RuntimeError>() {
            crash(&event.message());
        }
    });
}

fn crash(cause: &str) {
    if HAS_CRASHED.replace(true) {
        return;
    }
    // The screen comes first, since writing the file needs memory that may not be there.
    _ = show(cause);
    let last_good = LAST_GOOD.with(|last_good| last_good.try_borrow_mut().ok()?.take());
    if let Some((snapshot, unsaved)) = last_good {
        unsaved.iter().for_each(|unsaved| _ = local::write_note(unsaved));
        _ = offer(&snapshot);
    }
}

fn show(cause: &str) -> Result<(), JsValue> {
    let find = |selector: &str| browser::find(selector).ok_or(JsValue::NULL);
    // A new body sheds the listeners that would call into the broken page.
    let body = browser::document().create_element("body")?;
    body.set_inner_html(SCREEN);
    browser::document().set_body(Some(body.unchecked_ref()));
    find("#cause")?.set_text_content(Some(cause));
    // Another query makes it a visit, which a change of the fragment alone is not.
    find("#afresh")?.set_attribute("href", &format!("?{}#tab=step", browser::unique_name()))?;
    browser::listen(&*find("#reload")?, "click", |_: &Event| _ = browser::window().location().reload());
    Ok(())
}

fn offer(snapshot: &Snapshot) -> Result<(), JsValue> {
    let link = browser::find("#rescue").ok_or(JsValue::NULL)?;
    link.set_attribute("href", &browser::blob_url(saved::write(snapshot).as_bytes(), "application/json")?)?;
    link.set_attribute("download", &format!("{}.channel-lab.json", file_stem(&snapshot.document.title)))?;
    link.remove_attribute("hidden")
}
