//! What stands beside the graph while a distributed run is being set up: what one topic knows, what Phase I
//! aims at, and the stages of a round. A last card says why Phase I ends.

use crate::{
    model::{ChannelId, Point, words},
    picture::{Anchor, Area, Colour, Key, Look, Picture, Shape, Stroke, fitted_text, text_width},
    trace::Briefing,
};

/// In font sizes.
const WIDTH: f32 = 22.0;
const HEIGHT: f32 = 14.5;
const TITLE: f32 = 2.2;

struct Card<'a> {
    look: Look<'a>,
    /// Below the title.
    body: Area,
    font: f32,
    shapes: Vec<Shape>,
}

/// In place of the lanes. False, with nothing drawn, at a step that has no card.
pub(in crate::picture) fn draw(look: Look, area: Area, picture: &mut Picture) -> bool {
    let (Some(briefing), Some(lanes)) = (look.aside.briefing, look.lanes) else { return false };
    let room = area.grown(-10.0, -4.0).size();
    let font = (room.x / (WIDTH + 2.0)).min(room.y / HEIGHT).clamp(11.0, 22.0);
    let panel = Area::centred(area.centre(), Point::new(room.x, room.y.min(font * (HEIGHT + 3.0))));
    let (title, body) = panel.grown(-font, -font * 0.5).cut_top(font * TITLE);
    let mut card = Card { look, body, font, shapes: Vec::new() };
    card.shapes.push(Shape::rect(card.key(), area, 0.0).filled(look.palette.paper));
    card.shapes.push(Shape::rect(card.key(), panel, 12.0).filled(look.palette.panel));
    let heading = match briefing {
        Briefing::Knowledge { m } => card.knowledge(m, lanes.k),
        Briefing::Aim(aim) => card.aim(aim),
        Briefing::Stages => card.stages(),
        Briefing::Ending { first, last, least } => card.ending(first, last, least),
    };
    let heading = fitted_text(&heading, font * 1.2, title.size().x * 1.08);
    let heading = card.text(title, &heading, 1.2, look.palette.ink);
    card.shapes.push(heading.bold());
    picture.shapes.append(&mut card.shapes);
    true
}

/// Each of its parts gives its heading.
impl Card<'_> {
    fn key(&self) -> Key {
        Key("briefing", self.shapes.len() as u32, 0)
    }

    fn row(&self, index: usize, count: usize) -> Area {
        let height = self.body.size().y / count as f32;
        self.body.cut_top(height * index as f32).1.cut_top(height).0
    }

    /// At the left of `area`. The size is in font sizes.
    fn text(&self, area: Area, text: &str, size: f32, colour: Colour) -> Shape {
        let at = Point::new(area.min.x, area.centre().y);
        Shape::text(self.key(), at, text, self.font * size, colour).anchored(Anchor::Start)
    }

    fn knowledge(&mut self, m: Option<f64>, k: usize) -> String {
        let (instance, palette) = (self.look.instance(), self.look.palette);
        let is_exact = m == Some(instance.request_count() as f64);
        let facts = [
            (words::whole(self.look.focus.requests.len()), "requests of its own"),
            (words::whole(instance.topic_count()), "topics in all (n)"),
            (
                m.map_or("?".into(), words::real),
                if is_exact || m.is_none() { "requests in all (m)" } else { "requests in all, as estimated" },
            ),
            (words::whole(k), "seats on a server (k)"),
        ];
        let widest = facts.iter().map(|fact| text_width(&fact.0, self.font * 1.4)).fold(0.0, f32::max);
        for (index, (figure, words)) in facts.iter().enumerate() {
            let (left, right) = self.row(index, 5).cut_left(widest + self.font * 0.7);
            self.shapes.push(self.text(left, figure, 1.4, palette.ink).bold());
            self.shapes.push(self.text(right, words, 1.0, palette.ink));
        }
        self.shapes.push(self.text(
            self.row(4, 5),
            "It cannot see the rest of the graph.",
            1.0,
            palette.line,
        ));
        let name = self.look.focus.topics.first().map_or("a topic", |&topic| instance.label(topic));
        format!("All that {} knows", words::shortened(name, 18))
    }

    fn aim(&mut self, aim: f64) -> String {
        let (palette, trivial) = (self.look.palette, self.look.instance().pin_count() as f64);
        // The aim leaves out constant factors, so as a load it could stand below the optimum.
        let tenths = (10.0 * aim / trivial).round().max(1.0) as u64;
        let aim = trivial * tenths as f64 / 10.0;
        let bars = [
            ("Total load with no sharing", words::whole(trivial as u64), trivial, palette.faint),
            (
                "With shared servers, very roughly",
                format!("≈ {}%", words::whole(10 * tenths)),
                aim,
                palette.ink,
            ),
        ];
        for (index, (name, figure, load, colour)) in bars.into_iter().enumerate() {
            self.shapes.push(self.text(self.row(2 * index, 5), name, 1.0, palette.ink));
            let row = self.row(2 * index + 1, 5);
            let width = (row.size().x - self.font * 6.5) * (load / trivial.max(aim)) as f32;
            let (bar, rest) = row.cut_top(row.size().y * 0.72).0.cut_left(width);
            self.shapes.push(Shape::rect(self.key(), bar, 4.0).filled(colour));
            let unit = ["topics", "of that"][index];
            let (for_figure, rest) =
                rest.cut_left(self.font * 0.5).1.cut_left(text_width(&figure, self.font * 1.3));
            self.shapes.push(self.text(for_figure, &figure, 1.3, palette.ink).bold());
            if rest.size().x >= self.font * 3.6 {
                self.shapes.push(self.text(rest.cut_left(self.font * 0.3).1, unit, 1.0, palette.ink));
            }
        }
        self.shapes.push(self.text(
            self.row(4, 5),
            "A rough formula, which may aim too low.",
            1.0,
            palette.line,
        ));
        "Is it worth sharing servers?".into()
    }

    fn ending(&mut self, first: f64, last: f64, least: f64) -> String {
        let (palette, font) = (self.look.palette, self.font);
        let left = (self.look.instance().request_count() - self.look.scene.placed()) as f64;
        let bars = [
            ("Requests at the start", first, palette.faint),
            ("Left, by the topics’ estimate", last, palette.ink),
            ("Left in fact (they cannot see this)", left, palette.faint),
        ];
        let scale = (self.body.size().x - font * 3.5) / first.max(left) as f32;
        let x = self.body.min.x + scale * least as f32;
        let dashed = Stroke { colour: palette.ink, width: 2.0, dashes: &[2.0, 1.6] };
        for (index, (name, requests, colour)) in bars.into_iter().enumerate() {
            self.shapes.push(self.text(self.row(2 * index, 7), name, 1.0, palette.ink));
            let row = self.row(2 * index + 1, 7);
            let (bar, _) = row.cut_top(row.size().y * 0.72).0.cut_left(scale * requests as f32);
            self.shapes.push(Shape::rect(self.key(), bar, 4.0).filled(colour));
            let (top, bottom) = (Point::new(x, bar.min.y), Point::new(x, bar.max.y + 2.0));
            self.shapes.push(Shape::line(self.key(), top, bottom).stroked(dashed));
            // They stand in a column, since one beside the line would be taken for the line's.
            let figure = words::real((requests * 10.0).round() / 10.0);
            let start = Point::new(self.body.max.x - font * 3.0, bar.min.y);
            self.shapes.push(self.text(Area::new(start, bar.size()), &figure, 1.2, palette.ink).bold());
        }
        let rule = format!("It ends once they expect under {} (dashed).", words::real(least));
        self.shapes.push(self.text(self.row(6, 7), &rule, 1.0, palette.line));
        "Why Phase I ends".into()
    }

    fn stages(&mut self) -> String {
        let palette = self.look.palette;
        let stages = [
            ("1. Topics join a server", "by tossing coins"),
            ("2. A request claims a seat", "where both of its topics joined"),
            ("3. The server is a channel", "and sends its requests’ topics"),
        ];
        for (index, (name, detail)) in stages.into_iter().enumerate() {
            let (icon, words) = self.row(index, 3).cut_left(self.font * 6.0);
            let line = |shift: f32| Area::new(words.min + Point::new(0.0, shift * self.font), words.size());
            self.shapes.push(self.text(line(-0.62), name, 1.05, palette.ink).bold());
            self.shapes.push(self.text(line(0.62), detail, 1.0, palette.line));
            self.icon(index, Point::new(icon.min.x + self.font * 2.4, icon.centre().y));
        }
        "The plan, repeated until few are left".into()
    }

    /// Two topics and their request, as that stage will show them.
    fn icon(&mut self, stage: usize, centre: Point) {
        let (palette, font) = (self.look.palette, self.font);
        let colour = palette.channel(ChannelId(0));
        let at = |side: f32| centre + Point::new(side * font, 0.0);
        if stage == 2 {
            for side in [-1.2, 1.2] {
                let tile = Area::centred(at(side), Point::new(2.2, 1.5) * font);
                self.shapes.push(Shape::rect(self.key(), tile, 4.0).filled(colour));
            }
            return;
        }
        let line = Shape::line(self.key(), at(-1.6), at(1.6));
        let has_claim = stage == 1;
        self.shapes.push(if has_claim {
            line.outlined(colour, font * 0.3)
        } else {
            line.outlined(palette.faint, 1.2)
        });
        self.shapes.push(Shape::circle(self.key(), at(-1.6), font * 0.7).filled(colour));
        let other = |radius: f32| Shape::circle(self.key(), at(1.6), font * radius);
        self.shapes.push(match has_claim {
            true => other(0.7).filled(colour),
            false => other(0.55).filled(palette.paper).outlined(palette.faint, 1.5),
        });
    }
}
