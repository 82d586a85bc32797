//! A price on each request.

use super::Plan;
use crate::{
    model::{Point, RequestId},
    picture::{Area, Key, Picture, Shape, text_width},
};

pub(super) fn draw(plan: &Plan, requests: &[RequestId], picture: &mut Picture) {
    let (look, size) = (plan.look, plan.font_size() * 0.8);
    let mut taken = plan.occupied(picture);
    for &request in requests {
        let Some(price) = look.prices.get(request.index()) else { return };
        let ends: Vec<Point> =
            look.instance().topics_of(request).iter().map(|&topic| plan.at(topic)).collect();
        let (middle, text) = (Point::mean(ends.iter().copied()), format!("{price:.2}"));
        let extent = Point::new(text_width(&text, size) + 5.0, size * 1.25);
        let along = [0.0, 0.25, 0.45]
            .into_iter()
            .flat_map(|share| ends.iter().map(move |&end| middle.towards(end, share)));
        let mut spots =
            along.chain([middle - Point::new(0.0, plan.radius * 1.8)]).map(|at| Area::centred(at, extent));
        let area = spots.find(|&area| taken.is_free(area)).unwrap_or(Area::centred(middle, extent));
        taken.add(area);
        let is_collected = look.focus.requests.contains(&request);
        let fill = if is_collected { look.palette.focus } else { look.palette.paper };
        picture.push(
            Shape::rect(Key("price", request.0, 0), area, 3.0).filled(fill).outlined(look.palette.grid, 1.0),
        );
        picture
            .push(Shape::text(Key("price", request.0, 1), area.centre(), text, size, fill.for_text()).bold());
    }
}
