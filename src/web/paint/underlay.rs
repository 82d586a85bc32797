//! The raster of a large graph, on a canvas of its own below the shapes.

use std::rc::Rc;

use wasm_bindgen::{Clamped, JsValue};
use web_sys::{HtmlCanvasElement, ImageData};

use super::canvas;
use crate::picture::density::{AllRequests, Raster};

/// A few milliseconds of work.
const PIXELS_AT_A_TIME: usize = 600_000;
/// In milliseconds. A pan or zoom under way would make the work useless.
const WAIT_FOR_REST: u32 = 120;

#[derive(Default)]
pub(super) struct Underlay {
    shown: Option<Rc<AllRequests>>,
    under_way: Option<Raster>,
}

impl Underlay {
    /// Its colours may be a moment behind, which is calmer than a return to the sample at each step.
    pub(super) fn covers(&self, wanted: &AllRequests) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.lies_like(wanted))
    }

    /// The milliseconds until `advance` is due. None if all is drawn.
    pub(super) fn delay(&mut self, wanted: &Rc<AllRequests>) -> Option<u32> {
        self.under_way.take_if(|raster| !raster.source.lies_like(wanted));
        if self.under_way.is_some() {
            return Some(0);
        }
        (self.shown.as_ref() != Some(wanted)).then_some(if self.covers(wanted) { 0 } else { WAIT_FOR_REST })
    }

    /// Tells whether the canvas has a new raster.
    pub(super) fn advance(&mut self, wanted: &Rc<AllRequests>, canvas: &HtmlCanvasElement) -> bool {
        self.under_way.get_or_insert_with(|| Raster::new(wanted.clone()));
        let Some(raster) = self.under_way.take_if(|raster| raster.advance(PIXELS_AT_A_TIME)) else {
            return false;
        };
        _ = put(&raster, canvas);
        self.shown = Some(raster.source);
        true
    }
}

fn put(raster: &Raster, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
    // The image only borrows these.
    let bytes = raster.bytes();
    let image = ImageData::new_with_u8_clamped_array(Clamped(&bytes), raster.width as u32)?;
    canvas.set_width(image.width());
    canvas.set_height(image.height());
    canvas::context(canvas)?.put_image_data(&image, 0.0, 0.0)
}
