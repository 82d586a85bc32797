//! The typefaces of slides and formulas, which come after the first step.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::{browser, parts};

/// In milliseconds.
const RETRY_AFTER: u32 = 10_000;

/// Ends after the first try. The machine's own typefaces serve until a later try succeeds.
pub(super) async fn load() {
    if add_style_sheet().await.is_ok() {
        return;
    }
    spawn_local(async {
        while add_style_sheet().await.is_err() {
            TimeoutFuture::new(RETRY_AFTER).await;
        }
    });
}

/// It is added as text, so that an export and the presenter's window can copy it with the other styles.
async fn add_style_sheet() -> Result<(), JsValue> {
    // The single file has the sheet already, and Trunk's own page has none.
    let Some(url) = browser::find("meta[name=Fonts]").and_then(|meta| meta.get_attribute("content")) else {
        return Ok(());
    };
    let sheet = browser::document().create_element("style")?;
    sheet.set_text_content(Some(&parts::fetch_text(&url).await?));
    browser::find("head").ok_or(JsValue::NULL)?.append_child(&sheet).map(drop)
}
