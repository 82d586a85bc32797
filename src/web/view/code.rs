//! The pseudocode with its current line, and the candidates that the algorithm is weighing.

use yew::prelude::*;

use super::narration;
use crate::{trace::Board, workspace::Workspace};

pub(super) fn view(workspace: &Workspace) -> Html {
    let own =
        workspace.front().reduction().map_or(workspace.algorithm().listing, |reduction| reduction.listing());
    let (title, lines, current) = match workspace.playback.player().map(|player| player.pseudocode()) {
        Some((code, line)) => (code.title.as_str(), code.lines.iter().map(String::as_str).collect(), line),
        None => (own.title, own.lines.to_vec(), 0),
    };
    let line = |(index, text): (usize, &str)| {
        let (gist, exact) = text.split_once('\n').unwrap_or((text, text));
        let text = if narration::shows_figures(workspace) { exact } else { gist };
        let indent = (text.len() - text.trim_start().len()) / 2;
        html! {
            <li data-line={(index + 1).to_string()} aria-current={(index + 1 == current).then_some("step")}>
                <span style={format!("margin-left: {}em", indent as f32 * 0.8)}>{ text.trim_start() }</span>
            </li>
        }
    };
    html! {
        <section class="card code" aria-label="Pseudocode">
            <h2>{ with_paper_named(title) }</h2>
            <ol>{ lines.into_iter().enumerate().map(line).collect::<Html>() }</ol>
            { workspace
                .playback.player()
                .and_then(|player| player.aside().board.as_ref())
                .map(board)
                .unwrap_or_default() }
        </section>
    }
}

/// A newcomer cannot know what "§4.1" is a section of. The title itself stays, since the public API gives it.
fn with_paper_named(title: &str) -> String {
    title.replace("· §", "· the paper’s §")
}

fn board(board: &Board) -> Html {
    let cells = board.rows.iter().map(|row| {
        html! {
            <div class={classes!(row.is_chosen.then_some("chosen"))}>
                <dt>{ &row.name }</dt>
                <dd>{ &row.value }</dd>
            </div>
        }
    });
    html! {
        <div class="board" data-testid="board">
            <h2>{ &board.title }</h2>
            <dl>{ cells.collect::<Html>() }</dl>
        </div>
    }
}
