//! What a slide's picture and its board look like, where that differs from the lab.

use super::{
    browser::apply,
    lessons::opened,
    slides::{shown_text, stills},
};
use crate::{
    model::Point,
    picture::Form,
    teaching::{
        lesson::BlockKind,
        slides::{Aspect, Page, Word},
    },
    workspace::{Clicks, Fold, Tab, Workspace},
};

fn on_slide(id: &str) -> Workspace {
    let mut workspace = opened(&format!("% channel-lab lesson 3\n# T\n% slide {id}\n"));
    workspace.act(|workspace| workspace.stage.resize(Point::new(660.0, 370.0)));
    workspace
}

fn count_of(workspace: &Workspace, role: &str) -> usize {
    workspace.picture().shapes.iter().filter(|shape| shape.key.0 == role).count()
}

#[test]
fn a_slide_has_no_stripes_and_the_lab_behind_it_has() {
    let mut workspace = on_slide("edge-partitioning");
    assert_eq!([count_of(&workspace, "tile"), count_of(&workspace, "tile-repeat")], [19, 0]);
    workspace.act(|workspace| workspace.press_tab(Tab::Step));
    assert!(workspace.overlays.is_unfolded(Fold::Lab));
    assert_eq!(count_of(&workspace, "tile-repeat"), 7);
}

#[test]
fn at_4_to_3_a_few_lanes_stand_beside_the_graph() {
    let picture = on_slide("sharing").picture();
    let places = |role| {
        let shapes = picture.shapes.iter().filter(move |shape| shape.key.0 == role);
        shapes.filter_map(|it| if let Form::Text { at, .. } = it.form { Some(at.x) } else { None })
    };
    assert!(places("label").reduce(f32::max).unwrap() < places("lane-name").reduce(f32::min).unwrap());
}

#[test]
fn tiles_travel_at_a_click_and_not_where_a_slide_opens() {
    let travelling = |it: &Workspace| it.picture().in_role("tile").filter(|it| it.arrival.is_some()).count();
    let mut workspace = on_slide("peel-again");
    assert_eq!([count_of(&workspace, "tile"), travelling(&workspace)], [4, 0]);
    workspace.act(Workspace::click_forward);
    assert!(travelling(&workspace) > 0);
}

#[test]
fn a_side_of_an_inequality_has_its_curves_colour_while_that_chart_is_shown() {
    let clicks = stills("% channel-lab lesson 3\n# T\n% slide lemma-4-1\n", Clicks::All).remove(0);
    let formula = |words: &[Word]| match words.last() {
        Some(Word::Maths(latex) | Word::Display(latex)) => latex.clone(),
        other => panic!("{other:?}"),
    };
    let fourth = |page: &Page| {
        formula(&page.side.iter().find(|line| line.kind == BlockKind::Numbered(4)).unwrap().words)
    };
    let (charted, later) = (&clicks[4].page, &clicks[5].page);
    let (line, numbers) = (fourth(charted), formula(&charted.foot[0].words));
    let colours = |latex: &str| latex.split('#').skip(1).map(|it| it[..6].to_owned()).collect::<Vec<_>>();
    let ([left, right], in_numbers) = (<[String; 2]>::try_from(colours(&line)).unwrap(), colours(&numbers));
    assert!(left != right && in_numbers == [left, right.clone(), right], "{line} {numbers}");
    assert!(!fourth(later).contains('#'));
}

#[test]
fn a_full_board_keeps_every_formula_and_the_reasons_of_its_last_lines() {
    for aspect in [Aspect::Wide, Aspect::Narrow] {
        let mut workspace = on_slide("lemma-4-1");
        workspace.projector.start();
        workspace.projector.set_aspect(aspect);
        while workspace.show_more_of_slide() {}
        let page = workspace.slide_page().unwrap();
        let (summed_up, text) = (page.side[1].words.len() / 2, shown_text(&page.side));
        assert_eq!((page.aspect, summed_up + page.side.len() - 2), (aspect, 9), "{text}");
        assert!(text.contains("(1,\u{a0}assumed)") && text.contains("After that deletion"), "{text}");
    }
}

#[test]
fn two_runs_without_lanes_have_their_costs_in_their_names() {
    let panes = on_slide("near-enough").slide_page().unwrap().panes;
    assert_eq!(panes[0].name, "Greedy peeling: total load 20");
    assert_eq!(on_slide("take-flights").slide_page().unwrap().panes[1].name, "Unchanged");
}

#[test]
fn an_author_is_told_of_more_words_than_fit() {
    let doubt = |count: usize| {
        let list =
            "- A point that takes a whole line of the slide, from one margin to the other.\n".repeat(count);
        let workspace = opened(&format!("% channel-lab lesson 3\n# T\n\n## Long\n{list}"));
        workspace.finish_rehearsal(vec![workspace.slide_still(false).unwrap()]).doubt
    };
    assert_eq!(doubt(12), None);
    assert!(doubt(24).unwrap().to_string().starts_with("Line 4: this slide has more words than fit"));
}

#[test]
fn only_a_slides_last_step_may_leave_the_picture_as_it_was() {
    for id in ["joining", "claiming", "core", "coins"] {
        let clicks = stills(&format!("% channel-lab lesson 3\n# T\n% slide {id}\n"), Clicks::All).remove(0);
        let before_last = &clicks[..clicks.len() - 1];
        assert!(!before_last.is_empty(), "{id}");
        assert!(before_last.windows(2).all(|pair| !pair[0].looks_like_but_for_sentence(&pair[1])), "{id}");
    }
}

#[test]
fn words_follow_a_slider_for_p_and_the_room_is_told_of_a_run_that_fails() {
    let set_up = "@ example=two-triangles&algorithm=cha-random&k=2&p=0.9&seed=3&from=end\n% slider p 0.05 1";
    let mut workspace =
        opened(&format!("% channel-lab lesson 3\n# T\n## S\n{set_up}\n{{p}} {{seed}} {{final}}"));
    assert!(shown_text(&workspace.slide_page().unwrap().foot).starts_with("0.9 3 "));
    apply(&mut workspace, |workspace| workspace.move_knob(0.05));
    let page = workspace.slide_page().unwrap();
    assert_eq!((shown_text(&page.lead), page.is_narrated), ("0.05 3 undefined".into(), true));
}

#[test]
fn a_slider_that_moves_in_the_middle_of_a_run_shows_its_result() {
    let mut workspace = opened("% channel-lab lesson 3\n# T\n% slide coins\n% slider seed\n");
    apply(&mut workspace, |workspace| workspace.move_knob(2.0));
    assert!(workspace.has_step_left());
    apply(&mut workspace, Workspace::click_forward);
    apply(&mut workspace, |workspace| workspace.move_knob(3.0));
    assert!(!workspace.has_step_left());
}

#[test]
fn one_more_sentence_leaves_the_lanes_their_names_and_many_more_bring_a_warning() {
    let with = |sentences: usize| {
        let more = "\nHere is one more sentence for the room to read.\n".repeat(sentences);
        let mut workspace = opened(&format!("% channel-lab lesson 3\n# T\n% slide coins\n{more}"));
        workspace.projector.start();
        while workspace.show_more_of_slide() {}
        let still = workspace.slide_still(false).unwrap();
        let has_names = still.pictures[0].in_role("tile-name").next().is_some();
        (has_names, workspace.finish_rehearsal(vec![still]).doubt.is_some())
    };
    assert_eq!([with(1), with(5)], [(true, false), (false, true)]);
}
