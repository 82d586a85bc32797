//! A student's own copy of a task's instance. Hand-ins are marked against it, so it never changes.

use std::rc::Rc;

use crate::{
    document::Drawing,
    model::{Instance, Point, Random, RequestId, Rows, TopicId, Unused, words},
};

/// Letter case and spacing do not make another student.
pub(super) fn plain_name(student: &str) -> String {
    student.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The names and the order of the requests are shuffled and the picture is turned over, which keeps every
/// cost.
/// With `rewires`, some requests change too.
/// Also gives the original of each request.
pub(super) fn of(drawing: &Drawing, student: &str, rewires: bool) -> (Drawing, Vec<RequestId>) {
    let (instance, mut random) = (&drawing.instance, Random::new(words::fingerprint(&plain_name(student))));
    let mut requests: Vec<Vec<TopicId>> =
        instance.requests().map(|r| instance.topics_of(r).to_vec()).collect();
    for _ in 0..if rewires { requests.len().div_ceil(4) } else { 0 } {
        rewire(&mut requests, instance, &mut random);
    }
    let mut order: Vec<RequestId> = instance.requests().collect();
    random.shuffle(&mut order);
    let mut labels: Vec<&str> = instance.labels().take(instance.topic_count()).collect();
    random.shuffle(&mut labels);
    let rows: Rows<TopicId> = order.iter().map(|request| requests[request.index()].clone()).collect();
    let (variant, old_ids) = Instance::renumbered(&labels, &rows, Unused::Drop);
    let [x, y] = [(); 2].map(|()| if random.chance(0.5) { -1.0 } else { 1.0 });
    let places = old_ids.iter().map(|old| drawing.positions[old.index()]);
    (Drawing::new(Rc::new(variant), places.map(|at| Point::new(at.x * x, at.y * y)).collect()), order)
}

/// Moves one end of a request to a neighbour of that end, which keeps the picture tidy.
fn rewire(requests: &mut [Vec<TopicId>], instance: &Instance, random: &mut Random) {
    let index = random.below(requests.len());
    let mut moved = requests[index].clone();
    let end = random.below(moved.len());
    let at_end = instance.requests_of(moved[end]);
    let near = instance.topics_of(at_end[random.below(at_end.len())]);
    moved[end] = near[random.below(near.len())];
    moved.sort_unstable();
    if moved.is_sorted_by(|a, b| a < b) && !requests.contains(&moved) {
        requests[index] = moved;
    }
}
