//! The versions of the lesson format.

use crate::formats::ReadError;

pub(super) const MARK: &str = "% channel-lab lesson ";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Version {
    #[default]
    One = 1,
    Two,
    Three,
}

impl Version {
    /// A text with no mark is of the first.
    pub(crate) fn of(text: &str) -> Result<Self, ReadError> {
        let mut version = Self::One;
        for (line, number) in text.lines().zip(1..) {
            version = version.max(match line.trim().strip_prefix(MARK) {
                None | Some("1") => Self::One,
                Some("2") => Self::Two,
                Some("3") => Self::Three,
                Some(_) => {
                    return Err(ReadError::at(
                        number,
                        "the lesson is from a newer Channel Lab. Update to open it.",
                    ));
                }
            });
        }
        Ok(version)
    }

    /// The first line of a lesson.
    pub(crate) fn mark(self) -> String {
        format!("{MARK}{}", self as u8)
    }
}
