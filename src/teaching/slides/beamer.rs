//! A lesson as Beamer frames, on the same grid as its slides.

use std::collections::BTreeSet;

use super::{Aspect, Page, Paragraph, Prominence, Still, Word, grid::Grid};
use crate::{
    model::words::real,
    picture::{
        Theme,
        maths::portable,
        tikz::{self, escape},
    },
    teaching::lesson::{BlockKind, Layout, Lesson},
};

/// One unit of the grid, on Beamer's page of 160 by 90 millimetres.
const MILLIMETRES: f32 = 160.0 / Aspect::Wide.size().x;
/// Latin Modern looks smaller than the page's typeface of the same size.
const POINTS: f32 = MILLIMETRES * 2.845 * 1.07;

const PREAMBLE: &str = r"\usepackage{mathtools,bm,cancel,adjustbox}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=8mm,text margin right=8mm}
\definecolor{ink}{HTML}{1B2130}
\definecolor{muted}{HTML}{566076}
\definecolor{well}{HTML}{ECEEF2}
\definecolor{focus}{HTML}{FFE484}
\definecolor{wash}{HTML}{FFF6D6}
\setbeamercolor{normal text}{fg=ink}
\setbeamertemplate{frametitle}{\vspace{3.6mm}{\color{muted}\sized{7}\insertframesubtitle\par}\vspace{0.6mm}%
  {\color{ink}\bfseries\boldmath\insertframetitle\par}}
\newcommand{\sized}[1]{\fontsize{#1pt}{1.28\dimexpr#1pt\relax}\selectfont}
\newcommand{\lit}[1]{{\setlength{\fboxsep}{1.2pt}\colorbox{focus}{\bfseries #1}}}
\newcommand{\shaded}[2]{\colorbox{#1}{\parbox{\dimexpr\linewidth-2\fboxsep}{\raggedright #2}}}
\newcommand{\entry}[2]{\makebox[1.5em][l]{\color{muted}\bfseries #1}%
  \parbox[t]{\dimexpr\linewidth-1.5em}{\raggedright\strut #2}}
\newcommand{\shown}[1]{\par\smallskip%
  \makebox[\linewidth]{\adjustbox{max width=\linewidth}{$\displaystyle #1$}}\par}
";

/// `slides` has the stills of each slide.
pub(crate) fn document(lesson: &Lesson, slides: &[Vec<Still>]) -> String {
    let mut writer = Writer::default();
    let mut frames = String::new();
    for (slide, stills) in lesson.slides.iter().zip(slides) {
        stills.iter().for_each(|still| frames += &writer.frame(still, slide.notes.trim()));
    }
    // The page knows some commands that LaTeX has only in rare packages. Such a one shows as its name.
    let stand_in = |name: &String| format!("\\providecommand{{\\{name}}}{{\\text{{{name}}}}}\n");
    let stand_ins: String = writer.commands.iter().map(stand_in).collect();
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n{}{PREAMBLE}\\title{{{}}}\n\\begin{{document}}\n\
         {stand_ins}\n{frames}\\end{{document}}\n",
        tikz::PREAMBLE,
        escape(&lesson.title)
    )
}

#[derive(Default)]
struct Writer {
    /// Those of all formulas so far.
    commands: BTreeSet<String>,
}

fn length(units: f32) -> String {
    format!("{:.1}mm", units * MILLIMETRES)
}

fn sized(scale: f32) -> String {
    format!("\\sized{{{:.1}}}", scale * POINTS)
}

impl Writer {
    fn frame(&mut self, still: &Still, notes: &str) -> String {
        let (page, grid) = (&still.page, Grid::of(&still.page));
        let notes = if notes.is_empty() { String::new() } else { format!("\\note{{{}}}\n", escape(notes)) };
        let title = format!("{} {}", sized(grid.title_scale), self.words(&page.title));
        if page.panes.is_empty() && page.side.is_empty() {
            let title = format!("{}\\bfseries {}\\par", sized(2.8), self.words(&page.title));
            return format!("\\begin{{frame}}\n{title}\n{notes}\\end{{frame}}\n\n");
        }
        let lead = self.band(&page.lead, grid.lead.scale);
        let (body, foot) = (self.body(still, &grid), self.band(&page.foot, grid.foot.scale));
        format!(
            "\\begin{{frame}}[t]{{{title}}}{{{}}}\n{lead}{body}{foot}{notes}\\end{{frame}}\n\n",
            kicker(page)
        )
    }

    fn band(&mut self, paragraphs: &[Paragraph], scale: f32) -> String {
        if paragraphs.is_empty() {
            return String::new();
        }
        format!("{{{}\n{}}}\\vspace{{1.5mm}}\n", sized(scale), self.paragraphs(paragraphs, "0.2em"))
    }

    fn body(&mut self, Still { page, pictures }: &Still, grid: &Grid) -> String {
        // Beamer keeps a little of the height for itself.
        let height = length(grid.body.y - 0.7);
        let column = |width: f32, alignment: char, content: String| {
            format!(
                "\\begin{{minipage}}[c][{height}][{alignment}]{{{0}}}\\centering\n\
                 \\begin{{adjustbox}}{{max totalheight={height}}}\\begin{{minipage}}{{{0}}}\\raggedright\n\
                 {content}\\end{{minipage}}\\end{{adjustbox}}\n\\end{{minipage}}",
                length(width)
            )
        };
        let mut columns = Vec::new();
        for (pane, picture) in page.panes.iter().zip(pictures) {
            let name = format!("{{{}\\bfseries {}\\par}}\n", sized(0.8), escape(&pane.name));
            let drawing = tikz::picture(&picture.clone().settled(), Theme::Light.palette());
            let drawing = format!("\\resizebox{{\\linewidth}}{{!}}{{%\n{drawing}}}\n");
            let content = if pane.name.is_empty() { drawing } else { name + &drawing };
            columns.push(column(grid.pane_width(page), 'c', content));
        }
        if !page.side.is_empty() {
            let words = self.paragraphs(&page.side, if page.side.len() > 5 { "0.25em" } else { "0.6em" });
            // LaTeX sets a line with a fraction lower than a browser does.
            let scale = sized(grid.side_scale_within(page, grid.body.y * 1.15));
            let alignment = if page.layout == Layout::Board { 't' } else { 'c' };
            columns.push(column(grid.side_width(), alignment, format!("{scale}\n{words}")));
        }
        format!("\\makebox[\\linewidth]{{%\n{}}}\\par\\vspace{{1mm}}\n", columns.join("\\hfill\n"))
    }

    fn paragraphs(&mut self, paragraphs: &[Paragraph], gap: &str) -> String {
        let all: Vec<String> =
            paragraphs.iter().map(|paragraph| self.paragraph(paragraph) + "\\par\n").collect();
        all.join(&format!("\\vspace{{{gap}}}\n"))
    }

    fn paragraph(&mut self, Paragraph { kind, words, prominence }: &Paragraph) -> String {
        let words = self.words(words);
        let entry = |number: Option<u64>| {
            format!("\\entry{{{}}}{{{words}}}", number.map_or("\\textbullet".into(), |it| it.to_string()))
        };
        let text = match *kind {
            BlockKind::Paragraph | BlockKind::Answer => words.clone(),
            BlockKind::Heading | BlockKind::Question => format!("{{\\bfseries {words}\\par}}"),
            BlockKind::Bullet => entry(None),
            BlockKind::Numbered(number) => entry(Some(number)),
            BlockKind::Nested(number) => format!("\\entry{{}}{{{}}}", entry(number)),
            BlockKind::Quote => format!("\\shaded{{well}}{{{words}}}"),
        };
        match prominence {
            Prominence::Hidden => format!("\\phantom{{\\parbox{{\\linewidth}}{{{text}}}}}"),
            Prominence::Usual => text,
            Prominence::Current => format!("\\shaded{{wash}}{{{text}}}"),
        }
    }

    fn words(&mut self, words: &[Word]) -> String {
        words.iter().map(|word| self.word(word)).collect()
    }

    fn word(&mut self, word: &Word) -> String {
        match word {
            Word::Text(text) => escape(text).replace("{,}", ","),
            Word::Strong(inner) => format!("{{\\bfseries {}}}", self.words(inner)),
            Word::Emphasis(inner) => format!("{{\\itshape {}}}", self.words(inner)),
            Word::Ink(colour, inner) => {
                format!("{{\\leavevmode\\color[HTML]{{{:06X}}}\\bfseries {}}}", colour.0, self.words(inner))
            }
            Word::Lit(inner) => format!("\\lit{{{}}}", self.words(inner)),
            Word::Cell(inner) => format!("\\mbox{{{}}}\\quad", self.words(inner)),
            Word::Maths(latex) => format!("${{}}{}$", portable(latex, &mut self.commands)),
            Word::Display(latex) => format!("\\shown{{{}}}", portable(latex, &mut self.commands)),
            Word::Code(text) => format!("\\texttt{{{}}}", escape(text)),
        }
    }
}

/// The slider stands among the counters, since it cannot be moved here.
fn kicker(page: &Page) -> String {
    let knob = page.knob.as_ref().map(|knob| (format!("{} =", knob.name), real(knob.value)));
    let counter =
        |(name, value): (String, String)| format!("\\quad {} \\textbf{{{}}}", escape(&name), escape(&value));
    let number = ("Slide".into(), page.number.0.to_string());
    let counters: String = page.counters.iter().cloned().chain(knob).chain([number]).map(counter).collect();
    format!("{}\\hfill{counters}\\null", escape(&page.lesson))
}
