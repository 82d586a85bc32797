//! A slide's text with its error, and the controls that write lines of it for the user.

use yew::prelude::*;

use super::field::Field;
use crate::{
    formats::ReadError,
    teaching::lesson::{self, LAYOUTS, Version, rewriting},
    web::{
        browser,
        store::Store,
        view::widgets::{button, select},
    },
    workspace::{LessonEditor, Workspace},
};

/// Each with its lines, the part of them to type over, and the first version that knows it.
const ADDITIONS: [(&str, &str, &str, Version); 6] = [
    ("Question", "\n? Your question\n! The answer, after a click.", "Your question", Version::One),
    ("Pause", "\n. . .\nWhat a click reveals.", "What a click reveals.", Version::Two),
    ("Formula", "$$ \\text{cost} = {final} $$", "\\text{cost} = {final}", Version::Two),
    ("Colour", "[These words](channel 1) have its colour.", "These words", Version::Three),
    ("Light", "% light ", "", Version::Three),
    ("Notes", "% notes What you will say.", "What you will say.", Version::Two),
];

const SIGNS: [(&str, &str); 11] = [
    ("## Title", "starts a slide"),
    ("@ …", "its picture, as Choose the picture writes it. After a pause, @ k=3 changes it"),
    ("**bold**, $x^2$", "Markdown and LaTeX; - and 1. make lists"),
    ("{n} {m} {k} {final}", "live figures, as are {p}, {seed}, {bound} and {optimum}; in formulas too"),
    ("[words](News)", "words in the colour of a topic, a request, channel 1 or curve 1"),
    ("% light News, Jazz + Blues", "lights a topic and a request, from this click on"),
    ("% change take Flights", "changes the run; also flip, lose and take down"),
    ("% slider p 0.1 0.9", "a slider for k, the seed or a parameter, with its least and its most"),
    ("% replace", "each click’s words take the place of those before"),
    ("% caption none", "leaves out the run’s sentence"),
    ("% counters none", "leaves out the lanes"),
];

/// `proof_text` has the lines of a proof of ours that the slide steps through.
pub(super) fn view(
    store: &Store,
    workspace: &Workspace,
    fault: Option<&ReadError>,
    proof_text: Option<String>,
) -> Html {
    let editor = &workspace.lesson_editor;
    let version = Version::of(workspace.drafts.current().text()).unwrap_or_default();
    let oninput = store.with(|workspace, event: InputEvent| {
        workspace.edit_slides(|editor| editor.type_in(browser::value_of(&event)))
    });
    let addition = |&(name, lines, example, _): &(&'static str, &'static str, &'static str, Version)| {
        let example = if example.is_empty() { first_topic(editor) } else { example.into() };
        let lines = if lines.ends_with(' ') { format!("{lines}{example}") } else { lines.into() };
        button(name, store.on(move |workspace| workspace.edit_slides(|it| it.add_lines(&lines, &example))))
    };
    let upgrade =
        store.on(|workspace| workspace.edit_slides(|editor| editor.rewrite(rewriting::as_version_3)));
    let proof_text = proof_text.filter(|_| version == Version::Three);
    html! {
        <div class="editor-text">
            if let Some(lines) = proof_text { { proof_offer(store, lines) } }
            <Field
                name={if editor.shows_whole_text() { "Lesson text" } else { "Slide text" }}
                text={editor.typed().to_owned()}
                first_line={editor.first_line()}
                faulty_line={fault.and_then(ReadError::line)}
                explains={version == Version::Three && !editor.shows_whole_text()}
                selection={editor.selection()}
                {oninput}
            />
            if let Some(fault) = fault { { message(store, editor, fault) } }
            if !editor.shows_whole_text() {
                <div class="choices additions" role="group" aria-label="Add to this slide">
                    <small>{ "Add" }</small>
                    { for ADDITIONS.iter().filter(|it| it.3 <= version).map(addition) }
                </div>
            }
            if version == Version::Two {
                <button type="button" class="link" onclick={upgrade}>
                    { "Update this lesson’s format, to use layouts, lights, colours and sliders" }
                </button>
            } else if version == Version::Three {
                <details class="editor-help">
                    <summary>{ "What the signs mean" }</summary>
                    <dl>
                        for (sign, meaning) in SIGNS { <dt><code>{ sign }</code></dt><dd>{ meaning }</dd> }
                    </dl>
                </details>
            }
        </div>
    }
}

fn proof_offer(store: &Store, lines: String) -> Html {
    let rewrite =
        move |editor: &mut LessonEditor| editor.rewrite_slide(|it| rewriting::with_own_board(it, &lines));
    html! {
        <div class="draft-note">
            <small>{ "The lines on the board come from the course’s proof." }</small>
            { button("Edit the proof’s words", store.on(move |workspace| workspace.edit_slides(&rewrite))) }
        </div>
    }
}

/// Of the slide's picture, as an example of what can be lit.
fn first_topic(editor: &LessonEditor) -> String {
    editor.topic_names().into_iter().next().unwrap_or("none".into())
}

/// An error on another slide leads there.
fn message(store: &Store, editor: &LessonEditor, fault: &ReadError) -> Html {
    let lines = editor.first_line()..=editor.first_line() + editor.typed().matches('\n').count();
    let elsewhere =
        fault.line().filter(|line| !lines.contains(line)).map(|line| editor.slide_with_line(line));
    let show = elsewhere.map(|slide| {
        let onclick = store.on(move |workspace| match slide {
            Some(slide) => workspace.lesson_editor.choose_slide(slide),
            None => workspace.lesson_editor.toggle_whole_text(),
        });
        html! { <button type="button" class="link" {onclick}>{ "Show that line" }</button> }
    });
    html! { <p class="problem" role="alert">{ fault.to_string() }{ " " }{ show }</p> }
}

pub(super) fn picture_controls(store: &Store, workspace: &Workspace) -> Html {
    let editor = &workspace.lesson_editor;
    let Some(section) = editor.section() else { return Html::default() };
    let rewrite = |rewrite: fn(&str) -> String| {
        store.on(move |workspace| workspace.edit_slides(|editor| editor.rewrite_slide(rewrite)))
    };
    if lesson::sections::taken_id(section.lines().next().unwrap_or_default()).is_some() {
        return html! {
            <div class="choices">
                <small>{ "This slide is taken from the course." }</small>
                { button("Edit its words", rewrite(lesson::with_slides_written_out)) }
            </div>
        };
    }
    let toggle = rewrite(rewriting::with_stepping_toggled);
    let is_current_version = Version::of(workspace.drafts.current().text()) == Ok(Version::Three);
    html! {
        <div class="picture-controls">
            <div class="choices">
                { button("Choose the picture…", store.on(Workspace::begin_setting_up_slide)) }
                { button("Use what is on screen", store.on(Workspace::use_screen_for_slide)) }
                if is_current_version { { layouts(store, section) }{ sliders(store, editor, section) } }
            </div>
            <small>{ format!("On screen behind the editor: {}.", workspace.screen_in_words()) }</small>
            if let Some(checked) = rewriting::steps_to_end(section) {
                <label>
                    <input type="checkbox" {checked} onclick={toggle} />
                    { " Clicks step through the run to its end" }
                </label>
            }
        </div>
    }
}

fn layouts(store: &Store, section: &str) -> Html {
    const NAMES: [&str; 6] = [
        "Picture with lanes",
        "Two pictures",
        "Picture and text",
        "Chart",
        "Board",
        "Words only, no picture",
    ];
    let named = LAYOUTS.iter().zip(NAMES).map(|(&(_, word), name)| (word, word.into(), name.into()));
    let choices = [("", String::new(), "Automatic layout".into())].into_iter().chain(named);
    let choose = store.with(|workspace, word: &str| {
        workspace.edit_slides(|editor| editor.rewrite_slide(|section| rewriting::with_layout(section, word)))
    });
    select("Layout", choices, rewriting::layout_of(section), choose)
}

fn sliders(store: &Store, editor: &LessonEditor, section: &str) -> Html {
    let named =
        editor.slider_names().into_iter().map(|name| (name, name.into(), format!("Slider for {name}")));
    let choices: Vec<_> = [("", String::new(), "No slider".into())].into_iter().chain(named).collect();
    let choose = store.with(|workspace, name: &str| {
        workspace.edit_slides(|editor| editor.rewrite_slide(|section| rewriting::with_slider(section, name)))
    });
    if choices.len() == 1 {
        return Html::default();
    }
    select("Slider", choices, rewriting::slider_of(section), choose)
}
