//! Two tabs, used at random, over storage that comes and goes. No drawing, lesson, draft, task or answer is
//! lost.

use proptest::{collection::vec, prelude::*};

use super::{
    browser::{Browser, bookmark_of, finish_run},
    forms,
    random_actions::{Action, act, pick},
};
use crate::{
    algorithms::Setup,
    document::{Drawing, Placement},
    model::Point,
    testing,
    trace::Overrides,
    workspace::{
        Bookmark, Homework, Snapshot, Workspace, saved,
        storage::{Failure, Loaded, Save},
    },
};

/// All that the user has made of one thing, and nothing of how it is looked at.
#[derive(Clone, Debug, PartialEq)]
enum Content {
    Document {
        title: String,
        drawing: Drawing,
        placement: Placement,
        overrides: Overrides,
        /// A task's settings are part of it.
        task: Option<Box<(Homework, Setup)>>,
    },
    Lesson(String),
    Draft(String),
}

impl Content {
    fn of(Snapshot { document, activity, .. }: Snapshot) -> Self {
        Self::Document {
            task: activity.homework.map(|homework| Box::new((homework, document.setup))),
            title: document.title,
            drawing: document.drawing,
            placement: document.placement,
            overrides: document.overrides,
        }
    }

    fn stored(Loaded { entry, snapshot }: Loaded) -> Self {
        match entry.is_lesson {
            true => Self::Lesson(snapshot.activity.own_lesson().unwrap().text.clone()),
            false => Self::of(snapshot),
        }
    }

    /// No edit changes this.
    fn kind(&self) -> String {
        let Self::Document { task, .. } = self else { return "a lesson or a draft".into() };
        match task.as_ref().map(|task| (task.0.task.text(), &task.0.student)) {
            None => "a drawing".into(),
            Some((task, None)) => format!("the task {task}"),
            Some((task, Some(student))) => format!("the answer of {} to {task}", student.name),
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Act(Action),
    FinishRun,
    BeginSaves,
    EndSaves,
    BreakOrMendWrites,
    BreakOrMendReads,
    /// The tab reads and writes its drafts.
    ExchangeDrafts,
    Hide,
    Reload,
    /// Back or Forward, to any address that the tab has had.
    Revisit,
    Reopen,
    /// Any address that the tab has had, without the history's state.
    PasteAddress,
}

/// `page` is the weight of the many things that can be done to a drawing.
fn steps(page: u32) -> impl Strategy<Value = Vec<(usize, Step, usize)>> {
    let action = prop_oneof![
        page => Just(Action::UsePage),
        12 => Just(Action::Work),
        4 => Just(Action::Undo),
        1 => Just(Action::Redo),
        4 => Just(Action::BeginTask),
        4 => Just(Action::LeaveTask),
        1 => Just(Action::OpenLessonFile),
        3 => Just(Action::WriteDraft),
        2 => Just(Action::KeepDraft),
    ];
    let step = prop_oneof![
        page + 31 => action.prop_map(Step::Act),
        12 => Just(Step::FinishRun),
        7 => Just(Step::BeginSaves),
        8 => Just(Step::EndSaves),
        1 => Just(Step::BreakOrMendWrites),
        2 => Just(Step::BreakOrMendReads),
        8 => Just(Step::ExchangeDrafts),
        1 => Just(Step::Hide),
        3 => Just(Step::Reload),
        4 => Just(Step::Revisit),
        4 => Just(Step::Reopen),
        2 => Just(Step::PasteAddress),
    ];
    vec((0..2usize, step, 0..480_000usize), 0..200)
}

struct OpenTab {
    workspace: Workspace,
    under_way: Vec<Save>,
    history: Vec<Bookmark>,
}

impl OpenTab {
    fn new(mut workspace: Workspace, history: Vec<Bookmark>) -> Self {
        workspace.act(|workspace| workspace.stage.resize(Point::new(800.0, 400.0)));
        Self { workspace, under_way: Vec::new(), history }
    }
}

#[derive(Default)]
struct Session {
    browser: Browser,
    /// Each outcome of an edit, until it is edited further.
    owed: Vec<Content>,
    /// With the tab that edited it further.
    superseded: Vec<(usize, Content)>,
    /// With the tab that edited it further and then came back to it, which it may not have stored yet.
    restored: Vec<(usize, Content)>,
}

impl Session {
    fn note_edit(&mut self, index: usize, before: Option<Content>, after: Content) {
        // Opening a file again is no edit: the entry that has its content may be edited further.
        if let Some(before) = before {
            self.restored.extend(self.superseded.extract_if(.., |other| *other == (index, after.clone())));
            self.superseded.push((index, before));
        }
        self.owed.push(after);
    }

    fn is_owed(&self, content: &Content) -> bool {
        self.owed.contains(content) && self.superseded.iter().all(|other| other.1 != *content)
    }

    fn act(&mut self, index: usize, tab: &mut OpenTab, action: Action, number: usize) {
        let workspace = &mut tab.workspace;
        let (work, before) = (workspace.documents.work().id, Content::of(workspace.snapshot()));
        let draft = workspace.drafts.current().clone();
        workspace.picture();
        workspace.act(|workspace| act(workspace, action, number));
        let after = Content::of(workspace.snapshot());
        let is_same_work = workspace.documents.work().id == work;
        // A student's second start is not their own until its first move.
        let is_own = workspace.documents.work().is_own;
        if is_own && is_same_work && after != before && after.kind() == before.kind() {
            self.note_edit(index, Some(before), after);
        } else if is_own && !is_same_work && action == Action::BeginTask {
            self.note_edit(index, None, after);
        }
        let lesson = workspace.lesson.own().map(|lesson| Content::Lesson(lesson.text.clone()));
        if action == Action::OpenLessonFile {
            self.note_edit(index, None, lesson.unwrap());
        } else if action == Action::WriteDraft && *workspace.drafts.current() != draft {
            let written = Content::Draft(workspace.drafts.current().text().into());
            self.note_edit(index, Some(Content::Draft(draft.text().into())), written);
        } else if action == Action::KeepDraft && draft.has_changes() && *workspace.drafts.current() != draft {
            self.superseded.push((index, Content::Draft(draft.text().into())));
            let replaced = draft.lesson_to_update().map(|text| Content::Lesson(text.into()));
            self.note_edit(index, replaced, lesson.unwrap());
        }
    }

    fn reload(&mut self, index: usize, mut tab: OpenTab, commits: bool) -> OpenTab {
        let Some(page) = tab.workspace.page() else { return tab };
        let (before, bookmark) = (tab.workspace.snapshot(), tab.workspace.bookmark(&page));
        let content = Content::of(before.clone());
        let is_others = self.restored.iter().any(|other| other.0 != index && other.1 == content);
        let has_edit = self.is_owed(&content) && !is_others && tab.workspace.documents.work().is_own;
        // A note of the other tab's is recovered too, and may hold another state of the same work.
        let own_notes: usize =
            tab.workspace.autosave().unsaved().iter().map(|unsaved| unsaved.older_copies.len()).sum();
        let is_alone = self.browser.local.len() <= own_notes;
        self.browser.write_journal(&mut tab.workspace);
        tab.under_way.iter_mut().filter(|_| commits).for_each(|save| _ = self.browser.write(save));
        let workspace = self.browser.visit(bookmark.clone());
        self.check_visit(&workspace, &bookmark);
        let after = workspace.snapshot();
        if has_edit && is_alone && self.browser.failure.is_none() && !self.browser.reads_fail {
            assert!(Content::of(after.clone()) == content, "a reload loses {}", content.kind());
        }
        // Another tab may have gone on with the work, and then that is what opens.
        if Content::of(after.clone()) == content
            && after.activity.own_lesson() == before.activity.own_lesson()
        {
            assert_eq!((after.activity, after.document.setup), (before.activity, before.document.setup));
        }
        OpenTab::new(workspace, tab.history)
    }

    /// A read that failed must not pass for work that is gone: the address goes on naming it.
    fn check_visit(&self, workspace: &Workspace, bookmark: &Bookmark) {
        let is_stored = bookmark.keys.iter().any(|key| self.browser.entries.contains_key(key));
        if self.browser.reads_fail && is_stored && workspace.page().is_some() {
            assert!(!bookmark_of(workspace).keys.is_empty(), "a failed read drops the work's address");
        }
    }

    fn step(&mut self, index: usize, mut tab: OpenTab, step: Step, number: usize) -> OpenTab {
        let workspace = &mut tab.workspace;
        match step {
            Step::Act(action) => self.act(index, &mut tab, action, number),
            Step::FinishRun => finish_run(workspace),
            Step::BeginSaves => tab.under_way.extend(self.browser.begin_saves(workspace)),
            Step::EndSaves => tab.under_way.drain(..).for_each(|save| self.browser.complete(workspace, save)),
            Step::BreakOrMendWrites => {
                self.browser.failure = pick(&[None, None, Some(Failure::Full)], number)
            }
            Step::BreakOrMendReads => self.browser.reads_fail = number.is_multiple_of(4),
            Step::Hide => self.browser.write_journal(workspace),
            Step::ExchangeDrafts => self.browser.exchange_drafts(workspace),
            // The browser asks before it lets a draft go that is not stored.
            Step::Reload if workspace.drafts.needs_write() => {}
            Step::Reload => return self.reload(index, tab, number.is_multiple_of(2)),
            Step::Revisit | Step::PasteAddress if tab.history.is_empty() => {}
            Step::Revisit => {
                let bookmark = pick(&tab.history, number);
                self.browser.revisit(workspace, bookmark.clone());
                self.check_visit(workspace, &bookmark);
            }
            Step::PasteAddress => {
                self.browser.revisit(workspace, Bookmark::new(&pick(&tab.history, number).fragment, ""));
                self.browser.look_for_original(workspace);
            }
            Step::Reopen => {
                let rows = self.browser.list(workspace);
                let is_said_to_be_empty = workspace.saved_work().is_some_and(|rows| rows.is_empty());
                assert!(
                    self.browser.entries.is_empty() || !is_said_to_be_empty,
                    "a failed read empties the list"
                );
                if let Some(row) = rows.get(number % 3) {
                    self.browser.reopen(workspace, &row.key);
                }
            }
        }
        if number.is_multiple_of(3) {
            tab.history.extend(tab.workspace.page().map(|page| tab.workspace.bookmark(&page)));
        }
        tab
    }
}

/// Stored form → workspace → stored form, for the file and for the link.
fn check_stored_forms(workspace: &mut Workspace) {
    finish_run(workspace);
    let file = saved::write(&workspace.snapshot());
    let mut other = Workspace::new("other".into());
    other.act(|other| {
        let ticket = other.opener.begin("saved.json");
        other.take_saved_file(ticket, saved::read(&file).unwrap().0);
    });
    finish_run(&mut other);
    assert_eq!(saved::write(&other.snapshot()), file);

    let link = workspace.link().unwrap();
    assert_eq!(forms::read(&link).unwrap().activity, workspace.activity());
    let reopened = Browser::default().open(&link);
    // A drawing that rounds to an example is linked by its name from then on.
    if reopened.document().example == workspace.document().example {
        assert_eq!(reopened.link(), Some(link));
    }
}

fn check(steps: Vec<(usize, Step, usize)>) {
    let mut session = Session::default();
    let mut tabs = [(); 2].map(|_| Some(OpenTab::new(session.browser.open(""), Vec::new())));
    for (index, step, number) in steps {
        tabs[index] = tabs[index].take().map(|tab| session.step(index, tab, step, number));
    }
    for tab in tabs.iter_mut().flatten() {
        check_stored_forms(&mut tab.workspace);
        session.browser.write_journal(&mut tab.workspace);
    }
    session.browser.failure = None;
    session.browser.reads_fail = false;
    tabs.iter_mut().flatten().for_each(|tab| session.browser.exchange_drafts(&mut tab.workspace));
    let last = session.browser.open("");
    assert!(session.browser.local.is_empty());
    let entries = session.browser.entries.keys().map(|key| Content::stored(session.browser.loaded(key)));
    let drafts = last.drafts.list().into_iter().map(|listed| Content::Draft(listed.draft.text().into()));
    let stored: Vec<Content> = entries.chain(drafts).collect();
    for owed in session.owed.iter().filter(|owed| session.is_owed(owed)) {
        assert!(stored.contains(owed), "{} is lost", owed.kind());
    }
}

proptest! {
    #![proptest_config(testing::seeded(250))]

    #[test]
    fn no_edit_is_lost_and_every_stored_form_is_whole(steps in steps(80)) {
        check(steps);
    }

    #[test]
    fn nor_is_any_among_many_lessons_and_tasks(steps in steps(3)) {
        check(steps);
    }
}
