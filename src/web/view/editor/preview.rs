//! One slide's text beside its preview. They are one component, since only the preview's run shows some
//! errors.

use std::rc::Rc;

use yew::prelude::*;

use super::writing;
use crate::{
    picture::Theme,
    teaching::lesson::Lesson,
    web::{
        store::Store,
        view::{
            stills::{StillView, use_rehearsed},
            widgets::icon_button,
        },
    },
    workspace::{Clicks, Rehearsal, Rehearsed},
};

const BACK: &str = "M12 5l-5 5 5 5";
const FORWARD: &str = "m8 5 5 5-5 5";

#[derive(Properties)]
pub(super) struct PreviewProps {
    pub(super) store: Store,
    /// The last text that could be read, and the slide in it.
    pub(super) shown: Option<(Rc<Lesson>, usize)>,
    pub(super) theme: Theme,
}

/// The workspace in the store may have changed, so each redraw of the page is one of this too.
impl PartialEq for PreviewProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// The preview as it was last drawn.
#[derive(Default)]
struct Seen {
    rehearsed: Option<Rc<Rehearsed>>,
    click: usize,
}

impl Seen {
    /// Another slide opens at its end. An edit that this click does not show leads to the first that does.
    fn follow(&mut self, rehearsed: &Rc<Rehearsed>) {
        let Some(before) = self.rehearsed.replace(rehearsed.clone()).filter(|it| it.index == rehearsed.index)
        else {
            self.click = usize::MAX;
            return;
        };
        let last = rehearsed.stills.len() - 1;
        let has_changed = |&click: &usize| before.stills.get(click) != rehearsed.stills.get(click);
        if before.stills.len() != rehearsed.stills.len() {
            self.click = usize::MAX;
        } else if !has_changed(&self.click.min(last)) {
            self.click = (0..=last).find(has_changed).unwrap_or(self.click);
        }
    }
}

#[component]
pub(super) fn Preview(PreviewProps { store, shown, theme }: &PreviewProps) -> Html {
    let rehearsal = shown.clone().map(|(lesson, index)| Rehearsal::new(lesson, index, Clicks::All, *theme));
    let (seen, redraw) = (use_mut_ref(Seen::default), use_force_update());
    let rehearsed = use_rehearsed(rehearsal);
    if let Some(rehearsed) = &rehearsed {
        seen.borrow_mut().follow(rehearsed);
    }
    let count = rehearsed.as_ref().map_or(1, |it| it.stills.len());
    let click = seen.borrow().click.min(count - 1);
    let go_to = |click: usize| {
        let (seen, redraw) = (seen.clone(), redraw.clone());
        Callback::from(move |_| {
            seen.borrow_mut().click = click;
            redraw.force_update();
        })
    };
    let workspace = &*store.workspace();
    let is_this_slide = |it: &&Rc<Rehearsed>| shown.as_ref().is_some_and(|shown| shown.1 == it.index);
    let of_run =
        rehearsed.as_ref().filter(is_this_slide).and_then(|it| it.fault.as_ref().or(it.doubt.as_ref()));
    let proof_text = rehearsed.as_ref().filter(is_this_slide).and_then(|it| it.proof_text.clone());
    // Beside a stand-in, the run's lines are not the draft's.
    let fault = workspace.lesson_editor.fault().or(of_run);
    html! {
        <>
            { writing::view(store, workspace, fault, proof_text) }
            <div class="editor-preview">
                <div class="still" role="group" aria-label="Preview" data-testid="preview">
                    <StillView rehearsed={rehearsed.clone()} {click} />
                </div>
                <div class="choices clicks">
                    if workspace.lesson_editor.fault_of_slide(workspace.lesson_editor.slide()).is_some() {
                        <small>{ "This is the last preview that had no error." }</small>
                    }
                    if count > 1 {
                        { icon_button("The click before", BACK, click > 0, go_to(click.saturating_sub(1))) }
                        <span>{ format!("{} of {count}", click + 1) }</span>
                        { icon_button("The next click", FORWARD, click + 1 < count, go_to(click + 1)) }
                    }
                </div>
                { writing::picture_controls(store, workspace) }
            </div>
        </>
    }
}
