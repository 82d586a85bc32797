//! What the symbols of the paper's formulas stand for.

const SYMBOLS: &[(&str, &str)] = &[
    ("n", "the number of topics"),
    ("m", "the number of requests"),
    ("w", "the most topics in one request"),
    ("k", "the number of channels (channel allocation), or the most requests on one (edge partitioning)"),
    ("n′", "the topics that the unplaced requests name"),
    ("m′", "the requests that are still unplaced"),
    ("k′", "the number of channels before merging"),
    ("p", "the probability that a coin shows heads"),
    ("t", "the most topics in one of set cover’s sets"),
    ("L", "a largest load"),
    ("C", "a channel, as the set of its topics"),
    ("R", "a request, as the set of its topics"),
    ("OPT", "the least cost of any allocation"),
    ("cost", "the largest load (channel allocation), or the total load (edge partitioning)"),
    ("load", "the number of topics that a channel carries"),
    ("ratio", "the cost, divided by the optimum"),
    ("O", "at most a constant times this, on large instances"),
    ("ρ", "the ratio of the subroutine that finds dense subgraphs"),
    ("δ", "the share by which a load passes its mean"),
    ("ϵ", "a small positive constant"),
    ("e", "2.718…"),
    ("E", "the expected value; Eᵢ is the requests left before iteration i"),
    ("Pr", "the probability"),
    ("a", "the pace: an iteration seats about a/2 of the requests left"),
    ("q", "the probability that a request is seated in one iteration"),
    ("d", "a degree: the number of requests at a topic, or at one of its copies"),
    ("g", "the number of groups that a channel is cut into"),
    ("c", "greedy set cover’s ratio, a constant"),
    ("r", "a proved ratio"),
    ("b", "Lemma 4.3’s second lower bound, or the edges that a bisection cuts"),
    ("B", "Lemma 4.2’s bound on the total load"),
    ("N", "the topics that are left before the last deletion"),
    ("T", "the threshold between a small and a large optimum"),
    ("x", "the value along the chart’s horizontal axis"),
    ("i", "counts channels, or iterations"),
    ("j", "counts channels, or requests"),
];

/// `own` are a lesson's, which come first.
pub(crate) fn meaning<'a>(symbol: &str, own: &'a [(String, String)]) -> Option<&'a str> {
    let own = own.iter().map(|(symbol, meaning)| (&**symbol, &**meaning));
    own.chain(SYMBOLS.iter().copied()).find(|known| known.0 == symbol.trim()).map(|known| known.1)
}
