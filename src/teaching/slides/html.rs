//! A page as HTML. `styles/slides.css` lays it out.

use super::{Knob, Page, Paragraph, Prominence, Still, Word, grid::Grid};
use crate::{
    model::words::real,
    picture::{
        Picture,
        markup::{Node, element},
        maths::{Placing, split_at_relations, typeset},
        svg,
    },
    teaching::lesson::{BlockKind, LAYOUTS},
};

/// In bytes of LaTeX.
const MOST_UNBROKEN: usize = 30;

const PUNCTUATION: [char; 7] = ['.', ',', ';', ':', '?', '!', ')'];

/// Where a page is shown.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Medium {
    /// It is the one that is being presented or read, with its pictures in slots.
    Live,
    /// A thumbnail or a preview.
    Screen,
    Paper,
}

/// The live page fills the slot of this number with its slider, and each lower one with that pane's picture.
pub(crate) const KNOB_SLOT: usize = 2;

pub(crate) fn live(page: &Page) -> Node {
    slide(page, (0..page.panes.len()).map(Node::Slot).collect(), Medium::Live)
}

pub(crate) fn still(still: &Still, medium: Medium) -> String {
    let page = slide(&still.page, still.pictures.iter().map(drawing).collect(), medium);
    element("div", "slide-page", vec![page]).to_markup()
}

fn slide(page: &Page, pictures: Vec<Node>, medium: Medium) -> Node {
    let grid = Grid::of(page);
    let marked =
        |node: Node, id: &str| if medium == Medium::Live { node.with("data-testid", id) } else { node };
    let title = marked(element("h2", "slide-title", words(&page.title)), "slide-title");
    let counter = |(name, value): &(String, String)| {
        element("span", "", vec![Node::Text(format!("{name} ")), element("b", "", vec![value.into()])])
    };
    let number = (medium == Medium::Paper).then(|| ("Slide".into(), page.number.0.to_string()));
    let kicker = vec![
        element("span", "", vec![(&page.lesson).into()]),
        element("span", "slide-counters", page.counters.iter().chain(&number).map(counter).collect()),
    ];
    let pane = |(pane, picture): (&super::Pane, Node)| {
        let name = (!pane.name.is_empty()).then(|| element("figcaption", "", vec![(&pane.name).into()]));
        element(
            "figure",
            "",
            name.into_iter().chain([element("div", "slide-picture", vec![picture])]).collect(),
        )
    };
    let panes = element("div", "slide-panes", page.panes.iter().zip(pictures).map(pane).collect());
    let sentence = element("div", "slide-words slide-sentence", paragraphs(&page.foot));
    let sentence = if page.is_narrated { marked(sentence, "narration") } else { sentence };
    let knob = page.knob.as_ref().map(|it| knob(it, medium));
    let side = element("div", "slide-words slide-side", paragraphs(&page.side));
    let is_proof = page.side.first().is_some_and(|first| first.kind == BlockKind::Quote);
    let children = vec![
        element("p", "slide-kicker", kicker),
        title,
        element("div", "slide-words slide-lead", paragraphs(&page.lead)),
        element("div", "slide-body", vec![panes, if is_proof { marked(side, "proof") } else { side }]),
        element("div", "slide-foot", [sentence].into_iter().chain(knob).collect()),
        element("div", "slide-progress", Vec::new()),
    ];
    let measures = [
        ("title-width", grid.title_width),
        ("lead", grid.lead.scale),
        ("foot", grid.foot.scale),
        ("foot-height", if page.has_changing_foot || grid.has_tall_side { grid.foot.height } else { 0.0 }),
        ("side", grid.side_scale),
        ("pictures", grid.share_of_pictures),
        ("progress", page.number.0 as f32 / page.number.1 as f32),
    ];
    let style: String = measures.iter().map(|(name, value)| format!("--{name}:{value:.3};")).collect();
    let layout = LAYOUTS.iter().find(|layout| layout.0 == page.layout).map_or("", |layout| layout.1);
    let is_bare = page.panes.is_empty() && page.side.is_empty();
    let states = [
        (is_bare, " title-alone"),
        (page.is_large_statement(), " large"),
        (grid.has_tall_side, " with-tall-side"),
    ];
    let states: String = states.into_iter().filter_map(|(holds, class)| holds.then_some(class)).collect();
    let class = format!("slide-grid as-{layout}{states}");
    element("div", &class, children).with("style", &style)
}

fn knob(knob: &Knob, medium: Medium) -> Node {
    let name =
        if knob.name.len() == 1 { formula(&knob.name, Placing::InText) } else { vec![(&knob.name).into()] };
    let value = element("b", "", vec![Node::Text(real(knob.value))]);
    let reading = element("span", "", name.into_iter().chain([Node::Text(" = ".into()), value]).collect());
    let parts = match medium {
        Medium::Live => vec![reading, Node::Slot(KNOB_SLOT)],
        Medium::Screen => vec![reading, element("i", "", Vec::new())],
        Medium::Paper => vec![reading],
    };
    element("div", "slide-knob", parts).with("style", &format!("--share:{:.3}", knob.share()))
}

pub(crate) fn paragraphs(all: &[Paragraph]) -> Vec<Node> {
    all.iter().map(paragraph).collect()
}

fn paragraph(Paragraph { kind, words: text, prominence }: &Paragraph) -> Node {
    let (class, number) = match *kind {
        BlockKind::Paragraph => ("paragraph", None),
        BlockKind::Heading => ("subheading", None),
        BlockKind::Bullet => ("bullet", None),
        BlockKind::Numbered(number) => ("bullet", Some(number)),
        BlockKind::Nested(number) => ("bullet nested", number),
        BlockKind::Quote => ("quote", None),
        BlockKind::Question => ("question", None),
        BlockKind::Answer => ("answer", None),
    };
    let node = match prominence {
        // Its words are no text of the page yet, so that neither a search nor a screen reader finds them.
        Prominence::Hidden => {
            let room = |word: &Word| {
                let class = if matches!(word, Word::Display(_)) { "display" } else { "" };
                element("span", class, Vec::new())
                    .with("data-room", &Word::as_text(std::slice::from_ref(word)))
            };
            element("p", &format!("{class} to-come"), text.iter().map(room).collect())
                .with("aria-hidden", "true")
        }
        Prominence::Usual => element("p", class, words(text)),
        Prominence::Current => element("p", class, words(text)).with("aria-current", "step"),
    };
    number.into_iter().fold(node, |node, number| node.with("data-number", &number.to_string()))
}

pub(crate) fn words(all: &[Word]) -> Vec<Node> {
    let word = |word: &Word| match word {
        Word::Text(text) => vec![text.into()],
        Word::Strong(inner) => vec![element("b", "", words(inner))],
        Word::Emphasis(inner) => vec![element("i", "", words(inner))],
        Word::Ink(colour, inner) => {
            vec![element("b", "", words(inner)).with("style", &format!("color:{colour}"))]
        }
        Word::Lit(inner) => vec![element("mark", "", words(inner))],
        Word::Cell(inner) => vec![element("span", "cell", words(inner))],
        Word::Maths(latex) => formula(latex, Placing::InText),
        Word::Display(latex) => vec![element("span", "display", formula(latex, Placing::OwnLine))],
        Word::Code(text) => vec![element("code", "", vec![text.into()])],
    };
    let mut nodes: Vec<Node> = Vec::new();
    for (index, next) in all.iter().enumerate() {
        let follows_formula = matches!(all[..index].last(), Some(Word::Maths(_)));
        match next {
            // A browser would let a line start with the full stop after a formula.
            Word::Text(text) if follows_formula && text.starts_with(PUNCTUATION) => {
                let (signs, rest) = text.split_at(text.len() - text.trim_start_matches(PUNCTUATION).len());
                let joined = nodes.pop().into_iter().chain([Node::Text(signs.into())]).collect();
                nodes.extend([element("span", "unbroken", joined), Node::Text(rest.into())]);
            }
            _ => nodes.extend(word(next)),
        }
    }
    nodes
}

fn formula(latex: &str, placing: Placing) -> Vec<Node> {
    let as_source = |_| vec![element("code", "", vec![Node::Text(latex.into())])];
    // A short one in a sentence is read best in one piece.
    let is_short = placing == Placing::InText && latex.len() <= MOST_UNBROKEN;
    let parts = |formula| match placing {
        _ if is_short => vec![formula],
        Placing::InText => vec![element("span", "long-formula", split_at_relations(formula))],
        _ => split_at_relations(formula),
    };
    typeset(latex, placing).map_or_else(as_source, parts)
}

/// It stands still, and nothing in it can be pointed at.
fn drawing(picture: &Picture) -> Node {
    let shape = |svg::Element { tag, mut attributes, text }| {
        attributes.retain(|(name, _)| !matches!(*name, "class" | "style") && !name.starts_with("data-"));
        Node::Element { tag, attributes, children: Vec::from_iter(text.map(|text| Node::Text(text.into()))) }
    };
    let shapes = picture.shapes.iter().filter(|shape| shape.departure.is_none());
    element("svg", "sheet", shapes.map(svg::element).map(shape).collect())
        .with("viewBox", &format!("0 0 {:.1} {:.1}", picture.size.x, picture.size.y))
        .with("stroke-linejoin", "round")
}
