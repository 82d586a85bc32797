//! Shapes as TikZ, and text as LaTeX.

use super::{Anchor, Colour, Form, Palette, Picture, Piece, Shape, svg};
use crate::model::Point;

/// Works with pdfLaTeX, which shows a character that it lacks by its number, and with LuaLaTeX and XeLaTeX.
pub(crate) const PREAMBLE: &str = r"\usepackage{iftex,lmodern,amssymb,tikz}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \providecommand{\channellabchar}[2]{[U+#2]}
\else
  \usepackage{fontspec}
  \providecommand{\channellabchar}[2]{\iffontchar\font`#1 #1\else[U+#2]\fi}
\fi
";

/// A pixel of the picture, in points.
const SCALE: f32 = 0.5;

#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('\\', r"\textbackslash{}"), ('~', r"\textasciitilde{}"), ('^', r"\textasciicircum{}"),
    ('<', r"\textless{}"), ('>', r"\textgreater{}"), ('|', r"\textbar{}"), ('"', r"\textquotedbl{}"),
    ('`', r"\textasciigrave{}"), ('-', "{-}"), (',', "{,}"), ('[', "{[}"), (']', "{]}"), ('′', "$'$"),
    ('←', r"$\leftarrow$"), ('→', r"$\rightarrow$"), ('↑', r"$\uparrow$"), ('≤', r"$\le$"), ('≥', r"$\ge$"),
    ('≈', r"$\approx$"), ('×', r"$\times$"), ('−', "$-$"), ('·', r"$\cdot$"), ('√', r"$\surd$"),
    ('⌈', r"$\lceil$"), ('⌉', r"$\rceil$"), ('∞', r"$\infty$"),
    ('■', r"$\blacksquare$"), ('□', r"$\square$"), ('ᵢ', "$_i$"), ('₀', "$_0$"), ('ʷ', "$^w$"), ('ⁱ', "$^i$"),
    ('⁻', "$^-$"), ('₁', "$_1$"), ('₂', "$_2$"), ('ⱼ', "$_j$"), ('ₓ', "$_x$"),
    ('ϵ', r"$\epsilon$"), ('≠', r"$\ne$"), ('∛', r"$\sqrt[3]{}$"), ('⌊', r"$\lfloor$"),
    ('⌋', r"$\rfloor$"), ('✓', r"$\checkmark$"), ('≪', r"$\ll$"),
];

/// From α to ω. LaTeX has no command for one that looks like a Latin letter.
const GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu
    \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const GREEK_CAPITALS: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma \Sigma T
    \Upsilon \Phi X \Psi \Omega";

fn greek(letter: char) -> Option<&'static str> {
    let (first, names) = if letter >= 'α' { ('α', GREEK) } else { ('Α', GREEK_CAPITALS) };
    names.split_whitespace().nth((letter as usize).checked_sub(first as usize)?)
}

pub(crate) fn escape(text: &str) -> String {
    let escaped = |c: char| match (
        SIGNS.iter().find(|sign| sign.0 == c),
        "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == c),
    ) {
        (Some((_, latex)), _) => (*latex).into(),
        (_, Some(digit)) => format!("$^{digit}$"),
        _ if let Some(name) = greek(c) => format!("${name}$"),
        _ if "#$%&_{}".contains(c) => format!("\\{c}"),
        _ if c.is_control() || c.is_whitespace() => " ".into(),
        _ if c.is_ascii()
            || ('À'..='ž').contains(&c) && !"÷ĦħĸĿŀŉŦŧ".contains(c)
            || "–—‘’“”…§".contains(c) =>
        {
            c.into()
        }
        _ => format!("\\channellabchar{{{c}}}{{{:04X}}}", u32::from(c)),
    };
    text.chars().map(escaped).collect()
}

fn colour(Colour(rgb): Colour) -> String {
    format!("{{rgb,255:red,{};green,{};blue,{}}}", rgb >> 16, rgb >> 8 & 255, rgb & 255)
}

/// TeX's dimensions end at 16,384 points, so what lies far outside the frame is drawn nearer.
fn pair(point: Point) -> String {
    let point = point * (8000.0 / point.length()).min(1.0);
    format!("({:.1},{:.1})", point.x, point.y)
}

pub(crate) fn picture(picture: &Picture, palette: &Palette) -> String {
    let frame = format!("(0,0) rectangle {}", pair(picture.size));
    let shapes: String = picture
        .shapes
        .iter()
        .filter(|shape| shape.fill.is_some_and(|fill| fill.1 > 0.0) || shape.stroke.is_some())
        .map(command)
        .collect();
    format!(
        "\\begin{{tikzpicture}}[x={SCALE}pt,y=-{SCALE}pt,line join=round,inner sep=0pt]\n\\clip {frame};\n\
         \\fill[fill={}] {frame};\n{shapes}\\end{{tikzpicture}}",
        colour(palette.paper)
    )
}

/// A document that compiles alone, and that the `standalone` package can `\input`.
pub(crate) fn document(drawn: &Picture, palette: &Palette) -> String {
    format!(
        "\\documentclass{{standalone}}\n{PREAMBLE}\\begin{{document}}\n{}\n\\end{{document}}\n",
        picture(drawn, palette)
    )
}

fn command(shape: &Shape) -> String {
    let at = |point: Point| pair(point + shape.shift);
    let mut options = Vec::new();
    let path = match &shape.form {
        Form::Text { at: place, text, size, is_bold, anchor } => {
            let anchor = [(Anchor::Start, "base west"), (Anchor::End, "base east")]
                .into_iter()
                .find(|side| side.0 == *anchor)
                .map_or("base", |side| side.1);
            let font = format!(
                "\\fontsize{{{0:.1}}}{{{0:.1}}}\\sffamily{1}\\selectfont",
                size * SCALE,
                if *is_bold { "\\bfseries" } else { "" }
            );
            let halo = shape
                .stroke
                .map(|halo| format!(",fill={},fill opacity=0.8,inner sep=0.5pt", colour(halo.colour)))
                .unwrap_or_default();
            let (ink, place) = (
                shape.fill.map_or(Colour(0), |fill| fill.0),
                at(*place + Point::new(0.0, size * svg::BASELINE)),
            );
            return format!(
                "\\node[anchor={anchor},font={font},text={}{halo},text opacity={:.2}] at {place} {{{}}};\n",
                colour(ink),
                shape.opacity,
                escape(text)
            );
        }
        Form::Circle { centre, radius } => format!("{} circle[radius={radius:.1}]", at(*centre)),
        Form::Rect { area, rounding } => {
            options.push(format!(
                "rounded corners={:.2}pt",
                rounding.min(area.size().x.min(area.size().y) / 2.0) * SCALE
            ));
            format!("{} rectangle {}", at(area.min), at(area.max))
        }
        Form::Path(pieces) => {
            let piece = |piece: &Piece| match *piece {
                Piece::Move(to) => format!("\n  {}", at(to)),
                Piece::Line(to) => format!(" -- {}", at(to)),
                Piece::Arc { radius, from, sweep, .. } => {
                    format!(" arc({:.1}:{:.1}:{radius:.1})", from.to_degrees(), (from + sweep).to_degrees())
                }
                Piece::Close => " -- cycle".into(),
            };
            pieces.iter().map(piece).collect()
        }
    };
    options.extend(
        shape.fill.map(|(fill, opacity)| {
            format!("fill={},fill opacity={:.2}", colour(fill), opacity * shape.opacity)
        }),
    );
    if let Some(stroke) = shape.stroke {
        options.push(format!(
            "draw={},line width={:.2}pt,draw opacity={:.2}",
            colour(stroke.colour),
            stroke.width * SCALE,
            shape.opacity
        ));
        let dashes = stroke
            .dashes
            .iter()
            .zip(["on", "off"].iter().cycle())
            .map(|(dash, word)| format!(" {word} {:.2}pt", dash * stroke.width * SCALE));
        options.extend(
            (!stroke.dashes.is_empty())
                .then(|| format!("dash pattern={}", dashes.collect::<String>().trim_start())),
        );
    }
    format!("\\path[{}] {path};\n", options.join(","))
}

#[cfg(test)]
mod tests {
    #[test]
    fn greek_letters_are_typeset() {
        assert_eq!(super::escape("αρωΓΣΩ"), r"$\alpha$$\rho$$\omega$$\Gamma$$\Sigma$$\Omega$");
    }

    #[test]
    fn a_label_cannot_be_a_command() {
        assert_eq!(
            super::escape(r"\input{x} 5% é雨"),
            r"\textbackslash{}input\{x\} 5\% é\channellabchar{雨}{96E8}"
        );
    }
}
