//! A text field with numbered lines, in which an error marks its line.
//!
//! A text area can do neither, so a copy of its text lies beneath it. That copy also gives it its height.

use std::ops::Range;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::lines;
use crate::web::view::in_view::InView;

const NEWLINE: u16 = b'\n' as u16;

#[derive(Properties, PartialEq)]
pub(super) struct FieldProps {
    pub(super) name: &'static str,
    pub(super) text: AttrValue,
    pub(super) first_line: usize,
    pub(super) faulty_line: Option<usize>,
    /// Lines of signs say in plain words what they do.
    pub(super) explains: bool,
    /// It is made anew when the count changes.
    pub(super) selection: (u32, Option<Range<usize>>),
    pub(super) oninput: Callback<InputEvent>,
}

#[component]
pub(super) fn Field(props: &FieldProps) -> Html {
    let field = use_node_ref();
    use_effect_with((field.clone(), props.selection.clone()), |(field, (_, range))| {
        if let Some((field, range)) = field.cast::<HtmlTextAreaElement>().zip(range.as_ref()) {
            _ = field.focus();
            _ = field.set_selection_range(range.start as u32, range.end as u32);
        }
    });
    // The lines that are being edited show their own signs.
    let edited = use_state_eq(|| 0..0);
    let follow_caret = {
        let (field, edited) = (field.clone(), edited.setter());
        Callback::from(move |()| edited.set(field.cast().and_then(selected_lines).unwrap_or(0..0)))
    };
    let after_typing = follow_caret.clone();
    use_effect_with(props.text.clone(), move |_| after_typing.emit(()));
    let line = |(index, text): (usize, &str)| {
        let (number, says_meaning) = (props.first_line + index, props.explains && !edited.contains(&index));
        lines::view(text, number, props.faulty_line == Some(number), says_meaning)
    };
    // A drawing of one's own is a long run of code letters, which would push the words out of sight.
    let is_wrapped = !props.text.contains("&doc=");
    let lines: Html = props.text.split('\n').enumerate().map(line).collect();
    html! {
        <div class={classes!("numbered-field", (!is_wrapped).then_some("unwrapped"))}>
            <div>
                <div class="numbered-lines" aria-hidden="true">{ lines }</div>
                <textarea
                    ref={field}
                    aria-label={props.name}
                    aria-invalid={props.faulty_line.is_some().to_string()}
                    wrap={if is_wrapped { "soft" } else { "off" }}
                    spellcheck="false"
                    autocapitalize="off"
                    autofocus={props.selection.1.is_some()}
                    value={props.text.clone()}
                    oninput={props.oninput.clone()}
                    onselectionchange={follow_caret.reform(drop)}
                    onkeyup={follow_caret.reform(drop)}
                    onpointerup={follow_caret.reform(drop)}
                    onfocus={follow_caret.reform(drop)}
                    onblur={follow_caret.reform(drop)}
                />
            </div>
            <InView selector=".numbered-lines .faulty" moment={format!("{:?}", props.faulty_line)} />
        </div>
    }
}

/// From 0. None unless the field has the focus.
fn selected_lines(field: HtmlTextAreaElement) -> Option<Range<usize>> {
    let text = field.value();
    let line_at =
        |units: u32| text.encode_utf16().take(units as usize).filter(|&unit| unit == NEWLINE).count();
    let lines = line_at(field.selection_start().ok()??)..line_at(field.selection_end().ok()??) + 1;
    field.matches(":focus").ok()?.then_some(lines)
}
