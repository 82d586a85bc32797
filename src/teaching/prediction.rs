//! A student's predictions of an algorithm's choices.

use super::what_if;
use crate::{
    model::{TopicId, words::count},
    trace::{DecisionKind, Say, Scene},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Question {
    LeastDegree,
    MostCovered { size: usize },
}

impl Question {
    /// With the algorithm's own answer. None unless the step makes a greedy choice.
    pub(crate) fn about(step: &Say) -> Option<(Self, Vec<TopicId>)> {
        match step.decision.as_ref()?.kind {
            DecisionKind::Topic { own } => Some((Self::LeastDegree, vec![own])),
            DecisionKind::Set { ref own, most } => Some((Self::MostCovered { size: most }, own.clone())),
            _ => None,
        }
    }
}

pub(crate) fn prompt(question: Question) -> String {
    match question {
        Question::LeastDegree => {
            "Which topic goes next? Click one that is in the fewest of the requests left.".into()
        }
        Question::MostCovered { size } => format!(
            "Which {} at most cover the most requests that are left? Click them.",
            count(size, "topic")
        ),
    }
}

/// A set's idle topics are no part of a guess.
pub(crate) fn meant(question: Question, guess: Vec<TopicId>, scene: &Scene) -> Vec<TopicId> {
    match question {
        Question::MostCovered { size } if guess.len() <= size => what_if::needed_of(&guess, scene),
        _ => guess,
    }
}

/// Of a wrong guess.
pub(crate) fn kind_of_mistake(question: Question, guess: &[TopicId], scene: &Scene) -> &'static str {
    let instance = scene.instance();
    let left = || instance.topics().filter(|&topic| scene.degree(topic) > 0);
    let original = |topic: TopicId| instance.requests_of(topic).len();
    match (question, guess) {
        (Question::LeastDegree, &[topic]) if scene.degree(topic) == 0 => "Took a topic that was already out",
        (Question::LeastDegree, &[topic]) if left().all(|other| original(topic) <= original(other)) => {
            "Used the original degrees, not those in H′"
        }
        (Question::LeastDegree, &[topic])
            if left().all(|other| scene.degree(topic) >= scene.degree(other)) =>
        {
            "Took the highest degree, not the least"
        }
        (Question::LeastDegree, _) => "Missed a topic of lower degree",
        (_, []) => "Took a set that covers nothing new",
        _ => "Missed a set that covers more",
    }
}

/// Judges a guess against the algorithm's own answer, from the scene before the step. Any tie is right. Both
/// sides explain.
pub(crate) fn judge(
    question: Question,
    guess: &[TopicId],
    scene: &Scene,
    taken: &[TopicId],
) -> Result<String, String> {
    let instance = scene.instance();
    let names =
        |topics: &[TopicId]| topics.iter().map(|&topic| instance.label(topic)).collect::<Vec<_>>().join(", ");
    let covered = |topics: &[TopicId]| {
        let first = instance.first_copies();
        let open = instance.requests().filter(|&request| {
            first[request.index()] == request && scene.request(request).channel().is_none()
        });
        open.filter(|&request| instance.topics_of(request).iter().all(|topic| topics.contains(topic))).count()
    };
    match (question, guess) {
        (Question::LeastDegree, &[topic]) => match (scene.degree(topic), scene.degree(taken[0])) {
            (0, _) => {
                return Err(format!(
                    "{} has no request left in H′, so it is already out. Look among the others.",
                    names(guess)
                ));
            }
            (degree, least) if degree > least => {
                return Err(format!(
                    "{} is in {} of H′, but some topic is in only {least}. Peeling takes the least degree.",
                    names(guess),
                    count(degree, "request")
                ));
            }
            _ => {}
        },
        (Question::LeastDegree, _) => return Err("Choose one topic.".into()),
        (Question::MostCovered { size }, _) if guess.len() > size => {
            return Err(format!("That is {} topics, and a set has {size} at most.", guess.len()));
        }
        (Question::MostCovered { .. }, _) if covered(guess) < covered(taken) => {
            return Err(format!(
                "Those hold {} whole, but another set holds {}.",
                count(covered(guess), "uncovered request"),
                covered(taken)
            ));
        }
        (Question::MostCovered { .. }, _) => {}
    }
    Ok(if guess == taken {
        "Right.".into()
    } else {
        format!("Right: that ties with {}, and the run follows you.", names(taken))
    })
}

#[cfg(test)]
mod tests {
    use super::what_if;
    use super::*;
    use crate::{
        algorithms::record,
        document::examples,
        trace::{Detail, Player, Watch},
    };

    #[test]
    fn every_tie_is_right_and_nothing_else() {
        for (name, guesses) in [
            ("two-triangles", vec![(vec![0], true), (vec![4], true), (vec![2], false)]),
            ("stock-ticker", vec![(vec![2, 3, 4], true), (vec![0, 1], false), (vec![0, 1, 2, 3], false)]),
        ] {
            let document = examples::find(name).unwrap().open();
            let trace = record(
                &document.drawing.instance,
                &document.setup,
                &Default::default(),
                Detail::default(),
                Watch::default(),
            )
            .unwrap()
            .1;
            let mut player = Player::new(document.drawing.instance, trace);
            player.seek(1);
            let next = player.upcoming().unwrap();
            let (question, own) = Question::about(&next).unwrap();
            for (guess, is_right) in guesses {
                let guess: Vec<_> = guess.into_iter().map(TopicId).collect();
                assert_eq!(judge(question, &guess, player.scene(), &own).is_ok(), is_right, "{guess:?}");
            }
        }
    }
}
