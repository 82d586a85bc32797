//! Times the command line end to end, with its peak memory. Arguments choose groups by name.
//!
//! It runs the real binary because the targets are stated for it: reading, solving and printing.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::Instant,
};

struct Measure {
    seconds: f64,
    megabytes: Option<f64>,
    output: serde_json::Value,
}

/// The fastest of up to three runs; a slow one is not repeated.
fn measure(command: &str, file: &Path, flags: &str) -> Measure {
    let once = || {
        let has_time = Path::new("/usr/bin/time").exists() && cfg!(target_os = "linux");
        let program = env!("CARGO_BIN_EXE_channel-lab");
        let mut process = Command::new(if has_time { "/usr/bin/time" } else { program });
        if has_time {
            process.args(["-f", "%M", program]);
        }
        let start = Instant::now();
        let done = process
            .arg(command)
            .arg(file)
            .args(flags.split_whitespace())
            .arg("--json")
            .stdin(Stdio::null())
            .output();
        let (seconds, done) = (start.elapsed().as_secs_f64(), done.expect("the command line runs"));
        let errors = String::from_utf8_lossy(&done.stderr);
        let megabytes = errors
            .lines()
            .last()
            .and_then(|line| line.parse::<f64>().ok())
            .map(|kilobytes| kilobytes / 1024.0);
        Measure { seconds, megabytes, output: serde_json::from_slice(&done.stdout).expect(&errors) }
    };
    let first = once();
    let again = if first.seconds < 1.5 { 2 } else { 0 };
    (0..again).map(|_| once()).fold(first, |best, next| if next.seconds < best.seconds { next } else { best })
}

fn report(name: &str, measure: &Measure, remark: &str) {
    let memory = measure.megabytes.map_or("?".into(), |megabytes| format!("{megabytes:.0}"));
    let cost = measure.output.get("cost").map_or(String::new(), |cost| format!("cost {cost}"));
    println!("{name:<44}{:>8.3} s{memory:>6} MB  {cost:<14}{remark}", measure.seconds);
}

/// Public instances, each with the parameters of a generated one of about its size.
const STAND_INS: &[(&str, &str)] = &[
    ("wiki-vote", "n=7115 m=100762 skew=70"),
    ("football", "n=115 m=613 skew=0"),
    ("groceries", "n=169 m=9835 w=4"),
    ("ibm01", "n=12752 m=14111 w=4 skew=0"),
];

fn real_instance(name: &str, flags: &str) {
    let (title, file) = match env::var_os("CHANNEL_LAB_SHARED") {
        Some(shared) => (name.to_owned(), Path::new(&shared).join(format!("bench/instances/{name}.hgr"))),
        None => {
            let (_, parameters) = STAND_INS.iter().find(|known| known.0 == name).expect("it has a stand-in");
            (format!("generated, like {name}"), generated("zipf", parameters))
        }
    };
    report(&format!("{title} {flags}"), &measure("solve", &file, flags), "");
}

/// A list of different edges with a mean degree of 20.
fn edge_list(edges: u64) -> PathBuf {
    generated("random", &format!("n={} m={edges}", edges / 10))
}

/// Shows each size's time as a ratio to the first's.
fn growth(name: &str, sizes: &[u64], run: impl Fn(&Path, u64) -> Measure) {
    let mut first = None;
    for &edges in sizes {
        let measure = run(&edge_list(edges), edges);
        let ratio = measure.seconds / *first.get_or_insert(measure.seconds);
        report(
            &format!("{name}, {edges} requests"),
            &measure,
            &format!("{ratio:.1} × the time for {} × the size", edges / sizes[0]),
        );
    }
}

fn peeling() {
    real_instance("wiki-vote", "-a ep-peel -k 3359");
    growth("ep-peel, k = m/32", &[100_000, 1_000_000], |file, m| {
        measure("solve", file, &format!("-a ep-peel -k {}", m / 32))
    });
}

fn covering() {
    real_instance("football", "-a cha-set-cover -k 12");
    real_instance("football", "-a cha-dense -k 12");
    real_instance("groceries", "-a cha-paper -k 16");
    real_instance("ibm01", "-a cha-paper -k 16");
    real_instance("wiki-vote", "-a cha-set-cover -k 16");
    real_instance("wiki-vote", "-a cha-dense -k 16");
}

/// A family with its parameters, and k.
const GRAPHS_TO_BOUND: &[(&str, &str, usize)] = &[
    ("random", "n=20 m=40", 5),
    ("random", "n=25 m=60", 8),
    ("random", "n=40 m=80", 6),
    ("random", "n=30 m=100", 10),
    ("planted", "n=24 m=50 clusters=3", 7),
    ("planted", "n=40 m=90 clusters=4", 9),
    ("zipf", "n=30 m=60", 6),
    ("zipf", "n=40 m=100", 8),
    ("grid", "rows=6 columns=7", 10),
    ("ring", "n=25 reach=3", 5),
];

/// Each built-in example, with the exact solver and the k of the problem that it opens on.
const EXAMPLES: &[(&str, &str, usize)] = &[
    ("breaking-story", "ep-exact", 3),
    ("circuit-boards", "cha-exact", 3),
    ("four-corners", "ep-exact", 2),
    ("languages", "ep-exact", 6),
    ("morning-rush", "ep-exact", 4),
    ("news-desk", "ep-exact", 6),
    ("overload", "ep-exact", 4),
    ("relay-network", "ep-exact", 10),
    ("research-fields", "cha-exact", 3),
    ("round-table", "ep-exact", 7),
    ("seven-cities", "ep-exact", 3),
    ("sonet-ring", "ep-exact", 4),
    ("stock-ticker", "cha-exact", 2),
    ("study-groups", "ep-exact", 3),
    ("two-triangles", "ep-exact", 3),
    ("weather-belt", "cha-exact", 6),
];

fn generated(family: &str, parameters: &str) -> PathBuf {
    let done = Command::new(env!("CARGO_BIN_EXE_channel-lab"))
        .args(["generate", family])
        .args(parameters.split_whitespace().flat_map(|parameter| ["--param", parameter]))
        .output()
        .expect("the command line runs");
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generated.txt");
    fs::write(&file, done.stdout).expect("the scratch folder can be written");
    file
}

/// Reports a run, and gives its cost and its lower bound.
fn cost_and_bound(name: &str, file: &Path, flags: &str) -> (f64, f64) {
    let measure = measure("solve", file, flags);
    let figure = |key: &str| measure.output[key].as_f64().expect("a solution has a cost and a bound");
    let (cost, bound) = (figure("cost"), figure("lower_bound"));
    report(name, &measure, &format!("bound {bound}"));
    (cost, bound)
}

fn bounds() {
    let logarithms = GRAPHS_TO_BOUND.iter().map(|(family, parameters, k)| {
        let name = format!("{family} {parameters}, k = {k}");
        let flags = format!("-a ep-exact -k {k} --time-limit 5");
        let (cost, bound) = cost_and_bound(&name, &generated(family, parameters), &flags);
        (cost / bound).ln()
    });
    let mean = (logarithms.sum::<f64>() / GRAPHS_TO_BOUND.len() as f64).exp();
    println!("geometric mean of cost / bound: {mean:.3} (target: at most 1.06)\n");
    let gaps = EXAMPLES.iter().map(|(example, algorithm, k)| {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("assets/examples/{example}.txt"));
        let flags = format!("-a {algorithm} -k {k}");
        let (cost, bound) = cost_and_bound(&format!("{example} {flags}"), &file, &flags);
        cost - bound
    });
    let widest = gaps.fold(0.0, f64::max);
    println!("widest gap of an example, with no time limit: {widest} (target: at most 1)");
}

fn main() {
    let groups: &[(&str, fn())] = &[
        ("reading", || {
            growth("inspect", &[100_000, 1_000_000, 2_000_000], |file, _| measure("inspect", file, ""))
        }),
        ("peeling", peeling),
        ("covering", covering),
        ("bounds", bounds),
        ("distributed", || real_instance("wiki-vote", "-a ep-weak -k 3359")),
    ];
    let chosen: Vec<String> = env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, run) in groups.iter().filter(|(name, _)| chosen.is_empty() || chosen.iter().any(|c| c == name))
    {
        println!("\n{name}");
        run();
    }
}
