//! The page's state. Its methods are the actions; components only render it and call them.

use std::rc::Rc;

use crate::{
    algorithms::{Algorithm, catalogue, reductions::Reduction},
    document::{Document, Drawing, History, Snapshot, examples},
    generate::GenerateOptions,
    model::{Instance, Problem},
    picture::{Pointing, Theme},
    teaching::practice::Attempt,
    trace::{Player, Scene},
};

pub(crate) use super::actions::editing::{Editor, Tool};
pub(crate) use super::actions::gestures::Touch;
pub(crate) use super::actions::playback::{
    Construction, Playback, Run, RunKind, RunRequest, RunResult, Solving,
};
pub(crate) use super::actions::practising::Practice;
pub(crate) use super::actions::stage::Stage;
pub(crate) use super::actions::studies::{Compared, Studies, Study};
pub(crate) use super::actions::teaching::{Embedding, Presenting, Teaching};
pub(crate) use super::notice::{Notice, OpenedTable};

pub(crate) struct Workspace {
    /// Its setup always passes `Setup::check`.
    pub(crate) document: Document,
    pub(crate) history: History,
    /// Always of the document's instance. Its setup is the document's unless a new run is under way.
    pub(crate) run: Option<Run>,
    pub(crate) solving: Solving,
    /// Shown while there is no run.
    pub(super) blank: Scene,
    pub(crate) playback: Playback,
    pub(crate) editor: Editor,
    pub(crate) stage: Stage,
    pub(crate) pointing: Pointing,
    pub(crate) theme: Theme,
    pub(crate) studies: Studies,
    pub(crate) practice: Practice,
    pub(crate) teaching: Option<Teaching>,
    pub(crate) presenting: Option<Presenting>,
    pub(crate) embedding: Option<Embedding>,
    /// The first and last step to export or to loop, where the user has set them.
    pub(crate) range: [Option<u64>; 2],
    pub(crate) range_loops: bool,
    pub(crate) tab: Tab,
    pub(crate) reduction: Reduction,
    pub(crate) dialog: Option<Dialog>,
    /// What the Generate dialog holds.
    pub(crate) recipe: GenerateOptions,
    pub(crate) panel: Panel,
    pub(crate) menu: Option<Menu>,
    pub(crate) notice: Option<Notice>,
    /// The name of the file that is being read, and the share that is done.
    pub(crate) reading: Option<(String, f64)>,
    pub(crate) is_laying_out: bool,
    /// The k that the other problem had, to return to.
    pub(super) other_k: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Menu {
    Examples,
    Export,
    More,
    Arrange,
    Bounds,
}

/// The one that is preferred; the channels show where it has nothing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Panel {
    Channels,
    Chart,
    Bounds,
    Table,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tab {
    Step,
    Compare,
    Experiment,
    Try,
    Lessons,
    Hardness,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Dialog {
    /// With the reason why the last try failed.
    Generate(Option<String>),
    Share,
    Steps,
    Shortcuts,
    SavedWork,
}

impl Workspace {
    pub(crate) fn new() -> Self {
        let document = examples::ALL[0].open();
        let mut state = Self {
            blank: Scene::new(document.drawing.instance.clone()),
            document,
            history: History::default(),
            run: None,
            solving: Solving::Done,
            playback: Playback::default(),
            editor: Editor::default(),
            stage: Stage::default(),
            pointing: Pointing::default(),
            theme: Theme::default(),
            studies: Studies::default(),
            practice: Practice::default(),
            teaching: None,
            presenting: None,
            embedding: None,
            range: [None; 2],
            range_loops: false,
            tab: Tab::Step,
            reduction: Reduction::Triangles { width: 2 },
            dialog: None,
            recipe: GenerateOptions::new("planted"),
            panel: Panel::Chart,
            menu: None,
            notice: None,
            reading: None,
            is_laying_out: false,
            other_k: None,
        };
        state.rerun(0);
        state
    }

    pub(crate) fn instance(&self) -> &Rc<Instance> {
        &self.document.drawing.instance
    }

    pub(crate) fn algorithm(&self) -> &'static Algorithm {
        catalogue::find(&self.document.setup.algorithm).expect("the setup has been checked")
    }

    pub(crate) fn problem(&self) -> Problem {
        self.algorithm().problem
    }

    pub(crate) fn scene(&self) -> &Scene {
        self.attempt()
            .map(|attempt| &attempt.scene)
            .or(self.player().map(Player::scene))
            .unwrap_or(&self.blank)
    }

    pub(crate) fn snapshot(&self) -> Snapshot {
        let step = if let Solving::Wanted { step, .. } = self.solving { step } else { self.position() };
        Snapshot { document: self.document.clone(), step, view: self.stage.view }
    }

    /// Puts another document in this one's place, as one step that can be undone. The user's own is autosaved.
    pub(crate) fn open(&mut self, Snapshot { mut document, step, view }: Snapshot, is_own: bool) {
        if document.drawing == self.document.drawing && !is_own {
            document.drawing = self.document.drawing.clone();
        } else {
            self.history.before_load(self.document.clone(), is_own);
        }
        self.show(document, step);
        self.seek(step);
        self.choose_view(view);
        if self.tab == Tab::Lessons {
            self.choose_tab(Tab::Step);
        }
        self.fit();
        (self.menu, self.dialog, self.notice, self.other_k) = (None, None, None, None);
    }

    pub(crate) fn open_blank(&mut self) {
        self.open(Document::new("Untitled", Drawing::default(), self.document.setup.clone()).into(), false);
        self.choose_tab(Tab::Step);
        self.choose_tool(Tool::Draw);
    }

    pub(crate) fn open_dialog(&mut self, dialog: Dialog) {
        (self.menu, self.dialog, self.range) = (None, Some(dialog), [None; 2]);
    }

    /// The one place where the document is replaced. A run that no longer fits it is started again.
    pub(super) fn show(&mut self, document: Document, step: u64) {
        let old = std::mem::replace(&mut self.document, document);
        let is_same_instance = Rc::ptr_eq(&old.drawing.instance, self.instance());
        if !is_same_instance {
            self.blank = Scene::new(self.instance().clone());
            self.pointing = Pointing::default();
            self.editor.drop_gesture();
            (self.editor.typed, self.editor.renaming, self.is_laying_out) = (None, None, false);
        }
        if !is_same_instance || old.setup.algorithm != self.document.setup.algorithm {
            self.run = None;
        }
        if !is_same_instance || old.setup != self.document.setup {
            self.rerun(step);
        }
    }

    /// What follows from any action.
    pub(crate) fn settle(&mut self) {
        self.set_task();
        self.cue_slide();
        self.plan_studies();
    }

    pub(crate) fn undo(&mut self) {
        if self.attempt().is_some() {
            return self.change_attempt(Attempt::undo);
        }
        if let Some(document) = self.history.undo(&self.document) {
            self.return_to(document);
        }
    }

    pub(crate) fn redo(&mut self) {
        if let Some(document) = self.history.redo(&self.document) {
            self.return_to(document);
        }
    }

    fn return_to(&mut self, document: Document) {
        self.editor.drop_gesture();
        (self.editor.typed, self.is_laying_out) = (None, false);
        self.show(document, self.step_to_keep());
        self.refit_if_out_of_view();
    }

    pub(crate) fn complain(&mut self, title: impl Into<String>, cause: impl Into<String>) {
        self.notice = Some(Notice { is_error: true, ..Notice::new(title, vec![cause.into()]) });
    }

    pub(crate) fn toggle_menu(&mut self, menu: Menu) {
        self.menu = (self.menu != Some(menu)).then_some(menu);
    }

    /// Escape: closes the thing on top.
    pub(crate) fn dismiss(&mut self) {
        if self.editor.renaming.take().is_none()
            && self.menu.take().is_none()
            && self.notice.take().is_none()
            && self.presenting.take().is_none()
        {
            self.pointing = Pointing::default();
            self.editor.drop_gesture();
        }
    }
}
