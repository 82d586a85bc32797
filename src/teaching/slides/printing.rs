//! A lesson as one HTML file, whose pages print as slides.

use super::{
    Still,
    html::{self, Medium},
};
use crate::{formats::write::escape_markup, teaching::lesson::Lesson};

const STYLE: &str = "@page { size: 320mm 180mm; margin: 0 } \
    html { print-color-adjust: exact; -webkit-print-color-adjust: exact } \
    main > .slide-page { width: 320mm; height: 180mm; break-inside: avoid } \
    main > .slide-page + .slide-page { break-before: page } \
    @media screen { main > .slide-page { width: min(96vw, 1280px); height: auto; aspect-ratio: 16 / 9; \
    margin: 16px auto; box-shadow: var(--shadow) } nav { margin-top: 16px; text-align: center } } \
    @media print { body { background: none } nav { display: none } }";

/// The sizes of type are estimates, and on paper nothing scrolls. So a column that is too long gets smaller.
const FITTING: &str = "Promise.all([...document.fonts].map((face) => face.load())).then(() => { \
    for (const side of document.querySelectorAll('.slide-side')) { \
    const grid = side.closest('.slide-grid').style; \
    for (let tries = 0; tries < 30 && side.scrollHeight > side.clientHeight + 1; tries++) \
    grid.setProperty('--side', grid.getPropertyValue('--side') * 0.96); } });";

/// `slides` has the stills of each slide, and `style_sheets` are the page's own.
pub(crate) fn document(lesson: &Lesson, slides: &[Vec<Still>], style_sheets: &str) -> String {
    let pages: String =
        slides.iter().flatten().map(|still| html::still(still, Medium::Paper) + "\n").collect();
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>{}</title>\n\
         <style>{style_sheets}</style>\n<style>{STYLE}</style>\n\
         <nav><button class=\"primary\" onclick=\"print()\">Print, or save as PDF</button></nav>\n\
         <main>\n{pages}</main>\n<script>{FITTING}</script>\n</html>\n",
        escape_markup(&lesson.title)
    )
}
