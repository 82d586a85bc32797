//! Layout, a scene as a list of shapes, and shapes as SVG.

mod camera;
pub(crate) mod chart;
pub(crate) mod geometry;
pub(crate) mod graph;
pub(crate) mod layout;
mod look;
pub(crate) mod maths;
pub(crate) mod number_line;
mod palette;
mod shape;
pub(crate) mod svg;

pub(crate) use camera::Camera;
pub(crate) use geometry::Area;
pub(crate) use look::{Look, Pointing};
pub(crate) use palette::{Colour, Palette, Theme};
pub(crate) use shape::{Anchor, Form, Key, Picture, Piece, Shape, Stroke, Target, text_width};
