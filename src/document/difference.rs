//! What tells one version of a drawing from another.

use std::collections::BTreeSet;

use super::Drawing;
use crate::model::{
    Instance, TopicId,
    words::{in_a_list, shortened},
};

const MOST_NAMED: usize = 3;

/// As in: with Oslo and Riga, and without Cork. It names topics, or else requests. None if those are the same.
pub(crate) fn difference(drawing: &Drawing, other: &Drawing) -> Option<String> {
    let (instance, other) = (&*drawing.instance, &*other.instance);
    with_and_without(&topics(instance), &topics(other))
        .or_else(|| with_and_without(&requests(instance), &requests(other)))
}

fn topics(instance: &Instance) -> BTreeSet<String> {
    (0..instance.label_count()).map(|index| instance.label(TopicId::new(index)).into()).collect()
}

fn requests(instance: &Instance) -> BTreeSet<String> {
    let named = |mut labels: Vec<&str>| {
        labels.sort_unstable();
        labels.join("–")
    };
    instance.labelled_requests().map(named).collect()
}

fn with_and_without(these: &BTreeSet<String>, others: &BTreeSet<String>) -> Option<String> {
    let with = listed(these.difference(others).collect()).map(|names| format!("with {names}"));
    let without = listed(others.difference(these).collect()).map(|names| format!("without {names}"));
    [with, without].into_iter().flatten().reduce(|with, without| format!("{with}, and {without}"))
}

fn listed(names: Vec<&String>) -> Option<String> {
    let mut words: Vec<String> = names.iter().take(MOST_NAMED).map(|name| shortened(name, 30)).collect();
    if names.len() > MOST_NAMED {
        words.push(format!("{} more", names.len() - MOST_NAMED));
    }
    (!words.is_empty()).then(|| in_a_list(&words))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(requests: &str, others: &str, expected: Option<&str>) {
        let [drawing, other] = [requests, others].map(|text| {
            let requests: Vec<Vec<&str>> =
                text.split(',').map(|request| request.split(' ').collect()).collect();
            Drawing::new(Instance::from_requests(&requests).into(), Vec::new())
        });
        assert_eq!(difference(&drawing, &other).as_deref(), expected);
    }

    #[test]
    fn it_names_topics_and_otherwise_requests() {
        check("a b,b c", "a b,b d", Some("with c, and without d"));
        check("a b,b c,c a", "c b,a b", Some("with a–c"));
        check("a b", "a b,c d e f g", Some("without c, d, e and 2 more"));
        check("a b,b c", "c b,b a", None);
    }
}
