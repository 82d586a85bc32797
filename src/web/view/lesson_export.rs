//! The choices for exporting a whole lesson, and how far an export has got.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{
    dialog::Modal,
    widgets::{item, segments},
};
use crate::{
    teaching::lesson::Lesson,
    web::{
        effects::lesson_files::{self, Form},
        store::Store,
    },
    workspace::{Clicks, Workspace},
};

pub(super) fn dialog(store: &Store, workspace: &Workspace) -> Html {
    let Some(place) = workspace.lesson.place() else { return Html::default() };
    html! {
        <Modal store={store.clone()} title={format!("Export “{}”", place.lesson.title)}>
            <Exporter store={store.clone()} lesson={place.lesson.clone()} />
        </Modal>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct ExporterProps {
    pub(super) store: Store,
    pub(super) lesson: Rc<Lesson>,
}

#[derive(Clone, PartialEq)]
enum Progress {
    Idle,
    /// So many slides are done.
    At(usize),
    /// With what to tell the user.
    Ended(Result<String, String>),
}

/// Closing it cancels the export.
#[component]
pub(super) fn Exporter(ExporterProps { store, lesson }: &ExporterProps) -> Html {
    let (clicks, progress) = (use_state(|| Clicks::Last), use_state(|| Progress::Idle));
    let presence = use_memo((), |_| ());
    let offer = |title: &str, about: &str, form: Form| {
        let (lesson, setter, presence) = (lesson.clone(), progress.setter(), Rc::downgrade(&presence));
        let onclick = store.calls(move |store, _| {
            let (store, lesson, setter, presence) =
                (store.clone(), lesson.clone(), setter.clone(), presence.clone());
            spawn_local(async move {
                let goes_on = |done| {
                    setter.set(Progress::At(done));
                    presence.strong_count() > 0
                };
                let ending = lesson_files::export(&store, lesson, form, goes_on).await;
                setter.set(Progress::Ended(ending));
            });
        });
        item(title, about, onclick)
    };
    let choose = clicks.setter();
    let pagings = [(Clicks::Last, "One page a slide"), (Clicks::All, "One page a click")];
    let advice = match *clicks {
        Clicks::Last => "For a handout: each slide’s last picture with all its words. A long proof is small.",
        _ => "For projecting: each page is as large as the live slide.",
    };
    let state = match &*progress {
        Progress::Idle => Html::default(),
        Progress::At(done) => html! {
            <progress
                aria-label="Slides done"
                value={done.to_string()}
                max={lesson.slides.len().to_string()}
            />
        },
        Progress::Ended(Ok(words)) => html! { <p role="status">{ words }</p> },
        Progress::Ended(Err(cause)) => html! { <p class="problem" role="alert">{ cause }</p> },
    };
    html! {
        <fieldset class="exporter" disabled={matches!(*progress, Progress::At(_))}>
            { segments("Pages", &pagings, *clicks, Callback::from(move |it| choose.set(it))) }
            <small>{ advice }</small>
            { offer("Pages to print", "Open the file, and print it or save it as PDF", Form::Pages(*clicks)) }
            { offer("Beamer", "One LaTeX file, with TikZ pictures and your notes", Form::Beamer(*clicks)) }
            if lesson_files::has_single_file() {
                { offer("Offline file", "The live app in one file, which opens on this lesson", Form::App) }
            }
            { offer("Lesson file", "Its plain text, to share or to edit", Form::Text) }
            { state }
        </fieldset>
    }
}
