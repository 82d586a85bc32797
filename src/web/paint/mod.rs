//! Puts a picture on the page: as SVG elements, or on a canvas when it is heavy.

mod canvas;
mod elements;
mod heavy;
mod layers;
mod repaints;
mod underlay;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

pub(super) use self::canvas::paint as on_canvas;
use crate::picture::{
    Picture, Shape,
    density::{DOT, SAMPLE},
};

/// Each frame of a fade paints all shapes again.
const MOST_TO_FADE: usize = 400;

/// In milliseconds. The frame that shows a step goes before any work on the raster.
const AFTER_PAINT: u32 = 20;

#[derive(Properties)]
pub(super) struct SheetProps {
    pub(super) picture: Rc<Picture>,
    #[prop_or_default]
    pub(super) is_dragged: bool,
    /// A layout is under way, so a raster would soon be out of date.
    #[prop_or_default]
    pub(super) is_settling: bool,
}

impl PartialEq for SheetProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.picture, &other.picture)
            && (self.is_dragged, self.is_settling) == (other.is_dragged, other.is_settling)
    }
}

impl SheetProps {
    fn is_layered(&self) -> bool {
        self.is_dragged && !self.picture.is_heavy && self.picture.shapes.len() > MOST_TO_FADE
    }
}

#[derive(Default)]
pub(super) struct Sheet {
    /// From the bottom. Only a drag uses more than the first.
    svgs: [(NodeRef, elements::Elements); 3],
    layers: layers::Layers,
    /// They are elements even over a canvas.
    lanes: (NodeRef, elements::Elements),
    canvas: NodeRef,
    heavy: heavy::Heavy,
    underlay_canvas: NodeRef,
    underlay: underlay::Underlay,
    timer: Option<Timeout>,
}

impl Sheet {
    fn has_raster(&self, picture: &Picture) -> bool {
        picture.all_requests.as_ref().is_some_and(|wanted| self.underlay.covers(wanted))
    }

    /// It waits `least` milliseconds or more.
    fn plan_raster(&mut self, context: &Context<Self>, least: u32) {
        let Some(wanted) = &context.props().picture.all_requests else {
            self.underlay = underlay::Underlay::default();
            self.timer = None;
            return;
        };
        let link = context.link().clone();
        let delay = self.underlay.delay(wanted).filter(|_| !context.props().is_settling);
        self.timer = delay.map(|delay| Timeout::new(delay.max(least), move || link.send_message(())));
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
        self.plan_raster(context, 0);
        is_new && !had_raster
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let picture = &context.props().picture;
        let is_fading = !picture.is_heavy && picture.shapes.len() <= MOST_TO_FADE;
        let view_box = format!("0 0 {} {}", picture.size.x, picture.size.y);
        let svg = |layer: usize| {
            html! {
                <svg
                    ref={&self.svgs[layer].0}
                    class={classes!("sheet", is_fading.then_some("fading"), (layer > 0).then_some("lifted"))}
                    viewBox={view_box.clone()}
                    stroke-linejoin="round"
                    aria-hidden="true"
                />
            }
        };
        html! {
            <>
                if picture.all_requests.is_some() {
                    <canvas ref={&self.underlay_canvas} class="underlay" hidden={!self.has_raster(picture)} />
                }
                if picture.is_heavy { <canvas ref={&self.canvas} class="sheet" /> }
                { svg(0) }
                if context.props().is_layered() { { svg(1) }{ svg(2) } }
                if picture.lanes.is_some() {
                    <svg
                        class={classes!("sheet", "lanes", is_fading.then_some("fading"))}
                        viewBox={view_box}
                        aria-hidden="true"
                    >
                        <g ref={&self.lanes.0} data-testid="lanes" />
                    </svg>
                }
            </>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let picture = &context.props().picture;
        // Over a raster the canvas keeps to the dots, so that a step need not paint them all again.
        let is_on_canvas = |shape: &&Shape| {
            picture.is_heavy && (picture.all_requests.is_none() || [SAMPLE, DOT].contains(&shape.key.0))
        };
        let (of_lanes, rest): (Vec<_>, Vec<_>) = picture.shapes.iter().partition(|shape| shape.is_of_lanes());
        let (mut painted, elements): (Vec<_>, Vec<_>) = rest.into_iter().partition(is_on_canvas);
        let layers = if context.props().is_layered() {
            self.layers.of(picture)
        } else {
            self.layers = layers::Layers::default();
            [elements, Vec::new(), Vec::new()]
        };
        for ((node, elements), shapes) in
            self.svgs.iter_mut().zip(layers).chain([(&mut self.lanes, of_lanes)])
        {
            match node.cast() {
                Some(svg) => _ = elements.show(&svg, &shapes),
                None => *elements = elements::Elements::default(),
            }
        }
        if self.has_raster(picture) {
            painted.retain(|shape| shape.key.0 != SAMPLE);
        }
        match self.canvas.cast() {
            Some(canvas) => _ = self.heavy.show(&canvas, picture.size, &painted),
            None => self.heavy = heavy::Heavy::default(),
        }
        self.plan_raster(context, AFTER_PAINT);
    }
}
