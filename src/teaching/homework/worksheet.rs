//! A task on paper: a page for each student, and a key in a file of its own.

use serde::{Deserialize, Serialize};

use super::{Goal, SetTask};
use crate::{
    algorithms::{Setup, catalogue, record, run},
    document::Drawing,
    model::{Allocation, Point},
    picture::{
        Look, Theme, View, Viewport,
        pages::{Binding, Page},
    },
    trace::{Detail, Overrides, Player, Scene, Watch},
};

pub(crate) const MOST_STUDENTS: usize = 300;
const PAGE: Point = Point::new(900.0, 420.0);

/// Two HTML files.
#[derive(Serialize, Deserialize)]
pub(crate) struct Printed {
    pub(crate) worksheet: String,
    pub(crate) key: String,
}

pub(crate) fn print(set: &SetTask, title: &str, students: &[String], progress: &dyn Fn(f64)) -> Printed {
    let best = best_allocation(set);
    let (mut sheets, mut keys) = (String::new(), String::new());
    for (index, student) in students.iter().enumerate() {
        progress(index as f64 / students.len() as f64);
        let (drawing, heading) = (set.drawing_for(student), format!("{title} · {student}"));
        let page = |allocation: &Allocation, sentence: String| {
            let (scene, palette) = (Scene::of(drawing.instance.clone(), allocation), Theme::Light.palette());
            let look = Look::plain(&scene, &drawing.positions, palette);
            let picture = View::suiting(&drawing.instance).draw(look, Viewport::default(), PAGE);
            Binding::Handout.page(&Page { picture, heading: heading.clone(), sentence }, palette)
        };
        sheets += &page(&Allocation::default(), set.task.sentence(&set.setup));
        let (allocation, words) = match set.task.goal {
            Goal::CarryOut => carried_out(set, &drawing),
            Goal::Reach(_) | Goal::Break(_) => best_for(set, &best, student, &drawing),
        };
        keys += &page(&allocation, words);
    }
    let bind = |title: &str, pages: &str| Binding::Handout.bind(title, pages).0;
    Printed { worksheet: bind(title, &sheets), key: bind(&format!("Key to {title}"), &keys) }
}

fn best_allocation(set: &SetTask) -> Allocation {
    let exact = Setup::new(catalogue::exact_of(set.problem()).id, set.setup.k);
    let is_needed = set.task.goal != Goal::CarryOut;
    let outcome = is_needed.then(|| run(&set.drawing.instance, &exact, Watch::default()).ok()).flatten();
    outcome.map(|outcome| outcome.allocation).unwrap_or_default()
}

/// These variants only shuffle, so one search serves them all.
fn best_for(set: &SetTask, best: &Allocation, student: &str, drawing: &Drawing) -> (Allocation, String) {
    let allocation = set.allocation_for(student, best);
    let cost = allocation.cost(set.problem());
    let paid = run(&drawing.instance, &set.setup, Watch::default()).ok().and_then(|outcome| outcome.cost);
    let words = match (set.task.goal, paid) {
        (Goal::Break(_), Some(paid)) => format!(
            "Before any edit the algorithm pays {paid}, and this allocation {cost}. Many edits reach \
             the goal: Experiment → Find a bad case gives one."
        ),
        _ => format!("One allocation, with a cost of {cost}."),
    };
    (allocation, words)
}

fn carried_out(set: &SetTask, drawing: &Drawing) -> (Allocation, String) {
    let instance = &drawing.instance;
    let recorded = record(instance, &set.setup, &Overrides::default(), Detail::default(), Watch::default());
    let Ok((outcome, trace)) = recorded else {
        return (Allocation::default(), "The algorithm cannot run.".into());
    };
    let (mut player, mut choices) = (Player::new(instance.clone(), trace), Vec::new());
    while let Some(step) = player.next_decision(player.position() + 1) {
        player.seek(step);
        choices
            .push(player.focus().topics.iter().map(|&t| instance.label(t)).collect::<Vec<_>>().join(" + "));
    }
    let cost = outcome.cost.unwrap_or_default();
    (
        outcome.allocation,
        format!("One order, with a cost of {cost}; ties allow others: {}.", choices.join(", ")),
    )
}
