//! Lemma 4.3, the lower bound for edge partitioning, and Theorem 4.6, the ratio that follows from it.

use std::f64::consts::E;

use libm::pow;

use super::{
    Line,
    line::{binomial, chart, curve, tex, worked},
    writer::{Proof, Writer},
};
use crate::{
    model::{Allocation, Channel, Problem},
    trace::Mark,
};

pub(super) static LOWER_BOUND: Proof =
    Proof { id: "lemma-4.3", title: "Lemma 4.3: no one can do much better", algorithm: "ep-peel" };
pub(super) static RATIO: Proof =
    Proof { id: "theorem-4.6", title: "Theorem 4.6: the ratio for every k", algorithm: "ep-paper" };

/// n, m, w and k. A k above m changes nothing.
fn sizes(proof: &Writer) -> [f64; 4] {
    let (n, m, w) = proof.sizes();
    [n, m, w, proof.setup.k.min(m)].map(|size| size as f64)
}

pub(super) fn lower_bound(proof: &mut Writer) -> Option<()> {
    let ([n, m, w, k], best) = (sizes(proof), proof.best_known());
    let claim = r"\text{OPT} \ge \max\left(n, \frac{wm}{e k^{1-1/w}}\right)";
    proof.show(&best);
    let reason =
        "Claim: every allocation costs at least this. We follow the proof on the best one that we found.";
    proof.claim(Line::new(claim, reason).given(format!(r"n = {n}, \; m = {m}, \; k = {k}")));
    proof.assume_one_size()?;
    proof.assume_no_repeats()?;

    let density = |channel: &&Channel| 1000 * channel.requests.len() / channel.topics.len().max(1);
    let densest = best.channels.iter().max_by_key(density)?;
    let (held, load) = (densest.requests.len(), densest.topics.len());
    let subsets = binomial(load, w as usize);
    proof.show(&Allocation { channels: vec![densest.clone()] });
    let reason = format!(
        "Look at one channel, with nᵢ topics and mᵢ requests. Each request is a different choice of {w} \
         of its topics."
    );
    let line = Line::new(r"m_i \le \binom{n_i}{w}", reason).at_topics(&densest.topics);
    proof.add(line.at_most(held, worked(format!(r"\binom{{{load}}}{{{w}}}"), subsets)));
    let line = Line::new(
        r"\binom{n_i}{w} \le \left(\frac{e n_i}{w}\right)^w",
        "This is the usual estimate, from Stirling’s formula.",
    );
    proof.add(line.cited().at_most(subsets, pow(E * load as f64 / w, w)).at_topics(&densest.topics));
    let root = pow(held as f64, 1.0 / w);
    let line = Line::new(r"n_i \ge \frac{w}{e} m_i^{1/w}", "Solve for nᵢ: many requests need many topics.");
    proof.add(line.at_least(load, w / E * root).at_topics(&densest.topics));

    let slope = pow(k, 1.0 / w - 1.0);
    let series = vec![
        ("the root", Mark::Curve, curve(0.0, k, f64::MAX, |x| pow(x, 1.0 / w))),
        ("its chord", Mark::Dashed, vec![(0.0, 0.0), (k, k * slope)]),
    ];
    let chord = chart(
        ["A root lies above its chord", "requests on a channel", "value"],
        series,
        &[("mᵢ", held as f64)],
    );
    let reason = "A root is concave and mᵢ ≤ k, so a request is cheapest on a full channel.";
    proof.add(
        Line::new(r"m_i^{1/w} \ge \frac{m_i}{k^{1-1/w}}", reason)
            .at_least(root, held as f64 * slope)
            .charting(chord)
            .comparing_curves(0, 1),
    );

    proof.show(&best);
    let (cost, sum) = (best.cost(Problem::EdgePartitioning), w * m / E * slope);
    let line = Line::new(
        r"\sum n_i \ge \frac{wm}{e k^{1-1/w}}",
        "Add that up over the channels. Their mᵢ add up to m.",
    );
    proof.add(line.at_least(cost, sum));
    let line = Line::new(claim, "And each of the n topics is on some channel.");
    proof.add(line.at_least(cost, worked(format!(r"\max({n}, {})", tex(sum)), sum.max(n))));
    Some(())
}

pub(super) fn ratio(proof: &mut Writer) -> Option<()> {
    let [n, m, w, k] = sizes(proof);
    let (claim, rest) = (r"\text{ratio} \le 2w \cdot n^{(w-1)/(w+1)}", 1.0 - 1.0 / w);
    proof.show_result();
    let reason = "Claim: whatever k is, the cheaper of peeling and one channel each is within this factor \
        of the optimum.";
    proof.claim(Line::new(claim, reason).given(format!(r"n = {n}, \; m = {m}, \; k = {k}")));
    proof.assume_one_size()?;
    proof.assume_no_repeats()?;

    let alone = |k: f64| E * pow(k, rest);
    let peeled = |k: f64| w * w / (w - 1.0) * pow(E * n / (w * pow(k, 1.0 / w)), rest);
    let growth = pow(n, (w - 1.0) / (w + 1.0));
    let worst = w * pow(E / (w - 1.0), w / (w + 1.0)) * growth;
    let crossing = pow(worst / E, 1.0 / rest);
    let (end, top) = (2.0 * crossing.max(k), 1.8 * worst);
    let picture = |curves: usize, markers: &[(&str, f64)]| {
        let mut series = vec![
            ("one channel each", Mark::Curve, curve(1.0, end, top, alone)),
            ("peeling", Mark::Curve, curve(1.0, end, top, peeled)),
            ("the claim", Mark::Dashed, vec![(1.0, 2.0 * w * growth), (end, 2.0 * w * growth)]),
        ];
        series.truncate(curves);
        chart(["The two proved ratios", "k", "ratio at most"], series, markers)
    };
    let by_count = w * m / (E * pow(k, rest));
    let (least, cost) = (by_count.max(n), proof.outcome.cost? as f64);
    let line = Line::new(
        r"r_1 = e k^{1-1/w}",
        "One channel each costs wm. Over Lemma 4.3’s second bound that is r₁, which rises with k.",
    );
    proof.add(
        line.at_most(worked(format!("{}/{}", w * m, tex(least)), w * m / least), alone(k))
            .charting(picture(1, &[("k", k)]))
            .defining_curve(0),
    );
    let reason =
        "Call Lemma 4.3’s second bound b. The larger of n and b is at least any weighted mean of the two.";
    let line = Line::new(r"\text{OPT} \ge n^{1/w} b^{1-1/w}", reason);
    proof.add(line.at_least(least, pow(n, 1.0 / w) * pow(by_count, rest)));
    let reason = "Divide the paper’s form B of Lemma 4.2 by that, and m cancels. The 1.5B that we prove \
        would raise the final factor from 2w to at most 3w.";
    let line = Line::new(r"r_2 = \frac{w^2}{w-1} \left(\frac{en}{w k^{1/w}}\right)^{1-1/w}", reason).cited();
    proof.add(
        line.at_most(worked(format!("{cost}/{}", tex(least)), cost / least), peeled(k))
            .charting(picture(2, &[("k", k)]))
            .defining_curve(1),
    );
    let reason = "The smaller of two is at most any weighted mean. With these weights k cancels, and what \
        is left is the height of the crossing.";
    let line = Line::new(r"\min(r_1, r_2) \le (r_1 r_2^w)^{1/(w+1)}", reason);
    let mean = pow(alone(k), 1.0 / (w + 1.0)) * pow(peeled(k), w / (w + 1.0));
    proof.add(
        line.at_most(alone(k).min(peeled(k)), mean)
            .also([[mean, worst]])
            .charting(picture(2, &[("k", k), ("crossing", crossing)])),
    );
    let reason = "That height is the claim with this factor in place of 2. It is largest at w = 2.";
    let line = Line::new(r"\left(\frac{e}{w-1}\right)^{w/(w+1)} \le 2", reason);
    proof.add(line.at_most(worst / (w * growth), 2.0).charting(picture(3, &[("k", k)])));
    let reason = "Peeling never costs more than one channel each, so it has both guarantees by itself.";
    proof.add(Line::new(claim, reason).at_most(cost / least, 2.0 * w * growth).also([[cost, w * m]]));
    Some(())
}
