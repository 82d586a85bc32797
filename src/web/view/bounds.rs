//! The guarantees, with this instance's numbers.

use yew::prelude::*;

use super::{maths, measured::Figure};
use crate::{model::words, picture::number_line, trace::Claim, workspace::Workspace};

pub(super) fn view(workspace: &Workspace) -> Html {
    let Some(outcome) = workspace.outcome() else {
        return html! { <p class="empty">{ maths::view(workspace.algorithm().guarantee) }</p> };
    };
    let (lower, cost, upper) = (
        workspace.lower_bound().unwrap_or(outcome.lower_bound()) as f64,
        outcome.cost.map(|cost| cost as f64),
        outcome.upper_bound(),
    );
    let palette = workspace.theme().palette();
    let name = format!(
        "Lower bound {lower}, our cost {}, proved at most {}",
        cost.map_or("none".into(), words::real),
        words::real(upper)
    );
    html! {
        <div class="bounds" data-testid="bounds" tabindex="0" role="group" aria-label="Guarantees">
            <Figure {name} draw={move |size| number_line::draw(lower, cost, upper, size, palette)} />
            { outcome.claims.iter().map(claim).collect::<Html>() }
        </div>
    }
}

fn claim(claim: &Claim) -> Html {
    html! {
        <div class={classes!("claim", claim.obstacle.is_some().then_some("void"))}>
            <h3>{ &claim.source }</h3>
            <p>
                { maths::view(&claim.formula) }
                if let Some((numbers, value)) = &claim.numbers {
                    if !numbers.is_empty() { { maths::view(&format!("= {numbers}")) } }
                    <b>
                        { format!(
                            "{} {}",
                            if value.fract() == 0.0 { "=" } else { "≈" },
                            words::real(*value)
                        ) }
                    </b>
                }
            </p>
            if let Some(obstacle) = &claim.obstacle {
                <small>{ format!("Does not apply: {obstacle}.") }</small>
            }
        </div>
    }
}
