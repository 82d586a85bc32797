//! The built-in examples. Each is a file of one request a line, whose `#@ X Y NAME` comments place
//! its topics.

use std::rc::Rc;

use super::{Document, Drawing, Placement};
use crate::{
    algorithms::Setup,
    formats,
    model::{Point, Problem},
    trace::Overrides,
};

pub(crate) struct Example {
    /// Part of the interface, as in `#example=NAME`.
    pub(crate) name: &'static str,
    pub(crate) title: &'static str,
    pub(crate) about: &'static str,
    pub(crate) algorithm: &'static str,
    /// A telling k for each problem: channels, then requests per channel.
    k: (usize, usize),
    pub(crate) params: &'static [(&'static str, &'static str)],
    text: &'static str,
}

macro_rules! example {
    ($name:literal, $title:literal, $about:literal, $algorithm:literal, $k:expr $(, $param:expr)*) => {
        Example {
            name: $name,
            title: $title,
            about: $about,
            algorithm: $algorithm,
            k: $k,
            params: &[$($param),*],
            text: include_str!(concat!("../../assets/examples/", $name, ".txt")),
        }
    };
}

pub(crate) static ALL: &[Example] = &[
    example!("news-desk", "News desk", "Markets and sport, joined by the day's news", "ep-peel", (4, 6)),
    example!("two-triangles", "Two triangles", "The smallest case where sharing pays", "ep-peel", (2, 3)),
    example!(
        "study-groups",
        "Study groups",
        "A hypergraph: students follow three or four courses",
        "ep-peel",
        (3, 3)
    ),
    example!(
        "breaking-story",
        "Breaking story",
        "A star: everyone wants the same headline",
        "ep-peel",
        (4, 3)
    ),
    example!(
        "seven-cities",
        "Seven cities",
        "Every pair is requested; seven triangles would be perfect",
        "ep-peel",
        (7, 3)
    ),
    example!(
        "weather-belt",
        "Weather belt",
        "Neighbouring forecasts, placed by coin tosses",
        "cha-random",
        (6, 4)
    ),
    example!(
        "morning-rush",
        "Morning rush",
        "Repeated requests, and requests for one topic",
        "ep-peel",
        (3, 4)
    ),
    example!(
        "relay-network",
        "Relay network",
        "Distributed rounds that nearly always succeed",
        "ep-strong",
        (6, 10)
    ),
    example!(
        "overload",
        "Overload",
        "Too little headroom: the strong model fails",
        "ep-strong",
        (6, 4),
        ("h", "1")
    ),
    example!("languages", "Three languages", "Clustered topics, and no one knows m", "ep-weak", (3, 6)),
    example!(
        "stock-ticker",
        "Stock ticker",
        "News and stock feeds, covered by small sets",
        "cha-set-cover",
        (2, 3)
    ),
    example!(
        "sonet-ring",
        "SONET ring",
        "Demands share wavelengths; each wedge is a multiplexer",
        "ep-peel",
        (3, 4)
    ),
    example!(
        "circuit-boards",
        "Circuit boards",
        "Boards share a machine set-up; topics are parts",
        "cha-paper",
        (3, 3)
    ),
    example!("research-fields", "Research fields", "Three dense groups to lift out", "cha-dense", (3, 7)),
    example!(
        "four-corners",
        "Four corners",
        "A square, small enough for the bisection proof",
        "ep-peel",
        (2, 2)
    ),
    example!(
        "round-table",
        "Round table",
        "A distributed round, small enough to tell message by message",
        "ep-strong",
        (3, 7),
        ("a", "1"),
        ("h", "1.5")
    ),
];

/// The one that the page opens on, and that a link means if it names none.
pub(crate) fn opening() -> &'static Example {
    find("news-desk").expect("examples are tested")
}

/// The example that a stored document is an untouched copy of.
pub(crate) fn matching(title: &str, drawing: &Drawing) -> Option<&'static str> {
    let is_copy = |example: &&Example| example.title == title && example.open().drawing == *drawing;
    ALL.iter().find(is_copy).map(|example| example.name)
}

pub(crate) fn find(name: &str) -> Option<&'static Example> {
    ALL.iter().find(|example| example.name == name)
}

impl Example {
    pub(crate) fn k_for(&self, problem: Problem) -> usize {
        if problem == Problem::ChannelAllocation { self.k.0 } else { self.k.1 }
    }

    pub(crate) fn open(&self) -> Document {
        let instance = formats::parse_sets(self.text).expect("examples are tested");
        let positions =
            instance.labels().map(|label| self.place(label).expect("examples are tested")).collect();
        let problem =
            crate::algorithms::catalogue::find(self.algorithm).expect("examples are tested").problem;
        Document {
            title: self.title.into(),
            overrides: Overrides::default(),
            placement: Placement::default(),
            example: Some(self.name),
            drawing: Drawing::new(Rc::new(instance), positions),
            setup: Setup {
                params: self.params.iter().map(|&(name, value)| (name.into(), value.into())).collect(),
                ..Setup::new(self.algorithm, self.k_for(problem))
            },
        }
    }

    fn place(&self, label: &str) -> Option<Point> {
        self.text.lines().find_map(|line| {
            let (x, rest) = line.strip_prefix("#@ ")?.split_once(' ')?;
            let (y, name) = rest.split_once(' ')?;
            (name == label).then_some(Point::new(x.parse().ok()?, y.parse().ok()?))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{algorithms::run, trace::Watch};

    #[test]
    fn every_example_opens_and_runs() {
        for example in ALL {
            let document = example.open();
            assert!(document.drawing.instance.request_count() > 0);
            run(&document.drawing.instance, &document.setup, Watch::default()).unwrap();
        }
    }
}
