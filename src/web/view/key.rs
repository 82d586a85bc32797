//! The key to the marks that are in the picture at this step.

use yew::prelude::*;

use super::{
    statement,
    widgets::{ENLARGE, for_pointer, icon},
};
use crate::{
    model::{ChannelId, Problem},
    picture::{Look, Palette, Sign, Signs, View},
    trace::{Exchange, RequestState, ServerState, Traffic},
    web::{browser, store::Store},
    workspace::Workspace,
};

pub(super) fn view(_: &Store, workspace: &Workspace) -> Html {
    let traffic = workspace.playback.player().and_then(|player| player.focus().traffic.as_ref());
    let round = traffic.filter(|_| !workspace.stage.shows_one_graph());
    let featured = workspace.channel_in_colour();
    let signs = workspace.stage.signs();
    let hollow = ("person", "", "a listener peeled off".into());
    let (entries, hint) = match (workspace.stage.view(), round) {
        (View::Graph, Some(traffic)) if traffic.messages.is_empty() => (of_round(workspace, traffic), ""),
        (View::Graph, Some(traffic)) => {
            (of_round(workspace, traffic), "Click a server or a topic for its messages.")
        }
        (View::Graph, None) if browser::is_touched() => {
            (of_graph(workspace, signs, featured), "Drag to move; pinch to zoom.")
        }
        (View::Graph, None) => {
            (of_graph(workspace, signs, featured), "Drag to move or select; ? lists the keys.")
        }
        (View::Matrix, _) if workspace.stage.shows_whole_matrix() => (Vec::new(), "Zoom in for names."),
        (View::Matrix, _) if workspace.stage.viewport().is_zoomed => {
            (Vec::new(), "Press − or pinch to see it whole.")
        }
        (View::Matrix, _) => {
            (of_tags(workspace), "A column is a request. A channel’s load is its shaded rows.")
        }
        (View::Broadcast, _) if workspace.stage.has_shape_in_role("hollow-person") => (vec![hollow], ""),
        (View::ByChannel, _) if is_peeling(workspace) => {
            let figure = workspace.stage.has_shape_in_role("hollow-person").then_some(hollow);
            ([("line dashed", "", "peeled off".into())].into_iter().chain(figure).collect(), "")
        }
        (View::Broadcast | View::ByChannel, _) if workspace.scene().channels().is_empty() => (Vec::new(), ""),
        (View::Broadcast, _)
            if workspace.stage.count_in_role("wish") == workspace.instance().request_count() =>
        {
            (Vec::new(), "")
        }
        // A phone shows no hints, so these two are entries.
        (View::ByChannel, _) if workspace.stage.has_plain_lanes() => {
            (vec![("person", "", for_pointer("Click a channel for its listeners."))], "")
        }
        (View::ByChannel, _) if browser::is_touched() && workspace.stage.count_in_role("lane") > 1 => {
            (vec![("person", "", "Tap a channel for its requests.".into())], "")
        }
        (View::Broadcast | View::ByChannel, _) => {
            (Vec::new(), "Click a channel to see what its listeners want.")
        }
    };
    let mut entries = [entries, of_tiles(workspace, signs)].concat();
    // Beside the coins a phone has no room for all, and the lines need their entries least.
    let has_coins = workspace.scene().has_coins();
    entries.sort_by_key(|entry| (entry.0.ends_with("minor"), entry.0.starts_with("line") && has_coins));
    let palette = workspace.palette();
    let mut style = style_of_signs(&palette, featured);
    let shown = workspace.server_with_messages_shown();
    if let Some(server) = round.and_then(|_| workspace.stage.working_server(shown)) {
        style += &format!("; --sign: {}", server.colour);
    }
    // It leaves with the messages, and comes again with those of the next step.
    let passing = round.and_then(|traffic| of_messages(workspace, traffic)).map(|messages| {
        let class =
            classes!("of-messages", workspace.stage.has_shape_in_role("passing").then_some("passing"));
        html! { <span key={workspace.playback.position()} {class}>{ entry(messages, &style) }</span> }
    });
    html! {
        <>
            { entries.into_iter().map(|it| entry(it, &style)).collect::<Html>() }
            { passing.into_iter().collect::<Html>() }
            <span class="optional hint">{ for_pointer(hint) }</span>
        </>
    }
}

fn style_of_signs(palette: &Palette, featured: Option<ChannelId>) -> String {
    let colour = palette.channel(ChannelId(0));
    let featured = featured.map_or(colour, |channel| palette.channel(channel));
    let (ink, second) = (colour.for_text(), palette.channel(ChannelId(1)));
    format!("--channel: {colour}; --on-channel: {ink}; --second-channel: {second}; --featured: {featured}")
}

fn entry((class, sign, words): Entry, style: &str) -> Html {
    html! { <span><b class={classes!("sign", class)} style={style.to_owned()}>{ sign }</b>{ words }</span> }
}

/// Of the requests, for one in some state. The key is made at every step.
const MOST_SEARCHED: usize = 2000;

/// The class of a sign, its letters, and what it means.
type Entry = (&'static str, &'static str, String);

fn is_peeling(workspace: &Workspace) -> bool {
    workspace.playback.player().is_some_and(|player| player.aside().has_working_copy)
}

fn of_tags(workspace: &Workspace) -> Vec<Entry> {
    let shape = if workspace.stage.view() == View::Graph { "disc" } else { "" };
    let tagged = is_peeling(workspace) && workspace.stage.has_shape_in_role("tag");
    let degree = || match workspace.stage.signs().has(Sign::DegreeWithUnit) {
        true => ("answer", "3 left", "requests at a topic".into()),
        false => (shape, "3", "its requests left".into()),
    };
    let mut entries = Vec::from_iter(tagged.then(degree));
    if workspace.scene().has_coins() {
        entries.extend([("disc filled", "H", "heads: sent".into()), ("disc", "T", "tails".into())]);
    }
    entries
}

fn of_tiles(workspace: &Workspace, signs: Signs) -> Vec<Entry> {
    let (stage, player) = (&workspace.stage, workspace.playback.player());
    // A ring on the step's topics is in its sentence.
    let is_broadcast = !stage.has_plain_lanes();
    // The key to the coins takes most of a phone's room.
    let has_coins = workspace.scene().has_coins();
    let has_no_focus = player.is_none_or(|player| player.focus().topics.is_empty());
    let entries = [
        (signs.has(Sign::JustTossed), "open-tile", "", "just tossed"),
        (
            signs.has(Sign::PaleTile),
            "pale-tile",
            "",
            if has_coins { "serves nothing new" } else { "sent, but serves no new request" },
        ),
        (stage.has_shape_in_role("tile-repeat"), "striped-tile", "", "also on an earlier channel"),
        (
            stage.has_shape_in_role("lane-bound") && !has_coins,
            "line dashed inked minor",
            "",
            "some lane must reach this line",
        ),
        (
            is_broadcast && has_no_focus && stage.has_shape_in_role("tile-halo"),
            "first ringed",
            "",
            "the topic that is sent again",
        ),
    ];
    let shown = entries.into_iter().filter(|entry| entry.0);
    shown.map(|(_, class, sign, words)| (class, sign, words.into())).collect()
}

fn of_graph(workspace: &Workspace, signs: Signs, featured: Option<ChannelId>) -> Vec<Entry> {
    let (scene, instance) = (workspace.scene(), workspace.instance());
    let mut entries = of_tags(workspace);
    if is_peeling(workspace) {
        let lines = [("line dark", "", "still in".into()), ("line dashed", "", "peeled off".into())];
        entries
            .extend((scene.placed() > 0).then(|| ("line featured minor", "", "on a channel already".into())));
        entries.extend(signs.has(Sign::Candidates).then(|| ("open-tile", "", "a topic still in".into())));
        return [lines.into(), entries].concat();
    }
    let player = workspace.playback.player();
    if player.is_some_and(|player| player.focus().are_delayed) {
        entries.push(("line ringed", "", "its message was lost".into()));
    }
    if scene.has_coins() && player.is_some_and(|player| !player.focus().requests.is_empty()) {
        entries.push(("line ringed", "", "served now".into()));
    }
    let elsewhere = if Look::keeps_own_colours(instance) { "line elsewhere" } else { "line dashed" };
    if scene.has_coins() && scene.placed() > 0 {
        entries.push((elsewhere, "", "served earlier".into()));
        entries.extend(of_repeated_colour(workspace));
    }
    let is_any = |state| instance.requests().take(MOST_SEARCHED).any(|it| scene.request(it) == state);
    if scene.placed() < instance.request_count()
        && (is_any(RequestState::Waiting) || !is_any(RequestState::Missed))
    {
        entries.push(("line", "", if scene.has_coins() { "waits" } else { "a request that waits" }.into()));
    }
    if !scene.has_coins() && scene.placed() > 0 {
        // The less obvious sign comes first, since a phone may have room for only one.
        if signs.has(Sign::Count) {
            entries.push(("disc count", "×", "how many channels send it".into()));
        }
        if signs.has(Sign::BlankCount) {
            entries.push(("disc count", "", "on many channels".into()));
        }
        if signs.has(Sign::Number) && featured.is_none() {
            entries.push(("disc first", "1", "sent on channel 1".into()));
        }
        if let Some(channel) = featured {
            entries.extend(of_featured(workspace, channel, elsewhere));
        } else if scene.channels().len() > Palette::CHANNELS {
            entries.push(("line thick dashed", "", format!("on channel {} or later", Palette::CHANNELS + 1)));
        }
    }
    if is_any(RequestState::Missed) {
        entries.push(("line thick dashed refused", "", "not served".into()));
    }
    if signs.has(Sign::Hub) {
        entries.push(("square-hub", "", "a request for several topics".into()));
    }
    if workspace.stage.has_shape_in_role("members") {
        entries.push(("peg", "", "ties an outline to its topic".into()));
    }
    entries
}

/// A request is dotted if its channel has the colour of the one that tosses.
fn of_repeated_colour(workspace: &Workspace) -> Option<Entry> {
    let (tossing, palette) = (workspace.playback.player()?.focus().channel?, workspace.palette());
    let earlier = workspace.scene().channels().iter().zip((0..tossing.0).map(ChannelId));
    let mut serving = earlier.filter(|(state, _)| state.request_count > 0).map(|(_, channel)| channel);
    let alike = serving.find(|&channel| palette.channel(channel) == palette.channel(tossing))?;
    Look::keeps_own_colours(workspace.instance())
        .then(|| ("line dashed", "", format!("served by ch. {}", alike.number())))
}

/// Where the graph has no title, the key says that it shows one channel.
fn of_featured(workspace: &Workspace, channel: ChannelId, elsewhere: &'static str) -> Vec<Entry> {
    let has = |role| workspace.stage.has_shape_in_role(role);
    let lead = if has("featured") { "on" } else { "the graph shows" };
    let own = ("line thick featured", "", format!("{lead} channel {}", channel.number()));
    let (scene, instance) = (workspace.scene(), workspace.instance());
    let is_result = scene.is_complete();
    let has_colours = Look::keeps_own_colours(instance);
    let is_any_other = |is_lone: bool| {
        let mut channels = scene.channels().iter().enumerate();
        channels.any(|(index, other)| index != channel.index() && other.is_lone() == is_lone)
    };
    let lone =
        is_result && has_colours && workspace.problem() == Problem::EdgePartitioning && is_any_other(true);
    // Requests that name their channels need no entry.
    let others = !has("other-channel") && (!lone || is_any_other(false));
    let entries = [
        (lone, "line", "alone on a channel"),
        (others, if is_result && !has_colours { "line" } else { elsewhere }, "on another channel"),
    ];
    let shown =
        entries.into_iter().filter(|entry| entry.0).map(|(_, class, words)| (class, "", words.into()));
    let unsent = (if others { "disc minor" } else { "disc" }, "", format!("not on ch. {}", channel.number()));
    [own].into_iter().chain(shown).chain([unsent]).collect()
}

fn of_round(workspace: &Workspace, traffic: &Traffic) -> Vec<Entry> {
    let has_copies = traffic.joined.iter().any(|joined| joined.copy > 0);
    let has_refusal =
        traffic.servers.iter().any(|it| matches!(it.state, ServerState::Refused | ServerState::Crashed));
    let filled = match traffic.exchange {
        Exchange::Answers if workspace.scene().placed() > 0 => "on the channel",
        _ if traffic.joined.is_empty() => "in a claim",
        Exchange::Joins => "heads: it joined",
        _ => "joined",
    };
    // What the step is about comes first, since a phone has room for only one.
    let stage = &workspace.stage;
    let shows_only_refusal = has_refusal && stage.working_server(None).is_none_or(|it| !it.becomes_channel);
    let has_loss = stage.has_shape_in_role("loss");
    let disc = if has_loss { "disc filled minor" } else { "disc filled" };
    let entries = [
        (has_loss, "line dashed refused", "lost message"),
        match traffic.overload_ends_run {
            true => (has_refusal, "line thick refused", "too many claims"),
            false => (has_refusal, "crossed", "gets no seat"),
        },
        (traffic.exchange == Exchange::Offers, "line half", "told its neighbour"),
        (traffic.exchange >= Exchange::Claims && !shows_only_refusal, "line thick", "claims a seat"),
        (traffic.exchange >= Exchange::Joins && !has_refusal, disc, filled),
        (stage.has_shape_in_role("elsewhere"), "line dashed", "claims at an earlier server"),
        (has_copies, "disc dashed", "copies"),
    ];
    entries.into_iter().filter(|entry| entry.0).map(|(_, class, words)| (class, "", words.into())).collect()
}

fn of_messages(workspace: &Workspace, traffic: &Traffic) -> Option<Entry> {
    let has = |role| workspace.stage.has_shape_in_role(role);
    let is_any_drawn = has("passing") || has("message") && !has("loss");
    let server = traffic.server_name(workspace.server_with_messages_shown().filter(|_| is_any_drawn)?);
    Some(match traffic.exchange {
        Exchange::Answers => (
            "answer",
            if traffic.overload_ends_run { "Yes" } else { "Yes / No" },
            format!("{server}’s answers"),
        ),
        Exchange::Offers => ("letter", "", "“I joined”".into()),
        Exchange::Claims => ("letter", "", format!("a claim to {server}")),
        Exchange::Nothing | Exchange::Joins => ("letter", "", format!("a message to {server}")),
    })
}

/// The marks of a picture that stands beside another. A phone has room for only the first few.
fn of_half(signs: Signs) -> Vec<Entry> {
    let entries = [
        match signs.has(Sign::DegreeWithUnit) {
            true => (Sign::Degree, "answer", "3 left", "requests at a topic"),
            false => (Sign::Degree, "disc", "3", "its requests left"),
        },
        (Sign::Candidates, "open-tile", "", "still in"),
        (Sign::Coin, "disc filled", "H", "heads"),
        (Sign::Coin, "disc", "T", "tails"),
        (Sign::Count, "disc count", "×3", "on 3 channels"),
        (Sign::BlankCount, "disc count", "", "on many channels"),
        (Sign::Hub, "square-hub", "", "a request"),
        (Sign::PaleTile, "pale-tile", "", "not needed"),
        (Sign::Repeat, "striped-tile", "", "sent again"),
        (Sign::Degree, "line dashed", "", "peeled off"),
        (Sign::Number, "disc first", "1", "channel 1"),
    ];
    let shown = entries.into_iter().filter(|entry| signs.has(entry.0));
    shown.map(|(_, class, sign, words)| (class, sign, words.into())).collect()
}

/// For two runs side by side. With nothing to explain, it says what the picture's parts are.
pub(super) fn of_pair(workspace: &Workspace, signs: Signs, has_moved: bool) -> Html {
    let style = style_of_signs(&workspace.palette(), None);
    let round = workspace.playback.players().find_map(|player| player.focus().traffic.as_ref());
    let mut entries = Vec::from_iter(has_moved.then(|| ("line ringed", "", "placed differently".into())));
    if let Some(traffic) = round.filter(|_| signs.has(Sign::Server)) {
        entries.extend(of_round(workspace, traffic));
    }
    entries.extend(of_half(signs));
    let mut parts: Vec<Html> = entries.into_iter().map(|it| entry(it, &style)).collect();
    if signs.has(Sign::Unnamed) {
        let hint = html! {
            <span>
                <span class="to-enlarge">{ icon(ENLARGE) }{ " shows names" }</span>
                <span class="to-click">{ for_pointer("Click for names") }</span>
            </span>
        };
        parts.insert(parts.len().min(1), hint);
    } else if signs.has(Sign::UnnamedTile) {
        let hint = entry(("full-tile", "", for_pointer("a topic: click it")), &style);
        parts.insert(if signs.has(Sign::Coin) { parts.len() } else { parts.len().min(2) }, hint);
    }
    if parts.is_empty() {
        parts.push(html! { <span>{ statement::meaning_of_parts(workspace) }</span> });
    }
    html! { <small class="signs">{ parts.into_iter().collect::<Html>() }</small> }
}

/// For a picture of Compare.
pub(super) fn of_result(palette: &Palette, signs: Signs) -> Html {
    let style = style_of_signs(palette, None);
    let entries = of_half(signs).into_iter().map(|it| entry(it, &style));
    html! { <small class="signs">{ entries.collect::<Html>() }</small> }
}
