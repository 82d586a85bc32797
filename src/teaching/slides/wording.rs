//! An author's words and a run's sentence, with their figures and colours filled in.

use super::Word;
use crate::{
    model::{ChannelId, words},
    picture::{Colour, Palette},
    teaching::{
        lesson::{
            Figure,
            formula::{self, Paint},
            prose::Inline,
        },
        things::{self, Thing},
    },
    trace::{Chart, Focus, Scene, Series, Span, SpanKind},
};

/// What the words stand beside.
pub(crate) struct Setting<'a> {
    pub(crate) scene: &'a Scene,
    /// What is yellow.
    pub(crate) focus: &'a Focus,
    pub(crate) chart: Option<&'a Chart>,
    pub(crate) palette: Palette,
    pub(crate) figure: &'a dyn Fn(Figure) -> Reading,
}

/// What a figure stands at.
pub(crate) enum Reading {
    Whole(u64),
    Real(f64),
    /// The run has yet to supply it.
    Awaited,
    /// The run has failed, or its algorithm has no such parameter.
    Lacking,
}

enum Colouring {
    Lit,
    Ink(Colour),
}

impl Setting<'_> {
    pub(crate) fn words(&self, text: &[Inline]) -> Vec<Word> {
        text.iter().map(|inline| self.word(inline)).collect()
    }

    fn word(&self, inline: &Inline) -> Word {
        match inline {
            Inline::Text(text) => Word::text(text),
            Inline::Strong(inner) => Word::Strong(self.words(inner)),
            Inline::Emphasis(inner) => Word::Emphasis(self.words(inner)),
            Inline::Coloured(name, inner) => match self.colouring(name) {
                Colouring::Lit => Word::Lit(self.words(inner)),
                Colouring::Ink(colour) => Word::Ink(colour, self.words(inner)),
            },
            Inline::Maths(latex) => Word::Maths(self.formula(latex)),
            Inline::Display(latex) => Word::Display(self.formula(latex)),
            Inline::Code(text) => Word::Code(text.clone()),
            Inline::Figure(figure) => Word::text(match (self.figure)(*figure) {
                Reading::Whole(value) => words::whole(value),
                Reading::Real(value) => words::real(value),
                Reading::Awaited => "…".into(),
                Reading::Lacking => "undefined".into(),
            }),
        }
    }

    pub(super) fn formula(&self, latex: &str) -> String {
        let value = |figure| match (self.figure)(figure) {
            Reading::Whole(value) => value.to_string(),
            Reading::Real(value) => words::real(value),
            Reading::Awaited => "…".into(),
            Reading::Lacking => "?".into(),
        };
        let focus = self.palette.focus;
        formula::filled(latex, &value, &|name| {
            Some(match self.colouring(name) {
                Colouring::Lit => Paint::Lit { ground: focus.to_string(), ink: focus.for_text().to_string() },
                Colouring::Ink(colour) => Paint::Ink(colour.to_string()),
            })
        })
    }

    /// A thing with no one colour has that of the ink.
    fn colouring(&self, name: &str) -> Colouring {
        let channel = match things::named(name, self.scene.instance()) {
            Ok(Thing::Lit) if self.focus.topics.is_empty() && self.focus.requests.is_empty() => None,
            Ok(Thing::Lit) => return Colouring::Lit,
            Ok(Thing::Topic(topic)) if self.focus.topics.contains(&topic) => return Colouring::Lit,
            Ok(Thing::Request(request)) if self.focus.requests.contains(&request) => return Colouring::Lit,
            Ok(Thing::Channel(channel)) => Some(channel),
            Ok(Thing::Curve(index)) => {
                let colour = self.chart.and_then(|chart| chart.series.get(index)).map(|series| series.colour);
                colour.filter(|&colour| colour != Series::NEUTRAL).map(ChannelId::new)
            }
            Ok(Thing::Topic(topic)) if let &[sole] = self.scene.carriers(topic) => Some(sole),
            Ok(Thing::Request(request)) => self.scene.request(request).channel(),
            Ok(Thing::Topic(_)) | Err(_) => None,
        };
        Colouring::Ink(channel.map_or(self.palette.ink, |channel| self.palette.channel_text(channel)))
    }

    pub(crate) fn sentence(&self, spans: Vec<Span>) -> Vec<Word> {
        let mut sentence: Vec<Word> = Vec::new();
        for Span { text, kind } in spans {
            let word = match kind {
                SpanKind::Topic(topic) if self.focus.topics.contains(&topic) => {
                    Word::Lit(vec![Word::Text(text)])
                }
                SpanKind::Topic(_) => Word::Strong(vec![Word::Text(text)]),
                SpanKind::Channel(channel) => {
                    let name = Word::Text(take_word_channel(&mut sentence) + &text);
                    Word::Ink(self.palette.channel_text(channel), vec![name])
                }
                SpanKind::Plain | SpanKind::Gist | SpanKind::Addition | SpanKind::LowerBound => {
                    Word::Text(text)
                }
            };
            sentence.push(word);
        }
        sentence
    }
}

/// From the end of the sentence so far, so that it can have the colour of the number after it.
fn take_word_channel(sentence: &mut [Word]) -> String {
    match sentence.last_mut() {
        Some(Word::Text(text)) if text.to_ascii_lowercase().ends_with("channel ") => {
            text.split_off(text.len() - "channel ".len())
        }
        _ => String::new(),
    }
}
