//! Tells the site's other tabs that the database has changed.

use web_sys::{BroadcastChannel, Event};

use super::browser;

thread_local! {
    /// The same channel sends and listens, so a tab does not hear its own messages.
    static CHANNEL: Option<BroadcastChannel> = BroadcastChannel::new("channel-lab").ok();
}

pub(super) fn tell_of_change() {
    CHANNEL.with(|channel| _ = channel.as_ref().map(|channel| channel.post_message(&"changed".into())));
}

/// A tab that the browser had frozen may have missed a message, so regaining the focus counts as one.
pub(super) fn on_change(handle: impl Fn() + Clone + 'static) {
    let listener = move |_: &Event| handle();
    if let Some(channel) = CHANNEL.with(Clone::clone) {
        browser::listen(&channel, "message", listener.clone());
    }
    browser::listen(&browser::window(), "focus", listener);
}
