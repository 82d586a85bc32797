//! Markdown to blocks. HTML stays text, and of an address only the words are kept. From version 3 on, a link
//! to anything else gives its words that thing's colour, and what a slide cannot show is refused.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, TextMergeWithOffset};

use super::{
    figure, formula,
    masking::Masked,
    prose::Inline,
    slide::{Block, BlockKind},
    version::Version,
};

const MOST_DEPTH: usize = 20;

struct Builder<'a> {
    original: &'a str,
    /// None before version 3.
    masked: Option<&'a Masked<'a>>,
    blocks: Vec<Block>,
    /// The block's own text, and that of each open emphasis.
    open: Vec<Vec<Inline>>,
    /// For each open list, the number of its next item.
    lists: Vec<Option<u64>>,
    kind: BlockKind,
    usual: BlockKind,
}

/// `kind` is that of a plain paragraph. An error has its offset in the text.
pub(super) fn blocks(text: &str, kind: BlockKind, version: Version) -> Result<Vec<Block>, (usize, String)> {
    let masked = (version == Version::Three).then(|| Masked::of(text)).transpose()?;
    let mut builder = Builder {
        original: text,
        masked: masked.as_ref(),
        blocks: Vec::new(),
        open: vec![Vec::new()],
        lists: Vec::new(),
        kind,
        usual: kind,
    };
    let parser = match &masked {
        Some(masked) => Parser::new_ext(&masked.text, Options::ENABLE_MATH | Options::ENABLE_TABLES),
        None => Parser::new_ext(text, Options::ENABLE_MATH),
    };
    for (event, range) in TextMergeWithOffset::new(parser.into_offset_iter()) {
        builder.take(event, &range).map_err(|cause| (range.start, cause))?;
    }
    builder.end_block();
    Ok(builder.blocks)
}

impl Builder<'_> {
    fn take(&mut self, event: Event, range: &Range<usize>) -> Result<(), String> {
        match event {
            Event::Start(Tag::Strong | Tag::Emphasis | Tag::Link { .. }) if self.open.len() > MOST_DEPTH => {
                return Err("the emphasis is nested too deeply.".into());
            }
            Event::Start(Tag::Strong | Tag::Emphasis | Tag::Link { .. }) => self.open.push(Vec::new()),
            Event::End(end @ (TagEnd::Strong | TagEnd::Emphasis)) => {
                let inner = self.open.pop().unwrap_or_default();
                self.push(if end == TagEnd::Strong {
                    Inline::Strong(inner)
                } else {
                    Inline::Emphasis(inner)
                });
            }
            Event::Start(Tag::Table(_)) => {
                return Err("a slide has no tables. Use a list, or LaTeX’s array.".into());
            }
            Event::Start(Tag::Image { .. }) if self.masked.is_some() => {
                return Err("a slide cannot load an image. Its picture comes from a line “@”.".into());
            }
            Event::Start(Tag::List(first)) => {
                self.end_block();
                self.lists.push(first);
            }
            Event::End(TagEnd::List(_)) => _ = self.lists.pop(),
            Event::Start(Tag::Item) => self.begin_item(),
            Event::Start(Tag::Heading { .. }) => self.kind = BlockKind::Heading,
            Event::Start(Tag::BlockQuote(_)) => self.kind = BlockKind::Quote,
            Event::End(TagEnd::Link) => self.end_link(range),
            Event::End(TagEnd::Image) => {}
            Event::End(_) => self.end_block(),
            Event::Text(text) => {
                self.push_words(&text).map_err(|cause| fault_of_formula(&text).unwrap_or(cause))?
            }
            Event::Code(text) => self.push(Inline::Code(text.into_string())),
            Event::Html(text) | Event::InlineHtml(text) => self.push(Inline::Text(text.into_string())),
            Event::InlineMath(latex) => self.push(Inline::Maths(self.formula(&latex, range)?)),
            Event::DisplayMath(latex) => self.push(Inline::Display(self.formula(&latex, range)?)),
            Event::SoftBreak | Event::HardBreak => self.push(Inline::Text(" ".into())),
            _ => {}
        }
        Ok(())
    }

    fn formula(&self, found: &str, range: &Range<usize>) -> Result<String, String> {
        let written = self.masked.and_then(|masked| masked.formula_at(range));
        formula::read(written.unwrap_or(found), self.masked.is_some())
    }

    /// With nothing in its round brackets, its words name the thing themselves.
    fn end_link(&mut self, range: &Range<usize>) {
        let inner = self.open.pop().unwrap_or_default();
        let parts = self.original[range.clone()].strip_prefix('[').and_then(|link| link.rsplit_once("]("));
        let thing = parts.map(|(words, rest)| match rest.trim_end_matches(')').trim() {
            "" => words,
            name => name,
        });
        let is_address = |thing: &str| thing.contains("://") || thing.starts_with("www.");
        match thing.filter(|thing| self.masked.is_some() && !is_address(thing)) {
            Some(thing) => self.push(Inline::Coloured(thing.into(), inner)),
            None => inner.into_iter().for_each(|inline| self.push(inline)),
        }
    }

    fn push(&mut self, inline: Inline) {
        self.open.last_mut().expect("the block's own text is always open").push(inline);
    }

    /// One small word in braces is a figure. Other braces, as of a set, are text.
    fn push_words(&mut self, mut text: &str) -> Result<(), String> {
        while let Some((before, rest)) = text.split_once('{') {
            let is_name = |name: &str| !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase());
            self.push(Inline::Text(before.into()));
            let figure = rest.split_once('}').filter(|parts| is_name(parts.0));
            self.push(
                figure.map_or(Ok(Inline::Text("{".into())), |parts| {
                    figure::named(parts.0).map(Inline::Figure)
                })?,
            );
            text = figure.map_or(rest, |parts| parts.1);
        }
        self.push(Inline::Text(text.into()));
        Ok(())
    }

    fn begin_item(&mut self) {
        let number = self.lists.last().copied().flatten();
        self.lists.last_mut().into_iter().flatten().for_each(|next| *next += 1);
        self.kind = match number {
            _ if self.lists.len() > 1 => BlockKind::Nested(number),
            Some(number) => BlockKind::Numbered(number),
            None => BlockKind::Bullet,
        };
    }

    fn end_block(&mut self) {
        let (kind, text) = (std::mem::replace(&mut self.kind, self.usual), std::mem::take(&mut self.open[0]));
        if !text.is_empty() {
            self.blocks.push(Block { kind, text, click: 0 });
        }
    }
}

/// Markdown leaves a formula with unmatched braces as text, where its arguments would pass for figures.
fn fault_of_formula(text: &str) -> Option<String> {
    let pieces = text.split('$').filter(|piece| piece.contains(['\\', '^', '_']));
    pieces.filter(|_| text.matches('$').count() >= 2).find_map(|latex| formula::read(latex, false).err())
}
