//! Checks against real instances and published figures, in the folder that `CHANNEL_LAB_SHARED` names.

use std::{collections::BTreeMap, env, fs, path::PathBuf};

use channel_lab::{GenerateOptions, Instance, ReadOptions, Solution, SolveOptions, Status};

fn shared(path: &str) -> PathBuf {
    PathBuf::from(env::var_os("CHANNEL_LAB_SHARED").expect("CHANNEL_LAB_SHARED is set")).join(path)
}

fn table(path: &str) -> Vec<BTreeMap<String, String>> {
    let text = fs::read_to_string(shared(path)).unwrap();
    let mut rows = text.lines().map(|line| line.split('\t').map(String::from));
    let header = rows.next().unwrap();
    let rows: Vec<_> = rows.map(|row| header.clone().zip(row).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

fn instance(name: &str) -> Instance {
    let bytes = fs::read(shared(&format!("bench/instances/{name}.hgr"))).unwrap();
    channel_lab::read(&bytes, &Default::default()).unwrap().instance
}

fn solve(instance: &Instance, algorithm: &str, k: &str) -> Solution {
    channel_lab::solve(instance, &SolveOptions::new(algorithm, k.parse().unwrap())).unwrap()
}

#[test]
#[ignore = "needs CHANNEL_LAB_SHARED"]
fn peeling_is_near_a_separate_implementation() {
    for row in table("bench/peers.tsv").iter().filter(|row| row["problem"] == "ep") {
        let cost = solve(&instance(&row["instance"]), "ep-peel", &row["k"]).cost.unwrap();
        let ratio = cost as f64 / row["paper_peel"].parse::<f64>().unwrap();
        assert!((0.93..1.07).contains(&ratio), "{cost} on {row:?}");
    }
}

fn complete(topics: &str, width: &str) -> Instance {
    let mut options = GenerateOptions::new("complete");
    options.params = [("n".into(), topics.into()), ("w".into(), width.into())].into();
    channel_lab::generate(&options).unwrap()
}

/// Each proven optimum, as the problem's prefix, the instance, k and the cost.
fn optima() -> Vec<(&'static str, Instance, String, usize)> {
    let covering = table("bench/covering-optima.tsv").into_iter().map(|row| {
        (
            "cha-",
            complete(&row["topics"], &row["width"]),
            row["channels"].clone(),
            row["optimum"].parse().unwrap(),
        )
    });
    let grooming = table("bench/grooming-optima.tsv").into_iter();
    let grooming = grooming
        .map(|row| ("ep-", complete(&row["topics"], "2"), row["k"].clone(), row["optimum"].parse().unwrap()));
    covering.chain(grooming).collect()
}

#[test]
#[ignore = "needs CHANNEL_LAB_SHARED"]
fn no_cost_is_below_a_proven_optimum_and_no_bound_above() {
    for (prefix, instance, k, optimum) in optima() {
        let is_quick = |id: &str| match id {
            "cha-dense" => instance.width() == 2,
            "cha-exact" | "cha-search" | "ep-exact" => instance.topic_count() <= 9,
            _ => true,
        };
        let algorithms = channel_lab::algorithms().filter(|algorithm| algorithm.id.starts_with(prefix));
        for algorithm in algorithms.filter(|algorithm| is_quick(algorithm.id)) {
            let Solution { cost, lower_bound, .. } = solve(&instance, algorithm.id, &k);
            assert!(
                lower_bound <= optimum && cost.is_none_or(|cost| cost >= optimum),
                "{} at k = {k}",
                algorithm.id
            );
        }
    }
}

#[test]
#[ignore = "needs CHANNEL_LAB_SHARED"]
fn real_files_give_their_counts_or_a_message() {
    for row in table("formats/expected.tsv").iter().filter(|row| row["expect"] != "schema") {
        let mut options = ReadOptions::default();
        options.format = row["flags"].strip_prefix("--format ").map(String::from);
        let result = channel_lab::read(&fs::read(shared("formats").join(&row["file"])).unwrap(), &options);
        if row["expect"] == "named" {
            let is_named = |note: &String| note.contains("Line ");
            assert!(
                result.map_or(true, |reading| reading.inspection.notes.iter().any(is_named)),
                "{}",
                row["file"]
            );
            continue;
        }
        let inspection = result.expect(&row["file"]).inspection;
        for (column, found) in [("topics", inspection.topics), ("requests", inspection.requests)] {
            assert!(
                row[column].is_empty() || row[column] == found.to_string(),
                "{}: {inspection:?}",
                row["file"]
            );
        }
    }
}

#[test]
#[ignore = "needs CHANNEL_LAB_SHARED"]
fn the_exact_solvers_prove_the_small_optima() {
    let mut proved = 0;
    for (prefix, instance, k, optimum) in optima().into_iter().filter(|row| row.1.topic_count() <= 7) {
        let Solution { status, cost, .. } = solve(&instance, &format!("{prefix}exact"), &k);
        assert_eq!(
            (status, cost),
            (Status::Optimal, Some(optimum)),
            "{prefix} with {} topics, k = {k}",
            instance.topic_count()
        );
        proved += 1;
    }
    assert!(proved > 30);
}

#[test]
#[ignore = "needs CHANNEL_LAB_SHARED"]
fn the_search_finds_nine_in_ten_of_the_optima() {
    let optima = optima();
    let found = optima.iter().filter(|(prefix, instance, k, optimum)| {
        solve(instance, &format!("{prefix}search"), k).cost == Some(*optimum)
    });
    assert!(found.count() * 10 >= optima.len() * 9);
}
