//! Lemmas 4.1 and 4.2: peeling loses requests slowly, so each channel is small, and so is their sum.

use libm::pow;

use super::{
    Line,
    line::{Points, binomial, chart, curve, tally, tex, worked},
    writer::{Proof, Writer},
};
use crate::trace::{Chart, Mark, Scene};

pub(super) static ONE_CHANNEL: Proof =
    Proof { id: "lemma-4.1", title: "Lemma 4.1: the core is small", algorithm: "ep-peel" };
pub(super) static ALL_CHANNELS: Proof =
    Proof { id: "lemma-4.2", title: "Lemma 4.2: the sum over all channels", algorithm: "ep-peel" };

fn degrees(scene: &Scene) -> impl Iterator<Item = usize> {
    scene.instance().topics().map(|topic| scene.degree(topic)).filter(|&degree| degree > 0)
}

/// At each pick for the first channel: the step, and the topics and requests that are left.
fn picks(proof: &mut Writer, end: u64) -> Vec<(u64, usize, usize)> {
    let (mut all, mut from) = (Vec::new(), 0);
    while let Some(step) = proof.run.next_decision(from).filter(|&step| step < end) {
        proof.run.seek(step);
        all.push((step, degrees(proof.run.scene()).count(), proof.run.scene().waiting()));
        from = step + 1;
    }
    all
}

pub(super) fn one_channel(proof: &mut Writer) -> Option<()> {
    let ((n, m, w), k) = (proof.sizes(), proof.setup.k);
    let [nf, mf, wf, kf] = [n, m, w, k].map(|size| size as f64);
    let opened = proof.run.find_id("open", 0);
    proof.show_step(opened.unwrap_or(0));
    let reason =
        "Peeling starts from n topics and m requests, and keeps k requests. Claim: they lie on few topics.";
    let claim = r"\text{load} \le w (k/m)^{1/w} n + 1";
    proof.claim(Line::new(claim, reason).given(format!(r"n = {n}, \; m = {m}, \; k = {k}")));
    if opened.is_none() {
        let line = Line::new("m > k", "There is something to peel.");
        return proof.assume(line, Some("Here all requests fit on one channel. Lower k.".into()));
    }
    proof.show_step(0);
    proof.assume_one_size()?;

    let picks = picks(proof, opened?);
    proof.show_step(picks.first()?.0);
    let (focus, scene) = (proof.run.focus().clone(), proof.run.scene().clone());
    let (least, mean) = (degrees(&scene).min()?, wf * mf / nf);
    let bars = vec![("topics", Mark::Bars, tally(degrees(&scene)))];
    let spread = chart(["The degrees", "degree", "topics"], bars, &[("least", least as f64), ("mean", mean)]);
    let line = Line::new(
        r"\text{least degree} \le \frac{wm}{n}",
        "The degrees add up to wm, and the least is at most their mean.",
    );
    proof.add(line.at_most(least, worked(format!(r"{w} \cdot {m}/{n}"), mean)).charting(spread));
    let reason = "So deleting that topic takes at most the share w/n of the requests along.";
    let line =
        Line::new(r"m_{\text{next}} \ge m \left(1 - \frac{w}{n}\right)", reason).at_topics(&focus.topics);
    proof.add(
        line.at_requests(&focus.requests).at_least(m - least, worked(format!("{m}(1 - {w}/{n})"), mf - mean)),
    );

    // A ratio of products, since the binomials themselves can overflow.
    let bound = |topics: usize| {
        mf * (0..w).map(|i| topics.saturating_sub(i) as f64 / (n - i) as f64).product::<f64>()
    };
    let &(last_step, last, left) = picks.last()?;
    let mut traced: Points = picks.iter().map(|&(_, topics, left)| (topics as f64, left as f64)).collect();
    // The last deletion takes the run down to k, or below it.
    proof.run.seek(last_step);
    traced.push(((last - 1) as f64, (left - degrees(proof.run.scene()).min()?) as f64));
    let bounding: Points =
        (w.min(last - 1)..=n).step_by(n.div_ceil(200)).map(|x| (x as f64, bound(x))).collect();
    let series = vec![
        ("this run", Mark::Line, traced),
        ("the bound", Mark::Dashed, bounding),
        ("k", Mark::Dashed, vec![(0.0, kf), (nf, kf)]),
    ];
    let descent = chart(["Peeling, from right to left", "topics left, x", "requests left"], series, &[]);
    let descent = Chart { floor: Some(1), ..descent };
    let reason = "Multiply those shares, for n, n − 1, … topics, until x topics hold mₓ requests. Most \
        factors cancel.";
    let line = Line::new(r"m_x \ge m \binom{x}{w} / \binom{n}{w}", reason)
        .charting(descent.clone())
        .comparing_curves(0, 1);
    let working = format!(r"{m} \cdot {}/{}", tex(binomial(last, w)), tex(binomial(n, w)));
    proof.add(
        line.at_least(left, worked(working, bound(last)))
            .also(picks.iter().map(|pick| [bound(pick.1), pick.2 as f64])),
    );

    proof.show_step(last_step);
    proof.assume_no_repeats()?;
    let core: Vec<_> = proof.instance.topics().filter(|&topic| proof.run.scene().degree(topic) > 0).collect();
    let reason =
        "Let N topics be left just before the last deletion. They hold two or more different requests.";
    proof.add(Line::new(r"N \ge w + 1", reason).at_least(last, w + 1).at_topics(&core));
    let reason = "After that deletion at most k requests are left, and the bound holds there too.";
    let line = Line::new(r"k \ge m \binom{N-1}{w} / \binom{n}{w}", reason)
        .at_least(k, bound(last - 1))
        .comparing_curves(2, 1);
    proof.add(line.charting(Chart { markers: vec![("N − 1".into(), (last - 1) as f64)], ..descent }));
    let reason =
        "As N − 1 ≥ w, each of N − 1, …, N − w is at least (N − 1)/w. Each of n, n − 1, … is at most n.";
    let line = Line::new(r"k \ge m \left(\frac{N-1}{wn}\right)^w", reason).at_topics(&core);
    let simpler = mf * pow((last - 1) as f64 / (wf * nf), wf);
    proof.add(line.at_least(k, simpler).also([[simpler, bound(last - 1)]]));

    proof.show_step(opened?);
    let most = wf * pow(kf / mf, 1.0 / wf) * nf + 1.0;
    let idle = if most >= nf {
        format!(" On only {n} topics that says nothing; it bites when m is far above k.")
    } else {
        String::new()
    };
    let line = Line::new(claim, format!("Solve for N. The channel uses only those N topics.{idle}"))
        .also([[last as f64, most]]);
    proof.add(line.at_most(proof.outcome.allocation.channels[0].topics.len(), most).at_topics(&core));
    Some(())
}

pub(super) fn all_channels(proof: &mut Writer) -> Option<()> {
    let ((n, m, w), channels) = (proof.sizes(), &proof.outcome.allocation.channels);
    let [nf, mf, wf, kf] = [n, m, w, proof.setup.k.min(m)].map(|size| size as f64);
    proof.show_result();
    let claim = r"\text{cost} \le B = \frac{wn}{1 - 1/w} \left(\frac{m}{k}\right)^{1-1/w}";
    let line = Line::new(claim, "Claim: the loads of all of peeling’s channels add up to at most B.");
    proof.claim(line.given(format!(r"n = {n}, \; m = {m}, \; k = {kf}")));
    proof.assume_one_size()?;
    proof.assume_no_repeats()?;

    let term = |left: f64| wf * nf * pow(kf / left, 1.0 / wf);
    let peeled = channels.len() - 1;
    let left = |index: usize| mf - index as f64 * kf;
    let loads: Points = channels
        .iter()
        .zip(1..)
        .map(|(channel, number)| (f64::from(number), channel.topics.len() as f64))
        .collect();
    let bounds: Points = (0..peeled).map(|index| (index as f64 + 1.0, term(left(index)) + 1.0)).collect();
    let comparisons: Vec<_> = loads.iter().zip(&bounds).map(|(load, bound)| [load.1, bound.1]).collect();
    let series = vec![("load", Mark::Bars, loads.clone()), ("Lemma 4.1", Mark::Line, bounds)];
    let reason = "Each channel but the last is peeled from the mᵢ requests that are left, so Lemma 4.1 \
        applies. Late ones are dearer.";
    let line =
        Line::new(r"\text{load}_i \le wn (k/m_i)^{1/w} + 1", reason).at_most(loads[0].1, term(mf) + 1.0);
    proof.add(line.also(comparisons).comparing_curves(0, 1).charting(chart(
        ["Each channel and its bound", "channel", "topics"],
        series,
        &[],
    )));

    let sum = (0..peeled).fold(0.0, |sum, index| sum + term(left(index)));
    let whole = wf * nf / (1.0 - 1.0 / wf) * pow(mf / kf, 1.0 - 1.0 / wf);
    let stairs =
        (0..peeled.min(200)).rev().flat_map(|i| [left(i + 1), left(i)].map(|x| (x, term(left(i))))).collect();
    let falling = curve(left(peeled).min(kf / 2.0), mf, f64::MAX, term);
    let series = vec![("the terms", Mark::Curve, stairs), ("the curve", Mark::Dashed, falling)];
    let area = chart(["The sum lies under the curve", "requests left, x", "bound on a load"], series, &[]);
    let reason =
        "The mᵢ are k apart, and the curve falls. So each term is a step of width k that lies under it.";
    let line = Line::new(r"\sum wn (k/m_i)^{1/w} \le \frac{wn}{k} \int_0^m (k/x)^{1/w} dx", reason);
    proof.add(line.at_most(sum, whole).charting(area).comparing_curves(0, 1));

    let cost = proof.outcome.cost?;
    let reason =
        "That integral is B. Add 1 for each peeled channel, and at most n for the last, which is lit.";
    let line = Line::new(r"\text{cost} \le B + m/k + n", reason).at_requests(&channels[peeled].requests);
    proof.add(
        line.at_most(cost, worked(format!("{} + {} + {n}", tex(whole), tex(mf / kf)), whole + mf / kf + nf)),
    );
    let reason = "As m lies between k and n to the power w, each of those two terms is at most B/4.";
    proof.add(
        Line::new(r"\text{cost} \le 1.5 B", reason)
            .at_most(cost, 1.5 * whole)
            .also([[mf / kf, whole / 4.0], [nf, whole / 4.0]]),
    );
    let idle = if whole >= wf * mf {
        format!(" Here B says nothing: no allocation costs more than {}.", w * m)
    } else {
        String::new()
    };
    let reason = format!("We proved 1.5B. The paper drops the two small terms, and states B.{idle}");
    proof.add(Line::new(r"\text{cost} \le B", reason).cited().at_most(cost, whole));
    Some(())
}
