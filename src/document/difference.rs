//! What tells one version of a drawing from another.

use std::collections::{BTreeMap, BTreeSet};

use super::Drawing;
use crate::model::{
    Instance, Point, TopicId,
    words::{in_a_list, shortened},
};

const MOST_NAMED: usize = 3;

/// As in: with the topics Oslo and Riga, and without the topic Cork. It names topics, or else requests, or
/// else the topics that are elsewhere.
pub(crate) fn difference(drawing: &Drawing, other: &Drawing) -> Option<String> {
    let [places, other_places] = [drawing, other].map(places);
    let [topics, other_topics] = [&places, &other_places].map(|places| places.keys().cloned().collect());
    let moved =
        places.iter().filter(|&(label, at)| other_places.get(label) != Some(at)).map(|(label, _)| label);
    with_and_without("topic", &topics, &other_topics)
        .or_else(|| with_and_without("request", &requests(&drawing.instance), &requests(&other.instance)))
        .or_else(|| listed("topic", moved.collect()).map(|names| format!("with {names} placed elsewhere")))
}

/// By label. One of the two may have come through a link, which rounds.
fn places(drawing: &Drawing) -> BTreeMap<String, Point> {
    let label = |index| drawing.instance.label(TopicId::new(index)).to_owned();
    (0..drawing.positions.len()).map(label).zip(drawing.with_rounded_positions().positions.to_vec()).collect()
}

fn requests(instance: &Instance) -> BTreeSet<String> {
    let named = |mut labels: Vec<&str>| {
        labels.sort_unstable();
        labels.join("–")
    };
    instance.labelled_requests().map(named).collect()
}

fn with_and_without(noun: &str, these: &BTreeSet<String>, others: &BTreeSet<String>) -> Option<String> {
    let with = listed(noun, these.difference(others).collect()).map(|names| format!("with {names}"));
    let without = listed(noun, others.difference(these).collect()).map(|names| format!("without {names}"));
    [with, without].into_iter().flatten().reduce(|with, without| format!("{with}, and {without}"))
}

fn listed(noun: &str, names: Vec<&String>) -> Option<String> {
    let mut words: Vec<String> = names.iter().take(MOST_NAMED).map(|name| shortened(name, 30)).collect();
    if names.len() > MOST_NAMED {
        words.push(format!("{} more", names.len() - MOST_NAMED));
    }
    let plural = if names.len() > 1 { "s" } else { "" };
    (!words.is_empty()).then(|| format!("the {noun}{plural} {}", in_a_list(&words)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(requests: &str, others: &str, expected: Option<&str>) {
        let [drawing, other] = [requests, others].map(|text| {
            let requests: Vec<Vec<&str>> =
                text.split(',').map(|request| request.split(' ').collect()).collect();
            let instance = Instance::from_requests(&requests);
            let positions = (0..instance.topic_count()).map(|index| Point::new(index as f32, 0.0)).collect();
            Drawing::new(instance.into(), positions)
        });
        assert_eq!(difference(&drawing, &other).as_deref(), expected);
    }

    #[test]
    fn it_names_topics_or_else_requests_or_else_moves() {
        check("a b,b c", "a b,b d", Some("with the topic c, and without the topic d"));
        check("a b,b c,c a", "c b,a b", Some("with the request a–c"));
        check("a b", "a b,c d e f g", Some("without the topics c, d, e and 2 more"));
        check("a b,b c", "c b,b a", Some("with the topics a and c placed elsewhere"));
        check("a b,b c", "a b,c b", None);
    }
}
