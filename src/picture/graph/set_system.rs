//! The set cover instance beside the graph: requests, joined to the candidate sets that hold them.

use crate::{
    model::{Point, RequestId, TopicId},
    picture::{Anchor, Area, Key, Look, Picture, Shape, Target, fitted_text},
};

pub(in crate::picture) fn draw(look: Look, area: Area, picture: &mut Picture) {
    let (instance, palette, all) = (look.instance(), look.palette, &look.aside.candidate_sets);
    let first = instance.first_copies();
    let elements: Vec<RequestId> =
        instance.requests().filter(|&request| first[request.index()] == request).collect();
    let body = Area { min: area.min + Point::new(0.0, 22.0), ..area };
    let is_chosen = |set: &[TopicId]| {
        !look.focus.topics.is_empty() && look.focus.topics.iter().all(|topic| set.contains(topic))
    };
    let chosen = all.iter().position(|set| is_chosen(set));
    let mut shown: Vec<usize> = (0..all.len().min((body.size().y / 16.0) as usize)).collect();
    if let (Some(last), Some(chosen)) = (shown.last_mut(), chosen) {
        *last = chosen.max(*last);
    }

    let size = (body.size().y / shown.len().max(elements.len()) as f32 * 0.7)
        .min(area.size().x / 28.0)
        .clamp(9.0, 16.0);
    let (left, right) = (area.min.x + area.size().x * 0.31, area.min.x + area.size().x * 0.5);
    let y = |row: usize, rows: usize| body.min.y + body.size().y * (row as f32 + 0.5) / rows as f32;
    let fitted = |text: String, room: f32| fitted_text(&text, size, room * 1.08);
    let heading = |index, x, text: String| {
        Shape::text(Key("heading", index, 0), Point::new(x, area.min.y + 10.0), text, 14.0, palette.line)
    };
    picture.push(heading(0, left, "To cover".into()).anchored(Anchor::End));
    let title = if look.scene.is_complete() {
        "Nothing is left to gain".into()
    } else if shown.len() < all.len() {
        format!("{} largest sets", shown.len())
    } else {
        "Sets, with their gain".into()
    };
    picture.push(heading(1, right, title).anchored(Anchor::Start));

    for (row, &index) in shown.iter().enumerate() {
        let (set, at, key) = (&all[index], Point::new(right, y(row, shown.len())), index as u32);
        let mut gain = 0;
        for (place, &request) in elements
            .iter()
            .enumerate()
            .filter(|&(_, &r)| instance.topics_of(r).iter().all(|t| set.contains(t)))
        {
            let is_open = look.scene.request(request).channel().is_none();
            if !is_open {
                continue;
            }
            gain += 1;
            let (colour, width) =
                if chosen == Some(index) { (palette.ink, 2.8) } else { (palette.line, 0.9) };
            let link =
                Shape::line(Key("holds", key, request.0), Point::new(left, y(place, elements.len())), at);
            picture.push(link.outlined(colour, width));
        }
        let is_lit = chosen == Some(index);
        let strip = Area::new(at - Point::new(0.0, size * 0.68), Point::new(area.max.x - right, size * 1.36));
        picture.push(
            Shape::rect(Key("set", key, 0), strip, 4.0)
                .filled(if is_lit { palette.focus } else { palette.paper })
                .outlined(
                    if look.pointing.includes(Target::Set(key)) { palette.ink } else { palette.grid },
                    1.0,
                )
                .standing_for(Target::Set(key)),
        );
        let ink = match gain {
            _ if is_lit => palette.focus.for_text(),
            0 => palette.line,
            _ => palette.ink,
        };
        let names: Vec<&str> = set.iter().map(|&topic| instance.label(topic)).collect();
        let name = fitted(names.join(", "), strip.size().x - size * 2.2);
        picture.push(
            Shape::text(Key("gain", key, 0), at + Point::new(size * 0.8, 0.0), gain.to_string(), size, ink)
                .bold(),
        );
        picture.push(
            Shape::text(Key("set", key, 1), at + Point::new(size * 1.7, 0.0), name, size, ink)
                .anchored(Anchor::Start),
        );
    }
    for (row, &request) in elements.iter().enumerate() {
        let (at, colour) =
            (Point::new(left, y(row, elements.len())), look.request_stroke(request, 1.0).colour);
        let fill = if look.scene.request(request).channel().is_some() { colour } else { palette.paper };
        let dot =
            Shape::circle(Key("element", request.0, 0), at, size * 0.42).filled(fill).outlined(colour, 1.5);
        picture.push(dot.standing_for(Target::Request(request)));
        let name = fitted(instance.request_name(request), left - area.min.x - size);
        picture.push(
            Shape::text(
                Key("element", request.0, 1),
                at - Point::new(size * 0.8, 0.0),
                name,
                size,
                palette.ink,
            )
            .anchored(Anchor::End),
        );
    }
}
