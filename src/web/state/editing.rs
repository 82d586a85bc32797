//! Pointer gestures on the picture, and the edits that they make.

use super::State;
use crate::{
    document::{Document, Edit},
    model::{Point, TopicId},
    picture::{Key, Picture, Shape, Stroke, Target},
};

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::web) enum Tool {
    #[default]
    Move,
    Draw,
    Erase,
}

#[derive(Default)]
pub(in crate::web) struct Editor {
    pub(in crate::web) tool: Tool,
    gesture: Option<Gesture>,
}

#[derive(Clone, Copy)]
struct Gesture {
    on: Option<Target>,
    from: Point,
    to: Point,
    is_drag: bool,
}

const REACH: f32 = 8.0;

impl Editor {
    pub(super) fn drop_gesture(&mut self) {
        self.gesture = None;
    }

    pub(in crate::web) fn is_busy(&self) -> bool {
        self.gesture.is_some()
    }
}

impl State {
    fn edit(&mut self, edit: &Edit, is_new_step: bool) {
        self.stage.camera = Some(self.camera());
        if is_new_step {
            self.history.remember(self.document.clone(), false);
        }
        let drawing = self.document.drawing.edited(edit);
        self.show(Document { drawing, example: None, ..self.document.clone() }, self.step_to_keep());
    }

    pub(in crate::web) fn press(&mut self, at: Point) {
        self.editor.gesture = Some(Gesture { on: self.hit(at, REACH), from: at, to: at, is_drag: false });
    }

    pub(in crate::web) fn point_at(&mut self, at: Point) {
        self.pointing.hover = self.hit(at, REACH);
        let Some(before) = self.editor.gesture else { return };
        let is_drag = before.is_drag || (at - before.from).length() > 4.0;
        self.editor.gesture = Some(Gesture { to: at, is_drag, ..before });
        if let (Tool::Move, Some(Target::Topic(topic)), true) = (self.editor.tool, before.on, is_drag) {
            self.edit(&Edit::Move(vec![(topic, self.camera().to_world(at))]), !before.is_drag);
        }
    }

    pub(in crate::web) fn release(&mut self, at: Point) {
        let Some(gesture) = self.editor.gesture.take() else { return };
        let topic =
            |target| if let Some(Target::Topic(topic)) = target { Some(topic) } else { None::<TopicId> };
        let edit = match (self.editor.tool, topic(gesture.on), topic(self.hit(at, REACH)), gesture.on) {
            (Tool::Draw, Some(from), Some(to), _) if from != to => Edit::AddRequest(vec![from, to]),
            (Tool::Draw, None, ..) if !gesture.is_drag => Edit::AddTopic(self.camera().to_world(at)),
            (Tool::Erase, Some(topic), ..) => Edit::Delete { topics: vec![topic], requests: vec![] },
            (Tool::Erase, .., Some(Target::Request(request))) => {
                Edit::Delete { topics: vec![], requests: vec![request] }
            }
            (Tool::Move, .., Some(target)) if !gesture.is_drag => return self.pointing.toggle_alone(target),
            _ => return,
        };
        self.edit(&edit, true);
    }

    pub(super) fn draw_gesture(&self, picture: &mut Picture) {
        if let (Tool::Draw, Some(Gesture { on: Some(Target::Topic(_)), from, to, .. })) =
            (self.editor.tool, self.editor.gesture)
        {
            let stroke = Stroke { colour: self.theme.palette().ink, width: 3.0, dashes: &[2.0, 1.5] };
            picture.push(Shape::line(Key("gesture", 0, 0), from, to).stroked(stroke));
        }
    }
}
