//! The typefaces of slides and formulas, which come after the first step.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;

use super::parts;

/// In milliseconds.
const RETRY_AFTER: u32 = 10_000;

/// Ends after the first try. The machine's own typefaces serve until a later try succeeds.
pub(super) async fn load() {
    if parts::add_style_sheet("Fonts").await.is_ok() {
        return;
    }
    spawn_local(async {
        while parts::add_style_sheet("Fonts").await.is_err() {
            TimeoutFuture::new(RETRY_AFTER).await;
        }
    });
}
