//! Runs natively and in wasm. Both must reproduce the same recorded runs, so a seed means the same
//! on every platform and in every release. `UPDATE_FIXTURES=1 cargo test` records a new algorithm's.

use channel_lab::{Instance, SolveOptions, algorithms, solve};

fn runs() -> String {
    let graph = (0..90u32).map(|edge| vec![edge % 23, (edge * edge / 3 + 5) % 23]);
    let hypergraph = (0..18u32).map(|row| (0..=row % 4).map(|pin| (row * 7 + pin * pin * 3) % 13).collect());
    let named = |request: Vec<u32>| request.into_iter().map(|topic| topic.to_string());
    let instances =
        [Instance::from_requests(graph.map(named)), Instance::from_requests(hypergraph.map(named))];
    let mut lines = String::new();
    for algorithm in algorithms() {
        for (instance, k, seed) in
            [(&instances[0], 9, 1), (&instances[0], 30, u64::MAX), (&instances[1], 4, 7)]
        {
            let mut options = SolveOptions::new(algorithm.id, k);
            options.seed = seed;
            let Ok(solution) = solve(instance, &options) else { continue };
            let channels = serde_json::to_string(&solution.channels).unwrap();
            let hash =
                channels.bytes().fold(0u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
            lines +=
                &format!("{} k={k} seed={seed} cost={:?} channels={hash:08x}\n", algorithm.id, solution.cost);
        }
    }
    lines
}

#[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
#[cfg_attr(not(target_arch = "wasm32"), test)]
fn runs_match_the_recorded_ones() {
    if std::env::var_os("UPDATE_FIXTURES").is_some() {
        std::fs::write("tests/fixtures/runs.txt", runs()).unwrap();
    }
    assert_eq!(runs(), include_str!("fixtures/runs.txt"));
}
