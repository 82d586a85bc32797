//! The workspace holds the parts. What concerns two or more of them is in `actions/`.

use std::{cell::RefCell, rc::Rc};

use super::{
    activity::Activity,
    front::{Frame, Front, TaskScreen},
    link,
    parts::{
        bad_case_search::BadCaseSearch,
        documents::Documents,
        drafts::Drafts,
        editor::Editor,
        lesson::OpenLesson,
        lesson_editor::LessonEditor,
        marking::Marking,
        opener::Opener,
        overlays::Overlays,
        overview::Overview,
        playback::{Playback, RunKind, Stepping, Subject},
        practice::Practice,
        printing::Printing,
        projector::Projector,
        proving::Proving,
        research::Research,
        stage::Stage,
        tabs::Tabs,
        task::OpenTask,
    },
    snapshot::Snapshot,
    storage::{Autosave, Listing},
};
use crate::{
    algorithms::Algorithm,
    document::{Document, examples},
    model::{Instance, Problem},
    picture::Theme,
    studies::RunPlan,
    trace::{Overrides, Player, Scene},
};

pub(crate) struct Workspace {
    pub(crate) documents: Documents,

    pub(crate) playback: Playback,
    pub(crate) research: Research,
    pub(crate) bad_case_search: BadCaseSearch,
    pub(crate) tabs: Tabs,
    pub(super) proving: Proving,
    pub(crate) practice: Practice,
    pub(crate) lesson: OpenLesson,
    /// What a slide still has to do to its run. As a pointer, its code stays out of the first download.
    pub(super) when_run_has_come: Option<fn(&mut Self)>,
    pub(crate) overview: Overview,
    pub(crate) task: OpenTask,
    pub(crate) marking: Marking,
    pub(crate) printing: Printing,

    pub(crate) editor: Editor,
    pub(crate) stage: Stage,
    pub(super) theme: Theme,
    pub(crate) projector: Projector,
    pub(crate) drafts: Drafts,
    pub(crate) lesson_editor: LessonEditor,
    /// The page is inside another's frame.
    pub(super) is_embedded: bool,
    pub(crate) overlays: Overlays,

    pub(crate) opener: Opener,

    pub(super) autosave: Autosave,
    pub(crate) listing: Listing,
    pub(super) link_writer: RefCell<link::Writer>,
}

impl Workspace {
    /// `tab_name` must differ from that of every other tab, past or present.
    pub(crate) fn new(tab_name: String) -> Self {
        let document = examples::opening().open();
        let plan = RunPlan { setup: document.setup.clone(), overrides: Overrides::default(), rival: None };
        let subject = Subject {
            drawing: document.drawing.clone(),
            kind: RunKind::Algorithm(plan),
            stepping: Stepping::Free,
        };
        let mut stage = Stage::default();
        stage.follow(&document.drawing, document.algorithm().inset);
        let playback = Playback::new(subject);
        let mut workspace = Self {
            documents: Documents::new(document),
            playback,
            research: Research::default(),
            bad_case_search: BadCaseSearch::default(),
            tabs: Tabs::from(&Activity::default()),
            proving: Proving::default(),
            practice: Practice::default(),
            lesson: OpenLesson::default(),
            when_run_has_come: None,
            overview: Overview::default(),
            task: OpenTask::default(),
            marking: Marking::default(),
            printing: Printing::default(),
            editor: Editor::default(),
            stage,
            theme: Theme::default(),
            projector: Projector::default(),
            is_embedded: false,
            overlays: Overlays::default(),
            opener: Opener::default(),
            drafts: Drafts::new(tab_name.clone()),
            lesson_editor: LessonEditor::default(),
            autosave: Autosave::new(tab_name),
            listing: Listing::default(),
            link_writer: RefCell::default(),
        };
        workspace.plan_lanes();
        workspace
    }

    /// Carries out an action, and then all that follows from any action.
    pub(crate) fn act<R>(&mut self, action: impl FnOnce(&mut Self) -> R) -> R {
        let result = action(self);
        self.follow_up();
        result
    }

    /// Each of these reads the other parts and changes only its own.
    #[inline(never)]
    fn follow_up(&mut self) {
        self.unfold_wanted_tools();
        self.plan_lanes();
        self.plan_studies();
        self.note_for_autosave();
    }

    pub(crate) fn snapshot(&self) -> Snapshot {
        let step = self.playback.linked_step();
        Snapshot {
            document: self.document().clone(),
            step,
            view: self.stage.view(),
            activity: self.activity(),
        }
    }

    pub(crate) fn scene(&self) -> &Scene {
        let attempt = self.practice.attempt().map(|attempt| &attempt.scene);
        attempt.or(self.playback.player().map(Player::scene)).unwrap_or(self.playback.blank_scene())
    }

    pub(crate) fn instance(&self) -> &Rc<Instance> {
        &self.document().drawing.instance
    }

    pub(crate) fn algorithm(&self) -> &'static Algorithm {
        self.document().algorithm()
    }

    pub(crate) fn problem(&self) -> Problem {
        self.algorithm().problem
    }

    pub(crate) fn front(&self) -> Front {
        self.tabs.front(&self.proving, &self.practice, self.playback.rival().is_some())
    }

    pub(crate) fn frame(&self) -> Frame {
        if self.is_embedded {
            return Frame::Embedded;
        }
        match (self.task.is_open(), self.task.student()) {
            (true, _) if self.shows_marking() => Frame::Task(TaskScreen::Marks),
            (true, None) => Frame::Task(TaskScreen::Start),
            (true, Some(_)) => Frame::Task(TaskScreen::Work),
            (false, _) if self.projector.is_presenting() => Frame::Presenting,
            (false, _) => Frame::Full,
        }
    }

    pub(crate) fn theme(&self) -> Theme {
        self.theme
    }

    pub(crate) fn is_embedded(&self) -> bool {
        self.is_embedded
    }

    pub(crate) fn document(&self) -> &Document {
        self.documents.current()
    }

    /// The parts' settings, as links and files hold them.
    pub(super) fn activity(&self) -> Activity {
        let (stride, told, versus) = self.playback.settings();
        Activity {
            tab: self.tabs.chosen(),
            panel: self.tabs.panel(),
            reduction: self.tabs.reduction(),
            proof: self.proving.chosen().map(|proof| proof.id),
            is_predicting: self.practice.prefers_predicting(),
            score: self.practice.score(),
            stride,
            told,
            versus,
            is_presenting: self.projector.is_presenting(),
            shows_code: self.projector.shows_code(),
            homework: self.task.homework().cloned(),
            pictured: self.research.chosen_pictures(),
            experiment: self.research.experiment().clone(),
            shows_prices: self.stage.wants_prices(),
            lesson: self.lesson.place().cloned(),
        }
    }

    pub(super) fn take_activity(&mut self, activity: Activity) {
        self.tabs = Tabs::from(&activity);
        self.projector.restore(activity.is_presenting, activity.shows_code);
        self.task.restore(activity.homework);
        self.research.restore(activity.pictured, activity.experiment);
        self.playback.restore(activity.stride, activity.told, activity.versus);
        self.proving.choose(activity.proof);
        self.practice.restore(activity.is_predicting, activity.score);
        self.stage.want_prices(activity.shows_prices);
        self.lesson.restore(activity.lesson);
        self.overview.close();
    }

    pub(crate) fn autosave(&self) -> &Autosave {
        &self.autosave
    }
}
