//! Theorem 2.4: whatever the optimum is, one of the two methods is close to it.

use libm::{log, pow};

use super::{
    Line,
    line::{chart, curve, tex},
    writer::{Proof, Writer},
};
use crate::{model::Problem, trace::Mark};

pub(super) static PROOF: Proof =
    Proof { id: "theorem-2.4", title: "Theorem 2.4: the better of two methods", algorithm: "cha-paper" };

pub(super) fn write(proof: &mut Writer) -> Option<()> {
    let (sizes, best) = (proof.sizes(), proof.best_known());
    let [n, w, k] = [sizes.0, sizes.2, proof.setup.k].map(|size| size as f64);
    let m = proof.instance.distinct_request_count() as f64;
    proof.show_result();
    let reason = "Run random placement and set cover, and keep the cheaper. Claim: for a constant w, its \
        ratio is this.";
    let line = Line::new(r"O(n^{(w-1)/(w+1)} (\log n)^{1/w})", reason);
    proof.claim(line.given(format!(r"n = {n}, \; k = {k}, \; w = {w}")));
    let (least, most) = (2.0 * log(m), pow(n / log(n), w));
    let unmet = (w < 2.0 || k < least || k > most)
        .then(|| "Here it is outside, and a simple special case answers instead.".into());
    let line =
        Line::new(r"2 \ln m \le k \le (n/\ln n)^w", "Lemma 2.2 needs w ≥ 2 and the middle range of k.");
    proof.assume(
        line.given(format!(
            r"k = {k}, \text{{ range }} {} \text{{ to }} {}",
            tex(least),
            tex(most.min(1e99))
        )),
        unmet,
    )?;

    let load = best.cost(Problem::ChannelAllocation) as f64;
    let (threshold, goal) = (pow(n, 1.0 / (w + 1.0)), pow(n, (w - 1.0) / (w + 1.0)));
    let (by_cover, by_coins) = (|l: f64| pow(l, w - 1.0), |l: f64| n / (pow(k, 1.0 / w) * l));
    let (end, top) = ((2.0 * load.max(threshold)).min(n), 2.0 * goal.max(by_cover(load)).max(by_coins(load)));
    let name = if load == proof.outcome.lower_bound() as f64 { "this optimum" } else { "best found here" };
    let picture = |curves: usize, markers: &[(&str, f64)]| {
        let mut series = vec![
            ("set cover", Mark::Curve, curve(1.0, end, top, by_cover)),
            ("random", Mark::Curve, curve(1.0, end, top, by_coins)),
            ("the claim", Mark::Dashed, vec![(1.0, goal), (end, goal)]),
        ];
        series.truncate(curves);
        chart(["The guarantees, without constants and logarithms", "the optimum L", "ratio"], series, markers)
    };
    let reason = "Let L be the optimum, and leave out constants and the logarithm. Lemma 2.3’s cost, over \
        L, rises with L.";
    proof.add(Line::new(r"r_{\text{cover}} = L^{w-1}", reason).charting(picture(1, &[])).defining_curve(0));
    proof.add(
        Line::new(r"r_{\text{random}} = \frac{n}{k^{1/w} L}", "Lemma 2.2’s cost, over L, falls as L grows.")
            .charting(picture(2, &[]))
            .defining_curve(1),
    );
    let both = picture(3, &[("T", threshold), (name, load)]);
    let reason =
        "Put a threshold T on the optimum. We show that one of the ratios is at most T to the power w − 1.";
    proof.add(
        Line::new(r"T = n^{1/(w+1)}", reason)
            .given(format!(r"T \approx {}", tex(threshold)))
            .charting(both.clone()),
    );

    let case = if k < pow(threshold, w) { 2 } else { usize::from(load > threshold) };
    let cases = [
        (
            r"L \le T \Rightarrow r_{\text{cover}} \le T^{w-1}",
            "Case I: a small optimum suits set cover.",
            by_cover(load),
        ),
        (
            r"r_{\text{random}} \le \frac{n}{T \cdot T} = T^{w-1}",
            "Case II: L > T and k is at least T to the power w. Both factors below the line are then at \
             least T.",
            by_coins(load),
        ),
        (
            r"r_{\text{random}} \le k^{1-1/w} \le T^{w-1}",
            "Case III: k is below T to the power w. All n topics must go on k channels, so L ≥ n/k.",
            by_coins(load),
        ),
    ];
    for (index, (formula, reason, ratio)) in cases.into_iter().enumerate() {
        let line = match index == case {
            true => Line::new(formula, format!("{reason} This instance is here.")).at_most(ratio, goal),
            false => Line::new(formula, reason),
        };
        proof.add(line.charting(both.clone()));
    }
    let reason = "Every instance is in one of the cases. Put the logarithm and the constants back, and \
        that is the claim.";
    let line = Line::new(r"\min(r_{\text{cover}}, r_{\text{random}}) \le n^{(w-1)/(w+1)}", reason);
    proof.add(line.at_most(by_cover(load).min(by_coins(load)), goal).charting(both));
    Some(())
}
