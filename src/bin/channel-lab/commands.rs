//! Carries out a command.

use std::{
    error::Error,
    fs::File,
    io::{self, Read, Write},
    process::ExitCode,
};

use channel_lab::{GenerateOptions, ReadOptions, Reading, SolveOptions, Status};

use crate::{
    arguments::{Command, Solve, Source},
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
        Command::Generate { family, seed, params } => {
            let mut options = GenerateOptions::new(&family);
            (options.seed, options.params) = (seed, params.into_iter().collect());
            print(&channel_lab::write(&channel_lab::generate(&options)?))?;
            Ok(ExitCode::SUCCESS)
        }
    }
}

fn solve(arguments: Solve) -> Result<ExitCode> {
    let reading = read(&arguments.source)?;
    reading.inspection.notes.iter().for_each(|note| eprintln!("note: {note}"));
    let meter = report::Meter::new();
    let progress = |share| meter.show(share);
    let mut options = SolveOptions::new(&arguments.algorithm, arguments.k as usize);
    options.seed = arguments.seed;
    options.params = arguments.params.into_iter().collect();
    options.progress = Some(&progress);
    let solution = channel_lab::solve(&reading.instance, &options);
    meter.clear();
    let solution = solution?;
    print(&if arguments.json {
        serde_json::to_string(&solution)? + "\n"
    } else {
        report::solution(&solution)
    })?;
    Ok(ExitCode::from(u8::from(solution.status == Status::Failed)))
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
    Ok(channel_lab::read(&bytes, &options).map_err(|error| format!("{name}: {error}"))?)
}

/// A reader that stops early, as `head` does, is no error.
fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
