//! The Share dialog: the link, its QR code, and the code to embed it.

use qrcodegen::{QrCode, QrCodeEcc};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{dialog::Modal, widgets::button};
use crate::{
    formats::write::escape_markup,
    web::{
        browser,
        effects::{hosting, saving},
        store::Store,
    },
    workspace::Workspace,
};

/// A denser code cannot be scanned across a room.
const MOST_FOR_QR: usize = 1300;

pub(super) fn view(store: &Store, workspace: &Workspace) -> Html {
    let save = button("Save as a file", store.calls(|store, _| saving::save_document(store)));
    let page = page_address();
    let content = match workspace.link() {
        None => {
            html! {
                <>
                    <p>
                        { "This work is too large for a link. Share it as a file, which Open reads with \
                           all its settings." }
                    </p>
                    { save }
                </>
            }
        }
        Some(fragment) => {
            let (link, [first, last]) =
                (format!("{page}#{fragment}"), workspace.overlays.step_range(workspace.playback.steps()));
            let repeats = if first < last && workspace.overlays.range_loops() {
                format!("&loop={first}-{last}")
            } else {
                String::new()
            };
            let frame = format!(
                r#"<iframe src="{}" width="800" height="520" title="Channel Lab"></iframe>"#,
                escape_markup(&format!("{link}&embed=1{repeats}"))
            );
            html! {
                <>
                    if let Some(code) = qr_code(&link) {
                        { code }
                    } else {
                        <p>{ "The link is too long for a QR code. Send it, or the file." }</p>
                        { save }
                    }
                    { copyable("Link", link) }
                    { file_warning() }
                    { copyable("Embed code", frame) }
                    if workspace.has_transport() {
                        <label class="inline">
                            <input
                                type="checkbox"
                                checked={workspace.overlays.range_loops()}
                                onchange={store.on(|workspace| workspace.overlays.toggle_loop())}
                            />
                            { "When embedded, play these steps in a loop" }
                        </label>
                        { super::export::range(store, workspace) }
                    }
                </>
            }
        }
    };
    html! {
        <Modal store={store.clone()} title="Share what is on screen">
            <div class="form share">
                { content }
                { button("Set as a task…", store.on(Workspace::begin_setting_task)) }
            </div>
        </Modal>
    }
}

pub(super) fn file_warning() -> Html {
    html! {
                        if !hosting::is_hosted() && page_address().starts_with("file") {
                            <small>
                                { "This link names a file on your computer. Others can put the part from # \
                                   onwards after their own copy’s address." }
                            </small>
                        }
    }
}

/// Without its fragment.
pub(super) fn page_address() -> String {
    let address = browser::window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}

pub(super) fn qr_code(link: &str) -> Option<Html> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok().filter(|_| link.len() <= MOST_FOR_QR)?;
    let dark = (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    Some(html! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code of the link"
            viewBox={format!("-4 -4 {0} {0}", code.size() + 8)}
        >
            <path d={path} />
        </svg>
    })
}

pub(super) fn copyable(name: &'static str, text: String) -> Html {
    copy_field(name, text, false, Callback::noop())
}

/// For a dialog whose main purpose is this link. `oncopy` also hears of a copy by the keyboard.
pub(super) fn main_link(link: String, oncopy: Callback<Event>) -> Html {
    copy_field("Link", link, true, oncopy)
}

fn copy_field(name: &'static str, text: String, is_main: bool, oncopy: Callback<Event>) -> Html {
    let field = NodeRef::default();
    let source = field.clone();
    // The older way of copying also works from a file and over plain HTTP.
    let copy = Callback::from(move |event: MouseEvent| {
        source.cast::<HtmlInputElement>().inspect(|field| field.select());
        let is_copied = wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlDocument>(browser::document())
            .exec_command("copy")
            == Ok(true);
        _ = event
            .target_unchecked_into::<web_sys::Element>()
            .set_attribute("data-result", if is_copied { " ✓" } else { ": press Ctrl+C" });
    });
    html! {
        <div class="copyable">
            <input ref={field} type="text" readonly=true aria-label={name} value={text.clone()} {oncopy} />
            // The key drops the tick once there is another text to copy.
            <button key={text} type="button" class={classes!(is_main.then_some("primary"))} onclick={copy}>
                { format!("Copy {}", name.to_lowercase()) }
            </button>
        </div>
    }
}
