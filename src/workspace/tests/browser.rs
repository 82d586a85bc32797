//! A browser in memory: what `web/effects` does, with the time and every failure in the test's hands.

use std::collections::BTreeMap;

use crate::{
    teaching::proofs,
    trace::{Player, Watch},
    workspace::{
        Bookmark, Construction, RunKind, RunResult, Solving, Visit, Workspace,
        storage::{
            DraftRecord, Entry, Failure, Listed, Loaded, Save, SavePlan, Stored, Write,
            columns::{self, Columns},
            journal::{self, Note},
        },
    },
};

#[derive(Default)]
pub(super) struct Browser {
    pub(super) entries: BTreeMap<String, (String, Columns)>,
    pub(super) local: BTreeMap<String, String>,
    /// The part of local storage that holds drafts.
    pub(super) drafts: BTreeMap<String, String>,
    /// What every write to the database, and of a draft, meets.
    pub(super) failure: Option<Failure>,
    pub(super) reads_fail: bool,
    pub(super) clock: u64,
}

pub(super) fn finish_run(workspace: &mut Workspace) {
    while let Some(request) = workspace.playback.wanted_run().cloned() {
        let (instance, positions) = (&request.drawing.instance, &request.drawing.positions);
        let run = match &request.kind {
            RunKind::Algorithm(plan) => match plan.record(instance, request.detail, Watch::default()) {
                Ok(recorded) => {
                    workspace.act(|workspace| workspace.take_recorded(recorded));
                    continue;
                }
                Err(reason) => Err(reason),
            },
            RunKind::Proof(id, setup) => proofs::find(id)
                .unwrap()
                .record(instance, setup)
                .map(|(written, trace)| (trace, RunResult::Proof(written))),
            RunKind::Reduction(reduction) => reduction.record(instance, positions).map(|recorded| {
                let player = Player::new(recorded.instance.into(), recorded.built);
                let construction =
                    Construction { player, positions: recorded.positions.into(), k: recorded.k };
                (recorded.source, RunResult::Construction(construction.into()))
            }),
        };
        workspace.act(|workspace| match run {
            Ok((trace, result)) => workspace.take_run(trace, result),
            Err(reason) => workspace.give_up(Solving::Refused(reason)),
        });
    }
}

/// An action, and the run that follows from it.
pub(super) fn apply(workspace: &mut Workspace, action: impl FnOnce(&mut Workspace)) {
    workspace.act(action);
    finish_run(workspace);
}

/// A tab with no storage behind it, showing a link.
pub(super) fn showing(fragment: &str) -> Workspace {
    Browser::default().open(fragment)
}

pub(super) fn bookmark_of(workspace: &Workspace) -> Bookmark {
    workspace.bookmark(&workspace.page().unwrap())
}

impl Browser {
    /// Each look at the clock is later than any pause before a retry.
    pub(super) fn now(&mut self) -> u64 {
        self.clock += 10_000;
        self.clock
    }

    pub(super) fn open(&mut self, fragment: &str) -> Workspace {
        self.visit(Bookmark::new(fragment, ""))
    }

    pub(super) fn visit(&mut self, bookmark: Bookmark) -> Workspace {
        let mut workspace = Workspace::new(format!("tab{:09}", self.now()));
        let wants_latest = bookmark == Bookmark::default();
        let mut visit =
            workspace.act(|w| if wants_latest { Some(w.visit_latest()) } else { w.visit(bookmark) });
        self.recover(&mut workspace, visit.as_mut());
        self.fetch(&mut workspace, visit);
        workspace.act(|workspace| workspace.documents.finish_starting());
        finish_run(&mut workspace);
        self.exchange_drafts(&mut workspace);
        self.look_for_original(&mut workspace);
        workspace
    }

    pub(super) fn look_for_original(&self, workspace: &mut Workspace) {
        let Some(copy) = workspace.possible_copy() else { return };
        self.list(workspace);
        for key in workspace.keys_of_possible_originals() {
            if let Ok(Stored::Found(loaded)) = self.load(&key) {
                apply(workspace, |workspace| workspace.take_as_original(copy, &key, &loaded));
            }
        }
    }

    pub(super) fn exchange_drafts(&mut self, workspace: &mut Workspace) {
        let records = self.drafts.iter().map(|(key, json)| (key.clone(), DraftRecord::read(json).unwrap()));
        workspace.act(|workspace| workspace.take_draft_records(records.collect()));
        let now = self.now();
        let write = |key: &str, json: Option<String>| {
            match json {
                Some(_) if let Some(failure) = self.failure => return Err(failure),
                Some(json) => self.drafts.insert(key.into(), json),
                None => self.drafts.remove(key),
            };
            Ok(())
        };
        workspace.act(|workspace| workspace.drafts.write_with(now, write));
    }

    fn recover(&mut self, workspace: &mut Workspace, mut visit: Option<&mut Visit>) {
        for local_key in journal::work_keys(self.local.keys().cloned().collect()) {
            let text = &self.local[&local_key];
            let recovered = match journal::is_version_1(&local_key) {
                true => journal::recover_version_1(&local_key, text),
                false => Note::read(text).and_then(|note| match self.load(note.key()) {
                    Ok(Stored::Found(loaded)) => note.recover(&local_key, Some(&loaded)),
                    _ => note.recover(&local_key, None),
                }),
            };
            let Ok(recovered) = recovered else { continue };
            let work = workspace.act(|workspace| workspace.recover(recovered));
            let before = workspace.autosave().key_of(work).unwrap().to_owned();
            let save = workspace.act(|workspace| workspace.begin_save(work)).unwrap();
            self.complete(workspace, save);
            if let Some(visit) = &mut visit {
                visit.follow_move(&before, workspace.autosave().key_of(work).unwrap());
            }
        }
    }

    /// One try. Gives the visit back if the workspace goes on waiting.
    pub(super) fn fetch(&self, workspace: &mut Workspace, visit: Option<Visit>) -> Option<Visit> {
        let (mut visit, mut listed) = (visit?, Ok(()));
        if visit.wants_latest() {
            self.list(workspace);
            listed = workspace.choose_latest(&mut visit);
        }
        let needed = visit.keys().iter().filter(|key| !workspace.holds(&visit, key));
        let entries = listed.and_then(|()| needed.map(|key| Ok((key.clone(), self.load(key)?))).collect());
        workspace.act(|workspace| workspace.take_entries(visit, entries))
    }

    fn load(&self, key: &str) -> Result<Stored, Failure> {
        if self.reads_fail {
            return Err(Failure::Interrupted);
        }
        let Some((text, columns)) = self.entries.get(key) else { return Ok(Stored::Absent) };
        let loaded = Entry::read(text).and_then(|entry| {
            let drawing = columns::drawing(columns, &entry.columns);
            entry.loaded(drawing)
        });
        Ok(loaded.into())
    }

    pub(super) fn loaded(&self, key: &str) -> Loaded {
        let Ok(Stored::Found(loaded)) = self.load(key) else { panic!("{key} cannot be opened") };
        *loaded
    }

    pub(super) fn revisit(&self, workspace: &mut Workspace, bookmark: Bookmark) -> Option<Visit> {
        let visit = workspace.act(|workspace| workspace.visit(bookmark));
        self.fetch(workspace, visit)
    }

    pub(super) fn reopen(&self, workspace: &mut Workspace, key: &str) {
        let visit = workspace.act(|workspace| workspace.reopen(key));
        self.fetch(workspace, Some(visit));
    }

    pub(super) fn list(&self, workspace: &mut Workspace) -> Vec<Listed> {
        let entries = self.entries.iter().filter(|_| !self.reads_fail);
        let rows = entries.map(|(key, entry)| Listed::of(key.clone(), entry.0.clone())).collect();
        workspace
            .act(|workspace| workspace.listing.take(rows, self.reads_fail.then_some(Failure::Interrupted)));
        workspace.saved_work().unwrap_or_default()
    }

    pub(super) fn begin_saves(&mut self, workspace: &mut Workspace) -> Vec<Save> {
        let due = workspace.autosave().due(self.now());
        due.into_iter().filter_map(|work| workspace.act(|workspace| workspace.begin_save(work))).collect()
    }

    /// The transaction alone, which can end after its tab has gone.
    pub(super) fn write(&mut self, save: &mut Save) -> Result<Write, Failure> {
        self.failure.map_or(Ok(()), Err)?;
        let stored: Vec<_> = self.entries.iter().map(|(key, entry)| (key.clone(), entry.0.clone())).collect();
        let write = save.plan(&stored, self.now());
        if write.plan != SavePlan::Skip {
            let (text, columns) = self.entries.entry(write.key.clone()).or_default();
            *text = write.entry.text();
            for &column in &write.columns {
                columns[column as usize] = column.bytes(&save.snapshot.document.drawing).into();
            }
        }
        Ok(write)
    }

    pub(super) fn complete(&mut self, workspace: &mut Workspace, mut save: Save) {
        let result = self.write(&mut save);
        if result.is_ok() {
            self.local.retain(|key, _| !save.local_copies.contains(key));
        }
        let now = self.now();
        workspace.act(|workspace| workspace.finish_save(save, result, now));
    }

    pub(super) fn save(&mut self, workspace: &mut Workspace) {
        for save in self.begin_saves(workspace) {
            self.complete(workspace, save);
        }
        self.exchange_drafts(workspace);
    }

    /// What a tab does when it is hidden or closed.
    pub(super) fn write_journal(&mut self, workspace: &mut Workspace) {
        for unsaved in workspace.autosave().unsaved() {
            let key = format!("{}{:09}", journal::NOTE_PREFIX, self.now());
            self.local.insert(key.clone(), unsaved.note(self.clock).unwrap());
            self.local.retain(|key, _| !unsaved.older_copies.contains(key));
            workspace.act(|workspace| workspace.journalled(unsaved.work, key));
        }
    }

    pub(super) fn reload(&mut self, mut workspace: Workspace) -> Workspace {
        self.write_journal(&mut workspace);
        self.visit(Bookmark::read(&bookmark_of(&workspace).text()).unwrap())
    }
}
