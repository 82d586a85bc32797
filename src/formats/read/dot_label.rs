//! The plain text of a node's label in DOT. Where there is none, the node's name serves.

use super::entities::unescape;

/// None for a record's fields, or a label that refers to the node's name.
pub(super) fn of_text(label: &str, is_record: bool) -> Option<String> {
    let parts: Vec<_> = label.split("\\\\").collect();
    let has_fields = is_record && label.contains(['|', '<', '{']);
    if has_fields || parts.iter().any(|part| part.contains("\\N")) {
        return None;
    }
    let plain = |part: &&str| part.replace("\\n", " ").replace("\\l", " ").replace("\\r", " ");
    Some(unescape(&parts.iter().map(plain).collect::<Vec<_>>().join("\\")))
}

/// None for a table of several cells, or a label that refers to the node's name.
pub(super) fn of_html(label: &str) -> Option<String> {
    if label.to_lowercase().matches("<td").count() > 1 || label.contains("\\N") {
        return None;
    }
    let mut pieces = label.split('<');
    let mut text = pieces.next()?.to_owned();
    for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
        if tag.to_lowercase().starts_with("br") {
            text.push(' ');
        }
        text += after;
    }
    Some(unescape(&text.split_whitespace().collect::<Vec<_>>().join(" ")))
}
