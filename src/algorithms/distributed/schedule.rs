//! What happens in which round. It follows from common knowledge alone, so every topic works it out
//! for itself and they all stay in step.

use libm::{log2, pow, sqrt};

use crate::algorithms::{Input, Kind, Parameter, Value};

pub(super) static CONSTANTS: Parameter = Parameter {
    name: "constants",
    label: "Constants",
    kind: Kind::Choice(&[("classroom", "Classroom constants"), ("paper", "The paper’s constants")]),
    default: |_| Value::Word("classroom"),
    remark: |_| None,
};

pub(super) static A: Parameter = Parameter {
    name: "a",
    label: "a",
    kind: Kind::Real { least: 0.05, most: 1.0, step: 0.05 },
    default: |input| {
        let n = input.sizes().0;
        Value::Number(if input.chose(&CONSTANTS, "paper") { 1.0 / (log(n) * log_log(n)) } else { 0.8 })
    },
    remark: |_| Some("pace".into()),
};

pub(super) static H: Parameter = Parameter {
    name: "h",
    label: "h",
    kind: Kind::Real { least: 1.0, most: 20.0, step: 0.5 },
    default: |input| Value::Number(if input.chose(&CONSTANTS, "paper") { 2.0 } else { 6.0 }),
    remark: |_| Some("headroom: a larger h leaves more seats spare".into()),
};

pub(super) static EPSILON: Parameter = Parameter {
    name: "epsilon",
    label: "ε",
    kind: Kind::Real { least: 0.01, most: 1.0, step: 0.01 },
    default: |_| Value::Number(0.25),
    remark: |_| Some("probe step".into()),
};

/// Both logarithms count as at least 1: below four topics the paper's formulas would divide by zero.
pub(super) fn log(n: usize) -> f64 {
    log2(n as f64).max(1.0)
}

fn log_log(n: usize) -> f64 {
    log2(log(n)).max(1.0)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Model {
    Strong,
    Weak,
}

/// All that a topic knows beyond its own requests.
#[derive(Clone, Copy, Debug)]
pub(super) struct Knowledge {
    pub(super) n: usize,
    pub(super) k: usize,
    /// Given in the strong model; in the weak one, the estimate once it has been announced.
    pub(super) m: Option<f64>,
    pub(super) is_literal: bool,
    pub(super) a: f64,
    pub(super) h: f64,
    pub(super) epsilon: f64,
}

/// One of the paper's tests for whether Phase I is worth running.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Gate {
    pub(super) left: f64,
    pub(super) right: f64,
    pub(super) is_open: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stage {
    Probe {
        index: u32,
        chance: f64,
    },
    /// Of Phase I. `estimate` is mᵢ, and `most_degree` is d̄ᵢ.
    Iteration {
        index: u32,
        estimate: f64,
        servers: usize,
        chance: f64,
        most_degree: usize,
    },
    /// Phase II. `servers` can pass 2⁶⁴.
    Contention {
        attempt: u32,
        servers: f64,
        chance: f64,
    },
}

/// The rounds of a stage, in order. Only an iteration has the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum RoundKind {
    Offer,
    Claim,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Clock {
    /// Counts stages, and so names each one's servers.
    pub(super) epoch: u32,
    pub(super) stage: Stage,
    pub(super) round_kind: RoundKind,
}

impl Knowledge {
    pub(super) fn new(model: Model, input: &Input) -> Self {
        let (n, m, _) = input.sizes();
        Self {
            n,
            k: input.k,
            m: (model == Model::Strong).then_some(m as f64),
            is_literal: input.chose(&CONSTANTS, "paper"),
            a: input.number(&A),
            h: input.number(&H),
            epsilon: input.number(&EPSILON),
        }
    }

    /// k₀, above which more capacity is not used.
    pub(super) fn cap(&self) -> f64 {
        let (n, m) = (self.n as f64, self.m.unwrap_or(f64::INFINITY));
        libm::cbrt(n * n * m * pow(log(self.n) * log_log(self.n), 4.0)).floor().max(1.0)
    }

    /// The k that the topics plan with.
    pub(super) fn capacity(&self) -> f64 {
        self.cap().min(self.k as f64)
    }

    /// k against log²n: whether Phase II can let requests share a server, and whether probing is sound.
    pub(super) fn sharing_gate(&self) -> Gate {
        let (left, right) = (self.capacity(), pow(log(self.n), 2.0));
        Gate { left, right, is_open: left >= right }
    }

    /// n√(m/k) against 2m; k against log⁸n; m against k/a².
    pub(super) fn gates(&self) -> [Gate; 3] {
        let (k, m) = (self.capacity(), self.m.unwrap_or(0.0));
        let gate =
            |left, right, test: fn(&f64, &f64) -> bool| Gate { left, right, is_open: test(&left, &right) };
        [
            gate(self.n as f64 * sqrt(m / k), 2.0 * m, f64::lt),
            gate(k, pow(log(self.n), 8.0), f64::ge),
            gate(m, self.least_for_an_iteration(), f64::gt),
        ]
    }

    pub(super) fn least_for_an_iteration(&self) -> f64 {
        self.capacity() / (self.a * self.a)
    }

    pub(super) fn estimate_at(&self, probe: u32) -> f64 {
        self.k as f64 * pow(1.0 + self.epsilon, probe.into())
    }

    /// mᵢ₊₁. Equation (6) is exact, while the paper's 1 − a/2 drifts when a is large.
    pub(super) fn decayed(&self, estimate: f64, servers: usize, chance: f64) -> f64 {
        estimate
            * if self.is_literal { 1.0 - self.a / self.h } else { pow(1.0 - chance * chance, servers as f64) }
    }

    fn probe(&self, index: u32) -> Stage {
        Stage::Probe { index, chance: self.k as f64 / self.estimate_at(index) }
    }

    fn iteration(&self, index: u32, estimate: f64) -> Stage {
        let k = self.capacity();
        Stage::Iteration {
            index,
            estimate,
            servers: (self.a * estimate / k).ceil() as usize,
            chance: sqrt(k / (self.h * estimate)).min(1.0),
            most_degree: (2.0 * estimate / self.n as f64).ceil() as usize,
        }
    }

    fn contention(&self, estimate: f64) -> Stage {
        let (chance, tries) = match self.sharing_gate().is_open {
            true => ((self.capacity() / (self.h * estimate)).min(1.0), 3.0),
            false => (pow(self.n as f64, -5.0), 6.0),
        };
        Stage::Contention { attempt: 1, servers: (tries * log(self.n) / chance).ceil(), chance }
    }

    fn first_stage(&self) -> Stage {
        match self.m {
            None if self.is_literal && !self.sharing_gate().is_open => self.contention(0.0),
            None => self.probe(0),
            Some(m) if self.is_literal && self.gates().iter().any(|gate| !gate.is_open) => self.contention(m),
            Some(m) if m <= self.capacity() => self.contention(m),
            Some(m) => self.iteration(0, m),
        }
    }

    fn stage_after(&self, stage: Stage) -> Stage {
        match stage {
            Stage::Probe { index, .. } if self.m.is_none() => self.probe(index + 1),
            Stage::Probe { .. } => self.first_stage(),
            Stage::Iteration { index, estimate, servers, chance, .. } => {
                match self.decayed(estimate, servers, chance) {
                    next if next >= self.least_for_an_iteration() => self.iteration(index + 1, next),
                    next => self.contention(next),
                }
            }
            Stage::Contention { attempt, servers, chance } => {
                Stage::Contention { attempt: attempt + 1, servers, chance }
            }
        }
    }

    /// The round after this one, or the first.
    pub(super) fn round_after(&self, clock: Option<Clock>) -> Clock {
        let (epoch, stage) = match clock {
            None => (0, self.first_stage()),
            Some(clock @ Clock { round_kind: RoundKind::Offer, .. }) => {
                return Clock { round_kind: RoundKind::Claim, ..clock };
            }
            Some(clock @ Clock { round_kind: RoundKind::Claim, .. }) => {
                return Clock { round_kind: RoundKind::Answer, ..clock };
            }
            Some(clock) => (clock.epoch + 1, self.stage_after(clock.stage)),
        };
        Clock {
            epoch,
            stage,
            round_kind: if matches!(stage, Stage::Iteration { .. }) {
                RoundKind::Offer
            } else {
                RoundKind::Claim
            },
        }
    }
}
