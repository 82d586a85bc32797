//! The pictures of the open slide, and what its author has lit in them.

use crate::{
    model::{Point, Problem, words},
    picture::{Look, Picture, View, Viewport, chart},
    teaching::{
        lesson::{Layout, SidePanel, Slide},
        slides::{Pane, Subject},
        things,
    },
    trace::{Chart, Focus, Player},
    workspace::{Front, Panel, Versus, Workspace},
};

/// A chart is drawn this much smaller than its pane and then fills it, which gives its curves more weight.
const CHART_SHARE: f32 = 0.85;

impl Workspace {
    /// None leaves the yellow to the step. The author's lights wait for the slide's last step.
    pub(crate) fn lights(&self) -> Option<Focus> {
        let place = self.lesson.place().filter(|_| self.lesson.is_at_last_step(self.playback.position()))?;
        let light = place.slide().lights.iter().rfind(|light| light.click <= place.revealed)?;
        things::lights(&light.names, self.instance()).ok()
    }

    /// With `has_whole_proof`, a proof has its last chart, whichever line that belongs to.
    pub(super) fn panes_of(&self, slide: &Slide, has_whole_proof: bool) -> Vec<Pane> {
        let unnamed = |subject| Pane { name: String::new(), subject };
        let of_chart =
            |chart: Chart, now| Pane { name: chart.title.clone(), subject: Subject::Chart(chart, now) };
        match self.front() {
            // The slide must not jump when the two runs come.
            Front::Run | Front::Pair if self.rival_algorithm().is_some() => {
                let names = self.pair_sides().map_or([" "; 2], |sides| sides.map(|side| side.name));
                // The room has made no changes.
                let is_changed = self.playback.versus() == Some(Versus::Unchanged);
                let changed = match (&slide.changes[..], self.document().overrides.all()) {
                    ([sole], [_]) => format!("Changed: {}", sole.words),
                    _ => "Changed".into(),
                };
                let names = [if is_changed { &changed } else { names[0] }, names[1]];
                let name =
                    |side: usize| format!("{}{}", names[side], self.cost_of_side(side).unwrap_or_default());
                [0, 1].map(|side| Pane { name: name(side), subject: Subject::Side(side) }).into()
            }
            Front::Run | Front::Pair => {
                let chart = self.playback.player().and_then(Player::chart).cloned();
                let chart = chart.map(|chart| of_chart(chart, self.playback.position()));
                let has_panel = self.lesson.slide_shows(SidePanel::Details) == Some(true);
                match (slide.layout, chart) {
                    (Some(Layout::Chart), Some(chart)) => vec![chart],
                    (Some(Layout::Two), Some(chart)) => vec![unnamed(Subject::Run), chart],
                    (_, Some(chart)) if has_panel && self.tabs.panel() == Panel::Chart => {
                        vec![unnamed(Subject::Run), chart]
                    }
                    _ => vec![unnamed(Subject::Run)],
                }
            }
            Front::Proof(_) => {
                let lines = self.playback.proof_lines().iter().rev();
                let chart =
                    lines.take(if has_whole_proof { usize::MAX } else { 1 }).find_map(|it| it.chart.clone());
                vec![chart.map_or(unnamed(Subject::Graph), |chart| of_chart(chart, u64::MAX))]
            }
            Front::Reduction(_) => vec![
                Pane { name: self.document().title.clone(), subject: Subject::Graph },
                Pane { name: self.name_of_construction(), subject: Subject::Built },
            ],
            Front::Experiment
                if let Some(chart) = self.research.charts(self.document()).into_iter().next() =>
            {
                vec![of_chart(chart, u64::MAX)]
            }
            Front::Compare => {
                let names = self.research.pictured(self.document()).map(|algorithm| algorithm.name);
                [0, 1].map(|side| Pane { name: names[side].into(), subject: Subject::Result(side) }).into()
            }
            Front::Experiment | Front::Placing | Front::Predicting | Front::LessonList => {
                vec![unnamed(Subject::Run)]
            }
        }
    }

    /// To follow its name. None where the lanes show it, or the run is still under way.
    fn cost_of_side(&self, side: usize) -> Option<String> {
        let sides = self.pair_sides().filter(|_| self.lanes().is_none())?;
        let scene = Some(sides[side].scene()).filter(|scene| scene.is_complete())?;
        let (name, cost) = (self.problem().name_of_cost().to_lowercase(), scene.cost(self.problem()));
        Some(format!(": {name} {}", words::whole(cost)))
    }

    fn name_of_construction(&self) -> String {
        let Some(built) = self.playback.construction() else { return "Built from it".into() };
        let scene = built.player.scene();
        let load = scene.cost(Problem::ChannelAllocation);
        let load =
            if scene.placed() > 0 { format!(", largest load {}", words::whole(load)) } else { String::new() };
        format!("Built from it: k = {}{load}", built.k)
    }

    pub(crate) fn draw_pane(&self, subject: &Subject, size: Point) -> Picture {
        let (lights, view) = (self.lights(), self.stage.view());
        let look = Look { lights: lights.as_ref(), ..self.look(self.playback.player()) };
        let plain = Look { lanes: None, inset: None, ..look };
        let picture = match *subject {
            Subject::Run => Some(view.draw(look, Viewport::default(), size)),
            Subject::Graph => Some(view.draw(plain, Viewport::default(), size)),
            Subject::Built => self.playback.construction().map(|built| {
                let look = Look::plain(built.player.scene(), &built.positions, self.theme.palette());
                let look = Look { has_labels: !look.is_buried_by_labels(), is_on_slide: true, ..look }
                    .at_step_of(&built.player);
                View::Graph.draw(look, Viewport::default(), size)
            }),
            Subject::Side(side) => self.pair_sides().map(|sides| {
                let has_channel_numbers = !sides.iter().any(|side| side.player.aside().has_working_copy);
                let look = Look { has_channel_numbers, palette: *self.theme.palette(), ..look };
                sides[side].draw(view, look, size)
            }),
            Subject::Result(side) => self.draw_result(side, size),
            Subject::Chart(ref drawn, now) => {
                Some(chart::draw(drawn, now, size * CHART_SHARE, self.theme.palette()))
            }
        };
        picture.unwrap_or_else(|| Picture::new(size))
    }

    fn draw_result(&self, side: usize, size: Point) -> Option<Picture> {
        let rows =
            self.research.pictured(self.document()).map(|it| self.research.compared(it)?.as_ref().ok());
        let lanes = self.lanes_of_pair(rows.iter().flatten().map(|row| &row.outcome.allocation));
        let look = Look::plain(&rows[side]?.scene, &self.document().drawing.positions, self.theme.palette());
        Some(View::Graph.draw(Look { lanes, is_on_slide: true, ..look }, Viewport::default(), size))
    }
}
