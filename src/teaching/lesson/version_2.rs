//! Version 2: Markdown between the directives, in stretches that clicks reveal.

use super::{markdown, outline::Outline, slide::BlockKind};
use crate::formats::ReadError;

const PAUSE: &str = ". . .";

/// Lines of Markdown that are read together.
struct Stretch {
    first_line: usize,
    /// Of its paragraphs.
    kind: BlockKind,
    text: String,
}

#[derive(Default)]
struct Reader {
    stretch: Option<Stretch>,
    /// The clicks so far on this slide.
    clicks: usize,
    /// Each item of a list takes a click.
    reveals_items: bool,
}

pub(super) fn read(text: &str, outline: &mut Outline) -> Result<(), ReadError> {
    let (mut reader, mut is_in_formula) = (Reader::default(), false);
    for (line, number) in text.lines().zip(1..) {
        let sign = if is_in_formula { "" } else { line.trim_end() };
        let kind = [("? ", BlockKind::Question), ("! ", BlockKind::Answer)]
            .into_iter()
            .find(|kind| sign.starts_with(kind.0));
        let ends_box =
            line.trim().is_empty() && reader.stretch.as_ref().is_some_and(|s| s.kind != BlockKind::Paragraph);
        let is_directive = sign.starts_with(['@', '%']) || sign.starts_with("# ") || sign.starts_with("## ");
        if is_directive || sign == PAUSE || kind.is_some() || ends_box {
            reader.finish(outline)?;
        }
        match (sign, kind) {
            (PAUSE, _) => reader.clicks += 1,
            ("% reveal", _) => reader.reveals_items = true,
            _ if is_directive => {
                if sign.starts_with("## ") {
                    reader = Reader::default();
                }
                outline.direct(sign, number)?;
            }
            (_, Some((_, kind))) => {
                reader.clicks += usize::from(kind == BlockKind::Answer);
                reader.stretch =
                    Some(Stretch { first_line: number, kind, text: format!("{}\n", &line[2..]) });
            }
            _ => {
                let fresh =
                    || Stretch { first_line: number, kind: BlockKind::Paragraph, text: String::new() };
                reader.stretch.get_or_insert_with(fresh).text += &format!("{line}\n");
            }
        }
        // A line of a displayed formula may start with any sign.
        is_in_formula = !line.trim().is_empty() && is_in_formula != (line.matches("$$").count() % 2 == 1);
    }
    reader.finish(outline)
}

impl Reader {
    fn finish(&mut self, outline: &mut Outline) -> Result<(), ReadError> {
        let Some((stretch, slide)) = self.stretch.take().zip(outline.slides.last_mut()) else {
            return Ok(());
        };
        let blocks = markdown::blocks(&stretch.text, stretch.kind).map_err(|(offset, cause)| {
            ReadError::at(stretch.first_line + stretch.text[..offset].matches('\n').count(), cause)
        })?;
        for mut block in blocks {
            self.clicks += usize::from(
                self.reveals_items && matches!(block.kind, BlockKind::Bullet | BlockKind::Numbered(_)),
            );
            block.click = self.clicks;
            slide.blocks.push(block);
        }
        Ok(())
    }
}
