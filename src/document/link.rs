//! The state of the page as the fragment of its address.

use std::str::FromStr;

use super::{Snapshot, examples};
use crate::{algorithms::catalogue, model::words::shortened, picture::View};

/// None if the document is not an example.
pub(crate) fn write(Snapshot { document, step, view }: &Snapshot) -> Option<String> {
    let setup = &document.setup;
    let mut fragment = form_urlencoded::Serializer::new(String::new());
    fragment.append_pair("example", document.example?).append_pair("algorithm", &setup.algorithm);
    fragment.append_pair("k", &setup.k.to_string()).append_pair("seed", &setup.seed.to_string());
    // An empty value takes back one that the example sets.
    let preset = examples::find(document.example?)?.open().setup;
    let unset = preset
        .params
        .keys()
        .filter(|&name| preset.algorithm == setup.algorithm && !setup.params.contains_key(name));
    fragment.extend_pairs(unset.map(|name| (name, "")));
    fragment.extend_pairs(&setup.params).append_pair("step", &step.to_string());
    if *view != View::suiting(&document.drawing.instance) {
        fragment
            .extend_pairs(View::ALL.iter().filter(|known| known.0 == *view).map(|known| ("view", known.1)));
    }
    Some(fragment.finish())
}

/// Reads a fragment without its `#`. All that it leaves out comes from the example.
pub(crate) fn read(fragment: &str) -> Result<Snapshot, String> {
    let pairs: Vec<_> = form_urlencoded::parse(fragment.as_bytes()).collect();
    let value = |key: &str| pairs.iter().rfind(|pair| pair.0 == key).map(|pair| &*pair.1);
    let name = value("example").unwrap_or(examples::ALL[0].name);
    let example =
        examples::find(name).ok_or_else(|| format!("There is no example “{}”.", shortened(name, 40)))?;
    let mut document = example.open();
    let setup = &mut document.setup;
    if let Some(id) = value("algorithm").filter(|&id| id != setup.algorithm) {
        setup.params.clear();
        setup.algorithm = id.into();
        setup.k = catalogue::find(id).map_or(setup.k, |algorithm| example.k_for(algorithm.problem));
    }
    setup.k = whole("k", value("k"))?.unwrap_or(setup.k);
    setup.seed = whole("seed", value("seed"))?.unwrap_or(setup.seed);
    for parameter in catalogue::find(&setup.algorithm).map_or(&[][..], |algorithm| algorithm.parameters) {
        match value(parameter.name) {
            Some("") => setup.params.remove(parameter.name),
            Some(text) => setup.params.insert(parameter.name.into(), text.into()),
            None => None,
        };
    }
    setup.check().map_err(|error| error.to_string())?;
    let snapshot = Snapshot::from(document);
    let view = value("view").map(|word| {
        let known = View::ALL.iter().find(|view| view.1 == word).map(|view| view.0);
        known.ok_or_else(|| format!("There is no view “{}”.", shortened(word, 40)))
    });
    Ok(Snapshot {
        step: whole("step", value("step"))?.unwrap_or(0),
        view: view.transpose()?.unwrap_or(snapshot.view),
        ..snapshot
    })
}

fn whole<T: FromStr>(key: &str, text: Option<&str>) -> Result<Option<T>, String> {
    let parse = |text: &str| {
        text.parse().map_err(|_| format!("{key} must be a whole number, not “{}”.", shortened(text, 40)))
    };
    text.map(parse).transpose()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_to_an_example_round_trips() {
        let fragment = "example=two-triangles&algorithm=cha-random&k=5&seed=9&p=0.75&step=3&view=matrix";
        let link = read(fragment).unwrap();
        assert_eq!((link.document.setup.k, link.step), (5, 3));
        assert_eq!(write(&link).unwrap(), fragment);
    }

    #[test]
    fn a_bad_link_names_its_fault() {
        assert_eq!(read("example=nope").unwrap_err(), "There is no example “nope”.");
        assert_eq!(read("k=two").unwrap_err(), "k must be a whole number, not “two”.");
        assert!(read("k=0").unwrap_err().contains("must be from 1"));
    }
}
