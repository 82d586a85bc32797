//! Markdown to blocks. HTML stays text, and of a link or an image only the words are kept.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, TextMergeWithOffset};

use super::{
    prose::{self, Inline},
    slide::{Block, BlockKind},
};

const MOST_DEPTH: usize = 20;

struct Builder {
    blocks: Vec<Block>,
    /// The block's own text, and that of each open emphasis.
    open: Vec<Vec<Inline>>,
    /// For each open list, the number of its next item.
    lists: Vec<Option<u64>>,
    kind: BlockKind,
    usual: BlockKind,
}

/// `kind` is that of a plain paragraph. An error has its offset in the text.
pub(super) fn blocks(text: &str, kind: BlockKind) -> Result<Vec<Block>, (usize, String)> {
    let mut builder =
        Builder { blocks: Vec::new(), open: vec![Vec::new()], lists: Vec::new(), kind, usual: kind };
    for (event, range) in
        TextMergeWithOffset::new(Parser::new_ext(text, Options::ENABLE_MATH).into_offset_iter())
    {
        builder.take(event).map_err(|cause| (range.start, cause))?;
    }
    builder.end_block();
    Ok(builder.blocks)
}

impl Builder {
    fn take(&mut self, event: Event) -> Result<(), String> {
        match event {
            Event::Start(Tag::Strong | Tag::Emphasis) if self.open.len() > MOST_DEPTH => {
                return Err("the emphasis is nested too deeply.".into());
            }
            Event::Start(Tag::Strong | Tag::Emphasis) => self.open.push(Vec::new()),
            Event::End(end @ (TagEnd::Strong | TagEnd::Emphasis)) => {
                let inner = self.open.pop().unwrap_or_default();
                self.push(if end == TagEnd::Strong {
                    Inline::Strong(inner)
                } else {
                    Inline::Emphasis(inner)
                });
            }
            Event::Start(Tag::List(first)) => {
                self.end_block();
                self.lists.push(first);
            }
            Event::End(TagEnd::List(_)) => _ = self.lists.pop(),
            Event::Start(Tag::Item) => self.begin_item(),
            Event::Start(Tag::Heading { .. }) => self.kind = BlockKind::Heading,
            Event::Start(Tag::BlockQuote(_)) => self.kind = BlockKind::Quote,
            Event::End(TagEnd::Link | TagEnd::Image) => {}
            Event::End(_) => self.end_block(),
            Event::Text(text) => self.push_words(&text)?,
            Event::Code(text) => self.push(Inline::Code(text.into_string())),
            Event::Html(text) | Event::InlineHtml(text) => self.push(Inline::Text(text.into_string())),
            Event::InlineMath(latex) => self.push(Inline::Maths(prose::formula(&latex)?)),
            Event::DisplayMath(latex) => self.push(Inline::Display(prose::formula(&latex)?)),
            Event::SoftBreak | Event::HardBreak => self.push(Inline::Text(" ".into())),
            _ => {}
        }
        Ok(())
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
                    prose::figure(parts.0).map(Inline::Figure)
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
