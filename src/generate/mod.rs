//! Instances made to order: seeded families, and the two hardness constructions.

pub(crate) mod bisection;
mod families;
mod generator;
mod source_graph;
pub(crate) mod triangles;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use self::generator::Generator;
pub(crate) use self::{families::ALL, generator::Knob};
use crate::model::{Instance, Point, Random, Unused, words::whole};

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

#[cfg(test)]
mod tests;
