//! Version 1: each block is a few lines that start with its sign.

use super::{
    outline::Outline,
    prose,
    slide::{Block, BlockKind},
};
use crate::formats::ReadError;

pub(super) fn read(text: &str, outline: &mut Outline) -> Result<(), ReadError> {
    let mut pending = None::<(usize, BlockKind, String)>;
    for (line, number) in text.lines().map(str::trim).chain([""]).zip(1..) {
        let kinds = [("- ", BlockKind::Bullet), ("? ", BlockKind::Question), ("! ", BlockKind::Answer)];
        let opened = kinds
            .into_iter()
            .find_map(|(sign, kind)| Some((number, kind, line.strip_prefix(sign)?.to_owned())));
        let is_text = opened.is_none() && !line.is_empty() && !line.starts_with(['#', '@', '%']);
        if let (Some((start, kind, words)), Some(slide)) =
            (pending.take_if(|_| !is_text), outline.slides.last_mut())
        {
            slide.blocks.push(Block {
                kind,
                click: usize::from(kind == BlockKind::Answer),
                text: prose::parse(&words).map_err(|cause| ReadError::at(start, cause))?,
            });
        }
        match &mut pending {
            Some((.., words)) => *words += &format!(" {line}"),
            None if is_text || opened.is_some() => {
                pending = opened.or(Some((number, BlockKind::Paragraph, line.into())))
            }
            None => outline.direct(line, number, 0)?,
        }
    }
    Ok(())
}
