//! Where the picture stands: its size, its view, and which part of it is in sight.

use std::{cell::RefCell, rc::Rc};

use crate::{
    document::Drawing,
    model::{ChannelId, Point, RequestId, TopicId},
    picture::{
        Area, Camera, Picture, Regions, Room, Scroll, Signs, Target, View, Viewport, Wide, WorkingServer,
        graph,
    },
    trace::Inset,
};

#[derive(Default)]
pub(crate) struct Stage {
    /// The document's.
    drawing: Drawing,
    /// Known from the algorithm, so that the graph keeps its place while a run is on its way.
    inset: Option<Inset>,
    is_run_at_end: bool,
    /// None without lanes.
    lanes_room: Option<Room>,
    size: Point,
    view: View,
    viewport: Viewport,
    wide: Wide,
    /// The user has asked for the prices behind the lower bound.
    wants_prices: bool,
    /// The picture on screen, for finding what is under the pointer.
    shown: RefCell<Rc<Picture>>,
}

impl Stage {
    pub(in crate::workspace) fn follow(&mut self, drawing: &Drawing, inset: Option<Inset>) {
        self.drawing = drawing.clone();
        self.inset = inset.filter(|inset| inset.suits(&drawing.instance));
    }

    /// A view that scrolls goes to where the new step happens.
    pub(in crate::workspace) fn follow_step(&mut self) {
        self.viewport.scroll = None;
        self.viewport.zoomed_at = None;
    }

    pub(in crate::workspace) fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// At the end of a run no set has any gain, so the result takes their room.
    pub(in crate::workspace) fn inset_at(&self, is_at_end: bool) -> Option<Inset> {
        self.inset.filter(|&inset| !is_at_end || inset != Inset::SetSystem)
    }

    fn inset(&self) -> Option<Inset> {
        self.inset_at(self.is_run_at_end)
    }

    pub(in crate::workspace) fn follow_end(&mut self, is_run_at_end: bool) {
        self.is_run_at_end = is_run_at_end;
    }

    pub(crate) fn has_servers(&self) -> bool {
        self.inset == Some(Inset::Servers)
    }

    pub(in crate::workspace) fn lanes_room(&self) -> Option<Room> {
        self.lanes_room
    }

    pub(in crate::workspace) fn set_lanes_room(&mut self, room: Option<Room>) {
        if room != self.lanes_room {
            self.lanes_room = room;
            self.fit();
        }
    }

    /// The cost is written in the picture at every step, so a counter would only repeat it.
    pub(crate) fn shows_cost(&self) -> bool {
        self.lanes_room.is_some() && self.inset().is_none()
    }

    pub(crate) fn size(&self) -> Point {
        self.size
    }

    pub(crate) fn resize(&mut self, size: Point) {
        if size != self.size {
            self.size = size;
            self.fit();
        }
    }

    pub(crate) fn view(&self) -> View {
        self.view
    }

    pub(in crate::workspace) fn choose_view(&mut self, view: View) {
        self.view = view;
        self.viewport.scroll = None;
    }

    pub(crate) fn wide(&self) -> Wide {
        self.wide
    }

    pub(crate) fn choose_wide(&mut self, wide: Wide) {
        self.wide = wide;
    }

    pub(in crate::workspace) fn wants_prices(&self) -> bool {
        self.wants_prices
    }

    pub(in crate::workspace) fn want_prices(&mut self, wants_prices: bool) {
        self.wants_prices = wants_prices;
    }

    pub(crate) fn viewport(&self) -> Viewport {
        self.viewport
    }

    pub(crate) fn is_fitted(&self) -> bool {
        let is_moved = self.viewport.camera.is_some_and(|camera| camera != self.fitted());
        !is_moved && !self.viewport.is_zoomed
    }

    pub(crate) fn fit(&mut self) {
        self.viewport = Viewport::default();
    }

    pub(in crate::workspace) fn refit_if_out_of_view(&mut self) {
        let (camera, area) = (self.camera(), self.main_area());
        if !self.drawing.positions.iter().all(|&point| area.contains(camera.to_screen(point))) {
            self.fit();
        }
    }

    fn area(&self) -> Area {
        Area::new(Point::default(), self.size)
    }

    /// The view's own part of it.
    fn main_area(&self) -> Area {
        Regions::of(self.area(), self.inset(), self.lanes_room).main
    }

    /// The picture is one graph, whose topics stand where the camera puts them.
    pub(crate) fn shows_one_graph(&self) -> bool {
        self.view == View::Graph && !self.shown.borrow().ignores_camera
    }

    fn fitted(&self) -> Camera {
        graph::fitted(&self.drawing.instance, &self.drawing.positions, self.main_area())
    }

    pub(in crate::workspace) fn camera(&self) -> Camera {
        self.viewport.camera.unwrap_or_else(|| self.fitted())
    }

    /// Stops fitting the drawing, which would move it under the hand that edits it.
    pub(in crate::workspace) fn hold_camera(&mut self) {
        self.viewport.camera = Some(self.camera());
    }

    /// On the screen, in the graph view.
    pub(crate) fn place_of(&self, topic: TopicId) -> Point {
        self.camera().to_screen(self.drawing.positions[topic.index()])
    }

    /// Where a new topic can go, in the drawing's coordinates.
    pub(in crate::workspace) fn area_in_view(&self) -> Area {
        let (camera, area) = (self.camera(), self.main_area());
        let area = area.grown(-(area.size().x * 0.2).min(50.0), -(area.size().y * 0.2).min(40.0));
        Area::around([camera.to_world(area.min), camera.to_world(area.max)])
    }

    pub(crate) fn pan(&mut self, by: Point) {
        if self.shows_one_graph() {
            self.viewport.camera = Some(self.camera().panned(by));
        } else {
            let shown = self.shown.borrow().scroll;
            self.viewport.scroll =
                Some(Scroll::new(self.viewport.scroll.unwrap_or(shown.at) - by, shown.most).at);
        }
    }

    pub(crate) fn zoom(&mut self, around: Point, factor: f32) {
        if self.shows_one_graph() {
            self.viewport.camera = Some(self.camera().zoomed(around, factor, self.fitted()));
        } else if factor < 1.0 {
            self.viewport.is_zoomed = false;
            self.viewport.zoomed_at = None;
        } else if factor > 1.0 && self.shows_whole_matrix() {
            self.viewport.scroll = None;
            self.viewport.zoomed_at = Some(around);
            self.viewport.is_zoomed = true;
        }
    }

    pub(crate) fn shows_whole_matrix(&self) -> bool {
        self.view.is_whole_matrix(&self.drawing.instance, self.viewport)
    }

    pub(crate) fn zoom_in_place(&mut self, factor: f32) {
        self.zoom(self.main_area().centre(), factor);
    }

    /// The wheel zooms the graph and a whole matrix, and scrolls the rest unless it is a pinch.
    pub(crate) fn turn_wheel(&mut self, at: Point, by: Point, is_pinch: bool) {
        if self.view == View::Graph || is_pinch || self.shows_whole_matrix() {
            self.zoom(at, libm::exp2f(-by.y / 400.0));
        } else if self.shown.borrow().scroll.most.y == 0.0 {
            self.pan(Point::new(-by.x - by.y, 0.0));
        } else {
            self.pan(by * -1.0);
        }
    }

    pub(in crate::workspace) fn drag_scroll_bar(&mut self, is_horizontal: bool, to: Point) {
        self.viewport.scroll = Some(self.shown.borrow().scroll_to(is_horizontal, to));
    }

    pub(crate) fn signs(&self) -> Signs {
        Signs::of(&self.shown.borrow())
    }

    pub(crate) fn has_plain_lanes(&self) -> bool {
        self.shown.borrow().has_plain_lanes
    }

    /// One of those on screen: one that becomes a channel if there is one, and then `preferred`.
    pub(crate) fn working_server(&self, preferred: Option<u32>) -> Option<WorkingServer> {
        let shown = self.shown.borrow();
        shown
            .working_servers
            .iter()
            .copied()
            .min_by_key(|it| (!it.becomes_channel, Some(it.slot) != preferred))
    }

    /// The one channel that has its colour in the graph on screen, unless the user points at another.
    pub(in crate::workspace) fn featured_channel(&self) -> Option<ChannelId> {
        self.shown.borrow().featured
    }

    pub(crate) fn count_in_role(&self, role: &str) -> usize {
        self.shown.borrow().in_role(role).count()
    }

    pub(crate) fn has_shape_in_role(&self, role: &str) -> bool {
        self.shown.borrow().in_role(role).next().is_some()
    }

    pub(in crate::workspace) fn is_on_lanes(&self, point: Point) -> bool {
        self.shown.borrow().lanes.is_some_and(|lanes| lanes.contains(point))
    }

    pub(in crate::workspace) fn hit(&self, point: Point, reach: f32) -> Option<Target> {
        // The picture may be one edit behind.
        self.shown.borrow().hit(point, reach).filter(|target| match *target {
            Target::Topic(topic) => topic.index() < self.drawing.instance.label_count(),
            Target::Request(request) => request.index() < self.drawing.instance.request_count(),
            _ => true,
        })
    }

    pub(in crate::workspace) fn request_near(&self, point: Point, reach: f32) -> Option<RequestId> {
        let request = self.shown.borrow().request_near(point, reach)?;
        (request.index() < self.drawing.instance.request_count()).then_some(request)
    }

    /// Gives the same `Rc` for as long as nothing in the picture changes, which spares the painter.
    pub(in crate::workspace) fn show(&self, picture: Picture) -> Rc<Picture> {
        let mut shown = self.shown.borrow_mut();
        if **shown != picture {
            *shown = Rc::new(picture);
        }
        shown.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::examples;

    #[test]
    fn a_held_camera_keeps_its_topics_in_place_until_one_is_out_of_view() {
        let (mut drawing, mut stage) = (examples::opening().open().drawing, Stage::default());
        stage.resize(Point::new(800.0, 400.0));
        stage.follow(&drawing, None);
        let before = stage.place_of(TopicId(0));
        stage.hold_camera();
        Rc::make_mut(&mut drawing.positions)[1] = Point::new(9000.0, 0.0);
        stage.follow(&drawing, None);
        assert_eq!(stage.place_of(TopicId(0)), before);
        stage.refit_if_out_of_view();
        assert!(stage.place_of(TopicId(1)).x < 800.0);
    }
}
