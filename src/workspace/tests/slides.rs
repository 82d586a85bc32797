//! Version 3 of the lesson format, and what its slides show.

use std::{collections::BTreeSet, rc::Rc};

use super::{
    browser::{apply, finish_run, showing},
    lessons::opened,
};
use crate::{
    picture::Theme,
    teaching::{
        lesson::{self, BUILT_IN, Layout},
        slides::{Paragraph, Prominence, Still, Word, beamer, html},
        what_if,
    },
    workspace::{Clicks, Rehearsal, Workspace, staging::read_lesson},
};

const VERSION_3: &str = include_str!("../../../tests/fixtures/lesson-v3.md");

pub(super) fn shown_text(paragraphs: &[Paragraph]) -> String {
    let shown = paragraphs.iter().filter(|paragraph| paragraph.prominence != Prominence::Hidden);
    shown.map(|paragraph| Word::as_text(&paragraph.words)).collect::<Vec<_>>().join(" / ")
}

pub(super) fn stills(text: &str, clicks: Clicks) -> Vec<Vec<Still>> {
    let (lesson, mut workspace) = (Rc::new(read_lesson(text).unwrap()), Workspace::new("rehearsal".into()));
    let of_slide = |index| {
        let rehearsal = Rehearsal::new(lesson.clone(), index, clicks, Theme::Light);
        workspace.act(|workspace| workspace.begin_rehearsal(&rehearsal));
        finish_run(&mut workspace);
        let mut all = Vec::new();
        while workspace.act(|workspace| workspace.take_still(clicks, &mut all)) {
            finish_run(&mut workspace);
        }
        let rehearsed = workspace.finish_rehearsal(all);
        assert_eq!((rehearsed.fault, rehearsed.doubt), (None, None));
        rehearsed.stills
    };
    (0..lesson.slides.len()).map(of_slide).collect()
}

#[test]
fn version_3_opens_whole() {
    let slides = read_lesson(VERSION_3).unwrap().slides;
    let ids: Vec<&str> = slides.iter().map(|slide| slide.id.as_str()).collect();
    assert_eq!(ids, ["first", "lights", "a-board", "a-chart", "the-end", "lemma-4-1"]);
    assert_eq!(slides[0].notes, "One.\nTwo.\n");
    assert!(slides[5].notes.ends_with("Taken from the course.\n"));
    let all = stills(VERSION_3, Clicks::All);
    let layouts: Vec<Layout> = all.iter().map(|stills| stills[0].page.layout).collect();
    assert_eq!(
        layouts,
        [Layout::Two, Layout::Picture, Layout::Board, Layout::Chart, Layout::Statement, Layout::Board]
    );
    assert_eq!(all.iter().take(5).map(Vec::len).collect::<Vec<_>>(), [2, 3, 3, 2, 1]);
    assert_eq!(Word::as_text(&all[0][0].page.title), "Peeling pays 20");
    let markup = html::still(&all[0][0], html::Medium::Screen);
    assert!(markup.contains("<mark>Flights</mark>, and &lt;b&gt;this&lt;/b&gt; stays text"), "{markup}");
    assert_eq!(all[2][2].page.side[2].prominence, Prominence::Current);
}

#[test]
fn lights_and_colours_follow_the_clicks() {
    let mut workspace = opened(VERSION_3);
    apply(&mut workspace, |workspace| workspace.go_to_slide(1));
    let foot = workspace.slide_page().unwrap().foot;
    let orange = Theme::Light.palette().channel_text(crate::model::ChannelId(1));
    assert!(foot[0].words.contains(&Word::Lit(vec![Word::text("One request")])));
    assert!(foot[0].words.contains(&Word::Ink(orange, vec![Word::text("channel 2")])));
    assert_eq!(workspace.instance().request_name(workspace.lights().unwrap().requests[0]), "Jazz–Blues");

    apply(&mut workspace, Workspace::click_forward);
    assert_eq!(shown_text(&workspace.slide_page().unwrap().foot), "Which topic goes twice, with k = 3?");
    apply(&mut workspace, Workspace::click_forward);
    let lights = workspace.lights().unwrap();
    assert_eq!((workspace.instance().label(lights.topics[0]), lights.requests.len()), ("News", 0));
    let still = workspace.slide_still(false).unwrap();
    assert_eq!(still.pictures[0].in_role("tile-halo").count(), 2);
    assert!(html::still(&still, html::Medium::Screen).contains("color: rgb(26 88 168)"));
}

#[test]
fn a_slider_reruns_the_slide_and_keeps_it_at_its_end() {
    let mut workspace = opened(VERSION_3);
    apply(&mut workspace, |workspace| workspace.go_to_slide(1));
    for (k, cost) in [(1, 12), (6, 5), (99, 5)] {
        apply(&mut workspace, |workspace| workspace.move_knob(k.into()));
        let knob = workspace.slide_page().unwrap().knob.unwrap();
        assert_eq!((knob.value, workspace.scene().cost(workspace.problem())), (k.min(6).into(), cost));
        assert!(workspace.lights().is_some());
    }
}

#[test]
fn a_further_set_up_changes_the_picture_at_its_click_and_back() {
    let mut workspace = showing("lesson=1&slide=one-channel");
    let [forward, back] = [Workspace::click_forward, Workspace::click_back];
    let costs = [forward, forward, forward, back, back, back].map(|click| {
        apply(&mut workspace, click);
        (workspace.document().setup.k, workspace.scene().cost(workspace.problem()))
    });
    assert_eq!(costs, [(3, 6), (6, 5), (6, 5), (6, 5), (3, 6), (2, 9)]);
    assert_eq!(showing("lesson=1&slide=one-channel&answer=2").document().setup.k, 6);
}

#[test]
fn a_mistake_of_version_3_is_named_with_its_line() {
    for (from, to, fault) in [
        ("% light News", "% light Nws", "Line 24: this slide’s picture has no topic “Nws”"),
        ("% light Jazz + Blues", "% light Jazz + Cricket", "Line 18: no request is for just"),
        ("% light News", "% ligth News", "Line 24: there is no directive “% ligth”"),
        ("[channel 2]()", "[two](chanel 2)", "Line 19: this slide’s picture has no topic “chanel 2”"),
        ("{channel 1}{3}", "{chanel 1}{3}", "Line 23: this slide’s picture has no topic"),
        ("slider k 1 6", "slider p", "Line 16: Greedy peeling has no number “p”"),
        ("slider k 1 6", "slider k 0 6", "Line 16: "),
        ("layout chart", "layout pie", "Line 36: there is no layout “pie”"),
        ("slide lemma-4-1", "slide nope", "Line 44: no slide of the course has the id"),
        ("1. One", "1. \\emph{a}", "Line 31: \\emph works only in a formula"),
        ("1. One", "1. $5 and $6", "Line 31: a formula opens with $"),
        ("1. One", "1. ![a](b.png)", "Line 31: a slide cannot load an image"),
        ("@ k=12", "@ k=0", "Line 39: "),
        ("@ k=12", "@ to=end", "Line 39: only a slide’s first"),
        ("% id first", "% id 12", "Line 6: an id has letters"),
        (
            "1. One",
            "1. $\\frac{a}{b$",
            "Line 31: the formula cannot be typeset: it has a { that is never closed",
        ),
        ("2. Two", "2. It costs $5, and", "Line 32: a formula opens with $ and is not closed"),
    ] {
        let message = read_lesson(&VERSION_3.replace(from, to)).unwrap_err().to_string();
        assert!(message.starts_with(fault), "{to}: {message}");
    }
    let old = read_lesson("% channel-lab lesson 2\n# T\n## One\n$\\frac{a}{b$\n").unwrap_err().to_string();
    assert_eq!(old, "Line 4: the formula cannot be typeset: it has a { that is never closed.");
    let unmade = opened(&VERSION_3.replace("take Flights at", "take Polls at"));
    assert_eq!(
        unmade.lesson.fault().unwrap().to_string(),
        "Line 8: this run has no step at pick.2 at which to take Polls."
    );
}

#[test]
fn lesson_6_takes_flights_within_the_rule_even_from_a_released_link() {
    let released =
        "example=news-desk&algorithm=ep-peel&k=6&v=2&versus=unchanged&lesson=6&slide=4&changes=1t8_78";
    for link in ["lesson=6&slide=4", "lesson=6&slide=take-flights", released] {
        let workspace = showing(link);
        let [change] = workspace.playback.changes() else { panic!("{link}") };
        assert!(change.words.contains("Flights") && change.is_within_rule, "{change:?}");
        assert!(workspace.playback.rival().is_some() && workspace.playback.position() == change.step);
    }
}

#[test]
fn every_kind_of_change_on_screen_becomes_words_that_make_it_again() {
    let mut verbs = BTreeSet::new();
    for start in ["example=news-desk", "example=stock-ticker", "example=weather-belt", "example=round-table"]
    {
        for step in 0..9 {
            let before = showing(&format!("{start}&step={step}"));
            let servers = before.playback.player().map(what_if::servers).unwrap_or_default();
            for offer in before.offers().pop().into_iter().chain(servers.into_iter().take(1)) {
                let mut workspace = showing(&format!("{start}&step={step}"));
                apply(&mut workspace, |workspace| workspace.choose(offer.choice));
                let made = workspace.document().overrides.clone();
                apply(&mut workspace, Workspace::add_as_slide);
                let text = workspace.drafts.current().text().to_owned();
                assert!(!text.contains("changes="), "{text}");
                assert_eq!(opened(&text).document().overrides, made, "{text}");
                let words = text.lines().find_map(|line| line.strip_prefix("% change "));
                verbs.extend(words.map(|it| (it[..4].to_owned(), it.contains("server"), it.contains(','))));
            }
        }
    }
    for (verb, has_server) in
        [("take", false), ("take", true), ("flip", false), ("flip", true), ("lose", false)]
    {
        assert!(verbs.iter().any(|it| (it.0.as_str(), it.1) == (verb, has_server)), "{verb}: {verbs:?}");
    }
}

#[test]
fn a_click_skips_what_changes_nothing() {
    // Without a picture no step changes anything, and the first of two pauses never does.
    for (directive, shown_steps) in [("caption none", 9), ("layout statement", 0)] {
        let slide =
            format!("## One\n@ example=two-triangles&k=3&to=end\n% {directive}\nA\n. . .\n. . .\nB\n");
        let mut workspace = opened(&format!("% channel-lab lesson 3\n# T\n{slide}## Two\n"));
        let mut clicks = 0;
        while workspace.lesson.place().unwrap().index == 0 {
            let before = workspace.slide_still(false).unwrap();
            apply(&mut workspace, Workspace::click_forward);
            assert!(!workspace.slide_still(false).unwrap().looks_like(&before));
            clicks += 1;
        }
        assert_eq!(clicks, shown_steps + 2);
    }
}

#[test]
fn released_numbers_and_ids_name_the_same_slides_and_the_page_writes_ids() {
    let mut ids = BTreeSet::new();
    for (number, count) in (1..).zip([5, 6, 5, 7, 5, 9, 8, 6, 6]) {
        let lesson = lesson::built_in(&format!("{number}")).unwrap();
        let indices: Option<Vec<usize>> =
            (1..=count).map(|slide| lesson.index_of(&format!("{slide}"))).collect();
        assert!(indices.unwrap().is_sorted_by(|a, b| a < b), "lesson {number}");
        assert!(lesson.slides.iter().all(|slide| ids.insert(slide.id.clone())));
    }
    assert_eq!(lesson::course_slides().count(), ids.len());
    let workspace = showing("lesson=1&slide=3");
    assert!(workspace.link().unwrap().contains("lesson=1&slide=triangles"));
    assert_eq!(
        showing("lesson=tour&slide=triangles").lesson.slide().unwrap().title,
        workspace.lesson.slide().unwrap().title
    );
    assert!(showing("lesson=1&slide=nope").overlays.notice().unwrap().is_error);
}

#[test]
fn a_copy_of_the_tour_has_the_words_of_its_slides() {
    let mut workspace = showing("lesson=tour&slide=core");
    let tour = workspace.lesson.place().unwrap().clone();
    apply(&mut workspace, Workspace::edit_lesson);
    assert!(workspace.lesson_editor.typed().contains("Keep deleting a topic"));
    apply(&mut workspace, Workspace::keep_draft);
    let copy = workspace.lesson.place().unwrap();
    assert!(copy.lesson.is_own() && !copy.lesson.text.contains("% slide "));
    assert_eq!((copy.index, copy.lesson.slides.len()), (tour.index, tour.lesson.slides.len()));
}

#[test]
fn every_proof_can_be_written_out_as_a_board_with_its_own_pictures() {
    for (_, id, _) in lesson::course_slides() {
        let mut workspace = opened(&format!("% channel-lab lesson 3\n# T\n% slide {id}\n"));
        if workspace.front().proof().is_none() || workspace.lesson.slide().unwrap().has_own_board() {
            continue;
        }
        while workspace.show_more_of_slide() {}
        let (lines, panes) = (workspace.playback.proof_lines().len(), workspace.slide_page().unwrap().panes);
        let written = workspace.finish_rehearsal(Vec::new()).proof_text.unwrap();
        let section = lesson::with_slides_written_out(&format!("% slide {id}"));
        let text =
            format!("% channel-lab lesson 3\n# T\n{}", lesson::rewriting::with_own_board(&section, &written));
        let clicks = stills(&text, Clicks::All).remove(0);
        let last = &clicks.last().unwrap().page;
        assert_eq!((clicks.len(), &last.panes), (lines, &panes), "{text}");
        assert_eq!(last.side.last().unwrap().prominence, Prominence::Current);
    }
}

#[test]
fn the_whole_course_exports_with_its_proofs_and_with_no_sign_that_latex_lacks() {
    for (name, text) in BUILT_IN {
        let slides = stills(text, Clicks::Last);
        let frames = beamer::document(&read_lesson(text).unwrap(), &slides);
        let body = frames.split_once("\\begin{document}").unwrap().1;
        assert_eq!(body.matches("\\begin{frame}").count(), slides.len());
        let lacking: BTreeSet<_> =
            body.split("\\channellabchar").skip(1).map(|it| it.chars().nth(1)).collect();
        assert_eq!(lacking, BTreeSet::new(), "lesson {name}");
        if *name == "6" {
            assert!(
                body.contains("Lemma 4.1")
                    && body.contains(r"\binom {x}{w}")
                    && body.contains("Most factors")
            );
        }
    }
}
