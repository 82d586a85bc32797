//! The colours of a picture. `styles/theme.css` has those of the page around it.

use std::fmt;

use crate::model::ChannelId;

/// 0xRRGGBB.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Colour(pub(crate) u32);

impl Colour {
    /// Black or white, whichever has more contrast on this colour.
    pub(crate) fn for_text(self) -> Self {
        let linear = |shift: u32| libm::powf((self.0 >> shift & 255) as f32 / 255.0, 2.2);
        let luminance = 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
        Self(if luminance > 0.2 { 0x000000 } else { 0xffffff })
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "#{:06x}", self.0)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Theme {
    #[default]
    Light,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Palette {
    pub(crate) paper: Colour,
    pub(crate) ink: Colour,
    /// Requests that wait, and outlines.
    pub(crate) line: Colour,
    pub(crate) faint: Colour,
    /// "Look here now". No channel has it.
    pub(crate) focus: Colour,
    pub(crate) danger: Colour,
    /// Drawn from Okabe and Ito's and Tol's sets for colour-blind viewers, less their yellows.
    channels: [u32; 8],
}

/// In line widths. With the colours they tell forty channels apart.
const DASHES: [&[f32]; 5] =
    [&[], &[3.2, 1.4], &[0.9, 1.0], &[3.2, 1.0, 0.9, 1.0], &[6.0, 1.0, 1.0, 1.0, 1.0, 1.0]];

static LIGHT: Palette = Palette {
    paper: Colour(0xffffff),
    ink: Colour(0x1b2130),
    line: Colour(0x626d82),
    faint: Colour(0xb9c0cc),
    focus: Colour(0xffdf5e),
    danger: Colour(0xd0101f),
    channels: [0x0072b2, 0xc65300, 0x00845f, 0xcc79a7, 0x332288, 0x56b4e9, 0x882255, 0x7a6a1f],
};

impl Theme {
    pub(crate) fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &LIGHT,
        }
    }
}

impl Palette {
    pub(crate) fn channel(&self, channel: ChannelId) -> Colour {
        Colour(self.channels[channel.index() % self.channels.len()])
    }

    pub(crate) fn dashes(&self, channel: ChannelId) -> &'static [f32] {
        DASHES[channel.index() / self.channels.len() % DASHES.len()]
    }
}
