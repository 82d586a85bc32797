use super::{Dragging, Editor, Intent, Tool, Touch};
use crate::{
    document::{Edit, examples},
    model::{Instance, Point, TopicId},
    picture::{Look, Theme},
    trace::Scene,
    workspace::parts::stage::Stage,
};

/// With News desk on it.
fn stage() -> Stage {
    let (drawing, mut stage) = (examples::opening().open().drawing, Stage::default());
    stage.resize(Point::new(800.0, 400.0));
    stage.follow(&drawing, None);
    let scene = Scene::new(drawing.instance.clone());
    let look = Look::plain(&scene, &drawing.positions, Theme::Light.palette());
    stage.show(stage.view().draw(look, stage.viewport(), stage.size()));
    stage
}

/// What a drag from the first topic to the third asks for.
fn drag(tool: Tool, dragging: Dragging) -> Vec<Intent> {
    let (stage, mut editor) = (stage(), Editor::default());
    let touch = |topic| Touch {
        id: 1,
        at: stage.place_of(TopicId(topic)),
        is_finger: false,
        adds: false,
        pans: false,
    };
    editor.choose_tool(tool);
    let mut intents = Vec::from_iter(editor.press(touch(0), &stage));
    intents.extend(editor.point_at(touch(2), &stage, dragging));
    intents.extend(editor.release(touch(2), &stage));
    assert!(!editor.is_busy());
    intents
}

#[test]
fn a_drag_means_what_the_tool_says_and_only_pans_where_nothing_can_be_edited() {
    assert!(matches!(
        &drag(Tool::Move, Dragging::Edits)[..],
        [Intent::BeginEdit, Intent::ContinueEdit(Edit::Move(_))]
    ));
    let [Intent::Edit(Edit::AddRequest(ends))] = &drag(Tool::Draw, Dragging::Edits)[..] else {
        panic!("no request")
    };
    assert_eq!(ends, &[TopicId(0), TopicId(2)]);
    assert!(matches!(&drag(Tool::Erase, Dragging::Edits)[..], [Intent::Edit(Edit::Delete { .. })]));
    assert!(matches!(&drag(Tool::Erase, Dragging::Pans)[..], [Intent::Pan(_)]));
}

#[test]
fn a_selection_follows_its_topics_when_they_are_renumbered() {
    let (before, after) =
        (Instance::from_requests([["a", "b"]]), Instance::from_requests([["c", "b"], ["b", "a"]]));
    let mut editor = Editor::default();
    editor.select_topics([TopicId(0)]);
    let selected = editor.pointing().clone();
    editor.forget_instance();
    editor.carry_over(&selected, &before, &after);
    assert_eq!(editor.selected_topics(), [TopicId(2)]);
}
