//! What the XML formats share.

use roxmltree::{Document, Node, ParsingOptions};

use super::{ReadError, check_depth, foreign};
use crate::model::words::shortened;

/// The parser compares each attribute of an element with all the others.
const MOST_ATTRIBUTES: usize = 500;

/// The name of the root element, without its prefix and in lower case, if the text starts like XML.
pub(super) fn root_name(text: &str) -> Option<String> {
    let mut rest = text.trim_start().strip_prefix('<')?;
    while rest.starts_with(['?', '!']) {
        let end = if rest.starts_with("!--") { rest.split_once("-->")?.1 } else { rest };
        rest = end.split_once('<')?.1;
    }
    let name = rest.split(|c: char| c.is_whitespace() || c == '>' || c == '/').next()?;
    Some(name.rsplit(':').next()?.to_lowercase())
}

pub(super) fn refuse_unknown(text: &str) -> Result<(), ReadError> {
    // A first topic may well be called <b>, so one tag is not enough.
    let (start, end) =
        (text.trim_start(), text.trim_end().rsplit('<').next().unwrap_or_default().to_lowercase());
    let is_whole = |name: &String| {
        end.starts_with('/') && end.ends_with(&format!("{name}>")) && Document::parse(start).is_ok()
            || name == "html"
    };
    let Some(name) =
        root_name(text).filter(|name| start.starts_with("<?") || start.starts_with("<!") || is_whole(name))
    else {
        return Ok(());
    };
    Err(match name.as_str() {
        "html" => foreign::refusal("an HTML page", "If it came from a download, fetch the raw file instead."),
        "svg" => foreign::unknown("an SVG image"),
        "workbook" | "document" => {
            foreign::refusal("a spreadsheet in XML", "Save the sheet as CSV and open that.")
        }
        _ => foreign::unknown(&format!(
            "XML with the root <{}>, neither GraphML nor GEXF",
            shortened(&name, 30)
        )),
    })
}

/// Bounds what the parser would recurse on or expand, before it runs.
fn check_limits(text: &str) -> Result<(), ReadError> {
    let (mut rest, mut depth) = (text, 0usize);
    while let Some((_, tag)) = rest.split_once('<') {
        let line = || ReadError::line_of(text, text.len() - tag.len());
        if tag.starts_with("!ENTITY") {
            return Err(ReadError::at(
                line(),
                "the file defines XML entities, which can expand without bound. Save it without them.",
            ));
        }
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>"), ("!", "")]
            .into_iter()
            .find(|(opening, _)| tag.starts_with(opening));
        if let Some((opening, closing)) = skipped {
            rest = tag[opening.len()..].split_once(closing).map_or("", |(_, after)| after);
            continue;
        }
        let (mut quote, mut values) = (None, 0);
        let closes = |c: char| {
            match quote {
                None if c == '"' || c == '\'' => (quote, values) = (Some(c), values + 1),
                Some(open) if open == c => quote = None,
                _ => {}
            }
            quote.is_none() && c == '>'
        };
        let end = tag.find(closes).unwrap_or(tag.len());
        if values > MOST_ATTRIBUTES {
            return Err(ReadError::at(
                line(),
                format!("an element has more than {MOST_ATTRIBUTES} attributes, which is the limit."),
            ));
        }
        depth = if tag.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!tag[..end].ends_with('/'))
        };
        check_depth(depth, line)?;
        rest = &tag[end..];
    }
    Ok(())
}

/// Parses the text and hands its root to `read`.
pub(super) fn with_root(
    text: &str,
    read: impl FnOnce(Node) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    check_limits(text)?;
    let start = text.trim_start();
    let result = match Document::parse_with_options(
        start,
        ParsingOptions { allow_dtd: true, ..ParsingOptions::default() },
    ) {
        Ok(document) => read(document.root_element()),
        Err(roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream) => {
            Err(ReadError::at(
                start.lines().count(),
                "the XML ends before its elements are closed. Is the file cut short?",
            ))
        }
        Err(error) => {
            Err(ReadError::at(error.pos().row as usize, format!("the XML is not well formed: {error}.")))
        }
    };
    result.map_err(|error| error.shifted(text[..text.len() - start.len()].matches('\n').count()))
}

pub(super) fn is(node: Node, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

pub(super) fn all<'a, 'b>(root: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    root.descendants().filter(move |&node| is(node, name))
}

pub(super) fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes()
        .find(|attribute| attribute.name().eq_ignore_ascii_case(name))
        .map(|attribute| attribute.value())
}

pub(super) fn required<'a>(node: Node<'a, '_>, name: &str) -> Result<&'a str, ReadError> {
    attribute(node, name)
        .ok_or_else(|| ReadError::at(line(node), format!("this <{}> has no {name}.", node.tag_name().name())))
}

/// The elements with these names that belong to the graph: not those within an application's own data, nor
/// those of another vocabulary. In the file's order.
pub(super) fn structural<'a, 'b>(
    graph: Node<'a, 'b>,
    names: &'static [&str],
) -> impl Iterator<Item = Node<'a, 'b>> {
    let vocabulary = graph.tag_name().namespace();
    let is_structure = move |node: &Node| {
        node.is_element()
            && node.tag_name().namespace().is_none_or(|namespace| Some(namespace) == vocabulary)
            && !["data", "default", "desc", "attvalues"].iter().any(|name| is(*node, name))
    };
    let mut pending = vec![graph];
    let elements = std::iter::from_fn(move || {
        let node = pending.pop()?;
        pending.extend(node.children().rev().filter(is_structure));
        Some(node)
    });
    elements.filter(move |&node| names.iter().any(|name| is(node, name)))
}

/// An element's own text, which comments may cut into pieces.
pub(super) fn text(node: Node) -> Option<String> {
    let text: String = node.children().filter(Node::is_text).filter_map(|piece| piece.text()).collect();
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

pub(super) fn line(node: Node) -> usize {
    node.document().text_pos_at(node.range().start).row as usize
}
