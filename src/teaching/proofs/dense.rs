//! Lemma 3.2: with the right guess, each dense subgraph covers a fixed share of what is left.

use libm::{cbrt, log, pow};

use super::{
    Line,
    line::{Points, chart, curve, tex, worked},
    writer::{Proof, Writer},
};
use crate::{
    algorithms::dense_channels,
    model::{Allocation, Channel, Problem},
    trace::Mark,
};

pub(super) static PROOF: Proof =
    Proof { id: "lemma-3.2", title: "Lemma 3.2: dense subgraphs", algorithm: "cha-dense" };

pub(super) fn write(proof: &mut Writer) -> Option<()> {
    let (n, k, instance) = (proof.sizes().0, proof.setup.k, proof.instance);
    let (first, m) = (instance.first_copies(), instance.distinct_request_count());
    let different = |channel: &Channel| channel.requests.iter().filter(|r| first[r.index()] == **r).count();
    proof.show_result();
    let reason = "Suppose that, for any L, we can find L topics with a ρ-th of the most requests that any L \
                  topics hold. Claim: the algorithm’s ratio is this.";
    proof.claim(
        Line::new(r"\text{ratio} \le \lceil \rho \ln m + 1 \rceil", reason)
            .given(format!(r"m = {m}, \; k = {k}")),
    );
    proof.assume_one_size()?;
    let unmet = proof.outcome.guarantee()?.obstacle.as_ref().map(|why| format!("But {why}."));
    proof.assume(
        Line::new(
            r"\text{every useful } L \text{ is tried}",
            "The algorithm tries each guess with that subroutine.",
        ),
        unmet,
    )?;

    let best = proof.best_known();
    let (load, busiest) =
        (best.cost(Problem::ChannelAllocation), best.channels.iter().max_by_key(|c| different(c))?);
    proof.show(&best);
    let reason = "Follow the guess L that equals the optimum; we draw the best found. The optimum’s k \
                  channels serve all m requests, so one serves a k-th.";
    let line =
        Line::new(r"\text{some } L \text{ topics hold} \ge m/k", reason).at_requests(&busiest.requests);
    proof.add(line.at_least(different(busiest), worked(format!("{m}/{k}"), m as f64 / k as f64)));

    let (channels, rho) = (dense_channels(instance, load), 2.0 * cbrt(n as f64));
    let share = 1.0 / (rho * k as f64);
    proof.show(&Allocation { channels: channels[..1].to_vec() });
    let reason = "Feige, Kortsarz and Peleg’s subroutine has ρ = 2∛n. Here is what it finds.";
    let line = Line::new(r"\text{it covers} \ge \frac{m}{\rho k}", reason)
        .cited()
        .at_requests(&channels[0].requests);
    proof.add(line.at_least(
        different(&channels[0]),
        worked(format!(r"{m}/({} \cdot {k})", tex(rho)), m as f64 * share),
    ));

    let mut left: Points = vec![(0.0, m as f64)];
    for channel in &channels {
        let (index, before) = left[left.len() - 1];
        left.push((index + 1.0, before - different(channel) as f64));
    }
    let bound = |index: f64| m as f64 * pow(1.0 - share, index);
    let last = log(m as f64) / share + 1.0;
    let picture = |end: f64, markers: &[(&str, f64)]| {
        let series = vec![
            ("this run", Mark::Line, left.clone()),
            ("the bound", Mark::Dashed, curve(0.0, end, f64::MAX, bound)),
        ];
        chart(["Uncovered requests", "channels opened", "requests"], series, markers)
    };
    let reason = "The same channels serve the mᵢ requests left after i finds, so each find takes \
        that share of them.";
    let line =
        Line::new(r"m_i \le m \left(1 - \frac{1}{\rho k}\right)^i", reason).at_most(left[1].1, bound(1.0));
    proof.add(
        line.also(left.iter().map(|&(index, left)| [left, bound(index)]))
            .charting(picture(channels.len() as f64, &[]))
            .comparing_curves(0, 1),
    );
    let reason = "As 1 − x ≤ exp(−x), less than one request is left after ρk ln m channels. So the number k′ \
        of channels is small.";
    let line = Line::new(r"k' \le \rho k \ln m + 1", reason).at_most(channels.len(), last);
    proof.add(line.charting(picture(last, &[("k′", channels.len() as f64)])));

    proof.show_result();
    let most = (rho * log(m as f64) + 1.0).ceil();
    let line = Line::new(
        r"\text{cost} \le \lceil \rho \ln m + 1 \rceil \cdot L",
        "Merge them down to k, by Lemma 2.1. The best guess does no worse.",
    );
    proof.add(line.at_most(proof.outcome.cost?, worked(format!(r"{most} \cdot {load}"), most * load as f64)));
    Some(())
}
