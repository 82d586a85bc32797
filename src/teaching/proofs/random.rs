//! Lemma 2.2: random placement serves every request, and its loads stay near their mean.

use libm::{exp, lgamma, log, pow};

use super::{
    Line,
    line::{Points, chart, curve, tex, worked},
    writer::{Proof, Writer},
};
use crate::{model::RequestId, trace::Mark};

pub(super) static PROOF: Proof =
    Proof { id: "lemma-2.2", title: "Lemma 2.2: random placement", algorithm: "cha-random" };

/// The chance of each number of heads.
fn loads(n: usize, p: f64) -> Points {
    let n = n as f64;
    let ways = |x: f64| lgamma(n + 1.0) - lgamma(x + 1.0) - lgamma(n - x + 1.0);
    let chance = |x: f64| exp(ways(x) + x * log(p) + (n - x) * log((1.0 - p).max(1e-300)));
    (0..=n as usize).map(|x| x as f64).map(|x| (x, chance(x))).collect()
}

pub(super) fn write(proof: &mut Writer) -> Option<()> {
    let ((n, _, w), k, instance) = (proof.sizes(), proof.setup.k, proof.instance);
    let m = instance.distinct_request_count();
    let [nf, mf, wf, kf] = [n, m, w, k].map(|size| size as f64);
    proof.show_result();
    let reason = "Each of k channels takes each of n topics with probability p. Claim: for a constant w, \
                  some p usually serves all m different requests at this cost.";
    let sizes = format!(r"n = {n}, \; m = {m}, \; k = {k}, \; w = {w}");
    proof.claim(
        Line::new(r"\text{cost} = O\left(n \left(\frac{\log n}{k}\right)^{1/w}\right)", reason).given(sizes),
    );

    let (least, most) = (2.0 * log(mf), pow(nf / log(nf), wf));
    let unmet = match kf {
        _ if w < 2 || m < 2 => Some("This instance is too simple: equal groups are optimal.".into()),
        low if low < least => {
            Some(format!("Here k is too small, and one channel is within a factor of {k}."))
        }
        high if high > most => Some("Here k is so large that equal groups of requests do well.".into()),
        _ => None,
    };
    let line = Line::new(r"2 \ln m \le k \le (n/\ln n)^w", "The lemma is for the middle range of k.");
    proof.assume(
        line.given(format!(
            r"k = {k}, \text{{ range }} {} \text{{ to }} {}",
            tex(least),
            tex(most.min(1e99))
        )),
        unmet,
    )?;

    let p = pow(log(2.0 * mf) / kf, 1.0 / wf);
    proof.show_step(proof.run.find_id("flip", 0)?);
    let request =
        instance.requests().max_by_key(|&request| instance.topics_of(request).len()).unwrap_or(RequestId(0));
    let name = instance.request_name(request);
    let line = Line::new(
        r"\Pr[\text{one channel serves } R] \ge p^w",
        format!("A request R, such as {name}, needs heads for each of its topics, at most w."),
    );
    proof.add(line.at_topics(instance.topics_of(request)).at_requests(&[request]));

    let missed = |p: f64| mf * pow(1.0 - pow(p, wf), kf);
    let rough = |p: f64| mf * exp(-pow(p, wf) * kf);
    let series = vec![
        ("union bound", Mark::Curve, curve(0.0, 1.0, 2.0, missed)),
        ("simpler bound", Mark::Dashed, curve(0.0, 1.0, 2.0, rough)),
    ];
    let failing = chart(["The chance that a request is missed", "p", "at most"], series, &[("p", p)]);
    let line = Line::new(
        r"\Pr[\text{any is missed}] \le m (1 - p^w)^k",
        "The k channels miss R independently. Add that up over the m requests.",
    );
    proof.add(line.charting(failing.clone()));
    let reason = "Use 1 − x ≤ exp(−x), and take pʷ = (ln 2m)/k. At least half of all attempts then \
        succeed, so repeat.";
    let line = Line::new(r"m (1 - p^w)^k \le m e^{-p^w k} = 1/2", reason).also([[p, 1.0]]);
    proof.add(
        line.at_most(worked(format!("{m}(1 - {}^{{{w}}})^{{{k}}}", tex(p)), missed(p)), rough(p))
            .charting(failing)
            .comparing_curves(0, 1),
    );

    let (mean, all) = (nf * p, loads(n, p));
    let bars = all.iter().copied().filter(|bar| bar.1 > 1e-5).collect::<Points>();
    let spread = |markers: &[(&str, f64)]| {
        chart(
            ["One channel’s load", "load", "probability"],
            vec![("exact", Mark::Bars, bars.clone())],
            markers,
        )
    };
    let line = Line::new(r"\text{E}[\text{load}] = np", "A load counts the heads among n independent coins.");
    proof.add(
        line.given(format!(r"{n} \cdot {} \approx {}", tex(p), tex(mean))).charting(spread(&[("np", mean)])),
    );
    let tail = all.iter().filter(|bar| bar.0 >= 2.0 * mean).fold(0.0, |sum, bar| sum + bar.1);
    let line = Line::new(
        r"\Pr[\text{load} \ge 2np] \le e^{-np/3}",
        "This is Chernoff’s bound for sums of independent coins.",
    );
    proof.add(
        line.cited().at_most(tail, exp(-mean / 3.0)).charting(spread(&[("np", mean), ("2np", 2.0 * mean)])),
    );

    proof.show_result();
    let any = kf * exp(-mean / 3.0);
    let idle = if any >= 1.0 { " On so few topics it is above 1, and says nothing." } else { "" };
    let reason = format!("Add that up over the k channels.{idle}");
    let line = Line::new(r"\Pr[\text{cost} \ge 2np] \le k e^{-np/3}", reason);
    proof.add(line.given(format!(r"{k} e^{{-{}/3}} \approx {}", tex(mean), tex(any))));
    let reason = "The range of k makes np at least ln n. As k ≤ nʷ, a constant times p brings the chance \
        above below 1/n.";
    proof.add(Line::new(r"np \ge \ln n", reason).at_least(mean, log(nf)));
    let reason =
        "So the cost is usually below 2np. For a constant w, m is polynomial in n, so ln 2m is O(log n).";
    let line = Line::new(r"2np = O\left(n \left(\frac{\log n}{k}\right)^{1/w}\right)", reason);
    proof.add(line.given(format!(r"2np \approx {}", tex(2.0 * mean))).also([[mf, pow(nf, wf)]]));
    Some(())
}
