//! The colours of a picture. `styles/theme.css` has those of the page around it.

use std::fmt;

use serde::{Deserialize, Serialize};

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Theme {
    #[default]
    Light,
    Dark,
    Contrast,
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
    /// After Okabe and Ito's set, without its yellows. A test keeps them apart for colour-blind viewers.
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
    channels: [0x1464aa, 0xc85200, 0x00966b, 0xe285ba, 0x2a1480, 0x41b7ff, 0x813849, 0x4e2400],
};

static DARK: Palette = Palette {
    paper: Colour(0x171c27),
    ink: Colour(0xeef1f7),
    line: Colour(0x9aa5ba),
    faint: Colour(0x4a5368),
    focus: Colour(0xf5cf3d),
    danger: Colour(0xff5a5f),
    channels: [0x5589e3, 0xd87f12, 0x44cd8d, 0xdaa1e8, 0x6744ff, 0xa2f6e9, 0xbc2690, 0x856232],
};

static CONTRAST: Palette = Palette {
    paper: Colour(0xffffff),
    ink: Colour(0x000000),
    line: Colour(0x303030),
    faint: Colour(0x909090),
    focus: Colour(0xffd400),
    danger: Colour(0xc00000),
    channels: [0x164a9a, 0xd63c00, 0x088466, 0xc666b0, 0x0a0074, 0x2895f6, 0x861639, 0x341a00],
};

impl Theme {
    pub(crate) fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &LIGHT,
            Self::Dark => &DARK,
            Self::Contrast => &CONTRAST,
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Normal vision, then Machado, Oliveira and Fernandes' protanopia, deuteranopia and tritanopia.
    const VISIONS: [[[f32; 3]; 3]; 4] = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
        [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
        [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
    ];

    fn oklab(colour: u32, vision: [[f32; 3]; 3]) -> [f32; 3] {
        let times = |matrix: [[f32; 3]; 3], v: [f32; 3]| {
            matrix.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
        };
        let seen = times(vision, [16, 8, 0].map(|shift| ((colour >> shift & 255) as f32 / 255.0).powf(2.2)))
            .map(|v| v.clamp(0.0, 1.0));
        let cones =
            times([[0.412, 0.536, 0.051], [0.212, 0.681, 0.107], [0.088, 0.282, 0.630]], seen).map(f32::cbrt);
        times([[0.210, 0.794, -0.004], [1.978, -2.429, 0.451], [0.026, 0.783, -0.809]], cones)
    }

    #[test]
    fn channels_and_the_focus_stay_apart_for_every_vision() {
        for (palette, vision) in
            [&LIGHT, &DARK, &CONTRAST].into_iter().flat_map(|p| VISIONS.map(|vision| (p, vision)))
        {
            let colours: Vec<_> = palette
                .channels
                .iter()
                .chain([&palette.focus.0])
                .map(|&colour| oklab(colour, vision))
                .collect();
            for (a, b) in
                colours.iter().enumerate().flat_map(|(index, a)| colours[..index].iter().map(move |b| (a, b)))
            {
                assert!(
                    (0..3).map(|axis| (a[axis] - b[axis]).powi(2)).sum::<f32>().sqrt() > 0.08,
                    "{palette:x?}"
                );
            }
        }
    }

    #[test]
    fn forty_channels_differ_in_colour_or_pattern() {
        let styles: Vec<_> = (0..40)
            .map(|channel| (LIGHT.channel(ChannelId(channel)), LIGHT.dashes(ChannelId(channel))))
            .collect();
        assert!((0..40).all(|index| !styles[..index].contains(&styles[index])));
    }
}
