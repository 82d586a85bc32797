//! Marks one student's moves by making them again.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    Moves,
    task::{MOST_IN_BAD_CASE, SetTask},
};
use crate::{
    algorithms::{Setup, catalogue, record, run},
    document::Placement,
    model::{Instance, Problem, TopicId, bounds::lower_bounds, words},
    teaching::{
        practice::Attempt,
        prediction::{self, Question},
    },
    trace::{Choice, Detail, Override, Overrides, Player, Watch},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Answer {
    pub(crate) is_solved: bool,
    pub(crate) result: String,
    /// The kind of each, in words that are the same for every student.
    pub(crate) mistakes: Vec<String>,
    /// Of a run that the student carried out: the ties taken, and the step of the first mistake.
    pub(crate) overrides: Overrides,
    pub(crate) step: u64,
}

pub(super) const UNFITTING: &str = "Its moves do not fit this task.";

fn answer(result: String, mistake: Option<&str>) -> Answer {
    let mistakes = mistake.into_iter().map(String::from).collect();
    Answer { is_solved: mistake.is_none(), result, mistakes, overrides: Overrides::default(), step: 0 }
}

pub(crate) fn placement(moves: &Moves, instance: &Instance) -> Option<Placement> {
    Placement::parse(&moves.text().replace('-', "."), instance).ok()
}

pub(super) fn reach(set: &SetTask, instance: Rc<Instance>, moves: &Moves, goal: usize) -> Option<Answer> {
    let (m, placement) = (instance.request_count(), placement(moves, &instance)?);
    let attempt = Attempt::new(instance, set.problem(), set.setup.k, placement);
    let placed = format!("{} of {m} placed", attempt.scene.placed());
    Some(match (attempt.overloaded(), attempt.cost()) {
        (Some(_), _) if set.problem() == Problem::EdgePartitioning => {
            answer(placed, Some("Too many requests on a channel"))
        }
        (Some(_), _) => answer(placed, Some("Too many channels")),
        (_, None) => answer(placed, Some("Requests left unplaced")),
        (_, Some(cost)) => answer(format!("Cost {cost}"), (cost > goal).then_some("A cost above the goal")),
    })
}

/// A wrong guess is noted, and the next answers the same question.
pub(super) fn carry_out(set: &SetTask, instance: Rc<Instance>, moves: &Moves) -> Option<Answer> {
    let play = |overrides: &Overrides| {
        let (outcome, trace) =
            record(&instance, &set.setup, overrides, Detail::default(), Watch::default()).ok()?;
        Some((Player::new(instance.clone(), trace), outcome.cost?))
    };
    let (mut overrides, mut mistakes, mut first_mistake) = (Overrides::default(), Vec::new(), None);
    let ((mut player, mut cost), mut step, mut right) = (play(&overrides)?, 0, 0);
    for guess in &moves.0 {
        let guess: Vec<TopicId> = guess.iter().copied().map(TopicId).collect();
        let is_sound = guess.is_sorted_by(|a, b| a < b) && guess.last()?.index() < instance.label_count();
        let next = player.next_decision(step + 1).filter(|_| is_sound)?;
        player.seek(next - 1);
        let say = player.upcoming()?;
        let (question, own) = Question::about(&say)?;
        let guess = prediction::meant(question, guess, player.scene());
        if prediction::judge(question, &guess, player.scene(), &own).is_err() {
            mistakes.push(prediction::kind_of_mistake(question, &guess, player.scene()).into());
            first_mistake.get_or_insert(next - 1);
            continue;
        }
        if guess != own {
            overrides =
                overrides.with(Override { decision: say.decision?.number, choice: Choice::Take(guess) });
            (player, cost) = play(&overrides)?;
        }
        step = next;
        right += 1;
    }
    let (open, wrong) = (player.next_decision(step + 1), words::count(mistakes.len(), "wrong choice"));
    let result = match open {
        None => format!("Cost {cost}, with {wrong}"),
        Some(_) => format!("Stopped after {}, with {wrong}", words::count(right, "choice")),
    };
    mistakes.extend(open.map(|_| "Stopped before the end".into()));
    let step = first_mistake.or(open.map(|next| next - 1)).unwrap_or(player.steps());
    Some(Answer { is_solved: open.is_none(), result, mistakes, overrides, step })
}

pub(crate) fn drawn(moves: &Moves) -> Instance {
    Instance::from_requests(
        moves.0.iter().map(|request| request.iter().map(|topic| (*topic as u64 + 1).to_string())),
    )
}

/// Any allocation that is cheap enough proves the ratio, so the optimum itself is needed only to refute it.
pub(super) fn break_it(set: &SetTask, moves: &Moves, hundredths: usize) -> Option<Answer> {
    let (instance, k) = (drawn(moves), set.setup.k);
    let size = words::count(instance.request_count(), "request");
    if !(1..=MOST_IN_BAD_CASE).contains(&instance.request_count()) || instance.topic_count() > 128 {
        return Some(answer(size, Some("No requests, or too many")));
    }
    let Some(cost) = run(&instance, &set.setup, Watch::default()).ok().and_then(|outcome| outcome.cost)
    else {
        return Some(answer(size, Some("The algorithm gives no allocation")));
    };
    let is_enough = |other: usize| 100 * cost >= hundredths * other;
    let cost_of = |setup: &Setup| run(&instance, setup, Watch::default()).ok()?.cost;
    let exact = Setup::new(catalogue::exact_of(set.problem()).id, k);
    let mut quick = Setup::new(catalogue::search_of(set.problem()).id, k);
    quick.params.insert("effort".into(), "0.1".into());
    let mut best = cost_of(&quick)?.min(cost);
    if !is_enough(best) && is_enough(lower_bounds(&instance, set.problem(), k)[0].value) {
        best = cost_of(&exact)?.min(best);
    }
    let result =
        format!("Pays {cost} where {best} is possible: {:.2} times", (100 * cost / best) as f64 / 100.0);
    Some(answer(result, (!is_enough(best)).then_some("A ratio below the goal")))
}
