//! What lies over the lanes, since the keyboard and a screen reader cannot reach a shape: the cost as text,
//! and a button on each lane's name.

use yew::prelude::*;

use crate::{
    model::{ChannelId, Point, words},
    picture::{Anchor, Form, Key, Picture, Shape, Target, text_width},
    web::store::Store,
    workspace::Workspace,
};

const MOST_BUTTONS: usize = 40;
const MOST_NAMES: usize = 12;

pub(super) fn view(store: &Store, workspace: &Workspace, picture: &Picture) -> Html {
    let buttons = picture.shapes.iter().filter_map(|shape| button(store, workspace, shape, picture.size));
    html! {
        <div class="lane-overlay">
            if workspace.stage.shows_cost() { { cost(workspace, picture) } }
            { buttons.take(MOST_BUTTONS).collect::<Html>() }
        </div>
    }
}

fn percent(share: f32) -> String {
    words::real(f64::from(share) * 100.0)
}

/// It takes the place of the shape that exports have.
fn cost(workspace: &Workspace, picture: &Picture) -> Html {
    let style = picture.shapes.iter().find_map(|shape| {
        let (Key("lane-total", ..), Form::Text { at, size, .. }) = (shape.key, &shape.form) else {
            return None;
        };
        let frame = picture.size;
        let [right, top, size] = [1.0 - at.x / frame.x, at.y / frame.y, size / frame.y].map(percent);
        Some(format!("right: {right}%; top: {top}%; font-size: {size}cqh"))
    });
    let class = style.is_none().then_some("unseen");
    let problem = workspace.problem();
    html! {
        <p {class} {style}>
            <span class="unseen">{ problem.name_of_cost() }</span>
            <strong data-testid="cost">{ words::whole(workspace.scene().cost(problem)) }</strong>
        </p>
    }
}

fn button(store: &Store, workspace: &Workspace, name: &Shape, frame: Point) -> Option<Html> {
    let (Key("lane-name", index, _), Form::Text { at, text, size, anchor, .. }) = (name.key, &name.form)
    else {
        return None;
    };
    let (id, is_by_hand) = (ChannelId(index), workspace.practice.attempt().is_some());
    let topics = workspace.scene().channels().get(id.index()).map_or(&[][..], |channel| &channel.topics);
    if topics.is_empty() && !is_by_hand {
        return None;
    }
    let names: Vec<&str> =
        topics.iter().take(MOST_NAMES).map(|&topic| workspace.instance().label(topic)).collect();
    let width = text_width(text, *size);
    let (left, width) = match anchor {
        Anchor::Start => (at.x - 5.0, width + 10.0),
        Anchor::End => (at.x - width - 5.0, width + 10.0),
        // The numbers of upright lanes stand close together.
        Anchor::Middle => (at.x - size * 0.64, size * 1.28),
    };
    let shares = [left / frame.x, (at.y - size * 0.7) / frame.y, width / frame.x, size * 1.4 / frame.y];
    let [left, top, width, height] = shares.map(percent);
    let chosen =
        if is_by_hand { Some(workspace.practice.brush()) } else { workspace.editor.pointing().isolated() };
    let target = Target::Channel(id);
    let onclick = store.on(move |workspace| match is_by_hand {
        true => workspace.practice.choose_brush(id),
        false => workspace.editor.select_alone(target),
    });
    Some(html! {
        <button
            type="button"
            style={format!("left: {left}%; top: {top}%; width: {width}%; height: {height}%")}
            data-channel={id.number().to_string()}
            aria-label={format!("Channel {}", id.number())}
            aria-pressed={(chosen == Some(id)).to_string()}
            title={format!("Load {}. {}", words::whole(topics.len()), names.join(", "))}
            onpointerenter={store.on(move |workspace| workspace.editor.hover(Some(target)))}
            onpointerleave={store.on(|workspace| workspace.editor.hover(None))}
            {onclick}
        />
    })
}
