//! Output for people.

use std::{
    cell::Cell,
    io::{IsTerminal, stderr},
    time::{Duration, Instant},
};

use channel_lab::{Alternative, Inspection, Solution, Status, StressResult};

const MOST_TOPICS_SHOWN: usize = 10;

pub(crate) fn inspection(inspection: &Inspection) -> String {
    let Inspection { format, topics, requests, width, notes, .. } = inspection;
    let notes: String = notes.iter().map(|note| format!("note      {note}\n")).collect();
    let others: String =
        inspection.alternatives.iter().map(|other| format!("or        {}\n", alternative(other))).collect();
    format!(
        "format    {format}\ntopics    {topics}\nrequests  {requests}\nwidth     {width}\n{notes}{others}"
    )
}

pub(crate) fn alternative(Alternative { about, flags, topics, requests, .. }: &Alternative) -> String {
    let is_plain = |flag: &str| flag.chars().all(|sign| sign.is_alphanumeric() || "-_,.".contains(sign));
    let quoted = |flag: &String| {
        if is_plain(flag) { flag.clone() } else { format!("'{}'", flag.replace('\'', r"'\''")) }
    };
    let flags: Vec<String> = flags.iter().map(quoted).collect();
    format!("{about} (topics {topics}, requests {requests}): {}", flags.join(" "))
}

pub(crate) fn solution(solution: &Solution) -> String {
    let Solution { algorithm, k, seed, lower_bound, .. } = solution;
    let mut text = format!("algorithm    {algorithm}, k = {k}, seed {seed}\n");
    let Some(cost) = solution.cost else {
        return text + &format!("failed       {}\n", solution.message.as_deref().unwrap_or_default());
    };
    let proved = if solution.status == Status::Solved { "" } else { " (optimal)" };
    text += &format!(
        "cost         {cost}{proved}\nlower bound  {lower_bound}\n\nchannel  requests   load  topics\n"
    );
    for (index, channel) in solution.channels.iter().enumerate() {
        let (requests, load) = (channel.requests.len(), channel.topics.len());
        let shown = channel.topics[..load.min(MOST_TOPICS_SHOWN)].join(", ");
        let more = if load > MOST_TOPICS_SHOWN { ", …" } else { "" };
        text += &format!("{:>7}  {requests:>8}  {load:>5}  {shown}{more}\n", index + 1);
    }
    text
}

pub(crate) fn bad_case(result: &StressResult) -> String {
    let StressResult { algorithm, k, seed, cost, mean_cost, failed_runs, optimum, requests, .. } = result;
    let mut text = format!("algorithm    {algorithm}, k = {k}, seed {seed}\ncost         {cost}\n");
    if *mean_cost != *cost as f64 {
        text += &format!("mean cost    {mean_cost:.2}\n");
    }
    if *failed_runs > 0 {
        text += &format!("failed runs  {failed_runs}, left out of the mean\n");
    }
    text += &format!("optimum      {optimum} (proved)\nratio        {:.3}\n\n", mean_cost / *optimum as f64);
    text.extend(requests.iter().map(|request| request.join(", ") + "\n"));
    text
}

/// Progress on standard error, once the work has lasted a second: in place on a terminal, and
/// otherwise as a line every few seconds.
pub(crate) struct Meter {
    activity: &'static str,
    due: Cell<Instant>,
    is_on_screen: Cell<bool>,
}

impl Meter {
    pub(crate) fn new(activity: &'static str) -> Self {
        Self {
            activity,
            due: Cell::new(Instant::now() + Duration::from_secs(1)),
            is_on_screen: Cell::new(false),
        }
    }

    pub(crate) fn show(&self, share: f64) {
        let now = Instant::now();
        if now < self.due.get() {
            return;
        }
        self.is_on_screen.set(stderr().is_terminal());
        let (end, pause) = if self.is_on_screen.get() { ('\r', 100) } else { ('\n', 5000) };
        eprint!("{}: {:3.0}%{end}", self.activity, share * 100.0);
        self.due.set(now + Duration::from_millis(pause));
    }

    pub(crate) fn clear(&self) {
        if self.is_on_screen.get() {
            eprint!("{:16}\r", "");
        }
    }
}
