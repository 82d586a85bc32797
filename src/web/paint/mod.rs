//! Puts a picture on the page: as SVG elements, or on a canvas when it is heavy.

mod canvas;
mod elements;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use self::canvas::paint as on_canvas;
use crate::picture::Picture;

/// Each frame of a fade paints all shapes again.
const MOST_TO_FADE: usize = 400;

#[derive(Properties)]
pub(super) struct SheetProps {
    pub(super) picture: Rc<Picture>,
}

impl PartialEq for SheetProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.picture, &other.picture)
    }
}

#[derive(Default)]
pub(super) struct Sheet {
    svg: NodeRef,
    canvas: NodeRef,
    elements: elements::Elements,
}

impl Component for Sheet {
    type Message = ();
    type Properties = SheetProps;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let picture = &context.props().picture;
        html! {
            <>
                if picture.is_heavy { <canvas ref={&self.canvas} class="sheet" /> }
                <svg
                    ref={&self.svg}
                    class={classes!("sheet", (picture.shapes.len() <= MOST_TO_FADE).then_some("fading"))}
                    viewBox={format!("0 0 {} {}", picture.size.x, picture.size.y)}
                    stroke-linejoin="round"
                    aria-hidden="true"
                />
            </>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let picture = &context.props().picture;
        if let Some(svg) = self.svg.cast() {
            _ = self.elements.show(&svg, if picture.is_heavy { &[] } else { &picture.shapes });
        }
        if let Some(canvas) = self.canvas.cast::<web_sys::HtmlCanvasElement>() {
            let sharpness = super::browser::window().device_pixel_ratio().min(2.0);
            _ = canvas::paint(
                &canvas,
                picture,
                sharpness * f64::from(canvas.client_width()) / f64::from(picture.size.x),
            );
        }
    }
}
