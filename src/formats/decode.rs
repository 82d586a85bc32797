//! Bytes to text with `\n` line ends.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{Collector, MOST_BYTES, ReadError};

pub(super) fn text<'a>(bytes: &'a [u8], collector: &mut Collector) -> Result<Cow<'a, str>, ReadError> {
    if bytes.len() > MOST_BYTES {
        return Err(ReadError::new("The file is larger than 64 MiB, which is the limit."));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| {
        if str::from_utf8(bytes).is_ok() {
            return (UTF_8, 0);
        }
        collector.note("The file is not UTF-8, so it was read as windows-1252.");
        (WINDOWS_1252, 0)
    });
    let (text, _) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if text.contains('\0') {
        return Err(ReadError::new("This is not a text file."));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text })
}
