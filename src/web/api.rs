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
    let inspection = opening::bytes(&store, text.into_bytes().into(), options).await.map_err(error)?;
    store.settled().await;
    to_js(&inspection)
}

async fn run(store: Store, arguments: JsValue) -> Result<JsValue, JsValue> {
    let RunArguments { algorithm, k, seed, params } = serde_wasm_bindgen::from_value(arguments)
        .map_err(|cause| error(format!("run({{algorithm, k, seed, params}}) got a bad argument. {cause}")))?;
    let current = store.workspace().document.setup.clone();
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
    store.update(|state| state.start_over(setup.clone()));
    store.settled().await;
    let state = store.workspace();
    match (&state.solving, state.outcome()) {
        (Solving::Refused(reason) | Solving::Stopped(reason), _) => Err(error(reason)),
        (_, Some(outcome)) if state.document.setup == setup => {
            to_js(&Solution::new(state.instance(), &setup, outcome))
        }
        _ => Err(error("Another run took this one's place.")),
    }
}

/// Takes effect at once, unless the step has to be replayed; the promise covers that case too.
fn seek(store: Store, step: JsValue) -> Promise {
    let Some(step) = step.as_f64().filter(|step| !step.is_nan()) else {
        return Promise::reject(&error("seek(step) takes a number."));
    };
    store.update(|state| state.seek(step as u64));
    future_to_promise(async move {
        store.settled().await;
        counters(&store)
    })
}

fn counters(store: &Store) -> Result<JsValue, JsValue> {
    let state = store.workspace();
    to_js(&Counters {
        step: state.position(),
        steps: state.steps(),
        cost: state.scene().cost(state.problem()),
        placed: state.scene().placed(),
        topics: state.instance().topic_count(),
        requests: state.instance().request_count(),
    })
}
