//! The commands and their flags.

use std::path::PathBuf;

use channel_lab::{Output, Repeats};
use clap::{Args, Parser, builder::PossibleValuesParser, builder::TypedValueParser};

const EXAMPLES: &str = "\
Examples:
  channel-lab inspect karate.hgr
  channel-lab solve karate.hgr --algorithm ep-peel -k 8
  channel-lab solve baskets.csv --algorithm cha-random -k 16 --seed 7 --param p=0.8 --json
  channel-lab convert karate.gml karate.dot --algorithm ep-peel -k 8
  channel-lab generate planted --param n=60 --param m=200 | channel-lab solve - -a cha-dense -k 3
  channel-lab stress --algorithm ep-peel -k 3 --requests 12

Exit status: 0 done; 1 the algorithm ended without a solution; 2 bad input or usage.";

/// Packs requests for sets of topics onto broadcast channels.
#[derive(Parser)]
#[command(name = "channel-lab", version, after_help = EXAMPLES)]
pub(crate) enum Command {
    /// Reads a file and reports what it holds
    Inspect {
        #[command(flatten)]
        source: Source,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Runs an algorithm on a file
    #[command(after_help = algorithm_list())]
    Solve(Solve),
    /// Writes a file in another format, with a run's channels if an algorithm is given
    #[command(mut_arg("algorithm", |arg| arg.required(false).requires("k")))]
    #[command(mut_arg("k", |arg| arg.required(false).requires("algorithm")))]
    Convert(Convert),
    /// Prints a generated instance, one request a line
    #[command(after_help = family_list())]
    Generate {
        /// One of the families below
        family: String,
        /// The same seed gives the same instance
        #[arg(long, value_name = "S", default_value_t = 1)]
        seed: u64,
        /// Sets a parameter of the family; may be repeated
        #[arg(long = "param", value_name = "NAME=VALUE", value_parser = name_and_value)]
        params: Vec<(String, String)>,
    },
    /// Searches small instances for an algorithm's worst ratio to the proved optimum
    Stress(Stress),
}

#[derive(Args)]
pub(crate) struct Stress {
    /// An algorithm; `solve --help` lists them
    #[arg(long, short, value_name = "ID")]
    pub(crate) algorithm: String,
    /// The number of channels (cha-…), or the requests per channel (ep-…)
    #[arg(short)]
    pub(crate) k: u32,
    /// The most requests that the case may have, up to 24
    #[arg(long, value_name = "M")]
    pub(crate) requests: usize,
    /// The topics in each request
    #[arg(long, value_name = "W", default_value_t = 2)]
    pub(crate) width: usize,
    /// The same seed gives the same case, unless there is a time limit
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub(crate) seed: u64,
    /// Searches this long, in place of a fixed amount of work
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) time_limit: Option<f64>,
    /// Print JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct Source {
    /// The file, or - for standard input
    pub(crate) file: PathBuf,
    /// Read it as this format, whatever it looks like
    #[arg(long, value_name = "F", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(channel_lab::format_names()))]
    pub(crate) format: Option<String>,
    /// What to do with repeated requests [default: merge in graph formats, keep in set formats]
    #[arg(long, value_parser = PossibleValuesParser::new(["keep", "merge"]).map(repeats))]
    pub(crate) repeats: Option<Repeats>,
    /// Whether a table's first row names its columns [default: guessed]
    #[arg(long, value_parser = yes_or_no())]
    pub(crate) header: Option<bool>,
    /// Which of a table's columns to read, by name or number: two ends, or a request and its topic
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub(crate) columns: Vec<String>,
    /// How the text falls into rows and cells [default: guessed]
    #[arg(long, value_name = "S", value_parser = PossibleValuesParser::new(channel_lab::syntax_names()))]
    pub(crate) syntax: Option<String>,
    /// How many rows at the top are a title or counts [default: guessed]
    #[arg(long, value_name = "N")]
    pub(crate) skip: Option<usize>,
    /// Whether a line such as "#news #sport" is a comment [default: guessed]
    #[arg(long, value_parser = yes_or_no())]
    pub(crate) comments: Option<bool>,
    /// Whether a cell can list several topics [default: guessed]
    #[arg(long, value_parser = yes_or_no())]
    pub(crate) split: Option<bool>,
    /// Whether a column of a 0/1 table is a request, in place of a row [default: guessed]
    #[arg(long, value_parser = yes_or_no())]
    pub(crate) transpose: Option<bool>,
    /// The sheet of a workbook, by name or number [default: the first with requests]
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    pub(crate) sheet: Option<String>,
    /// The encoding of a file that is not Unicode, such as windows-1251 [default: guessed]
    #[arg(long, value_name = "LABEL")]
    pub(crate) encoding: Option<String>,
}

#[derive(Args)]
pub(crate) struct Convert {
    #[command(flatten)]
    pub(crate) source: Source,
    /// The file to write [default: standard output]
    pub(crate) output: Option<PathBuf>,
    /// The same as OUTPUT
    #[arg(long = "output", short = 'o', value_name = "OUTPUT", conflicts_with = "output")]
    pub(crate) output_flag: Option<PathBuf>,
    /// The format to write; csv and json are the assignment [default: by the ending of OUTPUT]
    #[arg(long, value_name = "F")]
    #[arg(value_parser = PossibleValuesParser::new(channel_lab::outputs().map(Output::id)))]
    pub(crate) to: Option<String>,
    #[command(flatten)]
    pub(crate) run: Option<Run>,
}

#[derive(Args)]
pub(crate) struct Solve {
    #[command(flatten)]
    pub(crate) source: Source,
    #[command(flatten)]
    pub(crate) run: Run,
    /// Print JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct Run {
    /// An algorithm; `solve --help` lists them
    #[arg(long, short, value_name = "ID")]
    pub(crate) algorithm: String,
    /// The number of channels (cha-…), or the requests per channel (ep-…)
    #[arg(short)]
    pub(crate) k: u32,
    /// The same seed gives the same run
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub(crate) seed: u64,
    /// Sets a parameter of the algorithm; may be repeated
    #[arg(long = "param", value_name = "NAME=VALUE", value_parser = name_and_value)]
    pub(crate) params: Vec<(String, String)>,
    /// Lets a search run this long, in place of a fixed amount of work
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) time_limit: Option<f64>,
}

fn yes_or_no() -> impl TypedValueParser<Value = bool> {
    PossibleValuesParser::new(["yes", "no"]).map(|word| word == "yes")
}

fn repeats(word: String) -> Repeats {
    if word == "merge" { Repeats::Merge } else { Repeats::Keep }
}

fn name_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE")?;
    Ok((name.into(), value.into()))
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&s: &f64| s > 0.0 && s.is_finite()).ok_or("it must be a number above 0")
}

fn algorithm_list() -> String {
    let mut text = String::from("Algorithms:\n");
    for algorithm in channel_lab::algorithms() {
        text += &format!("  {:<15}{}\n", algorithm.id, algorithm.title);
        for (name, values) in algorithm.parameters {
            text += &format!("  {:<17}{name}: {values}\n", "");
        }
    }
    text + "\n" + EXAMPLES
}

fn family_list() -> String {
    let line = |generator: &channel_lab::Generator| {
        let defaults: Vec<_> =
            generator.parameters().map(|(name, default)| format!("{name}={default}")).collect();
        format!("  {:<12}{:<31}{}\n", generator.id(), generator.title(), defaults.join(" "))
    };
    format!(
        "Families, with their defaults:\n{}\n{EXAMPLES}",
        channel_lab::generators().map(line).collect::<String>()
    )
}
