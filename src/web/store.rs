//! Holds the state. Every change goes through `update`, which then starts the effects that the new
//! state calls for and redraws.

use std::{
    cell::{Ref, RefCell},
    rc::Rc,
};

use futures_channel::oneshot;
use yew::Callback;

use super::effects::Effects;
use crate::workspace::Workspace;

#[derive(Clone)]
pub(super) struct Store(Rc<Inner>);

struct Inner {
    state: RefCell<Workspace>,
    effects: Effects,
    redraw: RefCell<Callback<()>>,
    waiting: RefCell<Vec<oneshot::Sender<()>>>,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Store {
    pub(super) fn new() -> Self {
        let (redraw, waiting) = Default::default();
        Self(Rc::new(Inner {
            state: RefCell::new(Workspace::new()),
            effects: Effects::default(),
            redraw,
            waiting,
        }))
    }

    pub(super) fn workspace(&self) -> Ref<'_, Workspace> {
        self.0.state.borrow()
    }

    pub(super) fn effects(&self) -> &Effects {
        &self.0.effects
    }

    pub(super) fn on_redraw(&self, redraw: Callback<()>) {
        self.0.redraw.replace(redraw);
    }

    pub(super) fn update<R>(&self, action: impl FnOnce(&mut Workspace) -> R) -> R {
        let result = action(&mut self.0.state.borrow_mut());
        self.0.state.borrow_mut().settle();
        self.0.effects.follow(self);
        if !self.workspace().is_solving() {
            self.0.waiting.take().into_iter().for_each(|waiter| _ = waiter.send(()));
        }
        self.0.redraw.borrow().emit(());
        result
    }

    /// An event handler that is one action.
    pub(super) fn on<E>(&self, action: impl Fn(&mut Workspace) + 'static) -> Callback<E> {
        self.with(move |state, _| action(state))
    }

    pub(super) fn with<E>(&self, action: impl Fn(&mut Workspace, E) + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| store.update(|state| action(state, event)))
    }

    /// An event handler that starts an effect.
    pub(super) fn calls<E>(&self, effect: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| effect(&store, event))
    }

    /// Waits until the run on screen is the one asked for, or has been refused or cancelled.
    pub(super) async fn settled(&self) {
        while self.workspace().is_solving() {
            let (sender, receiver) = oneshot::channel();
            self.0.waiting.borrow_mut().push(sender);
            _ = receiver.await;
        }
    }
}
