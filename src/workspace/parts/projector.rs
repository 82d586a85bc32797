//! Present: whether it is on, and what the lecturer has switched on in it.

use crate::{model::Point, teaching::slides::Aspect};

/// Until the pointer moves.
const FIRST_SPOT: Point = Point::new(400.0, 300.0);

#[derive(Default)]
pub(crate) struct Projector {
    is_presenting: bool,
    shows_code: bool,
    is_blank: bool,
    /// How often the presenter's window has been asked for, since it was last closed.
    calls_for_presenter: u32,
    /// The screen is a phone's, which is read from close by.
    is_handheld: bool,
    /// Of the window, which a slide fills only in Present.
    aspect: Aspect,
    /// Where the spotlight is, while it is on.
    spotlight: Option<Point>,
}

impl Projector {
    pub(crate) fn is_presenting(&self) -> bool {
        self.is_presenting
    }

    /// Its text has to be read from the back row.
    pub(crate) fn is_for_a_room(&self) -> bool {
        self.is_presenting && !self.is_handheld
    }

    pub(crate) fn set_handheld(&mut self, is_handheld: bool) {
        self.is_handheld = is_handheld;
    }

    /// For which a slide is laid out.
    pub(crate) fn aspect(&self) -> Aspect {
        if self.is_presenting { self.aspect } else { Aspect::Wide }
    }

    pub(crate) fn set_aspect(&mut self, aspect: Aspect) {
        self.aspect = aspect;
    }

    pub(in crate::workspace) fn start(&mut self) {
        *self = Self { is_presenting: true, is_blank: false, spotlight: None, ..*self };
    }

    pub(crate) fn stop(&mut self) {
        *self = Self { is_handheld: self.is_handheld, aspect: self.aspect, ..Self::default() };
    }

    /// Takes the two settings that links and files hold.
    pub(in crate::workspace) fn restore(&mut self, is_presenting: bool, shows_code: bool) {
        self.is_presenting = is_presenting;
        self.shows_code = shows_code;
        if !is_presenting {
            self.note_presenter_gone();
        }
    }

    pub(crate) fn shows_code(&self) -> bool {
        self.shows_code
    }

    pub(crate) fn toggle_code(&mut self) {
        self.shows_code ^= true;
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.is_blank
    }

    pub(crate) fn toggle_blank(&mut self) {
        self.is_blank ^= true;
    }

    /// 0 while there is to be no presenter's window. Each further call brings it to the front.
    pub(crate) fn calls_for_presenter(&self) -> u32 {
        self.calls_for_presenter
    }

    pub(in crate::workspace) fn call_for_presenter(&mut self) {
        self.calls_for_presenter += 1;
    }

    pub(crate) fn note_presenter_gone(&mut self) {
        self.calls_for_presenter = 0;
    }

    pub(crate) fn spotlight(&self) -> Option<Point> {
        self.spotlight
    }

    pub(crate) fn toggle_spotlight(&mut self) {
        self.spotlight = self.spotlight.xor(Some(FIRST_SPOT));
    }

    pub(crate) fn move_spotlight(&mut self, to: Point) {
        self.spotlight = self.spotlight.and(Some(to));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_next_presentation_starts_neither_blank_nor_with_a_spotlight() {
        let mut projector = Projector::default();
        projector.start();
        projector.toggle_blank();
        projector.toggle_spotlight();
        projector.move_spotlight(Point::new(1.0, 2.0));
        assert_eq!(projector.spotlight(), Some(Point::new(1.0, 2.0)));
        projector.stop();
        projector.start();
        projector.move_spotlight(Point::new(3.0, 4.0));
        assert!(projector.is_presenting() && !projector.is_blank() && projector.spotlight().is_none());
    }
}
