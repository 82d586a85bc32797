//! The allocation as a table, for screen readers and for copying.

use yew::prelude::*;

use crate::{model::words, workspace::Workspace};

const MOST_ROWS: usize = 100;
const MOST_NAMES: usize = 60;

pub(super) fn view(workspace: &Workspace) -> Html {
    let (scene, instance) = (workspace.scene(), workspace.instance());
    let channels = scene.channels();
    let members = scene.requests_by_channel();
    let listed = |names: &mut dyn Iterator<Item = String>, all: usize| {
        let more = (all > MOST_NAMES).then(|| format!("and {} more", words::whole(all - MOST_NAMES)));
        names.take(MOST_NAMES).chain(more).collect::<Vec<_>>().join(", ")
    };
    let row = |index: usize| {
        let (topics, requests) =
            (channels.get(index).map_or(&[][..], |channel| &channel.topics), members.row(index));
        html! {
            <tr>
                <th scope="row">
                    { if index < channels.len() { (index + 1).to_string() } else { "None".into() } }
                </th>
                <td>{ topics.len() }</td>
                <td>
                    { listed(&mut topics.iter().map(|&topic| instance.label(topic).into()), topics.len()) }
                </td>
                <td>
                    { listed(
                        &mut requests.iter().map(|&request| instance.request_name(request)),
                        requests.len(),
                    ) }
                </td>
            </tr>
        }
    };
    let rows = (0..channels.len().min(MOST_ROWS))
        .chain((scene.placed() < instance.request_count()).then_some(channels.len()));
    html! {
        <div class="allocation" tabindex="0" role="group" aria-label="Allocation">
            <table>
                if channels.len() > MOST_ROWS {
                    <caption>{ format!("The first {MOST_ROWS} channels. Export has them all.") }</caption>
                }
                <thead>
                    <tr>
                        { ["Channel", "Load", "Topics", "Requests"]
                            .map(|name| html! { <th scope="col">{ name }</th> })
                            .into_iter()
                            .collect::<Html>() }
                    </tr>
                </thead>
                <tbody>{ rows.map(row).collect::<Html>() }</tbody>
            </table>
        </div>
    }
}
