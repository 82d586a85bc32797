//! Opening a file, however it arrives. A bad one leaves the document as it was.

use std::rc::Rc;

use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, File};

use super::arranging;
use crate::{
    algorithms::Setup,
    document::{Document, Drawing, Snapshot},
    formats::{self, Inspection, MOST_BYTES, ReadOptions},
    generate::GenerateOptions,
    model::words::count,
    picture::layout::Arrangement,
    teaching::lesson,
    web::{
        browser, keyboard,
        store::Store,
        worker::{Job, Placed, Reply, Shared, Stopped},
    },
    workspace::{Dialog, Notice, OpenedTable, Tab, Workspace, saved},
};

pub(super) fn listen(store: &Store) {
    let (page, dropped, pasted) = (browser::document(), store.clone(), store.clone());
    browser::listen(&page, "dragover", |event: &DragEvent| event.prevent_default());
    browser::listen(&page, "drop", move |event: &DragEvent| {
        event.prevent_default();
        transfer(&dropped, event.data_transfer());
    });
    browser::listen(&page, "paste", move |event: &ClipboardEvent| {
        if !browser::comes_from(event, keyboard::TEXT_FIELDS) {
            transfer(&pasted, event.clipboard_data());
        }
    });
}

fn transfer(store: &Store, data: Option<DataTransfer>) {
    let Some(data) = data else { return };
    if let Some(first) = data.files().and_then(|files| files.get(0)) {
        return file(store, first);
    }
    if let Some(text) = data.get_data("text/plain").ok().filter(|text| !text.trim().is_empty()) {
        let store = store.clone();
        spawn_local(async move { _ = bytes(&store, text.into_bytes().into(), ReadOptions::default()).await });
    }
}

pub(in crate::web) fn file(store: &Store, file: File) {
    let store = store.clone();
    spawn_local(async move {
        let options = ReadOptions { file_name: Some(file.name()), ..ReadOptions::default() };
        // One byte past the limit is enough for the reader to refuse it.
        let start =
            file.slice_with_f64_and_f64(0.0, MOST_BYTES as f64 + 1.0).unwrap_or_else(|_| file.clone().into());
        match JsFuture::from(start.array_buffer()).await {
            Ok(buffer) => match js_sys::Uint8Array::new(&buffer).to_vec() {
                content
                    if lesson::recognises(&content)
                        || store.workspace().tab == Tab::Lessons && file.name().ends_with(".md") =>
                {
                    teach(&store, &file.name(), &content)
                }
                content => _ = bytes(&store, content.into(), options).await,
            },
            Err(_) => store.update(|state| {
                refuse(state, &file.name(), "The browser could not read it. Is it a folder?")
            }),
        }
    });
}

fn teach(store: &Store, name: &str, content: &[u8]) {
    let start = &content[..content.len().min(2 * lesson::MOST_BYTES + 4)];
    store.update(|state| {
        match formats::decode(start, &ReadOptions::default()).and_then(|decoded| lesson::parse(&decoded.text))
        {
            Ok(lesson) => state.teach(lesson),
            Err(error) => refuse(state, name, &error.to_string()),
        }
    });
}

fn refuse(state: &mut Workspace, name: &str, cause: &str) {
    state.reading = None;
    state.complain(format!("Could not open {name}; your work is unchanged"), cause);
}

/// Reads a table in another way.
pub(in crate::web) fn again(store: &Store, content: Rc<Vec<u8>>, options: ReadOptions) {
    let store = store.clone();
    spawn_local(async move {
        let table = store.workspace().notice.as_ref().and_then(|notice| notice.table.clone());
        let result = bytes(&store, content, options).await;
        // The choices stay open, and after a bad one they stay as they were.
        store.update(|state| {
            if let Some(notice) = &mut state.notice {
                notice.table = if result.is_ok() { notice.table.take() } else { table };
                notice.table.iter_mut().for_each(|table| table.is_shown = true);
            }
        });
    });
}

pub(in crate::web) async fn bytes(
    store: &Store,
    bytes: Rc<Vec<u8>>,
    options: ReadOptions,
) -> Result<Inspection, String> {
    let name = options.file_name.clone().unwrap_or_else(|| "the pasted text".into());
    store.update(|state| state.reading = Some((name.clone(), 0.0)));
    let watcher = store.clone();
    let on_update = move |reply| {
        if let Reply::Progress(share) = reply {
            watcher.update(|state| state.reading.iter_mut().for_each(|reading| reading.1 = share));
        }
    };
    let cause = match store.effects().reader.run(Job::Read(bytes.to_vec(), options.clone()), on_update).await
    {
        Ok(Reply::Read(Ok(read))) => {
            let (placed, inspection, preview) = *read;
            let table = preview.map(|preview| OpenedTable {
                is_shown: preview.is_ambiguous,
                format: inspection.format.clone(),
                bytes,
                options,
                preview,
            });
            show(store, &name, placed, Some(Notice { table, ..report(&name, &inspection) }));
            return Ok(inspection);
        }
        Ok(Reply::Document(parcel)) => {
            let snapshot = Snapshot::from(*parcel);
            let inspection = Inspection::of(saved::FORMAT, &snapshot.document.drawing.instance);
            store.update(|state| {
                state.open(snapshot, true);
                state.reading = None;
            });
            return Ok(inspection);
        }
        Ok(Reply::Read(Err(error))) => error.to_string(),
        Err(Stopped::Cancelled) => return Err("Reading was cancelled.".into()),
        _ => Stopped::DEATH.into(),
    };
    store.update(|state| refuse(state, &name, &cause));
    Err(cause)
}

pub(in crate::web) fn cancel(store: &Store) {
    store.effects().reader.cancel();
    store.update(|state| (state.reading, state.is_laying_out) = (None, false));
}

pub(in crate::web) fn generate(
    store: &Store,
    title: &'static str,
    recipe: GenerateOptions,
    setup: Option<Setup>,
) {
    let (store, job) = (store.clone(), Job::Generate(recipe));
    spawn_local(async move {
        store.update(|state| (state.dialog, state.reading) = (None, Some(("the new instance".into(), 0.0))));
        let cause = match store.effects().reader.run(job, |_| ()).await {
            Ok(Reply::Generated(Ok(placed))) => {
                show(&store, title, placed, None);
                return setup.into_iter().for_each(|setup| store.update(|state| state.start_over(setup)));
            }
            Ok(Reply::Generated(Err(cause))) => cause,
            Err(Stopped::Cancelled) => return,
            _ => Stopped::DEATH.into(),
        };
        store.update(|state| (state.dialog, state.reading) = (Some(Dialog::Generate(Some(cause))), None));
    });
}

fn report(name: &str, inspection: &Inspection) -> Notice {
    let (topics, requests) = (count(inspection.topics, "topic"), count(inspection.requests, "request"));
    let title = format!("Read {name} as {}: {topics}, {requests}", inspection.format);
    Notice::new(title, inspection.notes.clone())
}

fn show(store: &Store, name: &str, placed: Placed, mut notice: Option<Notice>) {
    let Placed { instance: Shared(instance), positions, needs_layout } = placed;
    store.update(|state| {
        let setup = state.setup_for(instance.request_count());
        if let Some(notice) = notice.as_mut().filter(|_| setup.k != state.document.setup.k) {
            notice.details.push(format!("Set k to {} to suit its size.", setup.k));
        }
        let drawing = Drawing::new(instance, positions);
        state.open(Document::new(name, drawing, setup).into(), true);
        (state.notice, state.reading) = (notice, None);
    });
    if needs_layout {
        arranging::start(store, Arrangement::Force, false);
    }
}
