//! Gives elements another paint. A step that opens a channel does so to every request, in only a few ways.
//! So each way is worked out once, and its strings are handed to the browser once.

use wasm_bindgen::{JsCast, JsValue, prelude::wasm_bindgen};
use web_sys::Element;

use crate::picture::{Colour, Shape, Stroke, svg};

#[wasm_bindgen]
extern "C" {
    /// An element. The methods of `web_sys` take Rust's strings, which are copied and decoded at each call.
    type Attributed;

    #[wasm_bindgen(method, js_name = setAttribute)]
    fn set(this: &Attributed, name: &JsValue, value: &JsValue);

    #[wasm_bindgen(method, js_name = removeAttribute)]
    fn remove(this: &Attributed, name: &JsValue);
}

/// Only so many of the latest ways are searched.
const MOST_SEARCHED: usize = 32;

type Paint = (Option<(Colour, f32)>, Option<Stroke>, f32);

fn paint_of(shape: &Shape) -> Paint {
    (shape.fill, shape.stroke, shape.opacity)
}

struct Repaint {
    paints: [Paint; 2],
    /// By name. An attribute with no value goes.
    changes: Vec<(JsValue, Option<JsValue>)>,
}

impl Repaint {
    fn between(before: &Shape, after: &Shape) -> Self {
        let (old, new) = (svg::paint_attributes(before), svg::paint_attributes(after));
        let changes = svg::changes(&old, &new).map(|(name, value)| (name.into(), value.map(JsValue::from)));
        Self { paints: [before, after].map(paint_of), changes: changes.collect() }
    }
}

/// Those of one redraw.
#[derive(Default)]
pub(super) struct Repaints(Vec<Repaint>);

impl Repaints {
    pub(super) fn apply(&mut self, element: &Element, before: &Shape, after: &Shape) {
        let element: &Attributed = element.unchecked_ref();
        for (name, value) in &self.between(before, after).changes {
            match value {
                Some(value) => element.set(name, value),
                None => element.remove(name),
            }
        }
    }

    fn between(&mut self, before: &Shape, after: &Shape) -> &Repaint {
        let paints = [before, after].map(paint_of);
        let from_end = self.0.iter().rev().take(MOST_SEARCHED).position(|known| known.paints == paints);
        if from_end.is_none() {
            self.0.push(Repaint::between(before, after));
        }
        &self.0[self.0.len() - 1 - from_end.unwrap_or(0)]
    }
}
