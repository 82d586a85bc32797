//! Reading a stored JSON text that carries its version.

use serde::{Deserialize, de::DeserializeOwned};

#[derive(Deserialize)]
struct Header {
    version: u64,
}

/// Refuses a version after `latest`. `noun` is what a message calls the record.
pub(super) fn read<T: DeserializeOwned>(text: &str, noun: &str, latest: u64) -> Result<T, String> {
    let damaged = |error: serde_json::Error| format!("The {noun} is damaged: {error}.");
    if serde_json::from_str::<Header>(text).map_err(damaged)?.version > latest {
        return Err(format!("The {noun} is from a newer Channel Lab. Update to open it."));
    }
    serde_json::from_str(text).map_err(damaged)
}
