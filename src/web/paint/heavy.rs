//! Keeps the canvas of a heavy picture up to date. Where it is all dots, a step recolours only a few.

use wasm_bindgen::JsValue;
use web_sys::HtmlCanvasElement;

use super::canvas::{context, paint_afresh, paint_over};
use crate::{
    model::{Point, sort_by_number},
    picture::{Form, Shape},
    web::browser,
};

#[derive(Default)]
pub(super) struct Heavy {
    /// None unless the shapes were all dots.
    shown: Option<(HtmlCanvasElement, Point, Vec<Shape>)>,
}

impl Heavy {
    /// Painting over a dot leaves a trace of the old colour at its rim, so only a few are done that way.
    const MOST_PAINTED_OVER: usize = 100;

    pub(super) fn show(
        &mut self,
        canvas: &HtmlCanvasElement,
        size: Point,
        shapes: &[&Shape],
    ) -> Result<(), JsValue> {
        let is_dot = |shape: &&Shape| {
            matches!(shape.form, Form::Circle { .. }) && shape.stroke.is_none() && shape.opacity == 1.0
        };
        let are_dots = shapes.iter().all(is_dot);
        let before = self.shown.take().filter(|before| are_dots && before.0 == *canvas && before.1 == size);
        self.shown = are_dots.then(|| (canvas.clone(), size, shapes.iter().copied().cloned().collect()));
        match before.and_then(|before| Self::recoloured(&before.2, shapes)) {
            Some(changed) => paint_over(context(canvas)?, &changed),
            None => {
                let mut shapes = shapes.to_vec();
                if are_dots {
                    // Changing the colour is the slow part.
                    sort_by_number(&mut shapes, |shape| {
                        shape.fill.map_or(0.0, |(colour, _)| colour.0.into())
                    });
                }
                let sharpness = browser::window().device_pixel_ratio().min(2.0);
                paint_afresh(
                    canvas,
                    size,
                    sharpness * f64::from(canvas.client_width()) / f64::from(size.x),
                    &shapes,
                )
            }
        }
    }

    /// None if any has moved, or too many have changed.
    fn recoloured<'a>(before: &[Shape], after: &[&'a Shape]) -> Option<Vec<&'a Shape>> {
        let pairs = before.iter().zip(after.iter().copied());
        let is_still = before.len() == after.len() && pairs.clone().all(|(old, new)| old.form == new.form);
        let changed: Vec<_> = pairs.filter(|(old, new)| old.fill != new.fill).map(|(_, new)| new).collect();
        (is_still && changed.len() <= Self::MOST_PAINTED_OVER).then_some(changed)
    }
}
