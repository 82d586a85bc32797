//! Puts a picture on the page: as SVG elements, or on a canvas when it is heavy.

mod canvas;
mod elements;
mod underlay;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

pub(super) use self::canvas::paint as on_canvas;
use crate::picture::{Picture, density::SAMPLE};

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
    underlay_canvas: NodeRef,
    underlay: underlay::Underlay,
    timer: Option<Timeout>,
}

impl Sheet {
    fn has_raster(&self, picture: &Picture) -> bool {
        picture.all_requests.as_ref().is_some_and(|wanted| self.underlay.covers(wanted))
    }

    fn plan_raster(&mut self, context: &Context<Self>) {
        let Some(wanted) = &context.props().picture.all_requests else {
            self.underlay = underlay::Underlay::default();
            self.timer = None;
            return;
        };
        let link = context.link().clone();
        self.timer =
            self.underlay.delay(wanted).map(|delay| Timeout::new(delay, move || link.send_message(())));
    }
}

impl Component for Sheet {
    /// It is time for more of the raster.
    type Message = ();
    type Properties = SheetProps;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, (): ()) -> bool {
        let picture = &context.props().picture;
        let (Some(wanted), Some(canvas)) = (&picture.all_requests, self.underlay_canvas.cast()) else {
            return false;
        };
        let had_raster = self.has_raster(picture);
        let is_new = self.underlay.advance(wanted, &canvas);
        self.plan_raster(context);
        is_new && !had_raster
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let picture = &context.props().picture;
        html! {
            <>
                if picture.all_requests.is_some() {
                    <canvas ref={&self.underlay_canvas} class="underlay" hidden={!self.has_raster(picture)} />
                }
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
            let has_raster = self.has_raster(picture);
            _ = canvas::paint_some(
                &canvas,
                picture,
                sharpness * f64::from(canvas.client_width()) / f64::from(picture.size.x),
                &|shape| !(has_raster && shape.key.0 == SAMPLE),
            );
        }
        self.plan_raster(context);
    }
}
