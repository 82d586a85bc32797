//! What an author has asked of a slide, and its run turns out not to have.

use crate::{
    formats::ReadError,
    model::words::count,
    teaching::{
        lesson::Layout,
        slides::Subject,
        things::{self, Thing},
    },
    workspace::Workspace,
};

const NO_CHART: &str = "this picture has no chart. Choose one from the Experiment tab, or of a \
    distributed run, a search or dense subgraphs.";
const NO_SECOND_PICTURE: &str = "this picture has no second one. Add “&versus=optimum” to its line “@”, or \
    choose two runs side by side, a reduction or a run with a chart.";

impl Workspace {
    pub(super) fn doubt_about_slide(&self) -> Option<ReadError> {
        self.colour_of_nothing().or_else(|| self.unmet_layout())
    }

    /// A slider or a later set-up may bring the channel that a word is coloured as.
    fn colour_of_nothing(&self) -> Option<ReadError> {
        let slide = self.lesson.slide()?;
        let is_steady = slide.slider.is_none() && slide.later_set_ups.is_empty();
        if !is_steady || !self.front().shows_algorithm() || self.stage.has_servers() {
            return None;
        }
        let most = self.playback.outcomes().map(|outcome| outcome.allocation.channels.len()).max()?;
        let most = most.max(self.scene().channels().len());
        let is_lacking = |name: &str| match things::named(name, self.instance()) {
            Ok(Thing::Channel(channel)) => channel.index() >= most,
            _ => false,
        };
        let (line, name) = slide.things.iter().find(|(_, name)| is_lacking(name))?;
        let cause = format!("there is no {name}: this run ends with {}.", count(most, "channel"));
        Some(ReadError::at(*line, cause))
    }

    fn unmet_layout(&self) -> Option<ReadError> {
        let (page, line) = (self.slide_page()?, self.lesson.slide()?.layout_line);
        let has_chart = page.panes.iter().any(|pane| matches!(pane.subject, Subject::Chart(..)));
        match page.layout {
            Layout::Chart if !has_chart => Some(ReadError::at(line, NO_CHART)),
            Layout::Two if page.panes.len() < 2 => Some(ReadError::at(line, NO_SECOND_PICTURE)),
            _ => None,
        }
    }
}
