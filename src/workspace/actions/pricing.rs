//! The prices behind a lower bound, drawn on the requests for a student to test.

use crate::{
    algorithms::Prices,
    model::{Problem, RequestId, sort_by_number, words::count},
    workspace::{Menu, Workspace},
};

impl Workspace {
    fn prices(&self) -> Option<&Prices> {
        let is_offered = self.front().shows_algorithm() && self.problem() == Problem::EdgePartitioning;
        let all = self.outcomes().filter(|_| is_offered).filter_map(|outcome| outcome.prices.as_ref());
        all.max_by_key(|prices| prices.bound)
    }

    pub(crate) fn shown_prices(&self) -> Option<&Prices> {
        self.stage.wants_prices().then(|| self.prices()).flatten().filter(|_| self.playback.rival().is_none())
    }

    /// Lists the reasons for the lower bound, and draws the prices. They stay when the list is closed.
    pub(crate) fn ask_why(&mut self) {
        self.overlays.toggle_menu(Menu::Bounds);
        self.stage.want_prices(self.front().is_on_step_tab() && self.problem() == Problem::EdgePartitioning);
    }

    pub(crate) fn hide_prices(&mut self) {
        if self.stage.wants_prices() {
            self.stage.want_prices(false);
            self.editor.deselect();
        }
    }

    /// What the prices prove, or what a channel with the selected topics could collect.
    pub(crate) fn price_sentence(&self) -> Option<String> {
        let (prices, topics, k) =
            (self.shown_prices()?, self.editor.selected_topics(), self.document().setup.k);
        if topics.is_empty() {
            return Some(format!(
                "Each request has a price, and no channel’s requests are worth more than its load. The \
                 prices add up to {:.2}, so the total load is at least {}. Click some topics to test a \
                 channel.",
                prices.of_requests.iter().sum::<f64>(),
                prices.bound
            ));
        }
        let (held, collected) = self.collected_by_selection()?;
        let which =
            if held > collected.len() { format!("; the dearest k = {k} pay") } else { ", worth".into() };
        let sum: f64 = collected.iter().fold(0.0, |sum, request| sum + prices.of_requests[request.index()]);
        Some(format!(
            "A channel with these topics has a load of {}. It holds {}{which} {sum:.2}, which is no more \
             than its load.",
            topics.len(),
            count(held, "request")
        ))
    }

    /// How many requests lie within the selected topics, and the dearest k of them.
    pub(super) fn collected_by_selection(&self) -> Option<(usize, Vec<RequestId>)> {
        let (prices, topics, instance) =
            (&self.shown_prices()?.of_requests, self.editor.selected_topics(), self.instance());
        let mut held: Vec<_> = instance.requests().collect();
        held.retain(|&request| instance.topics_of(request).iter().all(|topic| topics.contains(topic)));
        sort_by_number(&mut held, |request| -prices[request.index()]);
        let all = held.len();
        held.truncate(self.document().setup.k);
        Some((all, held))
    }
}
