//! While topics are dragged in a large drawing, what moves has a layer of its own. The browser then need not
//! paint the rest again for each frame.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::picture::{Key, Picture, Shape, Target};

#[derive(Default)]
pub(super) struct Layers {
    /// The last picture of this drag.
    last: Option<Rc<Picture>>,
    moving: FxHashSet<Key>,
}

impl Layers {
    /// From the bottom: the requests that stand still, what has moved, and the topics that stand still.
    pub(super) fn of<'a>(&mut self, picture: &'a Rc<Picture>) -> [Vec<&'a Shape>; 3] {
        if let Some(last) = self.last.replace(picture.clone()) {
            let before: FxHashMap<Key, &Shape> = last.shapes.iter().map(|shape| (shape.key, shape)).collect();
            let has_moved = |shape: &&Shape| {
                before.get(&shape.key).is_none_or(|old| old.form != shape.form || old.shift != shape.shift)
            };
            self.moving.extend(picture.shapes.iter().filter(has_moved).map(|shape| shape.key));
        }
        let is_request = |shape: &Shape| matches!(shape.target, Some(Target::Request(_)));
        let last_request = picture.shapes.iter().rposition(is_request);
        let mut layers = [const { Vec::new() }; 3];
        for (index, shape) in picture.shapes.iter().enumerate().filter(|(_, shape)| !shape.is_of_lanes()) {
            let still_layer = if Some(index) <= last_request { 0 } else { 2 };
            layers[if self.moving.contains(&shape.key) { 1 } else { still_layer }].push(shape);
        }
        layers
    }
}
