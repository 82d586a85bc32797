//! The command line's JSON, messages and exit statuses.

use std::{
    io::Write,
    process::{Command, Stdio},
};

use serde_json::{Value, json};

const TRIANGLES: &str = "a,b\nb,c\na,c\nc,d\nd,e\nc,e\n";

fn run(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_channel-lab"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // It may refuse its arguments and end before it reads.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let done = child.wait_with_output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

fn json_of(arguments: &str, input: &str, status: i32) -> Value {
    let (actual, output, errors) = run(&format!("{arguments} --json"), input);
    assert_eq!(actual, status, "{errors}");
    serde_json::from_str(&output).unwrap()
}

fn check_refusal(arguments: &str, input: &str, expected: &str) {
    let (status, output, errors) = run(arguments, input);
    assert_eq!((status, output.as_str()), (2, ""));
    assert!(errors.contains(expected), "{errors}");
}

#[test]
fn inspect_reports_counts_and_notes() {
    let expected = json!({"format": "hmetis", "topics": 3, "unused_topics": 2, "requests": 2, "width": 3,
        "notes": ["Left out 2 unrequested topics."], "alternatives": []});
    assert_eq!(json_of("inspect -", "2 5\n1 2 3\n2 3\n", 0), expected);
    assert_eq!(json_of("inspect - --repeats merge", "a,b,c\nc,b,a\n", 0)["requests"], 1);
}

#[test]
fn solve_lists_channels_by_label_and_position() {
    let expected = json!({"algorithm": "ep-peel", "k": 3, "seed": 1, "status": "solved", "cost": 6, "lower_bound": 6,
        "channels": [{"topics": ["c", "d", "e"], "requests": [3, 4, 5]}, {"topics": ["a", "b", "c"], "requests": [0, 1, 2]}]});
    assert_eq!(json_of("solve - --algorithm ep-peel -k 3", TRIANGLES, 0), expected);
    assert!(run("solve - --algorithm ep-peel -k 3", TRIANGLES).1.contains("cost         6\n"));
}

#[test]
fn an_empty_instance_costs_nothing() {
    for algorithm in channel_lab::algorithms() {
        assert_eq!(json_of(&format!("solve - -a {} -k 2", algorithm.id), "", 0)["cost"], 0);
    }
}

#[test]
fn a_failed_run_exits_with_1_and_still_prints() {
    assert_eq!(json_of("solve - -a cha-random -k 2 --param p=0", TRIANGLES, 1)["status"], "failed");
}

#[test]
fn bad_input_and_usage_exit_with_2() {
    check_refusal("solve - -a ep-peel -k 0", TRIANGLES, "must be from 1");
    check_refusal("solve - -a ep-peel -k 2 --param p", TRIANGLES, "NAME=VALUE");
    check_refusal("inspect - --format hmetis", "1 2\n1 x\n", "Line 2");
    check_refusal("inspect no-such-file", "", "no-such-file");
}

#[test]
fn a_generated_instance_reads_back() {
    let (_, text, _) = run("generate zipf --seed 4 --param m=50 --param w=2", "");
    assert_eq!(json_of("inspect -", &text, 0)["requests"], 50);
    check_refusal("generate ring --param n=two", "", "n must be a whole number");
}

#[test]
fn convert_writes_the_instance_or_the_assignment() {
    assert_eq!(run("convert - --to hmetis --header yes --columns to,3", "x,to,y\n9,2,1\n").1, "1 2\n2 1\n");
    assert!(
        run("convert - --to dot -a ep-peel -k 3", TRIANGLES)
            .1
            .contains("t0 -- t1 [channel=2, color=\"#c85200\"")
    );
    let assignment = run("convert - --to csv -a ep-trivial -k 1", "=1+1,b\n").1;
    assert_eq!(assignment.lines().nth(1), Some(r#"0,1,"'=1+1","b""#));
    check_refusal("convert - --to csv", TRIANGLES, "needs a solution");
    check_refusal("convert -", TRIANGLES, "--to");
}

#[test]
fn a_search_ends_early_once_it_has_a_proof() {
    assert_eq!(json_of("solve - -a ep-exact -k 2 --time-limit 3600", TRIANGLES, 0)["status"], "optimal");
}

#[test]
fn a_bad_case_replays_in_solve() {
    for algorithm in ["ep-peel", "cha-random"] {
        let case =
            json_of(&format!("stress --algorithm {algorithm} -k 3 --requests 8 --time-limit 0.3"), "", 0);
        let requests: Vec<Vec<String>> = serde_json::from_value(case["requests"].clone()).unwrap();
        let text: String = requests.iter().map(|request| request.join(",") + "\n").collect();
        let solved = json_of(&format!("solve - -a {algorithm} -k 3 --seed {}", case["seed"]), &text, 0);
        assert_eq!(solved["cost"], case["cost"]);
    }
    check_refusal("stress -a ep-peel -k 3 --requests 99", "", "from 1 to 24");
}
