//! A range of steps as Beamer frames, or as a handout to print.

use super::{Palette, Picture, svg, tikz};
use crate::formats::write::escape_markup;

pub(crate) struct Page {
    pub(crate) picture: Picture,
    pub(crate) heading: String,
    pub(crate) sentence: String,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Binding {
    Beamer,
    Handout,
}

const STYLE: &str = "@page { size: landscape; margin: 12mm } body { font: 16pt sans-serif; margin: 0 auto; \
    max-width: 250mm } h2 { font-size: 13pt } svg { width: 100%; height: auto; max-height: 135mm } \
                     section { break-inside: avoid } section + section { break-before: page }";

impl Binding {
    pub(crate) fn page(self, Page { picture, heading, sentence }: &Page, palette: &Palette) -> String {
        match self {
            Self::Beamer => format!(
                "\\begin{{frame}}[t]{{\\normalsize {}}}\n\
                 \\centering\\resizebox{{!}}{{0.66\\textheight}}{{%\n{}}}\n\\par\\raggedright {}\n\
                 \\end{{frame}}\n",
                tikz::escape(heading),
                tikz::picture(picture, palette),
                tikz::escape(sentence)
            ),
            Self::Handout => {
                let drawn = svg::document(picture, heading, palette);
                format!(
                    "<section>\n<h2>{}</h2>\n{drawn}<p>{}</p>\n</section>\n",
                    escape_markup(heading),
                    escape_markup(sentence)
                )
            }
        }
    }

    /// The file around its pages, and how its name ends.
    pub(crate) fn bind(self, title: &str, pages: &str) -> (String, &'static str) {
        match self {
            Self::Beamer => {
                let opening = format!(
                    "\\documentclass[aspectratio=169]{{beamer}}\n\
                     {}\\setbeamertemplate{{navigation symbols}}{{}}",
                    tikz::PREAMBLE
                );
                (format!("{opening}\n\\begin{{document}}\n{pages}\\end{{document}}\n"), "beamer.tex")
            }
            Self::Handout => {
                let head = format!(
                    "<meta charset=\"utf-8\">\n<title>{}</title>\n<style>{STYLE}</style>",
                    escape_markup(title)
                );
                (format!("<!doctype html>\n<html lang=\"en\">\n{head}\n{pages}</html>\n"), "handout.html")
            }
        }
    }
}
