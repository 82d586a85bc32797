//! A distributed round: one small graph for each server, under its seats. With many servers, a few are whole
//! and the rest are meters.

mod arrangement;
pub(in crate::picture) mod briefing;
mod earlier;
mod messages;
mod meters;
mod panel;
mod seats;
mod server;
mod small_graph;
mod verdict;

use self::{
    arrangement::Arrangement,
    panel::Panel,
    server::{Round, Server},
};
use super::{Plan, copies, disc_radius, labels, requests::Outlines};
use crate::{
    model::{Instance, TopicId},
    picture::{Area, Camera, Key, Look, Picture, Shape, Stroke, Target, WorkingServer, text_width},
    trace::{Exchange, ServerState},
};

/// A graph with more cannot be read at the size of a panel.
const MOST_TOPICS: usize = 150;
const MOST_PINS: usize = 2400;

pub(crate) fn has_small_graphs(instance: &Instance) -> bool {
    instance.topic_count() <= MOST_TOPICS && instance.pin_count() <= MOST_PINS
}

/// False, with nothing drawn, if the step has no servers or the graph is too large.
pub(in crate::picture) fn draw(look: Look, frame: Area, picture: &mut Picture) -> bool {
    if !has_small_graphs(look.instance()) {
        return false;
    }
    let Some(round) = Round::of(look) else { return false };
    let frame = earlier::draw(look, &round, frame, picture);
    picture.ignores_camera = true;
    if is_splitting(look, &round) {
        draw_split(look, &round, frame, picture);
        return true;
    }
    let positions = &look.positions[..look.instance().topic_count()];
    let discs = look.instance().topics().map(|topic| look.scene.copies(topic).max(1)).sum();
    let requests = look.instance().request_count();
    let arrangement = Arrangement::new(frame, round.servers.len(), positions, discs, requests);
    let whole = round.most_telling(arrangement.panels.len());
    let panel = Panel::new(arrangement.panels[0].size());
    let plan = plan(look, panel.graph);
    let labels = labels::place(&plan, &Outlines::default(), None);
    for (&slot, area) in whole.iter().zip(&arrangement.panels) {
        let server = &round.servers[slot];
        let mut drawn = Picture::default();
        drawn.push(ground(look, server, panel.whole));
        match panel.has_side {
            true => seats::draw_heading_in_three_lines(look, server, panel.heading, &mut drawn),
            false => seats::draw_heading(look, server, panel.heading, &mut drawn),
        }
        small_graph::draw(&plan, &labels, &round, server, &mut drawn);
        if server.state != ServerState::Down && drawn.in_role("joined").next().is_some() {
            let &Server { slot, colour, becomes_channel, .. } = server;
            picture.working_servers.push(WorkingServer { slot, colour, becomes_channel });
        }
        let is_sample = messages::draw(&plan, &round, server, &whole, panel.heading, &mut drawn);
        // Messages pass below the names.
        drawn.shapes.sort_by_key(|shape| shape.key.0 == "label");
        verdict::draw(look, &round, server, is_sample, &panel, &mut drawn);
        picture.shapes.extend(drawn.shapes.into_iter().map(|shape| shape.shifted(area.min)));
    }
    let others: Vec<&Server> =
        round.servers.iter().filter(|server| !whole.contains(&(server.slot as usize))).collect();
    meters::draw(look, &others, arrangement.meters, picture);
    true
}

/// The step is about topics that split into copies, before anyone has joined a server.
fn is_splitting(look: Look, round: &Round) -> bool {
    let has_split = |&topic: &TopicId| look.scene.copies(topic) > 1;
    round.traffic.exchange == Exchange::Nothing && look.focus.topics.iter().any(has_split)
}

/// All servers would show the same graph, so it is drawn once and large, beside their meters.
fn draw_split(look: Look, round: &Round, frame: Area, picture: &mut Picture) {
    let frame = frame.grown(-8.0, -4.0);
    let (graph, beside) = match frame.size().x > frame.size().y * 1.5 {
        true => frame.cut_left(frame.size().x * 0.72),
        false => frame.cut_top(frame.size().y - 64.0),
    };
    let server = &round.servers[0];
    let ground = Shape::rect(Key("split-ground", 0, 0), graph.grown(-2.0, -2.0), 12.0);
    picture.push(ground.filled(look.palette.panel));
    let plan = plan(look, graph.grown(-8.0, -6.0));
    small_graph::draw(&plan, &labels::place(&plan, &Outlines::default(), None), round, server, picture);
    meters::draw(look, &Vec::from_iter(&round.servers), beside.grown(-6.0, -2.0), picture);
}

/// In place of the lanes, beside a matrix or a graph that is too large to repeat. False without servers.
pub(in crate::picture) fn draw_meters_alone(look: Look, area: Area, picture: &mut Picture) -> bool {
    let Some(round) = Round::of(look) else { return false };
    let servers: Vec<&Server> = round.servers.iter().collect();
    picture.push(Shape::rect(Key("meters", 0, 0), area, 0.0).filled(look.palette.paper));
    meters::draw(look, &servers, area.grown(-10.0, -6.0), picture);
    true
}

fn plan(look: Look, frame: Area) -> Plan {
    let topics: Vec<_> = look.instance().topics().collect();
    let radius = (disc_radius(topics.len(), frame.size()) * 0.9).min(frame.size().y / 14.0).min(18.0);
    let camera = Camera::fitting(look.positions, frame);
    let mut plan = Plan::new(look, camera, frame, topics, radius);
    let widths = plan.topics.iter().map(|&topic| text_width(&labels::text(&plan, topic), plan.font_size()));
    let share_for_names = if labels::is_narrow(frame) { 0.17 } else { 0.13 };
    let beside = widths.fold(0.0, f32::max).min(frame.size().x * share_for_names) + radius + 5.0;
    // In a low panel the names go beside their topics: first those of the bottom row, and then all.
    let (with_name, without) = (plan.font_size() * 1.25 + 8.0, 4.0);
    let (above, below) = match frame.size().y {
        170.0.. => (with_name, with_name),
        130.0.. => (with_name - 5.0, without),
        _ => (without, without),
    };
    let room = frame.grown(-beside, -radius - below).cut_top(above - below).1;
    plan.camera = Camera::fitting(&look.positions[..plan.topics.len()], room);
    plan.copies = copies::place(&plan);
    // Among many rings a name has no room at the side, so those at the top and the bottom need it there.
    if plan.copies.len() * 2 > plan.topics.len() {
        let reach = plan.copies.keys().map(|&topic| plan.reach(topic)).fold(radius, f32::max);
        let within_rings = room.grown(0.0, radius - reach);
        plan.camera = Camera::fitting(&look.positions[..plan.topics.len()], within_rings);
        plan.copies = copies::place(&plan);
    }
    let share = copies::share_that_fits(&plan);
    if share < 1.0 {
        plan.radius *= share;
        plan.copies = copies::place(&plan);
    }
    plan
}

fn ground(look: Look, server: &Server, area: Area) -> Shape {
    let (palette, target) = (look.palette, Target::Server(server.slot));
    let ground = Shape::rect(Key("server", server.slot, 0), area, 12.0).standing_for(target);
    let ground = ground.filled(server.ground_colour(&palette));
    match server.state {
        ServerState::Down => ground.stroked(Stroke { colour: palette.line, width: 2.0, dashes: &[4.0, 3.0] }),
        _ if server.is_failing() => ground.outlined(palette.danger, 3.0),
        _ if look.pointing.selection.contains(&target) => ground.outlined(server.colour, 2.5),
        _ => ground,
    }
}
