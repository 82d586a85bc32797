//! What an algorithm runs on, and its parameters, whose defaults depend on that.

use super::{Kind, Value};
use crate::model::Instance;

#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) k: usize,
    pub(crate) seed: u64,
    /// The parameters that the user set, already checked.
    pub(crate) given: &'a [(&'static str, Value)],
}

impl Input<'_> {
    /// The paper's n, m and w.
    pub(crate) fn sizes(&self) -> (usize, usize, usize) {
        (self.instance.topic_count(), self.instance.request_count(), self.instance.width())
    }

    /// The same for channel allocation, whose m counts different requests.
    pub(crate) fn distinct_sizes(&self) -> (usize, usize, usize) {
        (self.instance.topic_count(), self.instance.distinct_request_count(), self.instance.width())
    }

    pub(crate) fn value(&self, parameter: &Parameter) -> Value {
        let given = self.given.iter().find(|(name, _)| *name == parameter.name);
        given.map_or_else(|| (parameter.default)(self), |&(_, value)| value)
    }

    pub(crate) fn number(&self, parameter: &Parameter) -> f64 {
        match self.value(parameter) {
            Value::Number(number) => number,
            Value::Word(_) => unreachable!("{} is a choice", parameter.name),
        }
    }

    pub(crate) fn chose(&self, parameter: &Parameter, word: &'static str) -> bool {
        self.value(parameter) == Value::Word(word)
    }
}

pub(crate) struct Parameter {
    /// Part of the interface, as in `--param NAME=VALUE`.
    pub(crate) name: &'static str,
    pub(crate) label: &'static str,
    pub(crate) kind: Kind,
    pub(crate) default: fn(&Input) -> Value,
    /// What the current value implies, shown beside the control.
    pub(crate) remark: fn(&Input) -> Option<String>,
}
