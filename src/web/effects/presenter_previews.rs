//! What the presenter sees before the room does: the slide after the next click, and the slide after that.

use std::{cell::Cell, rc::Rc};

use wasm_bindgen_futures::spawn_local;
use web_sys::{Document, Element};

use super::rehearsing;
use crate::{
    teaching::slides::{
        Still,
        html::{self, Medium},
    },
    workspace::{Clicks, LessonPlace, Rehearsal, Rehearsed, Workspace},
};

pub(super) struct Previews {
    first: Preview,
    second: Preview,
}

struct Preview {
    heading: Element,
    frame: Element,
    /// How often it has been asked for something. Only the last request is answered.
    requests: Rc<Cell<u32>>,
}

impl Previews {
    pub(super) fn within(document: &Document) -> Option<Self> {
        let preview = |id| {
            let frame = document.get_element_by_id(id)?;
            let heading = frame.closest("section").ok()??.first_element_child()?;
            Some(Preview { heading, frame, requests: Rc::default() })
        };
        Some(Self { first: preview("after-click")?, second: preview("next")? })
    }

    /// `now` is what the room sees.
    pub(super) fn redraw(&self, workspace: &Workspace, now: Still) {
        let (theme, aspect) = (workspace.theme(), now.page.aspect);
        let rehearsal = |place: &LessonPlace, clicks| Rehearsal {
            aspect,
            ..Rehearsal::new(place.lesson.clone(), place.index, clicks, theme)
        };
        let show_start = |preview: &Preview, place: &Option<LessonPlace>| match place {
            Some(place) => preview.show(rehearsal(place, Clicks::First), |it| markup(&it.stills[0])),
            None => preview.say("The end"),
        };
        let next = workspace.lesson.place().and_then(LessonPlace::next_slide);
        let Some(place) = workspace.lesson.place().filter(|_| workspace.slide_has_more()) else {
            self.name(["Next slide", "The slide after that"]);
            show_start(&self.first, &next);
            return show_start(&self.second, &next.and_then(|next| next.next_slide()));
        };
        self.name(["After the next click", "Next slide"]);
        self.first.show(rehearsal(place, Clicks::All), move |all| {
            all.still_after(&now).map_or(note("More of this slide, as you have changed it"), markup)
        });
        show_start(&self.second, &next);
    }

    fn name(&self, names: [&str; 2]) {
        for (preview, name) in [&self.first, &self.second].into_iter().zip(names) {
            preview.heading.set_text_content(Some(name));
        }
    }
}

impl Preview {
    fn say(&self, words: &'static str) {
        self.requests.update(|count| count + 1);
        self.frame.set_inner_html(&note(words));
    }

    fn show(&self, rehearsal: Rehearsal, markup_of: impl FnOnce(&Rehearsed) -> String + 'static) {
        // What it shows now would pass for what is to come.
        if rehearsing::kept(&rehearsal.key()).is_none() {
            self.frame.set_inner_html("");
        }
        self.requests.update(|count| count + 1);
        let (frame, requests, own) = (self.frame.clone(), self.requests.clone(), self.requests.get());
        spawn_local(async move {
            let is_wanted = || requests.get() == own;
            if let Some(rehearsed) = rehearsing::rehearse(rehearsal, is_wanted).await.filter(|_| is_wanted())
            {
                frame.set_inner_html(&markup_of(&rehearsed));
            }
        });
    }
}

fn markup(still: &Still) -> String {
    html::still(still, Medium::Screen)
}

fn note(words: &'static str) -> String {
    format!("<p>{words}</p>")
}
