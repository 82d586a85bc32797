//! What the presenter sees before the room does: the slide after the next click, and the next slide.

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
    of_click: Preview,
    of_slide: Preview,
}

struct Preview {
    frame: Element,
    /// How often it has been asked for something. Only the last request is answered.
    requests: Rc<Cell<u32>>,
}

impl Previews {
    pub(super) fn within(document: &Document) -> Option<Self> {
        let preview = |id| Some(Preview { frame: document.get_element_by_id(id)?, requests: Rc::default() });
        Some(Self { of_click: preview("after-click")?, of_slide: preview("next")? })
    }

    /// `now` is what the room sees.
    pub(super) fn redraw(&self, workspace: &Workspace, now: Still) {
        let (theme, aspect) = (workspace.theme(), now.page.aspect);
        let rehearsal = |place: &LessonPlace, clicks| Rehearsal {
            aspect,
            ..Rehearsal::new(place.lesson.clone(), place.index, clicks, theme)
        };
        match workspace.lesson.place().filter(|_| workspace.slide_has_more()) {
            Some(place) => self.of_click.show(rehearsal(place, Clicks::All), move |all| {
                all.still_after(&now).map_or(note("More of this slide, as you have changed it"), markup)
            }),
            None => self.of_click.say("This slide is complete"),
        }
        match workspace.next_slide() {
            Some(place) => self.of_slide.show(rehearsal(&place, Clicks::First), |it| markup(&it.stills[0])),
            None => self.of_slide.say("The end"),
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
