//! Bytes to text with `\n` line ends: the one place that knows of compression and encodings.

use std::{borrow::Cow, io::Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{Collector, MOST_BYTES, ReadError, foreign};

const GZIP: &[u8] = b"\x1f\x8b";

pub(super) fn text<'a>(
    bytes: &'a [u8],
    encoding: Option<&str>,
    collector: &mut Collector,
) -> Result<Cow<'a, str>, ReadError> {
    let mut bytes = Cow::Borrowed(bytes);
    // A server can compress a compressed file once more.
    for _ in 0..2 {
        if bytes.starts_with(GZIP) && bytes.len() <= MOST_BYTES {
            bytes = unzipped(&bytes)?.into();
        }
    }
    if bytes.len() > MOST_BYTES {
        return Err(ReadError::new("The file holds more than 64 MiB, which is the limit."));
    }
    foreign::check_bytes(&bytes)?;
    let text = match bytes {
        Cow::Borrowed(bytes) => decoded(bytes, encoding, collector)?,
        Cow::Owned(bytes) => decoded(&bytes, encoding, collector)?.into_owned().into(),
    };
    // Old DOS tools end a file with Ctrl+Z, and joined files have byte-order marks inside.
    let text = if text.contains(['\r', '\u{1a}', '\u{feff}']) {
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace(['\u{1a}', '\u{feff}'], "")
            .into()
    } else {
        text
    };
    match text.bytes().position(|byte| byte < 7 || (14..27).contains(&byte)) {
        Some(offset) => Err(ReadError::at(
            ReadError::line_of(&text, offset),
            "this is binary data, not text. Export it as CSV or an edge list.",
        )),
        None => Ok(text),
    }
}

fn unzipped(bytes: &[u8]) -> Result<Vec<u8>, ReadError> {
    let mut plain = Vec::new();
    match flate2::read::MultiGzDecoder::new(bytes).take(MOST_BYTES as u64 + 1).read_to_end(&mut plain) {
        Ok(_) => Ok(plain),
        Err(error) => Err(ReadError::new(format!(
            "The gzip file is damaged or cut short ({error}). Download it again."
        ))),
    }
}

fn decoded<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
    collector: &mut Collector,
) -> Result<Cow<'a, str>, ReadError> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(foreign::refusal("UTF-32 text", "Save it as UTF-8."));
    }
    let named = |label: &str| {
        Encoding::for_label(label.as_bytes())
            .ok_or_else(|| ReadError::new(format!("There is no encoding “{label}”.")))
    };
    let (encoding, mark) = match (Encoding::for_bom(bytes), chosen) {
        (Some(marked), _) => marked,
        (None, Some(label)) => (named(label)?, 0),
        (None, None) => (guess(bytes, collector), 0),
    };
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    match text.find('\u{fffd}').filter(|_| is_damaged) {
        Some(offset) => Err(ReadError::at(
            ReadError::line_of(&text, offset),
            format!(
                "this is not valid {}. Save the file as UTF-8, or name its encoding (--encoding).",
                encoding.name()
            ),
        )),
        None => Ok(text),
    }
}

fn guess(bytes: &[u8], collector: &mut Collector) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(2000)];
    let zeros = |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 8 * even + 1 + start.len() / 16 => return UTF_16LE,
        (even, odd) if even > 8 * odd + 1 + start.len() / 16 => return UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => return UTF_8,
        _ => {}
    }
    // UTF-8 with a stray byte is damaged UTF-8, and any code page would garble the rest.
    let (sound, stray) = bytes.utf8_chunks().fold((0, 0), |(sound, stray), chunk| {
        (sound + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), stray + chunk.invalid().len())
    });
    if sound > 2 * stray {
        return UTF_8;
    }
    if let Some(encoding) = declared(&String::from_utf8_lossy(start)) {
        return encoding;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // It is slow, and learns nothing from lines of ASCII.
    for line in bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii()).take(2000) {
        detector.feed(&line[..line.len().min(100_000)], false);
    }
    let encoding = detector.guess(None, Utf8Detection::Deny);
    collector.note(format!(
        "The file is not UTF-8; it was read as {}. If names look wrong, name the encoding (--encoding).",
        encoding.name()
    ));
    encoding
}

/// XML's `encoding="…"` or DOT's `charset="…"`.
fn declared(start: &str) -> Option<&'static Encoding> {
    let rest = start
        .split_once("encoding=")
        .or(start.split_once("charset"))?
        .1
        .trim_start_matches([' ', '=', '"', '\'']);
    let label = rest.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_').next()?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.output_encoding() != UTF_8)
}
