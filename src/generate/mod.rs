//! Instances made to order: seeded families, and the two hardness constructions.

pub(crate) mod bisection;
mod families;
pub(crate) mod triangles;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub(crate) use self::families::ALL;
use crate::{
    formats::MOST_REQUESTS,
    model::{Instance, Point, Random, Rows, TopicId, Unused, words::whole},
};

const MOST_PINS: u64 = 8_000_000;

/// Which instance to generate. The same options give the same instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// An id from [`generators`].
    pub family: String,
    /// 1 unless set.
    pub seed: u64,
    /// The family's parameters, by name. They are whole numbers.
    pub params: BTreeMap<String, String>,
}

impl GenerateOptions {
    /// The family with its default parameters.
    pub fn new(family: &str) -> Self {
        Self { family: family.into(), seed: 1, params: BTreeMap::new() }
    }
}

/// Why an instance could not be generated: the text names the cause and the limit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct GenerateError(String);

/// A family of instances.
pub struct Generator {
    pub(crate) id: &'static str,
    pub(crate) title: &'static str,
    pub(crate) is_randomized: bool,
    pub(crate) knobs: &'static [Knob],
    /// Takes the knobs' values, in order.
    build: fn(&[usize], &mut Random) -> Result<Sketch, String>,
}

pub(crate) struct Knob {
    pub(crate) name: &'static str,
    pub(crate) label: &'static str,
    pub(crate) default: usize,
    least: usize,
    most: usize,
}

impl Generator {
    /// For [`GenerateOptions::new`].
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// What it makes.
    pub fn title(&self) -> &'static str {
        self.title
    }

    /// Each parameter's name and default.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static str, usize)> {
        self.knobs.iter().map(|knob| (knob.name, knob.default))
    }
}

/// Requests over the topics 0, 1, …, with places for those if the family has a natural picture.
struct Sketch {
    topics: usize,
    requests: Rows<TopicId>,
    positions: Option<Vec<Point>>,
}

/// Refuses a size before anything is allocated for it.
fn check_size(requests: u64, width: usize) -> Result<(), String> {
    match requests > MOST_REQUESTS as u64 || requests * width as u64 > MOST_PINS {
        true => Err(format!(
            "That is too large: the limit is {} requests, with {} topics in all.",
            whole(MOST_REQUESTS),
            whole(MOST_PINS)
        )),
        false => Ok(()),
    }
}

/// All families.
pub fn generators() -> impl Iterator<Item = &'static Generator> {
    ALL.iter()
}

/// Generates an instance. Its topics are named `v1`, `v2`, ….
pub fn generate(options: &GenerateOptions) -> Result<Instance, GenerateError> {
    placed(options).map(|(instance, _)| instance).map_err(GenerateError)
}

pub(crate) fn placed(options: &GenerateOptions) -> Result<(Instance, Option<Vec<Point>>), String> {
    let generator = generators().find(|generator| generator.id == options.family).ok_or_else(|| {
        let known: Vec<_> = generators().map(Generator::id).collect();
        format!("There is no family “{}”. Choose from {}.", options.family, known.join(", "))
    })?;
    let names: Vec<_> = generator.knobs.iter().map(|knob| knob.name).collect();
    if let Some(name) = options.params.keys().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("{} has no parameter “{name}”. It takes {}.", generator.id, names.join(", ")));
    }
    let value = |&Knob { name, default, least, most, .. }: &Knob| match options.params.get(name) {
        None => Ok(default),
        Some(text) => {
            (text.trim().parse().ok().filter(|value| (least..=most).contains(value))).ok_or_else(|| {
                format!("{name} must be a whole number from {least} to {}, not “{text}”.", whole(most))
            })
        }
    };
    let values = generator.knobs.iter().map(value).collect::<Result<Vec<_>, _>>()?;
    let sketch = (generator.build)(&values, &mut Random::new(options.seed))?;
    let labels: Vec<String> = (1..=sketch.topics).map(|number| format!("v{number}")).collect();
    let (instance, old_ids) = Instance::renumbered(&labels, &sketch.requests, Unused::Drop);
    Ok((
        instance,
        sketch.positions.map(|positions| old_ids.iter().map(|old| positions[old.index()]).collect()),
    ))
}

/// A source for a reduction must be a simple graph.
fn check_simple_graph(source: &Instance) -> Result<(), String> {
    match () {
        _ if source.request_count() == 0 => {
            Err("The construction needs a graph with at least one request.".into())
        }
        _ if source.width() != 2 || !source.is_uniform() => {
            Err("The construction starts from a graph: every request must have two topics.".into())
        }
        _ if source.has_repeats() => {
            Err("The construction starts from a simple graph, and a request here is repeated.".into())
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests;
