//! A student's predictions of an algorithm's choices.

use crate::{
    algorithms::GreedyRule,
    model::{TopicId, words::count},
    trace::{Say, Scene},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Question {
    LeastDegree,
    MostCovered { size: usize },
}

impl Question {
    /// None unless the step makes a choice.
    pub(crate) fn about(step: &Say, rule: GreedyRule) -> Option<Self> {
        let size = step.most_chosen?;
        Some(match rule {
            GreedyRule::LeastDegree => Self::LeastDegree,
            GreedyRule::MostCovered => Self::MostCovered { size },
        })
    }
}

pub(crate) fn prompt(question: Question) -> String {
    match question {
        Question::LeastDegree => "Which topic goes next? Click it.".into(),
        Question::MostCovered { size } => format!(
            "Which {} at most cover the most requests that are left? Click them, then Check.",
            count(size, "topic")
        ),
    }
}

/// Judges a guess at the step `next`, from the scene before it. Any tie is right. Both sides explain.
pub(crate) fn judge(
    question: Question,
    guess: &[TopicId],
    scene: &Scene,
    next: &Say,
) -> Result<String, String> {
    let (instance, taken) = (scene.instance(), &next.focus.topics);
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
        format!("Right: that ties with {}, which this run takes.", names(taken))
    })
}

#[cfg(test)]
mod tests {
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
            let trace =
                record(&document.drawing.instance, &document.setup, Detail::default(), Watch::default())
                    .unwrap()
                    .1;
            let mut player = Player::new(document.drawing.instance, trace);
            player.seek(1);
            let next = player.upcoming().unwrap();
            let question =
                Question::about(&next, document.setup.check().unwrap().0.greedy_rule.unwrap()).unwrap();
            for (guess, is_right) in guesses {
                let guess: Vec<_> = guess.into_iter().map(TopicId).collect();
                assert_eq!(judge(question, &guess, player.scene(), &next).is_ok(), is_right, "{guess:?}");
            }
        }
    }
}
