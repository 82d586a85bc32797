//! The theme: the user's choice if there is one, or else the system's.

use serde::{Deserialize, Serialize};

use crate::{
    picture::Theme,
    web::{browser, local::storage, store::Store},
};

const KEY: &str = "channel-lab/preferences";

#[derive(Serialize, Deserialize)]
struct Preferences {
    version: u64,
    theme: Theme,
}

const OF_SYSTEM: [(&str, Theme); 2] =
    [("(prefers-color-scheme: dark)", Theme::Dark), ("(prefers-contrast: more)", Theme::Contrast)];

/// A system may turn dark in the evening, while the page is open.
pub(super) fn follow_system(store: &Store) {
    for (query, _) in OF_SYSTEM {
        let store = store.clone();
        browser::on_media_change(query, move || restore(&store));
    }
    restore(store);
}

pub(super) fn restore(store: &Store) {
    let stored = storage().and_then(|storage| storage.get_item(KEY).ok()?);
    let chosen = stored.and_then(|text| serde_json::from_str::<Preferences>(&text).ok());
    let system = OF_SYSTEM.into_iter().find(|(query, _)| browser::matches(query)).map(|(_, theme)| theme);
    apply(store, chosen.map(|preferences| preferences.theme).or(system).unwrap_or_default());
}

pub(in crate::web) fn choose(store: &Store, theme: Theme) {
    if let (Some(storage), Ok(text)) = (storage(), serde_json::to_string(&Preferences { version: 1, theme }))
    {
        _ = storage.set_item(KEY, &text);
    }
    apply(store, theme);
}

fn apply(store: &Store, theme: Theme) {
    _ = browser::find("html")
        .map(|root| root.set_attribute("data-theme", &format!("{theme:?}").to_ascii_lowercase()));
    store.update(|workspace| workspace.choose_theme(theme));
}
