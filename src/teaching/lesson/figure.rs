//! The numbers that a run supplies to a lesson's words.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Figure {
    Topics,
    Requests,
    K,
    /// The algorithm's parameter p.
    Probability,
    Seed,
    Final,
    LowerBound,
    Optimum,
}

const FIGURES: [(Figure, &str); 8] = [
    (Figure::Topics, "n"),
    (Figure::Requests, "m"),
    (Figure::K, "k"),
    (Figure::Probability, "p"),
    (Figure::Seed, "seed"),
    (Figure::Final, "final"),
    (Figure::LowerBound, "bound"),
    (Figure::Optimum, "optimum"),
];

pub(super) fn named(name: &str) -> Result<Figure, String> {
    let known = FIGURES.iter().find(|figure| figure.1 == name).map(|figure| figure.0);
    known.ok_or_else(|| {
        format!("there is no figure {{{name}}}; choose from {}.", FIGURES.map(|figure| figure.1).join(", "))
    })
}
