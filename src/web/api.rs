//! `window.channelLab`.

use std::collections::BTreeMap;

use js_sys::{Object, Promise, Reflect};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::{browser, effects::opening, store::Store};
use crate::{algorithms::Setup, formats::ReadOptions, solution::Solution, workspace::Solving};

#[derive(Deserialize)]
struct RunArguments {
    algorithm: Option<String>,
    k: Option<usize>,
    seed: Option<u64>,
    params: Option<BTreeMap<String, serde_json::Value>>,
}

#[derive(Serialize)]
struct Counters {
    step: u64,
    steps: u64,
    cost: usize,
    placed: usize,
    topics: usize,
    requests: usize,
    tab: &'static str,
}

pub(super) fn install(store: &Store) {
    let api = Object::new();
    let add = |name: &str, call: fn(Store, JsValue, JsValue) -> JsValue| {
        let store = store.clone();
        let function =
            Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(move |a, b| call(store.clone(), a, b));
        _ = Reflect::set(&api, &name.into(), &function.into_js_value());
    };
    add("load", |store, text, name| future_to_promise(load(store, text, name)).into());
    add("run", |store, arguments, _| future_to_promise(run(store, arguments)).into());
    add("seek", |store, step, _| seek(store, step).into());
    add("place", |store, request, channel| promised(place(&store, request, channel)).into());
    add("state", |store, _, _| counters(&store).unwrap_or_default());
    _ = Reflect::set(&browser::window(), &"channelLab".into(), &api);
}

fn error(message: impl ToString) -> JsValue {
    JsError::new(&message.to_string()).into()
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(error)
}

async fn load(store: Store, text: JsValue, name: JsValue) -> Result<JsValue, JsValue> {
    let text =
        text.as_string().ok_or_else(|| error("load(text, fileName) takes the file's text as a string."))?;
    let options = ReadOptions { file_name: name.as_string(), ..ReadOptions::default() };
    let ticket = opening::begin(&store, &options);
    let inspection =
        opening::read(&store, ticket, text.into_bytes().into(), options, None).await.map_err(error)?;
    store.settled().await;
    to_js(&inspection)
}

async fn run(store: Store, arguments: JsValue) -> Result<JsValue, JsValue> {
    let RunArguments { algorithm, k, seed, params } = serde_wasm_bindgen::from_value(arguments)
        .map_err(|cause| error(format!("run({{algorithm, k, seed, params}}) got a bad argument. {cause}")))?;
    let current = store.workspace().document().setup.clone();
    let as_text = |(name, value): (String, serde_json::Value)| {
        (name, value.as_str().map_or(value.to_string(), String::from))
    };
    let setup = Setup {
        algorithm: algorithm.unwrap_or(current.algorithm),
        k: k.unwrap_or(current.k),
        seed: seed.unwrap_or(1),
        params: params.unwrap_or_default().into_iter().map(as_text).collect(),
    };
    setup.check().map_err(error)?;
    store.update(|workspace| workspace.start_over(setup.clone()));
    store.settled().await;
    let workspace = store.workspace();
    match (workspace.solving(), workspace.outcome()) {
        (Solving::Refused(reason) | Solving::Stopped(reason), _) => Err(error(reason)),
        (_, Some(outcome)) if workspace.document().setup == setup => {
            to_js(&Solution::new(workspace.instance(), &setup, outcome))
        }
        _ => Err(error("Another run took this one's place.")),
    }
}

/// Takes effect at once, unless the step has to be replayed; the promise covers that case too.
fn seek(store: Store, step: JsValue) -> Promise {
    let Some(step) = step.as_f64().filter(|step| !step.is_nan()) else {
        return Promise::reject(&error("seek(step) takes a number."));
    };
    store.update(|workspace| workspace.seek(step as u64));
    future_to_promise(async move {
        store.settled().await;
        counters(&store)
    })
}

fn promised(result: Result<JsValue, JsValue>) -> Promise {
    result.map_or_else(|error| Promise::reject(&error), |value| Promise::resolve(&value))
}

fn place(store: &Store, request: JsValue, channel: JsValue) -> Result<JsValue, JsValue> {
    let whole = |value: JsValue| value.as_f64().filter(|n| *n >= 0.0 && n.fract() == 0.0).map(|n| n as usize);
    let (request, channel) = whole(request)
        .zip(whole(channel))
        .ok_or_else(|| error("place(request, channel) takes two whole numbers, from 0 and from 1."))?;
    store.update(|workspace| workspace.place(request, channel)).map_err(error)?;
    counters(store)
}

fn counters(store: &Store) -> Result<JsValue, JsValue> {
    let workspace = store.workspace();
    to_js(&Counters {
        step: workspace.position(),
        steps: workspace.steps(),
        cost: workspace.scene().cost(workspace.problem()),
        placed: workspace.scene().placed(),
        topics: workspace.instance().topic_count(),
        requests: workspace.instance().request_count(),
        tab: workspace.tab().word(),
    })
}
