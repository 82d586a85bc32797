//! A snapshot as the fragment of an address: an example by name, or a compressed document.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use form_urlencoded::Serializer;
use miniz_oxide::{deflate, inflate};

use super::{
    activity::{Activity, LESSON_TEXT, SLIDE, Tab},
    homework::TASK,
    keys::{Keys, word_for},
    saved,
    snapshot::{CHANGES, PLACED, Snapshot},
};
use crate::{
    algorithms::{Setup, catalogue},
    document::{
        Document, Placement,
        examples::{self, Example},
    },
    model::{Problem, words::whole},
    picture::View,
    teaching::{lesson::Lesson, proofs},
    trace::Overrides,
};

const VERSION: u32 = 2;
/// Longer links do not survive mail and chat programs.
const MOST_WRITTEN: usize = 16_000;
const MOST_READ: usize = 100_000;
const MOST_UNPACKED: usize = 2 << 20;
/// zlib's usual level.
const COMPRESSION: u8 = 6;
const CUT_OFF: &str = "The link is cut off or damaged. Ask for it again, or for the saved file.";
/// It names entries of this browser's storage, in the address of work that is too large for a link.
pub(super) const WORK: &str = "work";

/// None if it comes out too long.
fn pack(text: &str) -> Option<String> {
    Some(pack_any_length(text)).filter(|packed| packed.len() <= MOST_WRITTEN)
}

fn pack_any_length(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(text.as_bytes(), COMPRESSION))
}

/// It presents the lesson from its start. No mail has to carry it, so it may be as long as can be read.
pub(crate) fn to_lesson(lesson: &Lesson) -> Option<String> {
    let fragment = match lesson.built_in {
        Some(name) => format!("present=1&lesson={name}"),
        None => format!("present=1&lesson=own&{LESSON_TEXT}={}", pack_any_length(&lesson.text)),
    };
    (fragment.len() <= MOST_READ).then_some(fragment)
}

fn unpack(packed: &str) -> Result<String, String> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| CUT_OFF)?;
    match inflate::decompress_to_vec_zlib_with_limit(&bytes, MOST_UNPACKED) {
        Ok(plain) => String::from_utf8(plain).ok().filter(|text| !text.is_empty()).ok_or(CUT_OFF.into()),
        Err(error) if error.status == inflate::TINFLStatus::HasMoreOutput => {
            Err("The link unpacks to more than 2 MiB, which is the limit. Ask for the saved file.".into())
        }
        Err(_) => Err(CUT_OFF.into()),
    }
}

/// Whether what a link has brought differs from other work only by the link's rounding and in how it is seen.
pub(super) fn holds_same_work(linked: &Snapshot, other: &Snapshot) -> bool {
    let [linked, other] = [linked, other].map(|snapshot| {
        let drawing = snapshot.document.drawing.with_rounded_positions();
        Snapshot {
            document: Document { drawing, example: None, ..snapshot.document.clone() },
            ..snapshot.clone()
        }
    });
    // The settings are part of a task, and changes fit only the run that they were made in.
    let are_settings_free = linked.activity.homework.is_none() && linked.document.overrides.is_empty();
    linked.is_same_work(&other, false) && (are_settings_free || linked.document.setup == other.document.setup)
}

/// The title and the drawing.
fn pack_document(document: &Document) -> Option<String> {
    if document.drawing.instance.pin_count() + 4 * document.drawing.positions.len() > MOST_WRITTEN {
        return None;
    }
    let drawing = document.drawing.with_rounded_positions();
    let setup = Setup::new(catalogue::first_of(Problem::ChannelAllocation).id, 1);
    pack(&saved::write(&Document::new(&document.title, drawing, setup).into()))
}

/// Remembers what it last compressed: that is the slow part of a link, and the same from step to step.
#[derive(Default)]
pub(crate) struct Writer {
    document: Option<(Document, Option<String>)>,
    lesson: Option<(String, Option<String>)>,
}

impl Writer {
    /// None if it is too long.
    pub(crate) fn link(&mut self, snapshot: &Snapshot) -> Option<String> {
        let example = snapshot.document.example.and_then(examples::find);
        let mut pairs = snapshot.pairs();
        if let Some((_, text)) = pairs.iter_mut().find(|pair| pair.0 == LESSON_TEXT) {
            self.lesson.take_if(|known| known.0 != *text);
            *text = self.lesson.get_or_insert_with(|| (text.clone(), pack(text))).1.clone()?;
        }
        if let Some((pair, place)) =
            pairs.iter_mut().find(|pair| pair.0 == SLIDE).zip(snapshot.activity.lesson.as_ref())
        {
            pair.1 = place.slide().id.clone();
        }
        // A link that an earlier release can read whole says so.
        let version = if pairs.is_empty() { 1 } else { VERSION }.to_string();
        let mut fragment = Serializer::new(String::new());
        // The version comes first and the document last, so that a cut anywhere shows.
        match example {
            Some(example) => fragment.append_pair("example", example.name),
            None => fragment.append_pair("v", &version),
        };
        append_run(&mut fragment, snapshot, example);
        if example.is_some() && !pairs.is_empty() {
            fragment.append_pair("v", &version);
        }
        fragment.extend_pairs(pairs);
        if example.is_none() {
            fragment.append_pair("doc", self.packed_document(&snapshot.document)?);
        }
        Some(fragment.finish())
    }

    fn packed_document(&mut self, document: &Document) -> Option<&str> {
        self.document.take_if(|known| known.0.drawing != document.drawing || known.0.title != document.title);
        self.document.get_or_insert_with(|| (document.clone(), pack_document(document))).1.as_deref()
    }
}

/// The address of work that is too large for a link. It opens in this browser alone.
pub(super) fn to_entries(snapshot: &Snapshot, keys: &str) -> String {
    let mut fragment = Serializer::new(String::new());
    fragment.append_pair("v", &VERSION.to_string()).append_pair(WORK, keys);
    append_run(&mut fragment, snapshot, None);
    fragment.extend_pairs(snapshot.activity.pairs().into_iter().filter(|pair| pair.0 != LESSON_TEXT));
    fragment.extend_pairs(snapshot.changes());
    fragment.finish()
}

fn append_run(fragment: &mut Serializer<String>, snapshot: &Snapshot, example: Option<&Example>) {
    let setup = &snapshot.document.setup;
    fragment.append_pair("algorithm", &setup.algorithm);
    fragment.append_pair("k", &setup.k.to_string());
    fragment.append_pair("seed", &setup.seed.to_string());
    // An empty value takes back one that the example sets.
    let preset = example.filter(|example| example.algorithm == setup.algorithm).map_or(&[][..], |e| e.params);
    let taken_back = preset.iter().filter(|param| !setup.params.contains_key(param.0));
    fragment.extend_pairs(taken_back.map(|param| (param.0, "")));
    fragment.extend_pairs(&setup.params);
    fragment.append_pair("step", &snapshot.step.to_string());
    if snapshot.view != View::Graph || example.is_none() {
        fragment.append_pair("view", word_for(snapshot.view, View::ALL.map(|view| (view.0, view.1))));
    }
}

/// The keys of a fragment without its `#`, with a lesson's text unpacked.
pub(super) fn keys(fragment: &str) -> Result<Keys, String> {
    if fragment.len() > MOST_READ {
        return Err(format!(
            "The link is longer than {} characters, which is the limit. Ask for the saved file.",
            whole(MOST_READ)
        ));
    }
    let mut keys = Keys::of(fragment);
    if keys.whole::<u32>("v").map_err(|_| CUT_OFF)? > Some(VERSION) {
        return Err("The link is from a newer Channel Lab. Update to open it.".into());
    }
    if let Some(packed) = keys.get(LESSON_TEXT) {
        keys.set(LESSON_TEXT, unpack(packed)?);
    }
    Ok(keys)
}

/// Whether the link says which instance to show. If not, a lesson's slide does.
pub(super) fn names_document(keys: &Keys) -> bool {
    keys.get("example").or(keys.get("doc")).is_some()
}

/// All that the keys leave out comes from the example or the document.
pub(super) fn read(keys: &Keys) -> Result<Snapshot, String> {
    with_lesson(read_without_lesson(keys)?, keys)
}

fn with_lesson(snapshot: Snapshot, keys: &Keys) -> Result<Snapshot, String> {
    Ok(Snapshot { activity: snapshot.activity.with_lesson_of(keys)?, ..snapshot })
}

pub(super) fn read_without_lesson(keys: &Keys) -> Result<Snapshot, String> {
    let named = keys.choice("example", examples::ALL.iter().map(|example| (example, example.name)))?;
    let for_hardness = || {
        keys.get("tab").filter(|&tab| tab == Tab::Hardness.word())?;
        examples::find(Activity::read_without_lesson(keys).ok()?.reduction.example())
    };
    let example = named.or_else(for_hardness).unwrap_or_else(examples::opening);
    let mut document = match (keys.whole::<u32>("v")?, keys.get("doc")) {
        (None, None) => example.open(),
        (Some(2), None) if named.is_some() => example.open(),
        (Some(1 | 2), Some(packed)) => saved::read_document(&unpack(packed)?)?,
        _ if keys.get(WORK).is_some() => {
            return Err("This address names work that is too large for a link, and that this browser does \
                        not hold. Ask for the saved file."
                .into());
        }
        _ => return Err(CUT_OFF.into()),
    };
    let proved = keys.get("proof").and_then(proofs::find).map(|proof| proof.algorithm);
    if let Some(id) = proved.or(keys.get("algorithm")).filter(|&id| id != document.setup.algorithm) {
        let k = catalogue::find(id).map_or(document.setup.k, |algorithm| example.k_for(algorithm.problem));
        document.setup = Setup::new(id, k);
    }
    if let Some(text) = keys.get(PLACED) {
        document.placement = Placement::parse(text, &document.drawing.instance)?;
    }
    with_keys(document, keys)
}

/// Stored work, seen as an address saw it. The address may be older than the work, so it says only how to
/// look: the drawing, the placement, the changes to the run and all of a task come from what is stored.
pub(super) fn read_onto(stored: &Snapshot, keys: &Keys) -> Result<Snapshot, String> {
    if stored.activity.homework.is_some() {
        return Ok(stored.clone());
    }
    let algorithm = keys.get("algorithm").ok_or(CUT_OFF)?;
    let setup = Setup::new(algorithm, stored.document.setup.k);
    let mut keys = keys.clone();
    keys.remove(TASK);
    if let Some(lesson) = stored.activity.own_lesson().filter(|_| keys.get(LESSON_TEXT).is_none()) {
        keys.set(LESSON_TEXT, lesson.text.clone());
    }
    let seen = with_lesson(with_keys(Document { setup, ..stored.document.clone() }, &keys)?, &keys)?;
    // Changes fit only the run that they were made in.
    let setup = if stored.document.overrides.is_empty() {
        seen.document.setup
    } else {
        stored.document.setup.clone()
    };
    Ok(Snapshot { document: Document { setup, ..stored.document.clone() }, ..seen })
}

fn with_keys(mut document: Document, keys: &Keys) -> Result<Snapshot, String> {
    let setup = &mut document.setup;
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
    document.overrides = Overrides::read(keys.get(CHANGES));
    Ok(Snapshot {
        document,
        step: keys.whole("step")?.unwrap_or(0),
        view: keys.choice("view", View::ALL.map(|view| (view.0, view.1)))?.unwrap_or_default(),
        activity: Activity::read_without_lesson(keys)?,
    })
}
