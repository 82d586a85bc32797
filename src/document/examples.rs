//! The built-in examples. Each is a file of one request a line, whose `#@ X Y NAME` comments place
//! its topics.

use std::rc::Rc;

use super::{Document, Drawing, Placement};
use crate::{
    algorithms::Setup,
    model::{Instance, Point, Problem, Rows, TopicId, Unused, inserted},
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
    /// It was made to mislead its algorithm, and `about` says how.
    pub(crate) is_bad_case: bool,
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
            is_bad_case: false,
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
        "Demands share wavelengths; each tile is a multiplexer",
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
    example!(
        "peeling-trap",
        "Peeling trap",
        "In a forest every leaf ties, and peeling keeps scattered pieces",
        "ep-peel",
        (3, 3)
    )
    .into_bad_case(),
    example!(
        "merging-trap",
        "Merging trap",
        "Merging fuses halves of different squares",
        "cha-set-cover",
        (2, 4)
    )
    .into_bad_case(),
    example!(
        "random-trap",
        "Random trap",
        "Each pair needs one channel, but the coins put it on many",
        "cha-random",
        (6, 2)
    )
    .into_bad_case(),
    example!(
        "trivial-trap",
        "Trivial trap",
        "One channel could serve all six requests, yet each gets its own",
        "ep-trivial",
        (2, 6)
    )
    .into_bad_case(),
    example!(
        "coins-win",
        "Coins beat set cover",
        "Every pair is requested, and lucky coins do better than greedy sets",
        "cha-random",
        (3, 6)
    ),
];

/// As the menu lists them: each a title and the names of its examples.
pub(crate) static GROUPS: &[(&str, &[&str])] = &[
    ("First steps", &["two-triangles", "news-desk", "breaking-story", "seven-cities", "four-corners"]),
    ("Richer requests", &["study-groups", "morning-rush", "sonet-ring"]),
    ("Channel allocation", &["weather-belt", "stock-ticker", "research-fields", "circuit-boards"]),
    ("Distributed rounds", &["round-table", "relay-network", "overload", "languages"]),
    ("Bad cases", &["peeling-trap", "merging-trap", "random-trap", "trivial-trap", "coins-win"]),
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
    const fn into_bad_case(self) -> Self {
        Self { is_bad_case: true, ..self }
    }

    pub(crate) fn k_for(&self, problem: Problem) -> usize {
        if problem == Problem::ChannelAllocation { self.k.0 } else { self.k.1 }
    }

    pub(crate) fn open(&self) -> Document {
        let instance = self.instance();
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
                params: inserted(self.params.iter().map(|&(name, value)| (name.into(), value.into()))),
                ..Setup::new(self.algorithm, self.k_for(problem))
            },
        }
    }

    /// Without the file readers, which the first screen does not wait for.
    fn instance(&self) -> Instance {
        let mut labels: Vec<&str> = Vec::new();
        let mut topic = |label: &'static str| {
            TopicId::new(labels.iter().position(|&known| known == label).unwrap_or_else(|| {
                labels.push(label);
                labels.len() - 1
            }))
        };
        let lines = self.text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
        let requests: Rows<TopicId> =
            lines.map(|line| line.split(", ").map(&mut topic).collect::<Vec<_>>()).collect();
        Instance::renumbered(&labels, &requests, Unused::Keep).0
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
    use crate::{
        algorithms::{Status, catalogue, run},
        formats::{ReadOptions, decode},
        trace::Watch,
    };

    #[test]
    fn every_example_opens_and_runs() {
        for example in ALL {
            let document = example.open();
            assert!(document.drawing.instance.request_count() > 0);
            run(&document.drawing.instance, &document.setup, Watch::default()).unwrap();
        }
    }

    #[test]
    fn every_example_is_in_one_group() {
        let mut grouped: Vec<&str> = GROUPS.iter().flat_map(|group| group.1).copied().collect();
        let mut all: Vec<&str> = ALL.iter().map(|example| example.name).collect();
        grouped.sort_unstable();
        all.sort_unstable();
        assert_eq!(grouped, all);
    }

    #[test]
    fn every_example_opens_as_its_file_reads() {
        let options = ReadOptions { format: Some("sets".into()), ..ReadOptions::default() };
        for example in ALL {
            let read = decode(example.text.as_bytes(), &options).unwrap().read(&options, None).unwrap();
            assert_eq!(example.instance(), read.instance, "{}", example.name);
        }
    }

    #[test]
    fn the_bad_cases_have_their_costs_and_optima() {
        for (name, cost, optimum) in [
            ("peeling-trap", 17, 12),
            ("merging-trap", 6, 4),
            ("random-trap", 11, 2),
            ("trivial-trap", 12, 4),
            ("coins-win", 8, 6),
        ] {
            let Document { drawing, setup, .. } = find(name).unwrap().open();
            let outcome = |setup: &Setup| run(&drawing.instance, setup, Watch::default()).unwrap();
            let exact = catalogue::exact_of(catalogue::find(&setup.algorithm).unwrap().problem);
            let best = outcome(&Setup::new(exact.id, setup.k));
            assert_eq!(outcome(&setup).cost, Some(cost), "{name}");
            assert_eq!((best.status, best.cost), (Status::Optimal, Some(optimum)), "{name}");
        }
    }

    #[test]
    fn the_coins_beat_set_cover() {
        let Document { drawing, setup, .. } = find("coins-win").unwrap().open();
        let cost = |id| run(&drawing.instance, &Setup::new(id, setup.k), Watch::default()).unwrap().cost;
        assert_eq!((cost("cha-random"), cost("cha-set-cover")), (Some(8), Some(9)));
    }
}
