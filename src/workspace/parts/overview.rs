//! All slides at once, and the one that Enter would go to.

#[derive(Default)]
pub(crate) struct Overview {
    /// None while it is closed.
    chosen: Option<usize>,
    /// Of the slides.
    count: usize,
    /// The slide number that the digits so far make; 0 for none.
    typed: usize,
    /// It is in the presenter's window, and the room goes on seeing the slide.
    is_private: bool,
}

impl Overview {
    pub(crate) fn chosen(&self) -> Option<usize> {
        self.chosen
    }

    pub(in crate::workspace) fn open(&mut self, chosen: usize, count: usize) {
        *self = Self { chosen: Some(chosen), count, ..Self::default() };
    }

    pub(crate) fn make_private(&mut self) {
        self.is_private = true;
    }

    pub(crate) fn is_private(&self) -> bool {
        self.is_private
    }

    pub(crate) fn close(&mut self) {
        self.chosen = None;
    }

    /// As many rows as columns fill a screen of the slides' own shape.
    pub(crate) fn columns(&self) -> usize {
        (2..7).find(|columns| columns * columns >= self.count).unwrap_or(7)
    }

    pub(crate) fn move_choice(&mut self, columns: isize, rows: isize) {
        let moved = |chosen: usize| chosen.checked_add_signed(columns + rows * self.columns() as isize);
        self.chosen = self.chosen.map(|chosen| moved(chosen).filter(|&it| it < self.count).unwrap_or(chosen));
        self.typed = 0;
    }

    /// A digit that would make too large a number starts a new one.
    pub(crate) fn type_digit(&mut self, digit: usize) {
        let is_slide = |number: &usize| (1..=self.count).contains(number);
        if let Some(number) = [self.typed * 10 + digit, digit].into_iter().find(is_slide) {
            self.typed = number;
            self.chosen = self.chosen.and(Some(number - 1));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_and_arrows_choose_only_slides_that_exist() {
        let mut overview = Overview::default();
        overview.open(0, 14);
        let after_digits = [1, 2, 7, 0].map(|digit| {
            overview.type_digit(digit);
            overview.chosen().unwrap() + 1
        });
        assert_eq!(after_digits, [1, 12, 7, 7]);
        let after_arrows = [(0, 1), (0, 1), (-1, 0)].map(|(columns, rows)| {
            overview.move_choice(columns, rows);
            overview.chosen().unwrap() + 1
        });
        assert_eq!(after_arrows, [11, 11, 10]);
    }
}
