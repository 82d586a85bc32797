//! The colours of a picture. `styles/theme.css` has those of the page around it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{model::ChannelId, trace::Aside};

/// 0xRRGGBB.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Colour(pub(crate) u32);

/// WCAG's least contrast for text.
const FOR_TEXT: f32 = 4.5;

impl Colour {
    fn parts(self) -> [f32; 3] {
        [16, 8, 0].map(|shift| (self.0 >> shift & 255) as f32)
    }

    /// WCAG's relative luminance.
    fn luminance(self) -> f32 {
        let linear = |part: f32| match part / 255.0 {
            share @ ..=0.04045 => share / 12.92,
            share => libm::powf((share + 0.055) / 1.055, 2.4),
        };
        let [red, green, blue] = self.parts().map(linear);
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    /// From 1 to 21.
    pub(crate) fn contrast(self, other: Self) -> f32 {
        let ratio = (self.luminance() + 0.05) / (other.luminance() + 0.05);
        ratio.max(1.0 / ratio)
    }

    /// Black or white. White looks better on a colour, so it is taken wherever it can be read.
    pub(crate) fn for_text(self) -> Self {
        let white = Self(0xffffff);
        if self.contrast(white) >= FOR_TEXT { white } else { Self(0x000000) }
    }

    pub(super) fn mixed(self, other: Self, share: f32) -> Self {
        let parts = self.parts().into_iter().zip(other.parts());
        Self(parts.fold(0, |all, (from, to)| all << 8 | (from + (to - from) * share).round() as u32))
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Palette {
    pub(crate) paper: Colour,
    pub(crate) ink: Colour,
    /// Requests that wait, outlines, and text that is dimmed. It has the contrast that text needs.
    pub(crate) line: Colour,
    /// The palest that a line or a mark may be if it means something.
    pub(crate) faint: Colour,
    /// Grids and borders, which mean nothing.
    pub(crate) grid: Colour,
    /// The ground of a panel. Every contrast holds on it too.
    pub(crate) panel: Colour,
    /// "Look here now". No channel has it.
    pub(crate) focus: Colour,
    pub(crate) danger: Colour,
    /// Tests keep them apart for colour-blind viewers, and apart from the ground.
    channels: [u32; Self::CHANNELS],
    /// Which of those each channel has.
    order: [u8; Self::CHANNELS],
}

const USUAL_ORDER: [u8; Palette::CHANNELS] = [0, 1, 2, 3, 4, 5, 6, 7];

/// In line widths. With the colours they tell forty channels apart.
const DASHES: [&[f32]; 5] =
    [&[], &[3.2, 1.4], &[0.9, 1.0], &[3.2, 1.0, 0.9, 1.0], &[6.0, 1.0, 1.0, 1.0, 1.0, 1.0]];

static LIGHT: Palette = Palette {
    paper: Colour(0xffffff),
    ink: Colour(0x1b2130),
    line: Colour(0x5a657a),
    faint: Colour(0x838d9f),
    grid: Colour(0xc9ced9),
    panel: Colour(0xf4f5f8),
    focus: Colour(0xffdf5e),
    danger: Colour(0xd0101f),
    channels: [0x1a58a8, 0xc85200, 0x00875a, 0x9a0664, 0x794900, 0x7e30ee, 0x358ef6, 0xba74af],
    order: USUAL_ORDER,
};

static DARK: Palette = Palette {
    paper: Colour(0x171c27),
    ink: Colour(0xeef1f7),
    line: Colour(0xa6b0c3),
    faint: Colour(0x6a768e),
    grid: Colour(0x424b5f),
    panel: Colour(0x212837),
    focus: Colour(0xf5cf3d),
    danger: Colour(0xff5a5f),
    channels: [0x5e8ce0, 0xfc8600, 0x09c077, 0xdf0091, 0x9b6902, 0x7f4bff, 0x8aecff, 0xe996ce],
    order: USUAL_ORDER,
};

static CONTRAST: Palette = Palette {
    paper: Colour(0xffffff),
    ink: Colour(0x000000),
    line: Colour(0x303030),
    faint: Colour(0x707070),
    grid: Colour(0x909090),
    panel: Colour(0xf2f2f2),
    focus: Colour(0xffd400),
    danger: Colour(0xc00000),
    channels: [0x034895, 0xb65003, 0x097961, 0x840331, 0x461000, 0x1d0367, 0x4979f6, 0xa763ac],
    order: USUAL_ORDER,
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
    /// After so many, the colours repeat with dashes.
    pub(crate) const CHANNELS: usize = 8;

    pub(crate) fn channel(&self, channel: ChannelId) -> Colour {
        Colour(self.channels[usize::from(self.order[channel.index() % Self::CHANNELS])])
    }

    /// With the colours that the channels of a run have at a step.
    pub(crate) fn at_step(&self, aside: &Aside) -> Self {
        let mut order = USUAL_ORDER;
        // Once colours repeat, moving one would change those of earlier channels.
        for channel in aside.after_unused_colours.iter().filter(|it| it.index() < Self::CHANNELS) {
            order[channel.index()..].rotate_left(1);
        }
        Self { order, ..*self }
    }

    /// For a topic that the channel sends, though none of its requests has it.
    pub(super) fn unneeded(&self, channel: ChannelId) -> Colour {
        self.paper.mixed(self.channel(channel), 0.24)
    }

    /// Yellow alone has little contrast on white.
    pub(super) fn focus_rim(&self) -> Colour {
        self.focus.mixed(self.ink, 0.48)
    }

    /// Of a server that ends the run.
    pub(super) fn danger_ground(&self) -> Colour {
        self.paper.mixed(self.danger, 0.11)
    }

    /// For a word in a channel's colour, which may have to be nearer to the ink to be read.
    pub(crate) fn channel_text(&self, channel: ChannelId) -> Colour {
        let mut shades = (0..10u8).map(|step| self.channel(channel).mixed(self.ink, f32::from(step) * 0.08));
        shades.find(|shade| shade.contrast(self.panel) >= FOR_TEXT).unwrap_or(self.ink)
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

    fn distance(a: u32, b: u32, vision: [[f32; 3]; 3]) -> f32 {
        let (a, b) = (oklab(a, vision), oklab(b, vision));
        (0..3).map(|axis| (a[axis] - b[axis]).powi(2)).sum::<f32>().sqrt()
    }

    #[test]
    fn channels_and_the_focus_stay_apart_for_every_vision() {
        for palette in [&LIGHT, &DARK, &CONTRAST] {
            let colours = [&palette.channels[..], &[palette.focus.0]].concat();
            for (index, &a) in colours.iter().enumerate() {
                for (&b, vision) in colours[..index].iter().flat_map(|b| VISIONS.map(|vision| (b, vision))) {
                    assert!(distance(a, b, vision) > 0.08, "{a:x} and {b:x}");
                    assert!(distance(a, b, VISIONS[2]) > 0.1, "{a:x} and {b:x} under deuteranopia");
                }
            }
            for (a, b) in [(0, 4), (2, 6)].map(|(a, b)| (colours[a], colours[b])) {
                assert!(distance(a, b, VISIONS[2]) > 0.2, "{a:x} and {b:x} under deuteranopia");
            }
        }
    }

    #[test]
    fn a_channel_has_about_the_same_hue_in_every_theme() {
        let hue = |colour: u32| {
            let [_, a, b] = oklab(colour, VISIONS[0]);
            b.atan2(a).to_degrees()
        };
        for palette in [&DARK, &CONTRAST] {
            for (own, light) in palette.channels.into_iter().zip(LIGHT.channels) {
                assert!((hue(own) - hue(light)).abs() < 45.0, "{own:x} and {light:x}");
            }
        }
    }

    #[test]
    fn marks_have_a_contrast_of_3_and_text_of_4_5_on_either_ground() {
        assert!((Colour(0x767676).contrast(Colour(0xffffff)) - 4.54).abs() < 0.01);
        for palette in [&LIGHT, &DARK, &CONTRAST] {
            let channels = (0..8).map(ChannelId);
            assert!(palette.focus_rim().contrast(palette.panel) >= 3.0);
            for text in [palette.ink, palette.line, palette.danger] {
                assert!(text.contrast(palette.danger_ground()) >= 4.5, "{text} on a server that fails");
            }
            for ground in [palette.paper, palette.panel] {
                for mark in channels.clone().map(|id| palette.channel(id)).chain([palette.faint]) {
                    assert!(mark.contrast(ground) >= 3.0, "{mark} on {ground}");
                    assert!(mark.contrast(mark.for_text()) >= 4.5, "text on {mark}");
                }
                let words = channels.clone().map(|id| palette.channel_text(id));
                for text in words.chain([palette.ink, palette.line, palette.danger]) {
                    assert!(text.contrast(ground) >= 4.5, "{text} on {ground}");
                }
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
