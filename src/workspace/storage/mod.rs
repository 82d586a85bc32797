//! What the browser keeps, and the decisions about it. `web/effects` carries them out.

mod autosave;
pub(crate) mod columns;
mod draft;
mod entry;
pub(crate) mod journal;
mod listing;
mod provenance;
mod record;
mod save;

pub(crate) use autosave::{Autosave, Failure, OwnWork};
pub(crate) use draft::{DRAFT_PREFIX, DraftRecord};
pub(crate) use entry::{Entry, Kind, Listed, Loaded, Stored, Summary};
pub(crate) use listing::Listing;
pub(crate) use provenance::{Origin, free_number, numbered};
pub(crate) use save::{Save, SavePlan, Write};
