//! Versions 2 and 3: Markdown between the directives, in stretches that clicks reveal.

use super::{
    course, markdown,
    outline::{MOST_SLIDES, Outline},
    prose::Inline,
    sections,
    slide::BlockKind,
    version::Version,
};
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
    for (line, number) in numbered_lines(text, outline.version)? {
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
                outline.direct(sign, number, reader.clicks)?;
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

/// The lines of a slide that is taken from another lesson all have the number of the line that takes it.
fn numbered_lines(text: &str, version: Version) -> Result<Vec<(&str, usize)>, ReadError> {
    let (mut lines, mut taken_count) = (Vec::new(), 0);
    for (line, number) in text.lines().zip(1..) {
        let Some(id) = sections::taken_id(line).filter(|_| version == Version::Three) else {
            lines.push((line, number));
            continue;
        };
        let refusal = || ReadError::at(number, format!("no slide of the course has the id “{id}”."));
        let taken = course::slide_text(id).ok_or_else(refusal)?;
        lines.extend(taken.lines().map(|line| (line, number)));
        taken_count += 1;
        // The outline refuses this one, so the rest need not be looked up.
        if taken_count > MOST_SLIDES {
            break;
        }
    }
    Ok(lines)
}

impl Reader {
    fn finish(&mut self, outline: &mut Outline) -> Result<(), ReadError> {
        let version = outline.version;
        let Some((stretch, slide)) = self.stretch.take().zip(outline.slides.last_mut()) else {
            return Ok(());
        };
        let line_at = |offset: usize| stretch.first_line + stretch.text[..offset].matches('\n').count();
        let blocks = markdown::blocks(&stretch.text, stretch.kind, version)
            .map_err(|(offset, cause)| ReadError::at(line_at(offset), cause))?;
        let things = blocks.iter().flat_map(|block| &block.text).flat_map(Inline::things);
        slide.things.extend(things.map(|thing| (line_at(stretch.text.find(&thing).unwrap_or(0)), thing)));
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
