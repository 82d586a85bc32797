//! The command line.

#[cfg(not(target_arch = "wasm32"))]
mod arguments;
#[cfg(not(target_arch = "wasm32"))]
mod commands;
#[cfg(not(target_arch = "wasm32"))]
mod report;

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    commands::run(clap::Parser::parse()).unwrap_or_else(|error| {
        eprintln!("channel-lab: {error}");
        2.into()
    })
}

// Cargo builds every binary before it runs the wasm tests.
#[cfg(target_arch = "wasm32")]
fn main() {}
