//! The presenter's window: the slide, the next one, the notes and a clock.
//!
//! It is an empty window that this page writes into, so it needs no network and no second copy of the app.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Document, Element, MouseEvent, Window};

use super::{presenter_overview, presenter_previews::Previews, teaching};
use crate::{
    teaching::slides::html::{self, Medium},
    web::{browser, crash, keyboard, store::Store},
    workspace::Workspace,
};

const FRAME: &str = include_str!("../../../assets/presenter.html");
/// In milliseconds. The room's screen is drawn first.
const AFTER_PAINT: u32 = 30;
const CLOCK_PERIOD: u32 = 250;

struct Presenter {
    window: Window,
    document: Document,
    started_at: Cell<f64>,
    previews: Previews,
    redrawing: RefCell<Option<Timeout>>,
    listeners: RefCell<Vec<EventListener>>,
    clock: RefCell<Option<Interval>>,
}

impl Drop for Presenter {
    fn drop(&mut self) {
        _ = self.window.close();
    }
}

pub(super) fn follow(store: &Store) {
    let open: Rc<RefCell<Option<Rc<Presenter>>>> = Rc::default();
    let leaving = open.clone();
    browser::listen(&browser::window(), "pagehide", move |_: &web_sys::Event| drop(leaving.take()));
    let calls_seen = Cell::new(0);
    store.observe(move |store| {
        let calls = store.workspace().projector.calls_for_presenter();
        let is_called = calls_seen.replace(calls) < calls;
        let mut open = open.borrow_mut();
        open.take_if(|presenter| calls == 0 || presenter.is_closed());
        match &*open {
            Some(presenter) if is_called => _ = presenter.window.focus(),
            None if is_called => *open = Presenter::open(store),
            _ => {}
        }
        match &*open {
            Some(presenter) => presenter.redraw_soon(store),
            None if calls > 0 => report_absence(store, is_called),
            None => {}
        }
    });
}

/// An observer makes no action itself.
fn report_absence(store: &Store, is_refused: bool) {
    let store = store.clone();
    spawn_local(async move {
        store.update(|workspace| {
            workspace.projector.note_presenter_gone();
            if is_refused {
                let advice = "Allow pop-up windows for this page, and press P again.";
                workspace.overlays.complain("The browser has blocked the presenter’s window", advice);
            }
        })
    });
}

/// From 0 to 1. None unless the pointer is pressed on the slider or near it.
fn share_of_slider(frame: &Element, event: &MouseEvent) -> Option<f64> {
    let track = frame.query_selector(".slide-knob > i").ok()??.get_bounding_client_rect();
    let share = (f64::from(event.client_x()) - track.left()) / track.width();
    let rise = (f64::from(event.client_y()) - track.top()) / track.height();
    let is_near = (-0.2..1.2).contains(&share) && (-1.0..2.0).contains(&rise);
    (is_near && event.buttons() == 1).then(|| share.clamp(0.0, 1.0))
}

impl Presenter {
    fn open(store: &Store) -> Option<Rc<Self>> {
        let features = "popup,width=1240,height=760";
        let window =
            browser::window().open_with_url_and_target_and_features("", "_blank", features).ok()??;
        let document = window.document()?;
        // Only this way does an empty window get a doctype, and with it the standard layout.
        let write: js_sys::Function = js_sys::Reflect::get(&document, &"write".into()).ok()?.into();
        write.call1(&document, &FRAME.replace("@STYLES@", &browser::style_sheets()).into()).ok()?;
        let close: js_sys::Function = js_sys::Reflect::get(&document, &"close".into()).ok()?.into();
        close.call0(&document).ok()?;
        keyboard::listen_in_presenter_window(&document, store);
        let presenter = Rc::new(Self {
            previews: Previews::within(&document)?,
            window,
            document,
            started_at: Cell::new(browser::now()),
            redrawing: RefCell::default(),
            listeners: RefCell::default(),
            clock: RefCell::default(),
        });
        presenter.listen(store);
        presenter.show_time();
        Some(presenter)
    }

    fn is_closed(&self) -> bool {
        self.window.closed().unwrap_or(true)
    }

    fn listen(self: &Rc<Self>, store: &Store) {
        let on_click = |id: &str, action: fn(&Self, &Store)| {
            let (presenter, store) = (Rc::downgrade(self), store.clone());
            let act = move |_: &web_sys::Event| _ = presenter.upgrade().map(|it| action(&it, &store));
            self.part(id).map(|button| EventListener::new(&button, "click", act))
        };
        let listeners = [
            on_click("back", |_, store| teaching::click(store, false)),
            on_click("forward", |_, store| teaching::click(store, true)),
            on_click("blank", |_, store| store.update(|workspace| workspace.projector.toggle_blank())),
            on_click("all", |_, store| {
                presenter_overview::opening_here(store, || store.update(Workspace::toggle_overview))
            }),
            presenter_overview::listen(&self.document, store),
            self.follow_drag("pointerdown", store),
            self.follow_drag("pointermove", store),
            on_click("restart", |presenter, _| presenter.started_at.set(browser::now())),
        ];
        self.listeners.replace(listeners.into_iter().flatten().collect());
        let presenter = Rc::downgrade(self);
        let tick = move || _ = presenter.upgrade().map(|presenter| presenter.show_time());
        self.clock.replace(Some(Interval::new(CLOCK_PERIOD, tick)));
    }

    /// The slider here is only drawn, and anew at each change, so the frame around it follows the pointer.
    fn follow_drag(&self, name: &'static str, store: &Store) -> Option<EventListener> {
        let (frame, store) = (self.part("now")?, store.clone());
        Some(EventListener::new(&frame.clone(), name, move |event| {
            if let Some(share) = share_of_slider(&frame, event.unchecked_ref()) {
                store.update(|workspace| workspace.move_knob_to_share(share));
            }
        }))
    }

    fn part(&self, id: &str) -> Option<Element> {
        self.document.get_element_by_id(id)
    }

    fn set_text(&self, id: &str, text: &str) {
        let changed = self.part(id).filter(|part| part.text_content().as_deref() != Some(text));
        changed.inspect(|part| part.set_text_content(Some(text)));
    }

    fn set_markup(&self, id: &str, markup: &str) {
        self.part(id).inspect(|part| part.set_inner_html(markup));
    }

    fn show_time(&self) {
        let seconds = ((browser::now() - self.started_at.get()) / 1000.0) as u64;
        self.set_text("elapsed", &format!("{}:{:02}", seconds / 60, seconds % 60));
        let now = js_sys::Date::new_0();
        self.set_text("time", &format!("{:02}:{:02}", now.get_hours(), now.get_minutes()));
    }

    fn redraw_soon(self: &Rc<Self>, store: &Store) {
        let (presenter, store) = (Rc::downgrade(self), store.clone());
        let redraw = move || {
            if let Some(presenter) = presenter.upgrade().filter(|_| !crash::has_happened()) {
                presenter.redraw(&store.workspace());
            }
        };
        self.redrawing.replace(Some(Timeout::new(AFTER_PAINT, redraw)));
    }

    fn redraw(&self, workspace: &Workspace) {
        let Some((place, still)) = workspace.lesson.place().zip(workspace.slide_still(false)) else { return };
        let theme =
            browser::find("html").and_then(|root| root.get_attribute("data-theme")).unwrap_or_default();
        _ = self.document.document_element().map(|root| root.set_attribute("data-theme", &theme));
        let style = format!("--aspect: {}", still.page.aspect.ratio());
        _ = self.document.body().map(|body| body.set_attribute("style", &style));
        self.set_markup("now", &html::still(&still, Medium::Screen));
        self.set_text("place", &format!("Slide {} of {}", place.index + 1, place.lesson.slides.len()));
        self.set_text("notes", place.slide().notes.trim());
        let is_blank = workspace.projector.is_blank();
        self.set_text("state", if is_blank { "The screen is blank" } else { "" });
        _ = self.part("blank").map(|button| button.set_attribute("aria-pressed", &is_blank.to_string()));
        presenter_overview::redraw(&self.document, workspace);
        self.previews.redraw(workspace, still);
    }
}
