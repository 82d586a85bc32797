//! IndexedDB: a store of entries, and one of their drawings' columns in chunks.

use std::cell::{Cell, RefCell};

use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue, closure::Closure};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Event, IdbDatabase, IdbKeyRange, IdbObjectStore, IdbRequest, IdbTransaction, IdbTransactionMode,
};

use super::browser;
use crate::workspace::storage::{
    Entry, Failure, Save, SavePlan, Write,
    columns::{self, CHUNK_BYTES, Columns},
};

const NAME: &str = "channel-lab";
const ENTRIES: &str = "entries";
const COLUMNS: &str = "columns";
/// In milliseconds. Some browsers never answer.
const PATIENCE: i32 = 10_000;
/// In milliseconds, before the second try and the third.
const RETRY_PAUSES: [u32; 2] = [0, 200];

thread_local! {
    static HAS_ASKED_TO_KEEP: Cell<bool> = const { Cell::new(false) };
    static CONNECTION: RefCell<Option<IdbDatabase>> = const { RefCell::new(None) };
}

fn failure(error: JsValue) -> Failure {
    // The next attempt connects afresh, in case the connection was the trouble.
    CONNECTION.take().inspect(IdbDatabase::close);
    match Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string()).as_deref() {
        Some("QuotaExceededError") => Failure::Full,
        Some("SecurityError") => Failure::Blocked,
        // The browser has no IndexedDB at all.
        _ if error.is_null() => Failure::Blocked,
        _ => Failure::Interrupted,
    }
}

/// Asks the browser, once a visit, not to clear this site's storage when it needs room or after a pause.
pub(super) fn ask_to_keep_storage() {
    let navigator = browser::window().navigator();
    // Only a secure origin has the storage manager.
    if !HAS_ASKED_TO_KEEP.replace(true)
        && Reflect::has(&navigator, &"storage".into()) == Ok(true)
        && let Ok(answer) = navigator.storage().persist()
    {
        spawn_local(async move { _ = JsFuture::from(answer).await });
    }
}

/// Waits for a request's result.
async fn answer(request: Result<IdbRequest, JsValue>) -> Result<JsValue, JsValue> {
    let request = request?;
    let ended = Promise::new(&mut |resolve, _| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&resolve));
    });
    JsFuture::from(ended).await?;
    request.error()?.map_or_else(|| request.result(), |error| Err(error.into()))
}

async fn connect() -> Result<IdbDatabase, JsValue> {
    if let Some(database) = CONNECTION.with_borrow(Clone::clone) {
        return Ok(database);
    }
    let request = browser::window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32(NAME, 1)?;
    let upgrading = request.clone();
    let create = Closure::once_into_js(move || {
        if let Ok(database) = upgrading.result().map(IdbDatabase::unchecked_from_js) {
            [ENTRIES, COLUMNS].iter().for_each(|name| _ = database.create_object_store(name));
        }
    });
    request.set_onupgradeneeded(Some(create.unchecked_ref()));
    let ended = Promise::new(&mut |resolve, _| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&resolve));
        _ = browser::window().set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, PATIENCE);
    });
    JsFuture::from(ended).await?;
    if let Some(error) = request.error()? {
        return Err(error.into());
    }
    let database: IdbDatabase = request.result()?.unchecked_into();
    // An open connection would hold up a later release, or the user's clearing of the site's data.
    let closing = database.clone();
    browser::listen(&database, "versionchange", move |_: &Event| {
        closing.close();
        CONNECTION.take();
    });
    CONNECTION.set(Some(database.clone()));
    Ok(database)
}

struct Stores {
    entries: IdbObjectStore,
    columns: IdbObjectStore,
}

/// All of the work takes effect, or none of it, so it can be tried again.
async fn transact<T>(
    mode: IdbTransactionMode,
    mut work: impl AsyncFnMut(&Stores) -> Result<T, JsValue>,
) -> Result<T, Failure> {
    for pause in RETRY_PAUSES {
        let start = browser::now();
        match transact_once(mode, &mut work).await {
            // A connection that the browser has closed shows only when it is used. One that never answered is
            // not waited for again.
            Err(Failure::Interrupted) if browser::now() - start < PATIENCE.into() => {
                TimeoutFuture::new(pause).await
            }
            result => return result,
        }
    }
    transact_once(mode, &mut work).await
}

async fn transact_once<T>(
    mode: IdbTransactionMode,
    work: &mut impl AsyncFnMut(&Stores) -> Result<T, JsValue>,
) -> Result<T, Failure> {
    let names = Array::of2(&ENTRIES.into(), &COLUMNS.into());
    let database = connect().await.map_err(failure)?;
    let transaction = database.transaction_with_str_sequence_and_mode(&names, mode).map_err(failure)?;
    let ended = Promise::new(&mut |resolve, _| {
        transaction.set_oncomplete(Some(&resolve));
        transaction.set_onabort(Some(&resolve));
    });
    let result = work(&stores(&transaction).map_err(failure)?).await;
    if result.is_err() {
        _ = transaction.abort();
    }
    let ending: Event = JsFuture::from(ended).await.map_err(failure)?.unchecked_into();
    match result {
        Ok(value) if ending.type_() == "complete" => Ok(value),
        _ => Err(failure(transaction.error().map(JsValue::from).or(result.err()).unwrap_or_default())),
    }
}

fn stores(transaction: &IdbTransaction) -> Result<Stores, JsValue> {
    Ok(Stores { entries: transaction.object_store(ENTRIES)?, columns: transaction.object_store(COLUMNS)? })
}

/// The chunks of an entry's columns, from the first named up to and without the second.
fn chunks_of(key: &str, from: usize, to: usize) -> Result<IdbKeyRange, JsValue> {
    let bound = |column: usize| Array::of2(&key.into(), &column.into());
    IdbKeyRange::bound(&bound(from), &bound(to))
}

async fn all_entries(stores: &Stores) -> Result<Vec<(String, String)>, JsValue> {
    let keys: Array = answer(stores.entries.get_all_keys()).await?.unchecked_into();
    let texts: Array = answer(stores.entries.get_all()).await?.unchecked_into();
    let text = |value: JsValue| value.as_string().unwrap_or_default();
    Ok(keys.iter().map(text).zip(texts.iter().map(text)).collect())
}

/// The key and the text of every entry.
pub(super) async fn list() -> Result<Vec<(String, String)>, Failure> {
    transact(IdbTransactionMode::Readonly, all_entries).await
}

pub(super) async fn is_empty() -> Result<bool, Failure> {
    let count = transact(IdbTransactionMode::Readonly, async |stores| answer(stores.entries.count()).await);
    Ok(count.await? == 0)
}

/// An entry's text and its columns.
pub(super) async fn read(key: &str) -> Result<Option<(String, Columns)>, Failure> {
    transact(IdbTransactionMode::Readonly, async |stores| {
        let Some(text) = answer(stores.entries.get(&key.into())).await?.as_string() else { return Ok(None) };
        let mut columns = Columns::default();
        for (index, column) in columns.iter_mut().enumerate() {
            let chunks =
                answer(stores.columns.get_all_with_key(&chunks_of(key, index, index + 1)?.into())).await?;
            let chunks =
                Array::from(&chunks).into_iter().filter_map(|chunk| chunk.dyn_into::<Uint8Array>().ok());
            chunks.for_each(|chunk| column.extend(chunk.to_vec()));
        }
        Ok(Some((text, columns)))
    })
    .await
}

/// Plans and writes in one transaction, so that no other tab comes between the two.
pub(super) async fn write(save: &mut Save) -> Result<Write, Failure> {
    transact(IdbTransactionMode::Readwrite, async |stores| {
        let write = save.plan(&all_entries(stores).await?, browser::now() as u64);
        if write.plan == SavePlan::Skip {
            return Ok(write);
        }
        for &column in &write.columns {
            let index = column as usize;
            stores.columns.delete(&chunks_of(&write.key, index, index + 1)?.into())?;
            for (number, chunk) in
                column.bytes(&save.snapshot.document.drawing).chunks(CHUNK_BYTES).enumerate()
            {
                let key = Array::of3(&write.key.as_str().into(), &index.into(), &number.into());
                // Waiting for each makes it a task of its own.
                answer(stores.columns.put_with_key(&Uint8Array::from(chunk), &key)).await?;
            }
        }
        answer(stores.entries.put_with_key(&write.entry.text().into(), &write.key.as_str().into())).await?;
        Ok(write)
    })
    .await
}

pub(super) async fn rename(key: &str, title: &str) -> Result<(), Failure> {
    transact(IdbTransactionMode::Readwrite, async |stores| {
        let text = answer(stores.entries.get(&key.into())).await?.as_string();
        if let Some(entry) = text.and_then(|text| Entry::read(&text).ok()) {
            answer(stores.entries.put_with_key(&entry.renamed(title).text().into(), &key.into())).await?;
        }
        Ok(())
    })
    .await
}

pub(super) async fn delete(key: &str) -> Result<(), Failure> {
    transact(IdbTransactionMode::Readwrite, async |stores| {
        stores.columns.delete(&chunks_of(key, 0, columns::ALL.len())?.into())?;
        answer(stores.entries.delete(&key.into())).await.map(drop)
    })
    .await
}
