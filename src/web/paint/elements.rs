//! Keeps an SVG element's children equal to a list of shapes. It compares shapes, not attributes, so
//! one that has not changed costs next to nothing.

use rustc_hash::{FxHashMap, FxHashSet};
use wasm_bindgen::JsValue;
use web_sys::Element;

use super::repaints::Repaints;
use crate::{
    picture::{Key, Shape, svg},
    web::browser,
};

const SVG: &str = "http://www.w3.org/2000/svg";

#[derive(Default)]
pub(super) struct Elements {
    shown: Vec<(Shape, Element)>,
}

impl Elements {
    pub(super) fn show(&mut self, parent: &Element, shapes: &[&Shape]) -> Result<(), JsValue> {
        let repaints = &mut Repaints::default();
        // Most redraws keep every key in its place, and then need no maps.
        if self.shown.iter().map(|(shape, _)| shape.key).eq(shapes.iter().map(|shape| shape.key)) {
            return self
                .shown
                .iter_mut()
                .zip(shapes)
                .try_for_each(|(shown, shape)| change_in_place(shown, shape, repaints));
        }
        let keys: FxHashSet<Key> = shapes.iter().map(|shape| shape.key).collect();
        debug_assert_eq!(keys.len(), shapes.len(), "keys are unique");
        let mut old = FxHashMap::with_capacity_and_hasher(shapes.len(), Default::default());
        for (index, (shape, element)) in self.shown.drain(..).enumerate() {
            if !keys.contains(&shape.key) || old.contains_key(&shape.key) {
                element.remove();
            } else {
                old.insert(shape.key, (index, (shape, element)));
            }
        }
        // Elements that are already in order stay where they are, which keeps their animations going.
        let mut last_in_place = None;
        for &shape in shapes {
            let (index, mut shown) = match old.remove(&shape.key) {
                Some((index, shown)) => (Some(index), shown),
                None => (None, (shape.clone(), create(shape)?)),
            };
            change_in_place(&mut shown, shape, repaints)?;
            if index > last_in_place {
                last_in_place = index;
            } else if let Some((_, previous)) = self.shown.last() {
                previous.after_with_node_1(&shown.1)?;
            } else {
                parent.prepend_with_node_1(&shown.1)?;
            }
            self.shown.push(shown);
        }
        Ok(())
    }
}

fn change_in_place(
    (before, element): &mut (Shape, Element),
    after: &Shape,
    repaints: &mut Repaints,
) -> Result<(), JsValue> {
    if before == after {
        return Ok(());
    }
    if before.is_like_but_for_paint(after) {
        repaints.apply(element, before, after);
    } else if !update(element, before, after)? {
        let fresh = create(after)?;
        element.replace_with_with_node_1(&fresh)?;
        *element = fresh;
    }
    before.clone_from(after);
    Ok(())
}

fn create(shape: &Shape) -> Result<Element, JsValue> {
    let svg::Element { tag, attributes, text } = svg::element(shape);
    let element = browser::document().create_element_ns(Some(SVG), tag)?;
    attributes.iter().try_for_each(|(name, value)| element.set_attribute(name, value))?;
    element.set_text_content(text);
    if let Some(tooltip) = &shape.tooltip {
        let title = browser::document().create_element_ns(Some(SVG), "title")?;
        title.set_text_content(Some(tooltip));
        element.append_child(&title)?;
    }
    Ok(element)
}

/// False if the shape needs another kind of element.
fn update(element: &Element, before: &Shape, after: &Shape) -> Result<bool, JsValue> {
    if before.tooltip != after.tooltip {
        return Ok(false);
    }
    let (before, after) = (svg::element(before), svg::element(after));
    if before.tag != after.tag {
        return Ok(false);
    }
    for (name, value) in svg::changes(&before.attributes, &after.attributes) {
        match value {
            Some(value) => element.set_attribute(name, value)?,
            None => element.remove_attribute(name)?,
        }
    }
    if before.text != after.text {
        element.set_text_content(after.text);
    }
    Ok(true)
}
