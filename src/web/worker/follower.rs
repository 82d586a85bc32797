//! A lane that keeps to whichever request is wanted now.

use std::{cell::RefCell, rc::Rc};

use super::Lane;

pub(in crate::web) struct Follower<T> {
    lane: Lane,
    request: RefCell<Option<Rc<T>>>,
}

impl<T> Default for Follower<T> {
    fn default() -> Self {
        Self { lane: Lane::default(), request: RefCell::default() }
    }
}

impl<T> Follower<T> {
    /// Gives the lane and the request when there is a new one to start.
    pub(in crate::web) fn follow(&self, wanted: Option<&Rc<T>>) -> Option<(Lane, Rc<T>)> {
        let before = self.request.replace(wanted.cloned());
        if wanted.is_none() {
            self.lane.cancel();
        }
        let is_new = |wanted: &&Rc<T>| before.as_ref().is_none_or(|before| !Rc::ptr_eq(before, wanted));
        wanted.filter(is_new).map(|request| (self.lane.clone(), request.clone()))
    }
}
