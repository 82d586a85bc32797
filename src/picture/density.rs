//! Every request of a large graph as pixels, drawn a part at a time so that the page stays responsive.

use std::rc::Rc;

use super::{Area, Colour, Palette};
use crate::model::{ChannelId, Instance, Point, RequestId};

/// The kind of the shapes that only stand in for the raster.
pub(crate) const SAMPLE: &str = "sample";
/// The kind of the topics that lie on it.
pub(crate) const DOT: &str = "topic";

/// Where requests cross, the least of these gives the pixel its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Layer(u32);

impl Layer {
    pub(super) const UNPLACED: Self = Self(u32::MAX - 1);
    pub(super) const UNSEEN: Self = Self(u32::MAX);

    pub(super) fn of(channel: ChannelId) -> Self {
        Self(channel.0)
    }
}

/// What a raster is made from.
#[derive(Clone, Debug)]
pub(crate) struct AllRequests {
    pub(super) instance: Rc<Instance>,
    pub(super) frame: Area,
    /// On screen, one for each topic.
    pub(super) points: Vec<Point>,
    /// One for each request.
    pub(super) layers: Vec<Layer>,
    pub(super) palette: Palette,
}

impl PartialEq for AllRequests {
    fn eq(&self, other: &Self) -> bool {
        self.lies_like(other) && self.layers == other.layers && self.palette == other.palette
    }
}

impl AllRequests {
    /// Whether the two differ in colours at most.
    pub(crate) fn lies_like(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.instance, &other.instance)
            && self.frame == other.frame
            && self.points == other.points
    }
}

#[derive(Clone, Copy)]
struct Pixel {
    crossings: u32,
    layer: Layer,
}

pub(crate) struct Raster {
    pub(crate) source: Rc<AllRequests>,
    pub(crate) width: usize,
    pixels: Vec<Pixel>,
    next_request: usize,
}

impl Raster {
    pub(crate) fn new(source: Rc<AllRequests>) -> Self {
        let (width, height) = (source.frame.max.x as usize + 1, source.frame.max.y as usize + 1);
        let pixels = vec![Pixel { crossings: 0, layer: Layer::UNSEEN }; width * height];
        Self { source, width, pixels, next_request: 0 }
    }

    /// Draws about so many more pixels, and tells whether all requests are now drawn.
    pub(crate) fn advance(&mut self, budget: usize) -> bool {
        let source = self.source.clone();
        let mut spent = 0;
        while let Some(&layer) = source.layers.get(self.next_request) {
            if spent > budget {
                return false;
            }
            let topics = source.instance.topics_of(RequestId::new(self.next_request));
            self.next_request += 1;
            spent += topics.len();
            if layer == Layer::UNSEEN {
                continue;
            }
            let points = topics.iter().map(|topic| source.points[topic.index()]);
            let is_pair = topics.len() == 2;
            let hub = if is_pair { source.points[topics[0].index()] } else { Point::mean(points.clone()) };
            for point in points.skip(is_pair.into()) {
                spent += clipped(hub, point, source.frame).map_or(0, |(from, to)| self.line(from, to, layer));
            }
        }
        true
    }

    /// Gives the number of pixels.
    fn line(&mut self, from: Point, to: Point, layer: Layer) -> usize {
        let span = to - from;
        let steps = span.x.abs().max(span.y.abs()).max(1.0) as usize;
        // In 16.16 fixed point, since casts from floats are slow in wasm.
        let fixed = |point: Point| ((point.x * 65536.0) as i32, (point.y * 65536.0) as i32);
        let ((mut x, mut y), (dx, dy)) = (fixed(from), fixed(span * (1.0 / steps as f32)));
        for _ in 0..steps {
            if let Some(pixel) =
                self.pixels.get_mut((y.max(0) >> 16) as usize * self.width + (x.max(0) >> 16) as usize)
            {
                pixel.crossings += 1;
                pixel.layer = pixel.layer.min(layer);
            }
            x += dx;
            y += dy;
        }
        steps
    }

    /// Red, green, blue and opacity for each pixel, row by row.
    pub(crate) fn bytes(&self) -> Vec<u8> {
        let palette = self.source.palette;
        let mut bytes = vec![0; 4 * self.pixels.len()];
        let crossed = bytes.chunks_mut(4).zip(&self.pixels).filter(|(_, pixel)| pixel.crossings > 0);
        for (bytes, pixel) in crossed {
            let (Colour(colour), most) = match pixel.layer {
                Layer::UNPLACED => (palette.line, 130),
                Layer(channel) => (palette.channel(ChannelId(channel)), 255),
            };
            let crossings = pixel.crossings.min(1000);
            let opacity = most * crossings / (crossings + 2);
            bytes.copy_from_slice(&(colour << 8 | opacity).to_be_bytes());
        }
        bytes
    }
}

/// The part of a line that is within the frame.
fn clipped(from: Point, to: Point, frame: Area) -> Option<(Point, Point)> {
    let span = to - from;
    let (mut enters, mut leaves) = (0.0f32, 1.0f32);
    for (start, span, least, most) in
        [(from.x, span.x, frame.min.x, frame.max.x), (from.y, span.y, frame.min.y, frame.max.y)]
    {
        if span != 0.0 {
            let (a, b) = ((least - start) / span, (most - start) / span);
            enters = enters.max(a.min(b));
            leaves = leaves.min(a.max(b));
        } else if start < least || start > most {
            return None;
        }
    }
    (enters <= leaves).then(|| (from + span * enters, from + span * leaves))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::Theme;

    #[test]
    fn lines_are_clipped_and_the_earlier_channel_shows_where_they_cross() {
        let requests = [["a", "b"], ["c", "d"], ["a", "c"]].map(|row| row.map(String::from));
        let palette = *Theme::default().palette();
        let points = [(-1e4, 4.5), (1e4, 4.5), (2.5, 0.0), (2.5, 9.0)].map(|(x, y)| Point::new(x, y));
        let mut raster = Raster::new(Rc::new(AllRequests {
            instance: Rc::new(Instance::from_requests(requests)),
            frame: Area::new(Point::default(), Point::new(9.0, 9.0)),
            points: points.into(),
            layers: vec![Layer(1), Layer(0), Layer::UNSEEN],
            palette,
        }));
        assert!(!raster.advance(0));
        assert!(raster.advance(1000));
        let bytes = raster.bytes();
        let at = |x: usize, y: usize| u32::from_be_bytes(bytes[4 * (10 * y + x)..][..4].try_into().unwrap());
        assert_eq!(at(6, 4), palette.channel(ChannelId(1)).0 << 8 | 85);
        assert_eq!(at(2, 4), palette.channel(ChannelId(0)).0 << 8 | 127);
        assert_eq!(at(0, 0), 0);
    }
}
