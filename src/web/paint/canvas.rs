//! Paints shapes on a canvas.

use std::f64::consts::TAU;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::{
    model::Point,
    picture::{Anchor, Form, Picture, Piece, Shape, Stroke, svg},
};

/// `scale` is the canvas's pixels for each of the picture's.
pub(in crate::web) fn paint(
    canvas: &HtmlCanvasElement,
    picture: &Picture,
    scale: f64,
) -> Result<(), JsValue> {
    paint_afresh(canvas, picture.size, scale, &picture.shapes.iter().collect::<Vec<_>>())
}

pub(super) fn context(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into())
}

pub(super) fn paint_afresh(
    canvas: &HtmlCanvasElement,
    size: Point,
    scale: f64,
    shapes: &[&Shape],
) -> Result<(), JsValue> {
    canvas.set_width((f64::from(size.x) * scale).round() as u32);
    canvas.set_height((f64::from(size.y) * scale).round() as u32);
    let context = context(canvas)?;
    context.scale(scale, scale)?;
    context.set_line_join("round");
    paint_over(context, shapes)
}

pub(super) fn paint_over(context: CanvasRenderingContext2d, shapes: &[&Shape]) -> Result<(), JsValue> {
    let mut brush = Brush { context, fill: None, stroke: None, alpha: 1.0 };
    shapes.iter().try_for_each(|shape| {
        if shape.shift == Point::default() {
            return brush.paint(shape);
        }
        let (x, y) = xy(shape.shift);
        brush.context.translate(x, y)?;
        brush.paint(shape)?;
        brush.context.translate(-x, -y)
    })
}

/// Remembers the context's settings, since changing them is the slow part.
struct Brush {
    context: CanvasRenderingContext2d,
    fill: Option<crate::picture::Colour>,
    stroke: Option<Stroke>,
    alpha: f32,
}

fn xy(point: Point) -> (f64, f64) {
    (point.x.into(), point.y.into())
}

impl Brush {
    fn paint(&mut self, shape: &Shape) -> Result<(), JsValue> {
        self.load(shape)?;
        let context = &self.context;
        context.begin_path();
        match &shape.form {
            &Form::Circle { centre, radius } => {
                context.arc(centre.x.into(), centre.y.into(), radius.into(), 0.0, TAU)?
            }
            Form::Rect { area, rounding } => {
                let ((x, y), (width, height)) = (xy(area.min), xy(area.size()));
                context.round_rect_with_f64(x, y, width, height, (*rounding).into())?;
            }
            Form::Path(pieces) => pieces.iter().try_for_each(|&piece| trace(context, piece))?,
            Form::Text { at, text, size, is_bold, anchor } => {
                context.set_font(&format!("{} {size}px {}", if *is_bold { 700 } else { 500 }, svg::FONTS));
                context.set_text_align(if *anchor == Anchor::Middle { "center" } else { anchor.name() });
                let (x, y) = xy(*at + Point::new(0.0, size * svg::BASELINE));
                self.set_alpha(shape.opacity);
                if shape.stroke.is_some() {
                    self.context.stroke_text(text, x, y)?;
                }
                return self.context.fill_text(text, x, y);
            }
        }
        if let Some((_, opacity)) = shape.fill {
            self.set_alpha(shape.opacity * opacity);
            self.context.fill();
        }
        if shape.stroke.is_some() {
            self.set_alpha(shape.opacity);
            self.context.stroke();
        }
        Ok(())
    }

    fn load(&mut self, shape: &Shape) -> Result<(), JsValue> {
        if let Some((colour, _)) = shape.fill.filter(|fill| self.fill.replace(fill.0) != Some(fill.0)) {
            self.context.set_fill_style_str(&colour.to_string());
        }
        if let Some(stroke) = shape.stroke.filter(|&stroke| self.stroke.replace(stroke) != Some(stroke)) {
            self.context.set_stroke_style_str(&stroke.colour.to_string());
            self.context.set_line_width(stroke.width.into());
            let dashes: js_sys::Array =
                stroke.dashes.iter().map(|dash| JsValue::from(dash * stroke.width)).collect();
            self.context.set_line_dash(&dashes)?;
        }
        Ok(())
    }

    fn set_alpha(&mut self, alpha: f32) {
        if std::mem::replace(&mut self.alpha, alpha) != alpha {
            self.context.set_global_alpha(alpha.into());
        }
    }
}

fn trace(context: &CanvasRenderingContext2d, piece: Piece) -> Result<(), JsValue> {
    match piece {
        Piece::Move(to) => context.move_to(to.x.into(), to.y.into()),
        Piece::Line(to) => context.line_to(to.x.into(), to.y.into()),
        Piece::Arc { centre, radius, from, sweep } => {
            context.arc(
                centre.x.into(),
                centre.y.into(),
                radius.into(),
                from.into(),
                (from + sweep).into(),
            )?;
        }
        Piece::Close => context.close_path(),
    }
    Ok(())
}
