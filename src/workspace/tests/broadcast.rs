//! The broadcast, and the view by channel.

use super::on_stage::{count_of, on_stage, sentence, texts};
use crate::{
    model::{ChannelId, Point},
    picture::Target,
    workspace::Workspace,
};

#[test]
fn the_broadcast_follows_the_peeling() {
    let workspace = on_stage("example=news-desk&view=broadcast&step=5");
    assert!(sentence(&workspace).contains("18 are left"), "{}", sentence(&workspace));
    assert_eq!(texts(&workspace, Some("no-channel")), ["18 of 23 listeners still in line for channel 1"]);
    assert_eq!(texts(&workspace, Some("wish"))[0], "wants Stocks and Bonds");
    assert!(texts(&workspace, Some("more"))[0].ends_with("and 2 peeled off"));
    let later = texts(&on_stage("example=news-desk&view=broadcast&step=23"), Some("wish"));
    assert_eq!(later.iter().filter(|wish| wish.contains("Polls")).count(), 2, "{later:?}");
    let workspace = on_stage("example=news-desk&view=broadcast&step=4");
    let (picture, yellow) = (workspace.picture(), workspace.palette().focus);
    let lit = picture.in_role("listener").filter(|it| it.fill.is_some_and(|fill| fill.0 == yellow));
    assert_eq!(lit.count(), 3, "those who want Stocks");
}

#[test]
fn by_channel_names_the_topics_of_the_requests_that_wait() {
    let names = texts(&on_stage("view=by-channel&step=4"), Some("caption"));
    assert!(names.len() == 12 && names.contains(&"Stocks".into()), "{names:?}");
}

#[test]
fn the_broadcast_says_what_each_listener_wants_or_else_those_of_the_chosen_channel() {
    let mut workspace = on_stage("example=two-triangles&view=broadcast&step=99");
    assert_eq!((count_of(&workspace, "transmitter"), count_of(&workspace, "wish")), (3, 6));
    assert_eq!(count_of(&workspace, "tile-halo"), 2, "News is the one topic that is sent twice");
    workspace = on_stage("view=broadcast&step=99");
    workspace.stage.resize(Point::new(990.0, 330.0));
    workspace.editor.select_alone(Target::Channel(ChannelId(1)));
    assert_eq!((count_of(&workspace, "person"), count_of(&workspace, "wish")), (23, 6));
    assert!(texts(&workspace, Some("wish")).contains(&"wants Stocks and Bonds".into()));
}

#[test]
fn in_a_narrow_broadcast_the_listeners_stand_below_lanes_that_keep_their_names() {
    let mut workspace = on_stage("view=broadcast&step=99");
    workspace.stage.resize(Point::new(376.0, 370.0));
    assert_eq!((count_of(&workspace, "tile-name"), count_of(&workspace, "wish")), (20, 23));
}

#[test]
fn on_a_phone_a_few_short_lanes_have_their_wishes_in_words() {
    let mut workspace = on_stage("example=two-triangles&view=broadcast&step=99");
    workspace.stage.resize(Point::new(376.0, 385.0));
    let wishes = texts(&workspace, Some("wish"));
    assert!(wishes.len() == 6 && wishes.iter().all(|wish| wish.starts_with("wants ")), "{wishes:?}");
}

#[test]
fn a_narrow_broadcast_of_many_channels_has_its_transmitter() {
    let workspace = on_stage("example=relay-network&view=by-channel&step=999");
    assert_eq!(count_of(&workspace, "transmitter"), 3);
}

#[test]
fn by_channel_shows_a_result_from_its_first_channel() {
    let mut workspace = on_stage("example=relay-network&view=by-channel&step=999");
    workspace.stage.resize(Point::new(376.0, 385.0));
    assert!(count_of(&workspace, "title") < workspace.scene().channels().len());
    assert!(texts(&workspace, Some("title"))[0].starts_with("1 ·"));
}

#[test]
fn by_channel_writes_out_only_the_wishes_of_the_channel_that_is_clicked() {
    let mut workspace = on_stage("view=by-channel&step=99");
    let counts = |workspace: &Workspace| ["transmitter", "person", "wish"].map(|it| count_of(workspace, it));
    assert_eq!(counts(&workspace), [3, 23, 0]);
    workspace.editor.select_alone(Target::Channel(ChannelId(3)));
    assert_eq!(counts(&workspace), [3, 23, 5]);
}

#[test]
fn by_channel_on_a_phone_has_the_whole_broadcast_and_after_a_click_one_channel_with_its_wishes() {
    let roles = ["caption", "transmitter", "tile-name", "person", "wish"];
    for (width, height) in [(376.0, 350.0), (376.0, 385.0), (376.0, 480.0), (834.0, 202.0)] {
        let mut workspace = on_stage("view=by-channel&step=99");
        workspace.stage.resize(Point::new(width, height));
        assert_eq!(roles.map(|it| count_of(&workspace, it)), [20, 3, 20, 23, 0], "{width}×{height}");
        workspace.editor.select_alone(Target::Channel(ChannelId(3)));
        assert_eq!(roles.map(|it| count_of(&workspace, it)), [20, 3, 7, 5, 5], "{width}×{height}");
        assert!(texts(&workspace, Some("wish")).contains(&"wants Traffic and Golf".into()));
    }
}

#[test]
fn by_channel_names_every_disc_at_any_height_of_a_phone() {
    let mut workspace = on_stage("view=by-channel&step=99");
    let upright = (350..=480).step_by(10).map(|height| (376, height));
    for (width, height) in upright.chain((200..=260).step_by(10).map(|height| (834, height))) {
        workspace.stage.resize(Point::new(width as f32, height as f32));
        assert_eq!(count_of(&workspace, "caption"), 20, "{width}×{height}");
    }
}

#[test]
fn in_a_low_frame_the_broadcast_drops_its_titles_before_it_drops_a_channel() {
    let mut workspace = on_stage("example=two-triangles&algorithm=ep-trivial&view=broadcast&step=99");
    workspace.stage.resize(Point::new(580.0, 230.0));
    assert_eq!(texts(&workspace, Some("lane-name")), ["Ch. 1", "Ch. 2", "Ch. 3", "Ch. 4", "Ch. 5", "Ch. 6"]);
    assert_eq!([count_of(&workspace, "tile-name"), count_of(&workspace, "wish")], [12, 6]);
}
