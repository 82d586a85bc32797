//! A whole lesson as a file: pages to print, Beamer frames, or the app that opens on it.

use std::rc::Rc;

use super::{hosting, rehearsing, saving};
use crate::{
    model::words::count,
    picture::Theme,
    teaching::{
        lesson::Lesson,
        slides::{Still, beamer, printing},
    },
    web::{browser, parts, store::Store},
    workspace::{Clicks, MOST_CLICKS, Rehearsal, file_stem, link_to_lesson},
};

const MOST_PAGES: usize = 1000;
/// Starts the script that makes a single file open on its lesson.
const OPENER: &str = "<script id=\"opener\">";

#[derive(Clone, Copy, PartialEq)]
pub(in crate::web) enum Form {
    Pages(Clicks),
    Beamer(Clicks),
    App,
    Text,
}

/// Trunk's own page has none.
pub(in crate::web) fn has_single_file() -> bool {
    hosting::is_hosted() || is_single_file()
}

fn is_single_file() -> bool {
    browser::find("meta[name=Tools][content^=data]").is_some()
}

/// `goes_on` is told how many slides are done, and can cancel. Either result is for the user to read.
pub(in crate::web) async fn export(
    store: &Store,
    lesson: Rc<Lesson>,
    form: Form,
    goes_on: impl Fn(usize) -> bool,
) -> Result<String, String> {
    goes_on(0);
    let slides = match form {
        Form::Pages(clicks) | Form::Beamer(clicks) => stills_of(&lesson, clicks, &goes_on).await?,
        Form::App | Form::Text => Vec::new(),
    };
    let (ending, text) = match form {
        Form::Pages(_) => ("pages.html", printing::document(&lesson, &slides, &browser::style_sheets())),
        Form::Beamer(_) => ("beamer.tex", beamer::document(&lesson, &slides)),
        Form::App => ("offline.html", app_opening_on(&lesson).await?),
        Form::Text => ("lesson.md", lesson.text.clone()),
    };
    let name = format!("{}.{ending}", file_stem(&lesson.title));
    saving::offer_as(store, name.clone(), browser::blob_url(text.as_bytes(), "application/octet-stream"));
    Ok(match slides.iter().map(Vec::len).sum::<usize>() {
        0 => format!("Downloaded {name}."),
        pages => format!("Downloaded {name}, with {}.", count(pages, "page")),
    })
}

/// For each slide. They are for paper, so always in the light theme.
async fn stills_of(
    lesson: &Rc<Lesson>,
    clicks: Clicks,
    goes_on: &impl Fn(usize) -> bool,
) -> Result<Vec<Vec<Still>>, String> {
    let mut slides: Vec<Vec<Still>> = Vec::new();
    for index in 0..lesson.slides.len() {
        let rehearsal = Rehearsal::new(lesson.clone(), index, clicks, Theme::Light);
        let rehearsed = rehearsing::rehearse(rehearsal, || goes_on(index)).await.ok_or("Cancelled.")?;
        if let Some(fault) = &rehearsed.fault {
            return Err(format!("Slide {} cannot be shown. {fault}", index + 1));
        }
        slides.push(rehearsed.stills.clone());
        if rehearsed.stills.len() >= MOST_CLICKS || slides.iter().map(Vec::len).sum::<usize>() > MOST_PAGES {
            return Err(format!("Slide {} makes too many pages. Choose one page a slide.", index + 1));
        }
    }
    Ok(slides)
}

async fn app_opening_on(lesson: &Lesson) -> Result<String, String> {
    let fragment = link_to_lesson(lesson).ok_or("The lesson is too long. Send its file beside the app.")?;
    let app = match browser::find("head").filter(|_| is_single_file()) {
        Some(head) => format!(
            "<!doctype html>\n<html lang=\"en\"><head>{}</head><body></body></html>",
            head.inner_html()
        ),
        None => parts::fetch_text("channel-lab.html")
            .await
            .map_err(|_| "The app’s own file could not be fetched. Check the connection.")?,
    };
    let (before, rest) = app.split_once("<head>").ok_or("The app’s own file is damaged.")?;
    // This file may itself open on another lesson.
    let rest = match rest.split_once(OPENER) {
        Some((start, script)) => format!("{start}{}", script.split_once("</script>").map_or("", |it| it.1)),
        None => rest.into(),
    };
    // A fragment has only letters, digits and a few signs, none of which ends a string or a script.
    let opener =
        format!("{OPENER}if (!location.hash) history.replaceState(null, \"\", \"#{fragment}\");</script>");
    let rest = rest.replacen("</head>", &format!("{opener}</head>"), 1);
    Ok(format!("{before}<head>{rest}"))
}
