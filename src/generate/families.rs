//! The families of instances.

use std::{collections::HashSet, f32::consts::TAU};

use super::generator::{Generator, Knob, Sketch, check_size};
use crate::model::{Point, Random, Rows, TopicId, bounds::binomial_up_to, words::count};

const fn knob(name: &'static str, label: &'static str, default: usize, least: usize, most: usize) -> Knob {
    Knob { name, label, default, least, most }
}

const fn topics(default: usize) -> Knob {
    knob("n", "Topics", default, 2, 2_000_000)
}

const fn requests(default: usize) -> Knob {
    knob("m", "Requests", default, 1, 2_000_000)
}

const fn width(default: usize) -> Knob {
    knob("w", "Topics in a request", default, 1, 100)
}

const fn copies(default: usize) -> Knob {
    knob("copies", "Copies", default, 1, 1_000_000)
}

const fn fixed(id: &'static str, title: &'static str, knobs: &'static [Knob], build: Build) -> Generator {
    Generator { id, title, is_randomized: false, knobs, build }
}

const fn seeded(id: &'static str, title: &'static str, knobs: &'static [Knob], build: Build) -> Generator {
    Generator { id, title, is_randomized: true, knobs, build }
}

type Build = fn(&[usize], &mut Random) -> Result<Sketch, String>;

pub(crate) static ALL: &[Generator] = &[
    fixed("complete", "Complete graph or hypergraph", &[topics(7), width(2)], |v, _| complete(v[0], v[1])),
    seeded("random", "Random graph or hypergraph", &[topics(14), requests(28), width(2)], |v, random| {
        uniform(v[0], v[1], v[2], random)
    }),
    seeded(
        "planted",
        "Planted clusters",
        &[
            topics(18),
            requests(36),
            width(2),
            knob("clusters", "Clusters", 3, 1, 100_000),
            knob("stray", "Percent across clusters", 10, 0, 100),
        ],
        planted,
    ),
    seeded(
        "zipf",
        "Zipf-popular topics",
        &[topics(16), requests(28), width(2), knob("skew", "Skew, in percent", 100, 0, 200)],
        zipf,
    ),
    fixed(
        "grid",
        "Grid",
        &[knob("rows", "Rows", 3, 1, 1000), knob("columns", "Columns", 5, 2, 1000)],
        |v, _| Ok(grid(v[0], v[1])),
    ),
    fixed("ring", "Ring", &[topics(10), knob("reach", "Neighbours on each side", 1, 1, 1000)], |v, _| {
        ring(v[0], v[1])
    }),
    fixed("star", "Star", &[topics(10)], |v, _| Ok(star(v[0]))),
    fixed("projective", "Projective plane", &[knob("order", "Prime order", 2, 2, 31)], |v, _| {
        plane(v[0], true)
    }),
    fixed("affine", "Affine plane", &[knob("order", "Prime order", 3, 2, 31)], |v, _| plane(v[0], false)),
    fixed("stars", "Separate stars", &[copies(3), knob("n", "Topics in each", 4, 2, 2_000_000)], |v, _| {
        stars(v[0], v[1])
    }),
    fixed("cliques", "Separate cliques", &[copies(4), knob("n", "Topics in each", 4, 2, 2000)], |v, _| {
        cliques(v[0], v[1])
    }),
];

fn rows<Row: IntoIterator<Item = usize>>(requests: impl IntoIterator<Item = Row>) -> Rows<TopicId> {
    requests.into_iter().map(|request| request.into_iter().map(TopicId::new)).collect()
}

fn circle(count: usize) -> Vec<Point> {
    (0..count)
        .map(|index| Point::polar(100.0 + 16.0 * count as f32, TAU * (index as f32 / count as f32 - 0.25)))
        .collect()
}

fn check_width(n: usize, w: usize) -> Result<(), String> {
    if w > n { Err(format!("A request cannot have {w} of {}.", count(n, "topic"))) } else { Ok(()) }
}

fn complete(n: usize, w: usize) -> Result<Sketch, String> {
    check_width(n, w)?;
    check_size(binomial_up_to(n, w, u32::MAX.into()), w)?;
    let next = |subset: &Vec<usize>| {
        let raised = (0..w).rfind(|&place| subset[place] < n - w + place)?;
        Some(subset[..raised].iter().copied().chain(subset[raised] + 1..).take(w).collect())
    };
    Ok(Sketch {
        topics: n,
        requests: rows(std::iter::successors(Some((0..w).collect()), next)),
        positions: Some(circle(n)),
    })
}

/// `w` different topics from `first..first + count`, sorted, by Floyd's method.
fn subset(first: usize, count: usize, w: usize, random: &mut Random) -> Vec<usize> {
    let mut topics = Vec::with_capacity(w);
    for last in count - w..count {
        let topic = first + random.below(last + 1);
        topics.push(if topics.contains(&topic) { first + last } else { topic });
    }
    topics.sort_unstable();
    topics
}

/// Draws until there are `m` different requests.
fn distinct(n: usize, m: usize, w: usize, mut draw: impl FnMut() -> Vec<usize>) -> Result<Sketch, String> {
    check_width(n, w)?;
    check_size(m as u64, w)?;
    let mut seen = HashSet::new();
    let draws =
        (0..20 * m + 1000).take(if binomial_up_to(n, w, m as u64) < m as u64 { 0 } else { usize::MAX });
    let requests = rows(draws.map(|_| draw()).filter(|request| seen.insert(request.clone())).take(m));
    match requests.len() == m {
        true => Ok(Sketch { topics: n, requests, positions: None }),
        false => Err(format!(
            "These settings do not give {}. Ask for fewer, or for more topics.",
            count(m, "different request")
        )),
    }
}

fn uniform(n: usize, m: usize, w: usize, random: &mut Random) -> Result<Sketch, String> {
    distinct(n, m, w, || subset(0, n, w, random))
}

fn planted(values: &[usize], random: &mut Random) -> Result<Sketch, String> {
    let &[n, m, w, clusters, stray] = values else { unreachable!("one value for each knob") };
    check_width(n / clusters, w).map_err(|cause| format!("The clusters are too small. {cause}"))?;
    let start = |cluster: usize| (cluster as u64 * n as u64 / clusters as u64) as usize;
    distinct(n, m, w, || {
        let cluster = random.below(clusters);
        let (first, end) =
            if random.below(100) < stray { (0, n) } else { (start(cluster), start(cluster + 1)) };
        subset(first, end - first, w, random)
    })
}

/// Popular requests repeat, as they do in life.
fn zipf(values: &[usize], random: &mut Random) -> Result<Sketch, String> {
    let &[n, m, w, skew] = values else { unreachable!("one value for each knob") };
    check_width(n, w)?;
    check_size(m as u64, w)?;
    let mut total = 0.0;
    let weights = (1..=n).map(|rank| libm::pow(rank as f64, skew as f64 / -100.0));
    let totals: Vec<f64> = weights.map(|weight| (total += weight, total).1).collect();
    let request = |_| {
        let mut topics = Vec::new();
        while topics.len() < w {
            let point = random.fraction() * total;
            let drawn = totals.partition_point(|&sum| sum < point);
            // A topic that is drawn twice gives way to the next in rank.
            topics.extend((drawn..n).chain(0..drawn).find(|topic| !topics.contains(topic)));
        }
        topics
    };
    Ok(Sketch { topics: n, requests: rows((0..m).map(request)), positions: None })
}

fn grid(height: usize, length: usize) -> Sketch {
    let cells = 0..height * length;
    let links = |cell: usize| {
        [(cell % length + 1 < length, cell + 1), (cell / length + 1 < height, cell + length)]
            .map(|(exists, to)| exists.then_some([cell, to]))
    };
    let place = |cell: usize| Point::new((cell % length) as f32, (cell / length) as f32) * 100.0;
    Sketch {
        topics: cells.len(),
        requests: rows(cells.clone().flat_map(links).flatten()),
        positions: Some(cells.map(place).collect()),
    }
}

fn ring(n: usize, reach: usize) -> Result<Sketch, String> {
    if 2 * reach >= n {
        return Err(format!("A ring with a reach of {reach} needs at least {} topics.", 2 * reach + 1));
    }
    check_size(n as u64 * reach as u64, 2)?;
    let requests = rows((0..n).flat_map(|from| (1..=reach).map(move |step| [from, (from + step) % n])));
    Ok(Sketch { topics: n, requests, positions: Some(circle(n)) })
}

fn star(n: usize) -> Sketch {
    Sketch {
        topics: n,
        requests: rows((1..n).map(|leaf| [0, leaf])),
        positions: Some([vec![Point::default()], circle(n - 1)].concat()),
    }
}

/// The stars take turns in the list of requests, which is what misleads peeling.
fn stars(copies: usize, n: usize) -> Result<Sketch, String> {
    check_size(copies as u64 * (n as u64 - 1), 2)?;
    let requests = (1..n).flat_map(|leaf| (0..copies).map(move |copy| [copy * n, copy * n + leaf]));
    Ok(Sketch { topics: copies * n, requests: rows(requests), positions: None })
}

fn cliques(copies: usize, n: usize) -> Result<Sketch, String> {
    check_size(copies as u64 * (n * (n - 1) / 2) as u64, 2)?;
    let requests = (0..copies * n).flat_map(|from| (from + 1..(from / n + 1) * n).map(move |to| [from, to]));
    Ok(Sketch { topics: copies * n, requests: rows(requests), positions: None })
}

/// The lines of the plane over the integers modulo a prime, with or without the points at infinity.
fn plane(q: usize, is_projective: bool) -> Result<Sketch, String> {
    if (2..q).any(|divisor| q.is_multiple_of(divisor)) {
        return Err(format!("The order must be a prime, and {q} is not."));
    }
    let line = |(slope, offset): (usize, usize)| {
        let points =
            (0..q).map(move |x| if slope == q { offset * q + x } else { x * q + (slope * x + offset) % q });
        points.chain(is_projective.then_some(q * q + slope))
    };
    let mut requests = rows((0..=q).flat_map(|slope| (0..q).map(move |offset| (slope, offset))).map(line));
    if is_projective {
        requests.push((q * q..=q * q + q).map(TopicId::new));
    }
    let topics = q * q + if is_projective { q + 1 } else { 0 };
    Ok(Sketch { topics, requests, positions: Some(circle(topics)) })
}
