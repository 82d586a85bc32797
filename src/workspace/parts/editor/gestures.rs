//! What the pointer does on the picture: mouse, touch and pen alike.

use super::{
    input::{Dragging, Gesture, Tool, Touch},
    state::Editor,
};
use crate::{
    document::Edit,
    model::{ChannelId, Point, RequestId, TopicId, inserted},
    picture::{Area, Key, Palette, Piece, Shape, Stroke, Target, View, geometry},
    workspace::parts::stage::Stage,
};

/// In pixels. A drag that starts so near to a request takes it up.
const NEAR_MISS: f32 = 28.0;

/// What a gesture asks of the other parts.
pub(in crate::workspace) enum Intent {
    Pan(Point),
    Zoom {
        around: Point,
        factor: f32,
    },
    DragScrollBar {
        is_horizontal: bool,
        to: Point,
    },
    /// A whole step to undo.
    Edit(Edit),
    /// A step to undo that `ContinueEdit` fills.
    BeginEdit,
    ContinueEdit(Edit),
    /// A request has been dropped on a lane.
    Place(RequestId, ChannelId),
    /// It may be an answer or a decision. If it is neither, `Editor::click` takes it.
    Click(Touch, Option<Target>),
}

fn target_of(touch: Touch, stage: &Stage) -> Option<Target> {
    stage.hit(touch.at, touch.reach())
}

impl Editor {
    pub(crate) fn is_busy(&self) -> bool {
        self.gesture.is_some()
    }

    pub(crate) fn is_carrying(&self) -> bool {
        matches!(self.gesture, Some(Gesture::Carry { .. }))
    }

    pub(in crate::workspace) fn carried_request(&self) -> Option<(RequestId, Point)> {
        if let Some(Gesture::Place(request, at)) = self.gesture { Some((request, at)) } else { None }
    }

    pub(crate) fn drop_gesture(&mut self) {
        self.gesture = None;
        self.touches.clear();
    }

    /// Whether a move of the pointer would change anything.
    pub(crate) fn heeds(&self, touch: Touch, stage: &Stage) -> bool {
        self.is_busy() || target_of(touch, stage) != self.pointing.hover
    }

    pub(in crate::workspace) fn press(&mut self, touch: Touch, stage: &Stage) -> Option<Intent> {
        self.touches.retain(|other| other.id != touch.id && other.is_finger && touch.is_finger);
        self.touches.push(touch);
        let is_pinch = self.touches.len() > 1;
        let (gesture, intent) = match target_of(touch, stage) {
            _ if is_pinch || touch.pans => (Gesture::Pan, None),
            Some(Target::ScrollBar(is_horizontal)) => (
                Gesture::ScrollBar(is_horizontal),
                Some(Intent::DragScrollBar { is_horizontal, to: touch.at }),
            ),
            target => (Gesture::Press(touch, target), None),
        };
        self.gesture = Some(gesture);
        intent
    }

    /// A press on a request's name, outside the picture.
    pub(crate) fn take_up(&mut self, touch: Touch, request: RequestId) {
        self.touches = vec![touch];
        self.gesture = Some(Gesture::Press(touch, Some(Target::Request(request))));
    }

    pub(in crate::workspace) fn point_at(
        &mut self,
        touch: Touch,
        stage: &Stage,
        dragging: Dragging,
    ) -> Vec<Intent> {
        self.has_cursor = false;
        let mut intents = Vec::new();
        let Some(index) = self.touches.iter().position(|other| other.id == touch.id) else {
            self.hover(target_of(touch, stage));
            return intents;
        };
        let before = std::mem::replace(&mut self.touches[index], touch).at;
        if let Some(Gesture::Press(start, target)) = self.gesture
            && (touch.at - start.at).length() > start.reach() / 2.0
        {
            self.gesture = Some(match (dragging, target) {
                (Dragging::Edits, _) if stage.shows_one_graph() && !stage.is_on_lanes(start.at) => {
                    self.drag_with(self.tool, start, target, stage)
                }
                (Dragging::PlacesRequests, Some(Target::Request(request))) => {
                    Gesture::Place(request, touch.at)
                }
                _ if stage.is_on_lanes(start.at) => Gesture::Idle,
                // A drag that misses its request would otherwise carry the whole graph behind the lanes.
                (Dragging::PlacesRequests, _) if stage.shows_one_graph() && stage.is_fitted() => {
                    let nearest = stage.request_near(start.at, NEAR_MISS);
                    nearest.map_or(Gesture::Idle, |request| Gesture::Place(request, touch.at))
                }
                _ => Gesture::Pan,
            });
            intents.extend(self.is_carrying().then_some(Intent::BeginEdit));
        }
        match &mut self.gesture {
            None | Some(Gesture::Press(..) | Gesture::Idle) => {}
            Some(Gesture::Carry { from, topics }) => {
                let by = stage.camera().to_world(touch.at) - *from;
                let moved = topics.iter().map(|&(topic, start)| (topic, start + by));
                intents.push(Intent::ContinueEdit(Edit::Move(moved.collect())));
            }
            Some(Gesture::Link(_, to)) => {
                *to = touch.at;
                self.hover(target_of(touch, stage).filter(|target| target.topic().is_some()));
            }
            Some(Gesture::Place(_, to)) => {
                *to = touch.at;
                self.hover(target_of(touch, stage).filter(|target| matches!(target, Target::Channel(_))));
            }
            Some(Gesture::Lasso(path)) => path.push(touch.at),
            Some(Gesture::Box(_, to)) => *to = touch.at,
            Some(Gesture::ScrollBar(is_horizontal)) => {
                intents.push(Intent::DragScrollBar { is_horizontal: *is_horizontal, to: touch.at });
            }
            Some(Gesture::Pan) if self.touches.len() == 2 => {
                let other = self.touches[1 - index].at;
                let factor = (touch.at - other).length().max(1.0) / (before - other).length().max(1.0);
                intents.push(Intent::Pan((touch.at - before) * 0.5));
                intents.push(Intent::Zoom { around: touch.at.towards(other, 0.5), factor });
            }
            Some(Gesture::Pan) => intents.push(Intent::Pan(touch.at - before)),
        }
        intents
    }

    fn drag_with(&self, tool: Tool, start: Touch, target: Option<Target>, stage: &Stage) -> Gesture {
        match (tool, target) {
            (Tool::Pan, _) => Gesture::Pan,
            (Tool::Draw, Some(Target::Topic(topic))) => Gesture::Link(topic, start.at),
            (Tool::Draw, _) => Gesture::Lasso(vec![start.at]),
            (Tool::Move, Some(grabbed @ Target::Topic(topic))) => {
                let is_selected = self.pointing.selection.contains(&grabbed);
                let carried = if is_selected { self.selected_topics() } else { vec![topic] };
                let topics =
                    carried.into_iter().map(|topic| (topic, stage.drawing().positions[topic.index()]));
                Gesture::Carry { from: stage.camera().to_world(start.at), topics: topics.collect() }
            }
            (Tool::Move | Tool::Erase, _) => Gesture::Box(start.at, start.at),
        }
    }

    pub(in crate::workspace) fn release(&mut self, touch: Touch, stage: &Stage) -> Option<Intent> {
        self.touches.retain(|other| other.id != touch.id);
        if touch.is_finger {
            self.hover(None);
        }
        match self.gesture.take()? {
            Gesture::Press(_, target) => Some(Intent::Click(touch, target)),
            Gesture::Link(from, _) => {
                let to = target_of(touch, stage)?.topic().filter(|&to| to != from)?;
                Some(Intent::Edit(Edit::AddRequest(vec![from, to])))
            }
            Gesture::Place(request, _) => match target_of(touch, stage)? {
                Target::Channel(channel) => Some(Intent::Place(request, channel)),
                _ => None,
            },
            Gesture::Lasso(path) => {
                self.select_within(stage, touch.adds, |point| geometry::is_inside(point, &path));
                None
            }
            Gesture::Box(from, to) => {
                self.select_within(stage, touch.adds, |point| Area::around([from, to]).contains(point));
                (self.tool == Tool::Erase).then(|| Intent::Edit(self.deletion()))
            }
            Gesture::Pan => {
                // The finger that is left goes on panning.
                self.gesture = (!self.touches.is_empty()).then_some(Gesture::Pan);
                None
            }
            Gesture::Carry { .. } | Gesture::ScrollBar(_) | Gesture::Idle => None,
        }
    }

    pub(in crate::workspace) fn click(
        &mut self,
        touch: Touch,
        target: Option<Target>,
        stage: &Stage,
    ) -> Option<Edit> {
        let is_drawing = self.tool == Tool::Draw && stage.view() == View::Graph;
        match target {
            Some(target @ (Target::Topic(_) | Target::Request(_))) if self.tool == Tool::Erase => {
                self.pointing.selection = inserted([target]);
                return Some(self.deletion());
            }
            // A finger has no Shift key, so in Draw every tap adds to the selection.
            Some(target @ (Target::Topic(_) | Target::Request(_))) if touch.adds || is_drawing => {
                self.toggle(target)
            }
            Some(Target::Message(_) | Target::Set(_)) => {}
            Some(target) => self.select_alone(target),
            None => {
                self.clear_selection();
                let adds_topic = is_drawing && !stage.is_on_lanes(touch.at);
                return adds_topic.then(|| Edit::AddTopic(stage.camera().to_world(touch.at)));
            }
        }
        None
    }

    /// A double click.
    pub(in crate::workspace) fn begin_renaming_at(&mut self, at: Point, stage: &Stage) {
        if self.tool != Tool::Erase {
            self.renaming = stage.hit(at, 8.0).and_then(Target::topic);
        }
    }

    fn select_within(&mut self, stage: &Stage, adds: bool, holds: impl Fn(Point) -> bool) {
        let camera = stage.camera();
        let topics =
            stage.drawing().positions.iter().zip(0..).filter(|&(&point, _)| holds(camera.to_screen(point)));
        if !adds {
            self.clear_selection();
        }
        self.pointing.selection.extend(topics.map(|(_, topic)| Target::Topic(TopicId(topic))));
    }

    /// The dashed line, box or loop of the gesture under way.
    pub(in crate::workspace) fn gesture_shape(&self, stage: &Stage, palette: &Palette) -> Option<Shape> {
        let (key, ink) = (Key("gesture", 0, 0), palette.ink);
        let shape = match self.gesture.as_ref()? {
            Gesture::Link(from, to) => Shape::line(key, stage.place_of(*from), *to),
            Gesture::Box(from, to) => Shape::rect(key, Area::around([*from, *to]), 2.0).tinted(ink, 0.06),
            Gesture::Lasso(path) => {
                let lines = path.iter().copied().map(Piece::Line);
                let pieces = [Piece::Move(path[0])].into_iter().chain(lines).chain([Piece::Close]);
                Shape::path(key, pieces.collect()).tinted(ink, 0.06)
            }
            _ => return None,
        };
        Some(shape.stroked(Stroke { colour: ink, width: 2.0, dashes: &[3.0, 2.0] }))
    }
}
