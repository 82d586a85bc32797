//! What the two models share as algorithms: the inputs they take, their guarantee, and the run itself.

use super::{
    faults::RoundDecisions,
    narrator::Narrator,
    schedule::Model,
    simulation::{Failure, Simulation},
};
use crate::{
    algorithms::{Answer, Input},
    model::{
        RequestId,
        words::{count, whole},
    },
    trace::{Claim, Depth, Recorder, Role},
};

pub(super) const STRIDES: &[(Depth, &str)] = &[
    (Depth::Message, "By message"),
    (Depth::Line, "By batch"),
    (Depth::Round, "By round"),
    (Depth::Iteration, "By iteration"),
    (Depth::Phase, "By phase"),
];

pub(super) const GIST: &str = "Topics gather at servers, and a server that seats requests becomes a channel.";

pub(super) const GUARANTEE: &str = r"\text{ratio} = O(n^{1/3})";

pub(super) fn objection(input: &Input) -> Option<String> {
    let width = input.instance.width();
    (width > 2).then(|| {
        format!(
            "A request here has {width} topics. The paper's distributed algorithm is for graphs, and \
             it leaves wider requests open. Greedy peeling (ep-peel) takes any width."
        )
    })
}

pub(super) fn run(model: Model, input: &Input, recorder: &mut Recorder) -> Answer {
    let mut simulation = Simulation::new(model, input);
    if recorder.is_steered() {
        simulation = simulation.with_unchanged_coins();
    }
    let mut narrator = Narrator::default();
    let m = input.instance.request_count();
    while !simulation.is_over() {
        recorder.progress(m - simulation.unassigned, m);
        let decisions = RoundDecisions::ask(recorder);
        let clock = simulation.round(decisions);
        if recorder.is_taping() {
            narrator.narrate(clock, decisions, &simulation, recorder);
        }
    }
    recorder.rounds = Some(simulation.rounds);
    let gist = narrator.delayed.and_then(|request| fate_of(request, &simulation)).or(narrator.outage);
    recorder.closing_remark = against_trivial(&simulation, !recorder.followed().is_empty(), gist);
    recorder.delayed = narrator.delayed;
    let obstacle = match () {
        _ if !simulation.network.knowledge.is_literal => Some("it is proved for the paper's constants only"),
        _ if input.given.iter().any(|&(name, _)| name == "a" || name == "h") => {
            Some("a or h was set by hand")
        }
        _ if input.instance.has_repeats() || input.instance.pin_count() < 2 * m => {
            Some("the graph is not simple")
        }
        _ => None,
    };
    recorder.claim(
        Claim::new("§5, with high probability", GUARANTEE)
            .in_role(Role::Guarantee)
            .proved_in("section-5.1")
            .unless(obstacle),
    );
    if let Some(Failure::Overload(claims)) = simulation.failure {
        recorder.gist_of_failure = Some(format!(
            "One server got {claims} claims for {}. In the strong model, any overload ends the run.",
            count(input.k, "seat")
        ));
    }
    Answer::Failed(match simulation.failure {
        None => return Answer::Found(simulation.allocation),
        Some(Failure::Overload(claims)) => format!(
            "A server was asked for {claims} seats and has {}. Raise the headroom h or k, try another \
             seed, or use the weak model.",
            input.k
        ),
        Some(Failure::Stranded(requests)) if recorder.is_steered() => format!(
            "Phase II left {} without a seat, and the strong model cannot try again. The weak model can.",
            count(requests.len(), "request")
        ),
        Some(Failure::Stranded(requests)) => format!(
            "In Phase II, {} chose no server at all. Try another seed, or use the weak model.",
            count(requests.len(), "request")
        ),
    })
}

/// Where a request ended up that a lost message kept from its seat.
fn fate_of(request: RequestId, simulation: &Simulation) -> Option<String> {
    let channels = &simulation.allocation.channels;
    let index = channels.iter().position(|channel| channel.requests.contains(&request))?;
    let verb = if channels[index].requests.len() == 1 { "alone on" } else { "on" };
    let name = simulation.input.instance.request_name(request);
    Some(format!(" After the lost message, {name} ends up {verb} channel {}.", index + 1))
}

fn against_trivial(simulation: &Simulation, is_changed: bool, gist: Option<String>) -> String {
    let (instance, k) = (simulation.input.instance, simulation.input.k);
    let m = instance.request_count();
    let name = if instance.pin_count() == 2 * m { "trivial 2m" } else { "trivial cost" };
    let filled = m as f64 / simulation.allocation.channels.len().max(1) as f64;
    let why = match filled < k as f64 / 2.0 {
        // The constants may not be the reason.
        _ if is_changed => "",
        true => ": small servers need headroom, and few requests can share",
        false => ": enough for their requests to share topics",
    };
    let trivial = whole(instance.pin_count());
    let gist = gist.unwrap_or_else(|| format!(" A channel for each request would cost {trivial}."));
    format!("{gist}\nThe {name} is {trivial}; on average servers fill {filled:.1} of {k} seats{why}.")
}
