//! Two runs side by side, under one transport.

use crate::{
    algorithms::{Algorithm, Setup, catalogue},
    model::RequestId,
    studies::matching,
    trace::{Player, Scene},
    workspace::{Versus, Workspace},
};

impl Workspace {
    pub(crate) fn rival_algorithm(&self) -> Option<&'static Algorithm> {
        match self.playback.versus().filter(|_| self.front().shows_algorithm())? {
            Versus::Unchanged => (!self.document().overrides.is_empty()).then(|| self.algorithm()),
            Versus::Optimum => Some(catalogue::exact_of(self.problem())),
            Versus::Algorithm(id) => catalogue::find(id).filter(|other| other.problem == self.problem()),
        }
    }

    /// The optimum beside a run, in the colours that the run will end with. Once it has ended, also the few
    /// requests that the two place differently. None where they have too little in common to be matched.
    pub(super) fn optimum_matched_to(&self, player: &Player) -> Option<(Scene, Vec<RequestId>)> {
        let rival = self.playback.rival().filter(|_| self.playback.versus() == Some(Versus::Optimum))?;
        let own = self.playback.outcome()?;
        own.cost.and(rival.outcome.cost)?;
        // This is asked at every step, so a large instance must not get as far as a scene.
        if player.scene().instance().request_count() > matching::MOST_TO_MATCH {
            return None;
        }
        let result = Scene::of(player.scene().instance().clone(), &own.allocation);
        let optimum = matching::scene_like(&rival.outcome.allocation, &result)?;
        let instance = result.instance();
        let alike = instance.requests().filter(|&it| result.request(it) == optimum.request(it)).count();
        if alike * 2 <= instance.request_count() {
            return None;
        }
        let moved =
            if player.is_at_end() { matching::few_that_differ(&result, &optimum) } else { Vec::new() };
        Some((optimum, moved))
    }

    pub(super) fn rival_setup(&self) -> Option<Setup> {
        Some(self.document().setup_of(self.rival_algorithm()?))
    }

    /// It opens where the two part. Up to there, their steps have the same numbers.
    pub(crate) fn pair_with_unchanged(&mut self) {
        let first_change = self.playback.changes().first().map_or(0, |change| change.step);
        self.playback.set_versus(Some(Versus::Unchanged));
        self.overlays.close_menu();
        self.follow_document(first_change);
        self.seek(first_change);
    }

    /// The two that Compare draws.
    pub(crate) fn pair_pictured(&mut self) {
        let [first, second] = self.research.pictured(self.document());
        self.start_over(self.document().setup_of(first));
        self.playback.set_versus(Some(Versus::Algorithm(second.id)));
        self.follow_document(0);
    }

    pub(crate) fn leave_pair(&mut self) {
        let step = self.playback.player().map_or(0, |player| player.position());
        self.playback.set_versus(None);
        self.follow_document(step);
    }
}
