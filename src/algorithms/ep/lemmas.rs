//! What §4 proves, with an instance's numbers.

use std::f64::consts::E;

use libm::pow;

use crate::{
    algorithms::Input,
    trace::{Bounded, Claim, Role},
};

pub(super) const PEELING_RATIO: &str =
    r"\text{ratio} \le \frac{w^2}{w-1} \left(\frac{en}{w k^{1/w}}\right)^{1-1/w}";
pub(super) const TRIVIAL_RATIO: &str = r"\text{ratio} \le e k^{1-1/w}";
pub(super) const BEST_RATIO: &str = r"\text{ratio} \le 2w \cdot n^{\frac{w-1}{w+1}}";

pub(super) struct Lemmas {
    n: f64,
    m: f64,
    w: f64,
    /// The paper takes k ≤ m, which loses nothing.
    k: f64,
    obstacle: Option<&'static str>,
}

impl Lemmas {
    pub(super) fn new(input: &Input) -> Self {
        let (n, m, w) = input.sizes();
        let obstacle = match () {
            _ if w < 2 => Some("every request has a single topic"),
            _ if !input.instance.is_uniform() => Some("the requests differ in size"),
            _ if input.instance.has_repeats() => Some("a request is repeated"),
            _ => None,
        };
        Self { n: n as f64, m: m as f64, w: w as f64, k: input.k.min(m) as f64, obstacle }
    }

    /// Lemma 4.1, for a channel peeled from so many topics and requests.
    pub(super) fn channel_bound(&self, topics: usize, requests: usize) -> Option<f64> {
        self.obstacle
            .is_none()
            .then(|| self.w * pow(self.k / requests as f64, 1.0 / self.w) * topics as f64 + 1.0)
    }

    fn claim(&self, source: &str, formula: &str, numbers: String, value: f64) -> Claim {
        Claim::new(source, formula).with_numbers(numbers, value).unless(self.obstacle)
    }

    fn guarantee(&self, source: &str, formula: &str, numbers: String, ratio: f64) -> Claim {
        self.claim(source, formula, numbers, ratio)
            .bounding(Bounded::Ratio)
            .in_role(Role::Guarantee)
            .proved_in("theorem-4.6")
    }

    pub(super) fn of_peeling(&self) -> [Claim; 4] {
        let Self { n, m, w, k, .. } = *self;
        let (rest, power) = (1.0 - 1.0 / w, format!("{{{}/{w}}}", w - 1.0));
        let base = format!(r"\frac{{e \cdot {n}}}{{{w} \cdot {k}^{{1/{w}}}}}");
        [
            self.claim(
                "Lemma 4.2",
                r"\text{cost} \le \frac{wn}{1-1/w} (m/k)^{1-1/w}",
                format!(r"\frac{{{w} \cdot {n}}}{power} ({m}/{k})^{power}"),
                w * n / rest * pow(m / k, rest),
            )
            .bounding(Bounded::Cost)
            .proved_in("lemma-4.2"),
            Claim::new("Lemma 4.1, beside each channel", r"\text{load} \le w (k/m')^{1/w} n' + 1")
                .proved_in("lemma-4.1")
                .unless(self.obstacle),
            self.claim(
                "Lemma 4.3",
                r"\text{OPT} \ge \max\left(n, \frac{wm}{e k^{1-1/w}}\right)",
                format!(r"\max\left({n}, \frac{{{w} \cdot {m}}}{{e \cdot {k}^{power}}}\right)"),
                n.max(w * m / (E * pow(k, rest))),
            )
            .surviving_changes()
            .proved_in("lemma-4.3"),
            self.guarantee(
                "Lemma 4.4",
                PEELING_RATIO,
                format!(r"\frac{{{w}^2}}{{{}}} \left({base}\right)^{power}", w - 1.0),
                w * w / (w - 1.0) * pow(E * n / (w * pow(k, 1.0 / w)), rest),
            ),
        ]
    }

    pub(super) fn of_trivial(&self) -> Claim {
        let Self { w, k, .. } = *self;
        self.guarantee(
            "Lemma 4.5",
            TRIVIAL_RATIO,
            format!(r"e \cdot {k}^{{{}/{w}}}", w - 1.0),
            E * pow(k, 1.0 - 1.0 / w),
        )
        .surviving_changes()
    }

    pub(super) fn of_the_better(&self) -> Claim {
        let Self { n, w, .. } = *self;
        let numbers = format!(r"2 \cdot {w} \cdot {n}^{{{}/{}}}", w - 1.0, w + 1.0);
        self.guarantee("Theorem 4.6", BEST_RATIO, numbers, 2.0 * w * pow(n, (w - 1.0) / (w + 1.0)))
    }
}
