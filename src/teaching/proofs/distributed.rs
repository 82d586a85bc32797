//! §5.1 and §5.1.1: why the distributed rounds neither overload a server nor lose count, and what they cost.

use libm::{cbrt, log2, pow, sqrt};

use super::{
    Line,
    line::{chart, curve, tex, worked},
    servers::{self, A, LARGE, TRIALS},
    writer::{Proof, Writer},
};
use crate::{
    model::{TopicId, words::whole},
    trace::Mark,
};

pub(super) static PROOF: Proof =
    Proof { id: "section-5.1", title: "§5.1: the distributed algorithm", algorithm: "ep-strong" };

pub(super) fn write(proof: &mut Writer) -> Option<()> {
    let (n, m, _) = proof.sizes();
    let k = proof.setup.k.min(m);
    proof.show_result();
    let reason = "In each iteration am/k servers open, for a small pace a, and each topic joins each with \
                  probability p. Claim: with high probability none is overloaded, and the ratio is this.";
    proof.claim(
        Line::new(r"\text{ratio} = O(n^{1/3})", reason).given(format!(r"n = {n}, \; m = {m}, \; k = {k}")),
    );
    proof.show_step(0);
    proof.assume_one_size()?;
    proof.assume_no_repeats()?;
    one_server(proof, k);
    the_decay(proof, k)?;
    the_cost(proof, k);
    let least = pow(log2(n as f64).max(1.0), 8.0);
    let unmet = ((k as f64) < least)
        .then(|| "No graph that can be drawn meets this, so here the numbers only illustrate.".into());
    proof.show_result();
    let line = Line::new(r"k \ge \log^8 n", "We assumed this throughout: the tail bounds need a large k.");
    proof.assume(line.given(format!(r"k = {k}, \; \log^8 n \approx {}", tex(least))), unmet)
}

fn one_server(proof: &mut Writer, k: usize) {
    let ((n, m, _), instance) = (proof.sizes(), proof.instance);
    let most = (2 * m).div_ceil(n);
    let spread = servers::spread(&servers::claims(instance, k, most), k.div_ceil(20));
    let title = format!("One server on this graph, {} trials", whole(TRIALS));
    let marks = [("k/2", k as f64 / 2.0), ("k", k as f64)];
    let claims = chart([&title, "claims", "% of trials"], vec![("with copies", Mark::Line, spread)], &marks);
    let reason = "A request claims a seat where both its ends joined. Take p = √(k/2m), and a server \
        expects to be half full.";
    let line = Line::new(r"\text{E}[\text{claims}] = m p^2 = k/2", reason);
    proof.add(line.given(format!(r"p \approx {}", tex(sqrt(k as f64 / (2.0 * m as f64))))).charting(claims));

    let (hubs, seats) = (servers::hubs(), 60);
    let [without, with] = [usize::MAX, (2 * hubs.request_count()).div_ceil(hubs.topic_count())]
        .map(|most| servers::claims(&hubs, seats, most));
    let overloaded = |claims: &[usize]| {
        100.0 * claims.iter().filter(|&&claims| claims > seats).count() as f64 / TRIALS as f64
    };
    let series = vec![
        ("without copies", Mark::Line, servers::spread(&without, 10)),
        ("with copies", Mark::Line, servers::spread(&with, 10)),
    ];
    let reason = "But a busy topic’s one coin moves all its claims at once. On a graph with four hubs, \
        compare the share of overloads.";
    let line = Line::new(r"\text{claims are not independent}", reason);
    let numbers = format!(
        r"{}\% \text{{ without, }} {}\% \text{{ with copies}}",
        tex(overloaded(&without)),
        tex(overloaded(&with))
    );
    proof.add(line.given(numbers).charting(chart(
        ["One server on a graph with four hubs", "claims", "% of trials"],
        series,
        &[("k", seats as f64)],
    )));

    let copies = |topic: TopicId| instance.requests_of(topic).len().div_ceil(most);
    let split: Vec<TopicId> = instance.topics().filter(|&topic| copies(topic) > 1).collect();
    split.iter().for_each(|&t| {
        proof.recorder.split_topic(instance, t, copies(t), servers::shares(instance, t, most))
    });
    let reason = format!(
        "So each topic splits into copies with at most d = ⌈2m/n⌉ = {most} requests, each with its own \
         coins. That at most doubles n."
    );
    let line = Line::new(r"\sum \lceil \text{degree}/d \rceil \le 2n", reason).at_topics(&split);
    proof.add(line.at_most(instance.topics().map(copies).sum::<usize>(), 2 * n));
    proof.recorder.join_copies();

    let (large, seats) = (servers::large_graph(), LARGE.1);
    let spread =
        servers::spread(&servers::claims(&large, seats, (2 * large.request_count()).div_ceil(LARGE.0)), 20);
    let marks = [("k/2", seats as f64 / 2.0), ("k", seats as f64)];
    let claims = chart(
        ["One server on a large random graph", "claims", "% of trials"],
        vec![("with copies", Mark::Line, spread)],
        &marks,
    );
    let reason = "Janson and Ruciński bound the upper tail, as no copy has much sway. As k grows, claims \
        gather at k/2: no overload, and not too many requests leave.";
    proof.add(Line::new(r"\text{claims} \le (1 + a/2) \cdot k/2", reason).cited().charting(claims));
}

fn the_decay(proof: &mut Writer, k: usize) -> Option<()> {
    let (m, k) = (proof.sizes().1 as f64, k as f64);
    let seated = 1.0 - pow(1.0 - k / (2.0 * m), (A * m / k).ceil());
    let reason = format!(
        "A request has am/k chances of k/2m each, so it is seated with a probability q of nearly a/2. \
         Here a = {A}."
    );
    proof.add(
        Line::new(r"q \ge \frac{a}{2} \left(1 - \frac{a}{4}\right)", reason)
            .at_least(seated, A / 2.0 * (1.0 - A / 4.0)),
    );

    let left = servers::decay()?;
    let (start, (end, last)) = (left.first()?.1, *left.last()?);
    let edge = |sign: f64| move |index: f64| start * pow(1.0 - A / 2.0 + sign * A * A / 4.0, index);
    let title = format!("A random graph: n = {}, m = {}, k = {}", LARGE.0, whole(start as u64), LARGE.1);
    let picture = |curves: usize| {
        let mut series = vec![
            ("a real run", Mark::Line, left.clone()),
            ("Janson", Mark::Dashed, curve(0.0, end, f64::MAX, edge(1.0))),
            ("Janson–Ruciński", Mark::Dashed, curve(0.0, end, f64::MAX, edge(-1.0))),
        ];
        series.truncate(curves);
        chart([&title, "iteration i", "requests left"], series, &[])
    };
    let reason = "Janson bounds the lower tail, as a request depends on fewer than 2d others. So the \
        number left after i iterations, |Eᵢ|, is very likely small.";
    let line = Line::new(r"|E_i| \le m (1 - a/2 + a^2/4)^i", reason).cited().at_most(last, edge(1.0)(end));
    proof.add(
        line.also(left.iter().map(|&(index, left)| [left, edge(1.0)(index)]))
            .charting(picture(2))
            .comparing_curves(0, 1),
    );
    let reason = "With the upper tail, |Eᵢ| stays in a band. For a ≪ 1/log n it is narrow, so all topics \
        can use mᵢ = m(1 − a/2)ⁱ without counting.";
    let line = Line::new(r"|E_i| \ge m (1 - a/2 - a^2/4)^i", reason).at_least(last, edge(-1.0)(end));
    proof.add(
        line.also(left.iter().map(|&(index, left)| [edge(-1.0)(index), left]))
            .charting(picture(3))
            .comparing_curves(0, 2),
    );
    Some(())
}

fn the_cost(proof: &mut Writer, k: usize) {
    let (n, m, _) = proof.sizes();
    let [n, m, k] = [n, m, k].map(|size| size as f64);
    let term = |index: f64| sqrt(2.0) * A * n * sqrt(m * pow(1.0 - A / 2.0, index) / k);
    let bars = vec![(
        "expected, at most",
        Mark::Bars,
        (0..16).map(f64::from).map(|index| (index, term(index))).collect(),
    )];
    let terms = chart(["The cost of each iteration", "iteration i", "load"], bars, &[]);
    let reason =
        "An iteration has amᵢ/k servers and at most 2n copies, which join with probability √(k/2mᵢ).";
    proof.add(Line::new(r"\text{E}[\text{cost}_i] \le an (2m_i/k)^{1/2}", reason).charting(terms.clone()));
    let (sum, scale) = (term(0.0) / (1.0 - sqrt(1.0 - A / 2.0)), n * sqrt(m / k));
    let reason = "These fall geometrically, so a cancels. Chernoff keeps each near its mean. The paper \
        caps k so that the leftover requests cost no more, which we take from it.";
    let line = Line::new(r"\sum \text{E}[\text{cost}_i] \le 6n (m/k)^{1/2}", reason).cited();
    proof.add(line.at_most(sum, worked(format!(r"6 \cdot {}", tex(scale)), 6.0 * scale)).charting(terms));

    let ratio = |k: f64| m.min(n * sqrt(m / k)) / n.max(m / sqrt(k));
    let series = vec![
        ("cost over lower bound", Mark::Curve, curve(1.0, m, f64::MAX, ratio)),
        ("∛n", Mark::Dashed, vec![(1.0, cbrt(n)), (m, cbrt(n))]),
    ];
    let ratios = chart(["The ratio, without constants", "k", "ratio"], series, &[("k", k)]);
    let mean = cbrt(n * n * m * m / k);
    let reason = "Leave out constants. One channel each costs m, so take the cheaper; that is at most a \
        weighted mean of the two.";
    let line = Line::new(r"\min(m, n (m/k)^{1/2}) \le (n^2 m^2/k)^{1/3}", reason);
    proof.add(line.at_most(m.min(scale), mean).charting(ratios.clone()));
    let reason =
        "Lemma 4.3’s two lower bounds have a weighted mean too. Divide, and only the cube root of n is left.";
    let line = Line::new(r"\max(n, m/k^{1/2}) \ge (n m^2/k)^{1/3}", reason).also([[ratio(k), cbrt(n)]]);
    proof.add(line.at_least(n.max(m / sqrt(k)), mean / cbrt(n)).charting(ratios));
}
