//! A text field with numbered lines, in which an error marks its line.
//!
//! A text area can do neither, so a copy of its text lies beneath it. That copy also gives it its height.

use std::ops::Range;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::web::view::in_view::InView;

#[derive(Properties, PartialEq)]
pub(super) struct FieldProps {
    pub(super) name: &'static str,
    pub(super) text: AttrValue,
    pub(super) first_line: usize,
    pub(super) faulty_line: Option<usize>,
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
    let line = |(text, number): (&str, usize)| {
        let kind = match text.chars().next() {
            Some('%' | '@') => "directive",
            Some('#') => "title",
            _ => "",
        };
        let class = classes!(kind, (props.faulty_line == Some(number)).then_some("faulty"));
        html! { <div {class} data-line={number.to_string()} data-text={text.to_owned()} /> }
    };
    // A drawing of one's own is a long run of code letters, which would push the words out of sight.
    let is_wrapped = !props.text.contains("&doc=");
    let lines: Html = props.text.split('\n').zip(props.first_line..).map(line).collect();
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
                />
            </div>
            <InView selector=".numbered-lines .faulty" moment={format!("{:?}", props.faulty_line)} />
        </div>
    }
}
