//! A student's own allocation, and their predictions of an algorithm's choices.

use std::rc::Rc;

use crate::{
    model::{Allocation, Channel, ChannelId, Instance, Problem, RequestId, TopicId, words::count},
    trace::{Question, Say, Scene},
};

pub(crate) const MOST_REQUESTS: usize = 200;

/// Requests placed by hand. It may break the capacity; `overloaded` says where.
pub(crate) struct Attempt {
    pub(crate) problem: Problem,
    pub(crate) k: usize,
    homes: Vec<Option<ChannelId>>,
    earlier: Vec<Vec<Option<ChannelId>>>,
    pub(crate) scene: Scene,
}

impl Attempt {
    pub(crate) fn new(instance: Rc<Instance>, problem: Problem, k: usize) -> Self {
        Self {
            problem,
            k,
            homes: vec![None; instance.request_count()],
            earlier: Vec::new(),
            scene: Scene::new(instance),
        }
    }

    /// Those in use and one more, as far as the problem allows.
    pub(crate) fn channels_on_offer(&self) -> usize {
        (self.scene.channels().len() + 1).min(if self.problem == Problem::ChannelAllocation {
            self.k
        } else {
            usize::MAX
        })
    }

    fn allocation(&self) -> Allocation {
        let (instance, count) =
            (self.scene.instance(), self.homes.iter().flatten().max().map_or(0, |last| last.number()));
        let on = |index| {
            instance
                .requests()
                .filter(|request| self.homes[request.index()] == Some(ChannelId::new(index)))
                .collect()
        };
        Allocation { channels: (0..count).map(|index| Channel::serving(instance, on(index))).collect() }
    }

    fn show(&mut self, homes: Vec<Option<ChannelId>>) -> Vec<Option<ChannelId>> {
        let before = std::mem::replace(&mut self.homes, homes);
        self.scene = Scene::of(self.scene.instance().clone(), &self.allocation());
        before
    }

    /// Puts a request on a channel, or takes it off if it is there.
    pub(crate) fn toggle(&mut self, request: RequestId, channel: ChannelId) {
        let mut homes = self.homes.clone();
        homes[request.index()] = Some(channel).filter(|&channel| homes[request.index()] != Some(channel));
        let before = self.show(homes);
        self.earlier.push(before);
    }

    pub(crate) fn clear(&mut self) {
        let before = self.show(vec![None; self.homes.len()]);
        self.earlier.push(before);
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub(crate) fn undo(&mut self) {
        self.earlier.pop().map(|homes| self.show(homes));
    }

    fn has_seat(&self, channel: ChannelId, extra: usize) -> bool {
        self.problem == Problem::ChannelAllocation
            || self.scene.channels().get(channel.index()).map_or(0, |c| c.request_count) + extra <= self.k
    }

    pub(crate) fn overloaded(&self) -> Option<ChannelId> {
        (0..self.scene.channels().len()).map(ChannelId::new).find(|&channel| !self.has_seat(channel, 0))
    }

    /// Once it is complete and feasible.
    pub(crate) fn cost(&self) -> Option<usize> {
        self.allocation().check(self.scene.instance(), self.problem, self.k).ok()
    }

    /// The cheapest next move, with the number of topics that it adds: off an overloaded channel if there is one.
    pub(crate) fn hint(&self) -> Option<(RequestId, ChannelId, usize)> {
        let (instance, from) = (self.scene.instance(), self.overloaded());
        let channels =
            (0..self.channels_on_offer()).map(ChannelId::new).filter(|&channel| self.has_seat(channel, 1));
        let moves =
            instance.requests().filter(|request| self.homes[request.index()] == from).flat_map(|request| {
                channels.clone().map(move |channel| {
                    (
                        request,
                        channel,
                        instance
                            .topics_of(request)
                            .iter()
                            .filter(|&&t| !self.scene.carriers(t).contains(&channel))
                            .count(),
                    )
                })
            });
        let load = |channel: ChannelId| {
            self.scene.channels().get(channel.index()).map_or(0, |channel| channel.topics.len())
        };
        let cost = self.scene.cost(self.problem);
        moves.min_by_key(|&(_, channel, added)| {
            (
                if self.problem == Problem::ChannelAllocation {
                    (load(channel) + added).max(cost)
                } else {
                    0
                },
                added,
            )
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
    fn hints_lead_out_of_an_overload_to_a_feasible_answer() {
        let instance = examples::find("news-desk").unwrap().open().drawing.instance;
        for problem in Problem::ALL {
            let mut attempt = Attempt::new(instance.clone(), problem, 3);
            (0..5).for_each(|request| attempt.toggle(RequestId(request), ChannelId(0)));
            assert_eq!(
                (attempt.overloaded().is_some(), attempt.cost()),
                (problem == Problem::EdgePartitioning, None)
            );
            while let Some((request, channel, _)) = attempt.hint() {
                attempt.toggle(request, channel);
            }
            assert_eq!(attempt.cost(), Some(attempt.scene.cost(problem)));
            attempt.undo();
            assert_eq!(attempt.scene.placed(), 22);
        }
    }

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
            for (guess, is_right) in guesses {
                let guess: Vec<_> = guess.into_iter().map(TopicId).collect();
                assert_eq!(
                    judge(next.question.unwrap(), &guess, player.scene(), &next).is_ok(),
                    is_right,
                    "{guess:?}"
                );
            }
        }
    }
}
