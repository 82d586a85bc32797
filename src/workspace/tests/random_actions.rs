//! What a user can do in one tab, chosen by numbers.

use crate::{
    algorithms::{catalogue, reductions::Reduction},
    document::examples,
    model::{Point, Problem, TopicId},
    picture::{Target, View},
    teaching::homework::{Goal, Task},
    trace::Depth,
    workspace::{End, Panel, Tab, Tool, Touch, Workspace},
};

/// The last slide of the first has no set-up, and no slide of the second has one.
const LESSON_FILES: [&str; 2] = [
    include_str!("../../../tests/fixtures/lesson-v1.md"),
    "% channel-lab lesson 2\n# Only words\n## One\nWords.\n## Two\nMore.\n",
];
/// Those that are quick on every example.
const ALGORITHMS: [&str; 5] = ["ep-peel", "ep-trivial", "ep-weak", "cha-random", "cha-set-cover"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Action {
    UsePage,
    /// An edit, or in a task the next move.
    Work,
    Undo,
    Redo,
    /// Sets one, or starts the one on screen.
    BeginTask,
    LeaveTask,
    OpenLessonFile,
    WriteDraft,
    KeepDraft,
}

pub(super) fn act(workspace: &mut Workspace, action: Action, number: usize) {
    let is_in_task = workspace.task.is_open();
    match action {
        Action::UsePage | Action::Work if is_in_task => work_on_task(workspace, number),
        Action::UsePage => use_page(workspace, number),
        Action::Work => match workspace.offers().pop() {
            Some(offer) => workspace.choose(offer.choice),
            None if number.is_multiple_of(2) => workspace.seek(2),
            None => workspace.rename(&format!("Name <{}>", number % 8)),
        },
        Action::Undo => workspace.undo(),
        Action::Redo => workspace.redo(),
        Action::BeginTask if is_in_task => workspace.start_task(pick(&["Ann", "Bo"], number)),
        Action::BeginTask => {
            let goal = pick(&[Goal::CarryOut, Goal::Reach(30), Goal::CarryOut, Goal::Break(120)], number);
            workspace.open_task(Task { goal, has_variants: number.is_multiple_of(7) });
        }
        Action::LeaveTask if is_in_task => workspace.leave_task(),
        Action::OpenLessonFile => {
            let ticket = workspace.opener.begin("mine.md");
            workspace.take_lesson_file(ticket, pick(&LESSON_FILES, number).as_bytes());
        }
        Action::WriteDraft if !is_in_task => {
            workspace.add_as_slide();
            let more = pick(&["", "## Words alone\nSome.\n", "## Broken\n{nothing}\n", ""], number);
            let draft = workspace.drafts.current_mut();
            draft.edit(format!("{}{more}", draft.text().replace("{nothing}", "")));
            workspace.overlays.close_dialog();
        }
        Action::KeepDraft if !is_in_task => workspace.keep_draft(),
        Action::LeaveTask | Action::WriteDraft | Action::KeepDraft => {}
    }
}

fn work_on_task(workspace: &mut Workspace, number: usize) {
    match workspace.task.goal() {
        None => workspace.start_task("Ann"),
        Some(Goal::Reach(_)) if number.is_multiple_of(5) => workspace.clear_placement(),
        Some(Goal::Reach(_)) => _ = workspace.place(number % 9, number / 9 % 4),
        Some(Goal::CarryOut) => {
            let Some((_, own)) = workspace.pending_question() else { return };
            let any = TopicId::new(number % workspace.instance().topic_count());
            workspace.try_target(Target::Topic(pick(&[own[0], own[0], any], number)));
        }
        Some(Goal::Break(_)) => workspace.add_topic(),
    }
}

pub(super) fn pick<T: Clone>(choices: &[T], number: usize) -> T {
    choices[number % choices.len()].clone()
}

fn touch(number: usize) -> Touch {
    let at = Point::new((number % 41) as f32 * 20.0, (number / 41 % 21) as f32 * 20.0);
    Touch { id: 1, at, is_finger: true, adds: false, pans: false }
}

/// Anything that the full page offers for a drawing.
fn use_page(workspace: &mut Workspace, number: usize) {
    let (kind, number) = (number % 48, number / 48);
    match kind {
        // The Hardness tab, where an example stands in for another, offers no algorithm, k or problem.
        21 | 22 | 44 if workspace.documents.set_aside().is_some() => {}
        0 | 1 => workspace.add_topic(),
        2 => workspace.request_selected(),
        3 => workspace.delete_selected(),
        4 => workspace.toggle_pins(),
        5 => workspace.nudge(Point::new(12.0, 0.0)),
        6 => workspace.move_cursor(number.is_multiple_of(2), true),
        7 => workspace.toggle_at_cursor(),
        8 => workspace.type_text(format!(
            "{}t{}, t{}\n",
            workspace.editor.text(workspace.instance()).unwrap(),
            number % 7,
            number % 5
        )),
        9 => workspace.rename(&format!("Name <{}>", number % 4)),
        10 | 11 => workspace.undo(),
        12 => workspace.redo(),
        13 | 14 => workspace.choose_tab(pick(&Tab::ALL, number).0),
        15 => workspace.choose_tab(Tab::Try),
        16 | 17 => _ = workspace.place(number % 9, number / 9 % 4),
        18 => workspace.choose_practice(number.is_multiple_of(3)),
        19 => workspace.open_example(pick(&examples::ALL.iter().collect::<Vec<_>>(), number)),
        20 => workspace.open_blank(),
        21 => workspace.choose_algorithm(catalogue::find(pick(&ALGORITHMS, number)).unwrap()),
        22 => workspace.adjust(|setup| setup.k = number % 9),
        23..=25 => workspace.click_forward(),
        26 => workspace.click_back(),
        27 => workspace.go_to_end(),
        28 => workspace.start_built_in_lesson(pick(&["1", "4", "6"], number)),
        29 => {
            if let Some(offer) = workspace.offers().pop() {
                workspace.choose(offer.choice);
            }
        }
        30 => workspace.lesson.end(),
        31 => workspace.start_presenting(),
        32 => workspace.dismiss(),
        33 => workspace.choose_view(pick(&View::ALL, number).0),
        34 => workspace.tabs.choose_panel(pick(&[Panel::Bounds, Panel::Table], number)),
        35 => workspace.playback.set_stride(pick(&[Depth::Line, Depth::Iteration], number)),
        36 => workspace
            .choose_reduction(pick(&[Reduction::Bisection, Reduction::Triangles { width: 3 }], number)),
        37 => workspace.research.set_sweep_range(End::To, (number % 50) as f64 / 4.0),
        38 => workspace.research.toggle_rival(workspace.documents.current(), pick(&ALGORITHMS, number)),
        39 => workspace.research.picture_algorithm(workspace.documents.current(), pick(&ALGORITHMS, number)),
        40 => workspace.choose_tool(pick(&[Tool::Move, Tool::Draw, Tool::Erase], number)),
        41 => workspace.press(touch(number)),
        42 => workspace.point_at(touch(number)),
        43 => workspace.release(touch(number)),
        44 => workspace.choose_problem(pick(&Problem::ALL, number)),
        45 => workspace.practice.show_hint(),
        46 => workspace.clear_placement(),
        _ => workspace.check_guess(),
    }
}
