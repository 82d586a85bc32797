//! What a server has to say at this step. A failure is a banner, and an answer plain text.

use super::{
    panel::Panel,
    server::{Round, Server},
};
use crate::{
    model::{Point, words},
    picture::{Anchor, Colour, Key, Look, Picture, Shape, fitted_text, text_width},
    trace::{Exchange, ServerState},
};

/// In font sizes. Shorter verdicts are set no larger, so that those of one round match.
const USUAL_WIDTH: f32 = 22.0;
const LEAST_SIZE: f32 = 11.0;
/// Where it has several lines.
const WRAPPED_SIZE: f32 = 12.0;
const LINE: f32 = 15.0;

struct Verdict {
    long: String,
    /// For a narrow panel.
    short: Option<String>,
    banner: Option<Colour>,
}

/// With `is_sample`, only some of the server's messages are drawn.
pub(super) fn draw(
    look: Look,
    round: &Round,
    server: &Server,
    is_sample: bool,
    panel: &Panel,
    picture: &mut Picture,
) {
    let Some(Verdict { long, short, banner }) = Verdict::of(look, round, server, is_sample) else { return };
    let colour = banner.map_or(server.text_colour, |fill| fill.for_text());
    let key = |line: u32| Key("server-verdict", server.slot, line);
    let ground = |area| banner.map(|fill| Shape::rect(Key("banner", server.slot, 0), area, 6.0).filled(fill));
    let area = panel.verdict;
    if panel.has_side {
        let indent = if banner.is_some() { 6.0 } else { 0.0 };
        let lines = wrapped(&long, (area.size().x - 2.0 * indent) * 1.1);
        let area = area.cut_top(8.0).1.cut_top(LINE * lines.len() as f32 + 8.0).0;
        picture.shapes.extend(ground(area));
        for (text, line) in lines.into_iter().zip(0..) {
            let at = area.min + Point::new(indent, 4.0 + LINE * (line as f32 + 0.5));
            picture
                .push(Shape::text(key(line), at, text, WRAPPED_SIZE, colour).bold().anchored(Anchor::Start));
        }
        return;
    }
    let room = area.size().x * 1.1;
    let text = short.filter(|_| text_width(&long, LEAST_SIZE) > room).unwrap_or(long);
    let for_width = area.size().x / text_width(&text, 1.05).max(USUAL_WIDTH);
    let size = (area.size().y * 0.6).min(for_width).max(LEAST_SIZE);
    picture.shapes.extend(ground(area));
    picture.push(Shape::text(key(0), area.centre(), fitted_text(&text, size, room), size, colour).bold());
}

fn wrapped(text: &str, width: f32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if text_width(&format!("{line} {word}"), WRAPPED_SIZE) <= width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

impl Verdict {
    fn plain(long: impl Into<String>) -> Self {
        Self { long: long.into(), short: None, banner: None }
    }

    fn or_in_short(self, short: impl Into<String>) -> Self {
        Self { short: Some(short.into()), ..self }
    }

    fn on(self, fill: Colour) -> Self {
        Self { banner: Some(fill), ..self }
    }

    fn of(look: Look, round: &Round, server: &Server, is_sample: bool) -> Option<Self> {
        let (palette, claims, exchange) = (look.palette, server.claims.len(), round.traffic.exchange);
        Some(match server.state {
            ServerState::Down => Self::plain("Down: it answers nothing").on(palette.ink),
            ServerState::Refused => {
                Self::plain(format!("Says No to all {}; the run goes on", words::whole(claims)))
                    .or_in_short(format!("Says No to all {}", words::whole(claims)))
            }
            ServerState::Crashed => Self::plain("Overloaded: the run fails").on(palette.danger),
            ServerState::Open if claims > server.seats => {
                Self::plain(format!("{} too many", words::count(claims - server.seats, "claim")))
            }
            ServerState::Open if round.shows_only_messages_of(server) && is_sample => {
                Self::plain("A few of its messages are shown").or_in_short("Some messages shown")
            }
            // Seats fill a step before the requests count as placed.
            ServerState::Open if exchange == Exchange::Claims && claims > 0 => {
                Self::plain("Claimed, but not yet answered").or_in_short("Not answered yet")
            }
            // One server's messages travel at a time, and the others must not seem silent.
            ServerState::Open if exchange == Exchange::Offers && !server.joined.is_empty() => {
                let news = format!("“I\u{a0}joined\u{a0}{}”", round.traffic.server_name(server.slot));
                Self::plain(format!("Its topics tell their neighbours {news}"))
                    .or_in_short(format!("Topics say {news}"))
            }
            ServerState::Open if exchange > Exchange::Nothing => return None,
            ServerState::Open => {
                Self::plain("It becomes a channel if it seats a request").or_in_short("Not a channel yet")
            }
            ServerState::Channel(channel) => {
                let load = look.scene.loads().nth(channel.index()).unwrap_or(0);
                let answer = match claims {
                    1 => "Says Yes".into(),
                    2 => "Says Yes to both".into(),
                    _ => format!("Says Yes to all {}", words::whole(claims)),
                };
                let outcome = format!("channel {}, load {}", channel.number(), words::whole(load));
                // A run that fails has no channels, and their numbers would not match the servers' colours.
                match round.servers.iter().any(|other| other.state == ServerState::Crashed) {
                    true => Self::plain(answer),
                    false => {
                        Self::plain(format!("{answer}: now {outcome}")).or_in_short(format!("Yes: {outcome}"))
                    }
                }
            }
        })
    }
}
