//! Carries out a command.

use std::{
    error::Error,
    fs::File,
    io::{self, Read, Write},
    process::ExitCode,
    time::Instant,
};

use channel_lab::{
    GenerateOptions, Output, ReadOptions, Reading, Solution, SolveOptions, Status, StressOptions,
};

use crate::{
    arguments::{Command, Convert, Run, Solve, Source, Stress},
    report,
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// More than any file that the library accepts, so that endless input is refused too.
const MOST_BYTES_READ: u64 = 65 << 20;

pub(crate) fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::Inspect { source, json } => {
            let inspection = read(&source)?.inspection;
            print(&if json {
                serde_json::to_string(&inspection)? + "\n"
            } else {
                report::inspection(&inspection)
            })?;
            Ok(ExitCode::SUCCESS)
        }
        Command::Solve(arguments) => solve(arguments),
        Command::Convert(arguments) => convert(arguments),
        Command::Stress(arguments) => stress(arguments),
        Command::Generate { family, seed, params } => {
            let mut options = GenerateOptions::new(&family);
            options.seed = seed;
            options.params = params.into_iter().collect();
            let sets = channel_lab::outputs()
                .find(|output| output.id() == "sets")
                .ok_or("sets cannot be written")?;
            print(&sets.write(&channel_lab::generate(&options)?, None)?)?;
            Ok(ExitCode::SUCCESS)
        }
    }
}

fn solve(arguments: Solve) -> Result<ExitCode> {
    let solution = solution(&read_with_notes(&arguments.source)?, arguments.run)?;
    print(&if arguments.json {
        serde_json::to_string(&solution)? + "\n"
    } else {
        report::solution(&solution)
    })?;
    Ok(ExitCode::from(u8::from(solution.status == Status::Failed)))
}

fn stress(arguments: Stress) -> Result<ExitCode> {
    let meter = report::Meter::new("searching");
    let progress = |share| meter.show(share);
    let time_used = arguments.time_limit.map(timer);
    let mut options = StressOptions::new(&arguments.algorithm, arguments.k as usize, arguments.requests);
    options.width = arguments.width;
    options.seed = arguments.seed;
    options.progress = Some(&progress);
    options.time_used = time_used.as_ref().map(|time_used| time_used as &dyn Fn() -> f64);
    let result = channel_lab::stress(&options);
    meter.clear();
    let result = result?;
    print(&if arguments.json { serde_json::to_string(&result)? + "\n" } else { report::bad_case(&result) })?;
    Ok(ExitCode::SUCCESS)
}

/// Tells what share of so many seconds has passed, from now.
fn timer(seconds: f64) -> impl Fn() -> f64 {
    let start = Instant::now();
    move || start.elapsed().as_secs_f64() / seconds
}

fn convert(arguments: Convert) -> Result<ExitCode> {
    let file = arguments.output.or(arguments.output_flag).filter(|file| file.as_os_str() != "-");
    let name = file.as_ref().map(|file| file.to_string_lossy().to_lowercase()).unwrap_or_default();
    let is_wanted = |output: &&Output| match &arguments.to {
        Some(id) => output.id() == id,
        None => [output.extension(), output.id()].iter().any(|ending| name.ends_with(&format!(".{ending}"))),
    };
    let output = channel_lab::outputs()
        .find(is_wanted)
        .ok_or("say which format to write with --to, or by the ending of the file's name")?;
    let reading = read_with_notes(&arguments.source)?;
    let solution = arguments.run.map(|run| solution(&reading, run)).transpose()?;
    if let Some(message) = solution.as_ref().and_then(|solution| solution.message.as_ref()) {
        eprintln!("channel-lab: {message}");
        return Ok(ExitCode::FAILURE);
    }
    let text = output.convert(&reading, solution.as_ref())?;
    output.caveat(&reading.instance).inspect(|caveat| eprintln!("note: {caveat}"));
    match file {
        Some(file) => std::fs::write(&file, text).map_err(|error| format!("{}: {error}", file.display()))?,
        None => print(&text)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn solution(reading: &Reading, run: Run) -> Result<Solution> {
    let meter = report::Meter::new("solving");
    let progress = |share| meter.show(share);
    let mut options = SolveOptions::new(&run.algorithm, run.k as usize);
    options.seed = run.seed;
    options.params = run.params.into_iter().collect();
    options.progress = Some(&progress);
    let time_used = run.time_limit.map(timer);
    options.time_used = time_used.as_ref().map(|time_used| time_used as &dyn Fn() -> f64);
    let solution = channel_lab::solve(&reading.instance, &options);
    meter.clear();
    Ok(solution?)
}

fn read_with_notes(source: &Source) -> Result<Reading> {
    let reading = read(source)?;
    reading.inspection.notes.iter().for_each(|note| eprintln!("note: {note}"));
    for other in &reading.inspection.alternatives {
        eprintln!("or: {}", report::alternative(other));
    }
    Ok(reading)
}

fn read(source: &Source) -> Result<Reading> {
    let is_piped = source.file.as_os_str() == "-";
    let name = if is_piped { "standard input".into() } else { source.file.display().to_string() };
    let mut bytes = Vec::new();
    let read = match is_piped {
        true => io::stdin().take(MOST_BYTES_READ).read_to_end(&mut bytes),
        false => File::open(&source.file).and_then(|file| file.take(MOST_BYTES_READ).read_to_end(&mut bytes)),
    };
    read.map_err(|error| format!("{name}: {error}"))?;
    let mut options = ReadOptions::default();
    options.file_name = Some(name.clone());
    options.format = source.format.clone();
    options.repeats = source.repeats;
    options.header = source.header;
    options.columns = source.columns.clone();
    options.encoding = source.encoding.clone();
    options.syntax = source.syntax.clone();
    options.skip = source.skip;
    options.comments = source.comments;
    options.split = source.split;
    options.transpose = source.transpose;
    options.sheet = source.sheet.clone();
    Ok(channel_lab::read(&bytes, &options).map_err(|error| format!("{name}: {error}"))?)
}

/// A reader that stops early, as `head` does, is no error.
fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
