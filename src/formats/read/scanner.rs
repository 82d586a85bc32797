//! A cursor over text, for the two formats with a grammar of their own.

use super::ReadError;

#[derive(Clone)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    pub(super) rest: &'a str,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, rest: text }
    }

    pub(super) fn line(&self) -> usize {
        ReadError::line_of(self.text, (self.text.len() - self.rest.len()).min(self.text.trim_end().len()))
    }

    pub(super) fn expected(&self, wanted: &str) -> ReadError {
        ReadError::expected(self.line(), wanted, self.rest.lines().next().unwrap_or_default())
    }

    /// Skips white space and comments, and gives the next character.
    pub(super) fn peek(&mut self) -> Option<char> {
        loop {
            self.rest = self.rest.trim_start();
            let end = match self.rest.as_bytes() {
                [b'#' | b'%', ..] | [b'/', b'/', ..] => "\n",
                [b'/', b'*', ..] => "*/",
                _ => return self.rest.chars().next(),
            };
            self.rest = self.rest.split_once(end).map_or(&self.rest[self.rest.len()..], |(_, after)| after);
        }
    }

    pub(super) fn eat(&mut self, sign: &str) -> bool {
        self.peek();
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    pub(super) fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    pub(super) fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        self.peek();
        self.take(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()))
    }
}
