//! What the picture shows, and through which camera.

use std::{cell::RefCell, rc::Rc};

use super::State;
use crate::{
    model::Point,
    picture::{Area, Camera, Look, Picture, Target, graph},
    trace::{Aside, Focus, Inset},
};

#[derive(Default)]
pub(in crate::web) struct Stage {
    pub(in crate::web) size: Point,
    /// None follows the drawing, so that all of it shows.
    pub(in crate::web) camera: Option<Camera>,
    /// The picture on screen, for finding what is under the pointer.
    shown: RefCell<Rc<Picture>>,
}

impl State {
    pub(super) fn frame(&self) -> Area {
        Area::new(Point::default(), self.stage.size)
    }

    /// Known from the algorithm, so that the graph keeps its place while a run is on its way.
    pub(in crate::web) fn inset(&self) -> Option<Inset> {
        self.algorithm().inset.filter(|inset| inset.suits(self.instance()))
    }

    pub(in crate::web) fn has_rack(&self) -> bool {
        self.inset() == Some(Inset::Servers)
    }

    pub(in crate::web) fn camera(&self) -> Camera {
        self.stage
            .camera
            .unwrap_or_else(|| graph::fitted(&self.document.drawing.positions, self.frame(), self.inset()))
    }

    pub(in crate::web) fn resize(&mut self, size: Point) {
        if size != self.stage.size {
            (self.stage.size, self.stage.camera) = (size, None);
        }
    }

    pub(super) fn refit_if_out_of_view(&mut self) {
        let (camera, frame) = (self.camera(), self.frame());
        if !self.document.drawing.positions.iter().all(|&point| frame.contains(camera.to_screen(point))) {
            self.stage.camera = None;
        }
    }

    pub(in crate::web) fn hit(&self, point: Point, reach: f32) -> Option<Target> {
        // The picture may be one edit behind.
        self.stage.shown.borrow().hit(point, reach).filter(|target| match *target {
            Target::Topic(topic) => topic.index() < self.instance().label_count(),
            Target::Request(request) => request.index() < self.instance().request_count(),
            _ => true,
        })
    }

    /// The same `Rc` for as long as nothing in it changes, which spares the painter.
    pub(in crate::web) fn picture(&self) -> Rc<Picture> {
        let (no_focus, no_aside) = (Focus::default(), Aside::default());
        let look = Look {
            scene: self.scene(),
            focus: self.player().map_or(&no_focus, |player| player.focus()),
            aside: self.player().map_or(&no_aside, |player| player.aside()),
            step: self.position(),
            has_labels: true,
            inset: self.inset(),
            positions: &self.document.drawing.positions,
            pointing: &self.pointing,
            palette: self.theme.palette(),
        };
        let mut picture = Picture::new(self.stage.size);
        if self.stage.size.x > 0.0 {
            graph::draw(look, self.camera(), self.frame(), &mut picture);
            self.draw_gesture(&mut picture);
        }
        let mut shown = self.stage.shown.borrow_mut();
        if **shown != picture {
            *shown = Rc::new(picture);
        }
        shown.clone()
    }
}
