//! What an author has asked of a slide, and its run turns out not to have.

use crate::{
    formats::ReadError,
    model::words::count,
    teaching::{
        lesson::Layout,
        slides::{Still, Subject, grid::Grid},
        things::{self, Thing},
    },
    workspace::Workspace,
};

const NO_CHART: &str = "this picture has no chart. Choose one from the Experiment tab, or of a \
    distributed run, a search or dense subgraphs.";
const NO_SECOND_PICTURE: &str = "this picture has no second one. Add “&versus=optimum” to its line “@”, or \
    choose two runs side by side, a reduction or a run with a chart.";

const TOO_MANY_WORDS: &str = "this slide has more words than fit, so the room would not see them all. \
    Start another slide with ##, or move some into the notes.";

const NO_ROOM_FOR_NAMES: &str = "so many words stand beside the picture, and leave its lanes no room for the \
    topics’ names. Shorten them, or choose the layout “Picture with lanes”.";

impl Workspace {
    /// `stills` are those of its clicks.
    pub(super) fn doubt_about_slide(&self, stills: &[Still]) -> Option<ReadError> {
        self.colour_of_nothing()
            .or_else(|| self.unmet_layout())
            .or_else(|| self.too_many_words(stills))
            .or_else(|| self.tiles_without_names(stills))
    }

    /// A proof of ours fits its board, but for the one page that stands for all its clicks.
    fn too_many_words(&self, stills: &[Still]) -> Option<ReadError> {
        let place =
            self.lesson.place().filter(|it| self.front().proof().is_none() || it.slide().has_own_board())?;
        let is_overfull = stills.iter().any(|still| Grid::of(&still.page).is_overfull);
        is_overfull.then(|| ReadError::at(place.lesson.line_of_slide(place.index), TOO_MANY_WORDS))
    }

    /// Only where the words have moved beside the picture by themselves.
    fn tiles_without_names(&self, stills: &[Still]) -> Option<ReadError> {
        let place = self.lesson.place().filter(|place| place.slide().layout.is_none())?;
        let last = stills.last().filter(|still| still.page.layout == Layout::Text)?;
        let has = |role| last.pictures.iter().any(|picture| picture.in_role(role).next().is_some());
        let are_blank = (has("tile") || has("lane-bar")) && !has("tile-name") && !has("tile-letters");
        are_blank.then(|| ReadError::at(place.lesson.line_of_slide(place.index), NO_ROOM_FOR_NAMES))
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
