//! A slide's slider, over k, the seed or a parameter of the algorithm.

use crate::{
    algorithms::{Kind, Setup, Value},
    document::Document,
    teaching::{lesson::Slider, slides::Knob},
};

const USUAL_SEEDS: f64 = 20.0;

/// As it stands in this document. `staged_k` is the slide's own, which decides how far k goes by default.
pub(super) fn knob(slider: &Slider, document: &Document, staged_k: usize) -> Result<Knob, String> {
    let (setup, algorithm) = (&document.setup, document.algorithm());
    let parameter = algorithm.parameters.iter().find(|parameter| parameter.name == slider.name);
    let unfit = || format!("{} has no number “{}” to slide; choose k or seed.", algorithm.name, slider.name);
    let (usual, step, value) = match (slider.name.as_str(), parameter) {
        ("k", _) => ((1.0, (2 * staged_k).max(6) as f64), 1.0, setup.k as f64),
        ("seed", _) => ((1.0, USUAL_SEEDS), 1.0, setup.seed as f64),
        (_, None) => return Err(unfit()),
        (_, Some(parameter)) => {
            let given = setup.check().map_err(|error| error.to_string())?.1;
            let value = setup.input(&document.drawing.instance, &given).value(parameter);
            match (&parameter.kind, value) {
                (&Kind::Real { least, most, step }, Value::Number(value)) => ((least, most), step, value),
                (&Kind::Whole { least, most }, Value::Number(value)) => {
                    ((least.into(), most.into()), 1.0, value)
                }
                _ => return Err(unfit()),
            }
        }
    };
    let (least, most) = slider.range.unwrap_or(usual);
    Ok(Knob { name: slider.name.clone(), least, most, step, value })
}

/// Of all that a slider could move.
pub(super) fn names(document: &Document) -> Vec<&'static str> {
    let parameters = document.algorithm().parameters.iter().map(|parameter| parameter.name);
    ["k"]
        .into_iter()
        .chain(parameters)
        .chain(["seed"])
        .filter(|name| value(name, document).is_some())
        .collect()
}

/// None if the document has no number of this name.
pub(super) fn value(name: &str, document: &Document) -> Option<f64> {
    let slider = Slider { line: 0, name: name.into(), range: None };
    knob(&slider, document, document.setup.k).ok().map(|knob| knob.value)
}

/// Whether the document can run with both ends of the slider.
pub(super) fn check(slider: &Slider, document: &Document) -> Result<(), String> {
    let knob = knob(slider, document, document.setup.k)?;
    if knob.step == 1.0 && (knob.least.fract() != 0.0 || knob.most.fract() != 0.0) {
        return Err(format!("{} takes whole numbers.", knob.name));
    }
    for end in [knob.least, knob.most] {
        let mut setup = document.setup.clone();
        set(&mut setup, &knob.name, end);
        setup.check().map_err(|error| error.to_string())?;
    }
    Ok(())
}

pub(super) fn set(setup: &mut Setup, name: &str, value: f64) {
    match name {
        "k" => setup.k = value as usize,
        "seed" => setup.seed = value as u64,
        _ => _ = setup.params.insert(name.into(), value.to_string()),
    }
}
