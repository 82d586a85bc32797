//! The state of the page as the fragment of its address: an example by name, or a compressed document.

use std::{
    borrow::Cow,
    io::{Read, Write},
    rc::Rc,
    str::FromStr,
};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use flate2::{Compression, read::ZlibDecoder, write::ZlibEncoder};

use super::saved;
use crate::{
    algorithms::{Setup, catalogue},
    document::{Document, Snapshot, examples},
    model::{
        Point,
        words::{shortened, whole},
    },
    picture::View,
};

const VERSION: u32 = 1;
/// Longer links do not survive mail and chat programs.
const MOST_WRITTEN: usize = 16_000;
const MOST_READ: usize = 100_000;
const MOST_UNPACKED: u64 = 2 << 20;
const CUT_OFF: &str = "The link is cut off or damaged. Ask for it again, or for the saved file.";

/// The keys of a fragment.
pub(crate) struct Keys<'a>(Vec<(Cow<'a, str>, Cow<'a, str>)>);

impl<'a> Keys<'a> {
    pub(crate) fn of(fragment: &'a str) -> Self {
        Self(form_urlencoded::parse(fragment.as_bytes()).collect())
    }

    pub(crate) fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().rfind(|pair| pair.0 == key).map(|pair| &*pair.1)
    }

    pub(crate) fn whole<T: FromStr>(&self, key: &str) -> Result<Option<T>, String> {
        let parse = |text: &str| {
            text.parse().map_err(|_| format!("{key} must be a whole number, not “{}”.", shortened(text, 40)))
        };
        self.get(key).map(parse).transpose()
    }

    /// The one of `choices` that the key names.
    pub(crate) fn choice<T>(
        &self,
        key: &str,
        choices: impl IntoIterator<Item = (T, &'static str)>,
    ) -> Result<Option<T>, String> {
        let find = |word: &str| {
            choices
                .into_iter()
                .find(|choice| choice.1 == word)
                .map(|choice| choice.0)
                .ok_or_else(|| format!("There is no {key} “{}”.", shortened(word, 40)))
        };
        self.get(key).map(find).transpose()
    }
}

/// The title and the drawing, compressed; None if that is too long. It is the slow part of a link, and
/// does not change from step to step.
pub(crate) fn pack(document: &Document) -> Option<String> {
    if document.drawing.instance.pin_count() + 4 * document.drawing.positions.len() > MOST_WRITTEN {
        return None;
    }
    let mut document = Document { setup: Setup::new(catalogue::ALL[0].id, 1), ..document.clone() };
    let rounded =
        |point: &Point| Point::new((point.x * 10.0).round() / 10.0, (point.y * 10.0).round() / 10.0);
    document.drawing.positions = Rc::new(document.drawing.positions.iter().map(rounded).collect());
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(saved::write(&document.into(), None).as_bytes()).ok()?;
    Some(URL_SAFE_NO_PAD.encode(encoder.finish().ok()?)).filter(|packed| packed.len() <= MOST_WRITTEN)
}

fn unpack(packed: &str) -> Result<Document, String> {
    let mut text = String::new();
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| CUT_OFF)?;
    match ZlibDecoder::new(&bytes[..]).take(MOST_UNPACKED).read_to_string(&mut text).map_err(|_| CUT_OFF)?
        as u64
    {
        0 => Err(CUT_OFF.into()),
        MOST_UNPACKED => {
            Err("The link unpacks to more than 2 MiB, which is the limit. Ask for the saved file.".into())
        }
        _ => Ok(saved::read(&text)?.0.document),
    }
}

/// `packed` gives what `pack` gives, and is not asked for an example.
pub(crate) fn write(
    Snapshot { document, step, view }: &Snapshot,
    packed: impl FnOnce() -> Option<String>,
) -> Option<String> {
    let (setup, mut fragment) = (&document.setup, form_urlencoded::Serializer::new(String::new()));
    let example = document.example.and_then(examples::find);
    // The version comes first and the document last, so that a cut anywhere shows.
    match example {
        Some(example) => fragment.append_pair("example", example.name),
        None => fragment.append_pair("v", &VERSION.to_string()),
    };
    fragment
        .append_pair("algorithm", &setup.algorithm)
        .append_pair("k", &setup.k.to_string())
        .append_pair("seed", &setup.seed.to_string());
    // An empty value takes back one that the example sets.
    let preset = example
        .filter(|example| example.algorithm == setup.algorithm)
        .map_or(&[][..], |example| example.params);
    fragment.extend_pairs(
        preset.iter().filter(|param| !setup.params.contains_key(param.0)).map(|param| (param.0, "")),
    );
    fragment.extend_pairs(&setup.params).append_pair("step", &step.to_string());
    if *view != View::Graph || example.is_none() {
        fragment
            .extend_pairs(View::ALL.iter().filter(|known| known.0 == *view).map(|known| ("view", known.1)));
    }
    if example.is_none() {
        fragment.append_pair("doc", &packed()?);
    }
    Some(fragment.finish())
}

/// Reads a fragment without its `#`. All that it leaves out comes from the example or the document.
pub(crate) fn read(fragment: &str) -> Result<Snapshot, String> {
    if fragment.len() > MOST_READ {
        return Err(format!(
            "The link is longer than {} characters, which is the limit. Ask for the saved file.",
            whole(MOST_READ)
        ));
    }
    let keys = Keys::of(fragment);
    let example = keys
        .choice("example", examples::ALL.iter().map(|example| (example, example.name)))?
        .unwrap_or(&examples::ALL[0]);
    let mut document = match (keys.whole::<u32>("v").map_err(|_| CUT_OFF)?, keys.get("doc")) {
        (None, None) => example.open(),
        (Some(VERSION), Some(packed)) => unpack(packed)?,
        (Some(version), _) if version > VERSION => {
            return Err("The link is from a newer Channel Lab. Update to open it.".into());
        }
        _ => return Err(CUT_OFF.into()),
    };
    let setup = &mut document.setup;
    if let Some(id) = keys.get("algorithm").filter(|&id| id != setup.algorithm) {
        *setup =
            Setup::new(id, catalogue::find(id).map_or(setup.k, |algorithm| example.k_for(algorithm.problem)));
    }
    setup.k = keys.whole("k")?.unwrap_or(setup.k);
    setup.seed = keys.whole("seed")?.unwrap_or(setup.seed);
    for parameter in catalogue::find(&setup.algorithm).map_or(&[][..], |algorithm| algorithm.parameters) {
        match keys.get(parameter.name) {
            Some("") => setup.params.remove(parameter.name),
            Some(text) => setup.params.insert(parameter.name.into(), text.into()),
            None => None,
        };
    }
    setup.check().map_err(|error| error.to_string())?;
    let view = keys.choice("view", View::ALL.map(|view| (view.0, view.1)))?.unwrap_or_default();
    Ok(Snapshot { document, step: keys.whole("step")?.unwrap_or(0), view })
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &str = include_str!("../../tests/fixtures/link-v1.txt");

    fn written(snapshot: &Snapshot) -> Option<String> {
        write(snapshot, || pack(&snapshot.document))
    }

    #[test]
    fn a_link_to_an_example_round_trips() {
        for fragment in [
            "example=two-triangles&algorithm=cha-random&k=5&seed=9&p=0.75&step=3&view=matrix",
            "example=overload&algorithm=ep-strong&k=4&seed=1&h=&step=0",
        ] {
            assert_eq!(written(&read(fragment).unwrap()).unwrap(), fragment);
        }
    }

    #[test]
    fn version_1_carries_the_whole_document() {
        let snapshot = saved::read(include_str!("../../tests/fixtures/document-v1.json")).unwrap().0;
        assert_eq!(read(VERSION_1.trim()).as_ref(), Ok(&snapshot));
        assert_eq!(read(&written(&snapshot).unwrap()), Ok(snapshot));
    }

    #[test]
    fn a_cut_anywhere_is_noticed() {
        (2..VERSION_1.trim().len())
            .for_each(|length| assert_eq!(read(&VERSION_1[..length]), Err(CUT_OFF.into()), "{length}"));
    }

    #[test]
    fn a_bad_link_names_its_fault() {
        let mut bomb = ZlibEncoder::new(Vec::new(), Compression::default());
        bomb.write_all(&vec![b' '; 9 << 20]).unwrap();
        for (fragment, fault) in [
            ("example=nope".into(), "There is no example “nope”."),
            ("k=two".into(), "k must be a whole number, not “two”."),
            ("k=0".into(), "must be from 1"),
            ("v=2&doc=x".into(), "newer Channel Lab"),
            ("x".repeat(MOST_READ + 1), "longer than 100,000"),
            (format!("v=1&doc={}", URL_SAFE_NO_PAD.encode(bomb.finish().unwrap())), "more than 2 MiB"),
        ] {
            assert!(read(&fragment).unwrap_err().contains(fault), "{fault}");
        }
    }
}
