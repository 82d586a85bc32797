//! Downloads the parts of the module that the first step does not need, and links them in.

use std::{
    cell::{Cell, RefCell},
    ops::RangeInclusive,
    pin::Pin,
};

use futures_channel::oneshot;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Object, Promise, Reflect, WebAssembly};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

use super::browser;
use crate::deferred::Deferred;
pub(super) use crate::deferred::split::Part;

/// What a deferred `async` function gives, since its own type has no name.
pub(super) type Pending<'a, T = ()> = Pin<Box<dyn Future<Output = T> + 'a>>;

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
    /// The compiled files of each part that is linked, for the workers.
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

/// Ends when the part is linked, however many tries that takes.
pub(super) async fn wait_for(part: Part) {
    while !part.is_linked() {
        let (sender, receiver) = oneshot::channel();
        PARTS.with(|parts| parts.waiting.borrow_mut().push(sender));
        if download() == Download::Idle {
            PARTS.with(|parts| parts.download.set(Download::UnderWay));
            spawn_local(download_next());
        }
        _ = receiver.await;
    }
}

/// Waits for the part that holds a function, and gives the function.
pub(super) async fn wait_for_function<F>(function: Deferred<F>) -> F {
    loop {
        match function.get() {
            Some(function) => return function,
            None => wait_for(next_part()).await,
        }
    }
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
    next_part().set_linked();
}

fn next_part() -> Part {
    Part::ALL.into_iter().find(|part| !part.is_linked()).expect("a part is missing")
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
    part.set_linked();
    PARTS.with(|parts| parts.modules.borrow_mut().push(modules));
    announce(Download::Idle);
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
        let options = object_with("signal", &abort_after(patience));
        let response: Response = JsFuture::from(fetch(url, &options)).await?.unchecked_into();
        // An error page, or half a file, fails to compile.
        let bytes = JsFuture::from(response.array_buffer()).await?;
        modules.push(&JsFuture::from(WebAssembly::compile(&bytes)).await?);
    }
    for module in modules.iter() {
        JsFuture::from(WebAssembly::instantiate_module(module.unchecked_ref(), &imports())).await?;
    }
    Ok(modules)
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
