//! Layout, a scene as a list of shapes, and shapes as SVG and TikZ.

mod broadcast;
mod by_channel;
mod camera;
pub(crate) mod chart;
mod curve_names;
pub(crate) mod density;
pub(crate) mod export_note;
pub(crate) mod following;
pub(crate) mod geometry;
pub(crate) mod graph;
mod lane_settings;
mod lanes;
pub(crate) mod layout;
mod legible;
mod look;
pub(crate) mod markup;
pub(crate) mod maths;
mod matrix;
pub(crate) mod number_line;
pub(crate) mod pages;
mod palette;
mod regions;
mod scroll;
mod scroll_bars;
mod shape;
pub(crate) mod side_by_side;
mod signs;
pub(crate) mod svg;
mod tag;
pub(crate) mod tikz;
mod view;
mod viewport;

pub(crate) use camera::Camera;
pub(crate) use geometry::Area;
pub(crate) use lane_settings::{Extent, Lanes, Room};
pub(crate) use look::{Look, Pointing, Wide};
pub(crate) use palette::{Colour, Palette, Theme};
pub(crate) use regions::Regions;
pub(crate) use scroll::Scroll;
pub(crate) use shape::{
    Anchor, Form, Key, Picture, Piece, Shape, Stroke, Target, WorkingServer, fitted_text, text_width,
};
pub(crate) use signs::{Sign, Signs};
pub(crate) use view::View;
pub(crate) use viewport::Viewport;
