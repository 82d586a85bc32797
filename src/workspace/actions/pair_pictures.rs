//! How each of two runs is drawn, on the page and in an export.

use std::rc::Rc;

use crate::{
    model::{Point, RequestId},
    picture::{Look, Palette, Picture, Pointing, Signs, View, Viewport, side_by_side},
    trace::{Focus, Inset, Player, Scene},
    workspace::{Versus, Workspace},
};

/// One of the two runs, at some step.
pub(crate) struct PairSide {
    pub(crate) name: &'static str,
    pub(crate) player: Player,
    /// It is drawn in place of the player's scene.
    pub(crate) matched: Option<Scene>,
    /// The requests that the two have on different channels, if they are pointed out.
    pub(crate) moved: Rc<[RequestId]>,
    /// Both sides leave the same room, so that the topics stand in the same places.
    inset: Option<Inset>,
}

impl PairSide {
    pub(crate) fn scene(&self) -> &Scene {
        self.matched.as_ref().unwrap_or(self.player.scene())
    }

    /// `look` has all that does not depend on the run.
    pub(crate) fn draw(&self, view: View, look: Look, size: Point) -> Picture {
        let is_result = self.matched.is_some() || !self.moved.is_empty();
        let focus = is_result.then(|| Focus { requests: self.moved.to_vec(), ..Focus::default() });
        let look = Look { inset: self.inset, ..look }.at_step_of(&self.player);
        let look = Look { scene: self.scene(), focus: focus.as_ref().unwrap_or(look.focus), ..look };
        view.draw(look, Viewport::default(), size)
    }
}

impl Workspace {
    /// None unless two runs are on screen.
    pub(crate) fn pair_sides(&self) -> Option<[PairSide; 2]> {
        self.sides_of([self.playback.player()?, &self.playback.rival()?.player])
    }

    /// Takes the two runs' players, at any step.
    pub(crate) fn sides_of(&self, [own, other]: [&Player; 2]) -> Option<[PairSide; 2]> {
        let (rival, algorithm) = (self.playback.rival()?, self.rival_algorithm()?);
        let names = match self.playback.versus()? {
            Versus::Unchanged => ["With your changes", "Unchanged"],
            Versus::Optimum if rival.is_optimal() => [self.algorithm().name, "The optimum"],
            Versus::Optimum => [self.algorithm().name, "The best found"],
            Versus::Algorithm(_) => [self.algorithm().name, algorithm.name],
        };
        let has_servers = [self.algorithm().inset, algorithm.inset].contains(&Some(Inset::Servers));
        let inset = has_servers.then_some(Inset::Servers);
        let (matched, moved) = self.optimum_matched_to(own).unzip();
        let moved: Rc<[RequestId]> = moved.unwrap_or_default().into();
        let side = |name, player: &Player, matched| PairSide {
            name,
            player: player.clone(),
            matched,
            moved: Rc::clone(&moved),
            inset,
        };
        Some([side(names[0], own, None), side(names[1], other, matched)])
    }

    /// Both in one picture, each under its name.
    pub(crate) fn pair_picture(
        &self,
        sides: &[PairSide; 2],
        pointing: &Pointing,
        palette: &Palette,
    ) -> Picture {
        let draw = |has_channel_numbers| {
            sides.each_ref().map(|side| {
                let plain = Look::plain(side.scene(), &self.document().drawing.positions, palette);
                let look = Look { lanes: self.lanes(), has_channel_numbers, pointing, ..plain };
                side.draw(self.stage.view(), look, side_by_side::HALF)
            })
        };
        let numbered = draw(true);
        let has_bare_degrees = numbered.iter().any(|picture| Signs::of(picture).has_bare_degrees());
        let pictures = if has_bare_degrees { draw(false) } else { numbered };
        side_by_side::join(pictures, sides.each_ref().map(|side| side.name), palette)
    }
}
