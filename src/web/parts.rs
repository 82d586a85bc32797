//! Downloads the parts of the module that the first step does not need, and links them in.

use std::{
    cell::{Cell, RefCell},
    ops::RangeInclusive,
};

use futures_channel::oneshot;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Object, Promise, Reflect, WebAssembly};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

use super::browser;

/// In the order of their download. Each needs those before it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Part {
    /// All that is not needed to step through a run.
    Tools,
    /// The file formats, with their tables of encodings.
    Readers,
}

impl Part {
    pub(super) fn is_linked(self) -> bool {
        !cfg!(feature = "split") || PARTS.with(|parts| parts.modules.borrow().len()) > self as usize
    }
}

/// In milliseconds.
const RETRY_AFTER: u32 = 3000;
/// In milliseconds for one file. It doubles with each try, since a stalled download looks like a slow one.
const PATIENCE: RangeInclusive<u32> = 20_000..=320_000;

#[wasm_bindgen]
extern "C" {
    type Response;

    fn fetch(url: &str, options: &Object) -> Promise;
    #[wasm_bindgen(js_namespace = AbortSignal, js_name = timeout)]
    fn abort_after(milliseconds: u32) -> JsValue;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
    #[wasm_bindgen(method)]
    fn text(this: &Response) -> Promise;
    #[wasm_bindgen(method, getter)]
    fn ok(this: &Response) -> bool;
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Download {
    #[default]
    Idle,
    UnderWay,
    /// The last try failed, and another follows.
    Failing,
}

#[derive(Default)]
struct Parts {
    /// The compiled files of each part that is linked. The page hands them to its workers.
    modules: RefCell<Vec<Array>>,
    /// Each is woken when any part has been linked.
    waiting: RefCell<Vec<oneshot::Sender<()>>>,
    download: Cell<Download>,
    on_change: RefCell<Callback<()>>,
}

thread_local! {
    static PARTS: Parts = Parts::default();
}

pub(super) fn download() -> Download {
    PARTS.with(|parts| parts.download.get())
}

/// It is told when a part has been linked, and when a download fails.
pub(super) fn on_change(listener: Callback<()>) {
    PARTS.with(|parts| parts.on_change.replace(listener));
}

/// Asks for the part, and ends when it is linked, however many tries that takes.
pub(super) async fn wait_for(part: Part) {
    while !part.is_linked() {
        // A worker is sent its parts by the page.
        if download() == Download::Idle && web_sys::window().is_some() {
            PARTS.with(|parts| parts.download.set(Download::UnderWay));
            spawn_local(download_next());
        }
        next_link().await;
    }
}

/// The same without asking for it.
pub(super) async fn arrival_of(part: Part) {
    while !part.is_linked() {
        next_link().await;
    }
}

async fn next_link() {
    let (sender, receiver) = oneshot::channel();
    PARTS.with(|parts| parts.waiting.borrow_mut().push(sender));
    _ = receiver.await;
}

/// What a worker that has the first `count` parts lacks, of those that the page has.
pub(super) fn modules_after(count: usize) -> Vec<Array> {
    PARTS.with(|parts| parts.modules.borrow()[count..].to_vec())
}

/// The worker's side of `modules_after`.
pub(super) fn link_in_worker(modules: &Array) {
    for module in modules.iter() {
        WebAssembly::Instance::new(module.unchecked_ref(), &imports()).expect("the page has linked it");
    }
    note_linked(modules.clone());
}

fn next_part() -> Part {
    if Part::Tools.is_linked() { Part::Readers } else { Part::Tools }
}

async fn download_next() {
    let part = next_part();
    let mut patience = *PATIENCE.start();
    let modules = loop {
        match link(part, patience).await {
            Ok(modules) => break modules,
            Err(_) => announce(Download::Failing),
        }
        patience = (2 * patience).min(*PATIENCE.end());
        TimeoutFuture::new(RETRY_AFTER).await;
    };
    note_linked(modules);
    announce(Download::Idle);
}

fn note_linked(modules: Array) {
    PARTS.with(|parts| parts.modules.borrow_mut().push(modules));
    PARTS.with(|parts| parts.waiting.take()).into_iter().for_each(|waiter| _ = waiter.send(()));
}

fn announce(download: Download) {
    PARTS.with(|parts| parts.download.set(download));
    PARTS.with(|parts| parts.on_change.borrow().clone()).emit(());
}

/// The page names the files, and their names carry the build's hash, so two builds cannot mix.
async fn link(part: Part, patience: u32) -> Result<Array, JsValue> {
    let names = browser::find(&format!("meta[name={part:?}]")).and_then(|meta| meta.get_attribute("content"));
    let modules = Array::new();
    for url in names.ok_or(JsValue::NULL)?.split(' ') {
        let response = response_to(url, patience).await?;
        // Half a file fails to compile.
        let bytes = JsFuture::from(response.array_buffer()).await?;
        modules.push(&JsFuture::from(WebAssembly::compile(&bytes)).await?);
    }
    if let Part::Tools = part {
        add_style_sheet("Styles").await?;
    }
    for module in modules.iter() {
        JsFuture::from(WebAssembly::instantiate_module(module.unchecked_ref(), &imports())).await?;
    }
    Ok(modules)
}

async fn response_to(url: &str, patience: u32) -> Result<Response, JsValue> {
    let options = object_with("signal", &abort_after(patience));
    let response: Response = JsFuture::from(fetch(url, &options)).await?.unchecked_into();
    if response.ok() { Ok(response) } else { Err(JsValue::NULL) }
}

/// One of the site's own files.
pub(super) async fn fetch_text(url: &str) -> Result<String, JsValue> {
    let response = response_to(url, *PATIENCE.end()).await?;
    JsFuture::from(response.text()).await?.as_string().ok_or(JsValue::NULL)
}

/// Takes the name of the `meta` element that has its address. It is added as text, so that an export and the
/// presenter's window can copy it with the other styles.
pub(super) async fn add_style_sheet(name: &str) -> Result<(), JsValue> {
    // The single file has every sheet already.
    let Some(url) =
        browser::find(&format!("meta[name={name}]")).and_then(|meta| meta.get_attribute("content"))
    else {
        return Ok(());
    };
    let sheet = browser::document().create_element("style")?;
    sheet.set_text_content(Some(&fetch_text(&url).await?));
    browser::find("head").ok_or(JsValue::NULL)?.append_child(&sheet).map(drop)
}

/// A part shares the first module's memory and its table of functions.
fn imports() -> Object {
    object_with("__wasm_split", &wasm_bindgen::exports())
}

fn object_with(key: &str, value: &JsValue) -> Object {
    let object = Object::new();
    _ = Reflect::set(&object, &key.into(), value);
    object
}
