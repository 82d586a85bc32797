//! The run on screen, and the rival that may be stepped beside it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::{
    algorithms::{Outcome, Run, Setup, catalogue, record_with},
    model::Instance,
    trace::{Alignment, Depth, Detail, Overrides, Player, Trace, Watch},
};

/// Two runs are compared over at most this many channels, in the search for their first difference.
const MOST_COMPARED: usize = 3000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RunPlan {
    pub(crate) setup: Setup,
    pub(crate) overrides: Overrides,
    /// It has no overrides.
    pub(crate) rival: Option<Setup>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Recorded {
    pub(crate) main: (Outcome, Trace),
    pub(crate) rival: Option<Result<(Outcome, Trace), String>>,
}

impl RunPlan {
    /// The main run's and the rival's, or the main run's twice.
    fn setups(&self) -> [&Setup; 2] {
        [&self.setup, self.rival.as_ref().unwrap_or(&self.setup)]
    }

    /// The code for `record_with`, if the plan needs only the algorithms that the page opens with.
    pub(crate) fn basic_code(&self) -> Option<[Run; 2]> {
        let [main, rival] = self.setups().map(|setup| catalogue::basic_code_of(&setup.algorithm));
        Some([main?, rival?])
    }

    pub(crate) fn record(
        &self,
        instance: &Instance,
        detail: Detail,
        watch: Watch,
    ) -> Result<Recorded, String> {
        let [main, rival] = self.setups().map(|setup| setup.check().map_err(|error| error.to_string()));
        self.record_with([main?.0, rival?.0].map(catalogue::code_of), instance, detail, watch)
    }

    pub(crate) fn record_with(
        &self,
        [main_code, rival_code]: [Run; 2],
        instance: &Instance,
        detail: Detail,
        watch: Watch,
    ) -> Result<Recorded, String> {
        // A pair's timeline needs both runs whole, and changes may turn out not to fit.
        let is_plain = self.rival.is_none() && self.overrides.is_empty();
        let watch = Watch { beginning: watch.beginning.filter(|_| is_plain), ..watch };
        let one = |code, setup, overrides| {
            record_with(code, instance, setup, overrides, detail, watch).map_err(|error| error.to_string())
        };
        let none = Overrides::default();
        Ok(Recorded {
            main: one(main_code, &self.setup, &self.overrides)?,
            rival: self.rival.as_ref().map(|setup| one(rival_code, setup, &none)),
        })
    }
}

pub(crate) struct Rival {
    pub(crate) player: Player,
    pub(crate) outcome: Outcome,
    pub(crate) alignment: Alignment,
    /// On the joint timeline, as is the first difference.
    pub(crate) position: u64,
    pub(crate) first_difference: Option<u64>,
}

impl Rival {
    /// `first_change` is a step of the main run, if the rival is that run unchanged.
    pub(crate) fn new(main: &Player, (outcome, trace): (Outcome, Trace), first_change: Option<u64>) -> Self {
        let player = Player::new(Rc::clone(main.scene().instance()), trace);
        let alignment = Alignment::of([main, &player]);
        let first_difference = match first_change {
            Some(step) => Some(alignment.joint(step)),
            None => first_different_channel([main.clone(), player.clone()], &alignment),
        };
        Self { player, outcome, alignment, position: 0, first_difference }
    }

    /// One that shows its result throughout.
    pub(crate) fn finished(main: &Player, (outcome, trace): (Outcome, Trace)) -> Self {
        let player = Player::new(Rc::clone(main.scene().instance()), trace);
        let alignment = Alignment::beside_step(main, player.steps());
        Self { player, outcome, alignment, position: 0, first_difference: None }
    }

    /// Its cost meets its own lower bound.
    pub(crate) fn is_optimal(&self) -> bool {
        self.outcome.cost == Some(self.outcome.lower_bound())
    }

    /// The positions on the joint timeline at which steps of this size stop.
    pub(crate) fn stops(&self, depth: Depth) -> impl Iterator<Item = u64> {
        std::iter::successors(Some(0), move |&from| {
            (from < self.alignment.steps()).then(|| self.next(from, depth))
        })
    }

    pub(crate) fn next(&self, from: u64, depth: Depth) -> u64 {
        let meeting = self.alignment.meetings().find(|&joint| joint > from);
        meeting.filter(|_| depth < Depth::Line).unwrap_or(from + 1).min(self.alignment.steps())
    }

    pub(crate) fn seek(&mut self, main: &mut Player, position: u64) {
        self.position = position.min(self.alignment.steps());
        let [own, other] = self.alignment.positions(self.position);
        main.seek(own);
        self.player.seek(other);
    }
}

fn first_different_channel(mut players: [Player; 2], alignment: &Alignment) -> Option<u64> {
    alignment.meetings().take(MOST_COMPARED).find(|&joint| {
        for (player, position) in players.iter_mut().zip(alignment.positions(joint)) {
            player.seek(position);
        }
        players[0].scene().channels() != players[1].scene().channels()
    })
}
