use super::{Placing, split_at_relations, typeset};

fn markup(latex: &str) -> String {
    typeset(latex, Placing::InText).unwrap_or_else(|cause| panic!("{latex}: {cause}")).to_markup()
}

#[test]
fn typesets_formulas_and_nothing_else() {
    assert!(markup(r"a < \frac{n}{k} \text{ or } b > 1").contains("<mfrac>"));
    assert!(!markup(r#"\text{<img src="x" onerror="f()"/>}"#).contains("<img"));
    assert!(markup(r"\textcolor{red}{x}").contains("style=\"color: rgb(255 0 0)\""));
}

#[test]
fn brackets_are_characters_that_stretch() {
    for (latex, brackets) in [
        (r"m \left(1 - \frac{w}{n}\right)", "()"),
        (r"\left\lceil \frac{d}{k} \right\rceil", "⌈⌉"),
        (r"\binom{n}{2}", "()"),
        (r"\left\{ \frac{a}{b} \middle| b > 0 \right\}", "{|}"),
    ] {
        for bracket in brackets.chars() {
            assert!(
                markup(latex).contains(&format!("stretchy=\"true\">{bracket}</mo>")),
                "{}",
                markup(latex)
            );
        }
    }
    // It stretches only as far as the row that it stands in.
    assert!(
        markup(r"\left( \frac{a}{b} \middle| c \right)").contains("</mfrac><mo stretchy=\"true\">|</mo><mi")
    );
}

#[test]
fn ordinary_latex_means_what_its_longer_form_does() {
    for (short, long) in [
        (r"{n \choose k}", r"{\binom{n}{k}}"),
        (r"a + 1 \over b", r"\frac{a + 1}{b}"),
        (r"\left( a \over b \right) + c", r"\left( \frac{a}{b} \right) + c"),
        (r"\left( a \right) \over b", r"\frac{\left( a \right)}{b}"),
        (r"\begin{matrix} a \over b & c \end{matrix}", r"\begin{matrix} \frac{a}{b} & c \end{matrix}"),
        (r"\tag{1} a = b \label{x}", r"a = b \qquad\text{(1)}"),
        (r"a \over b \tag*{A}", r"\frac{a}{b} \qquad\text{A}"),
        (r"\mbox{if $x$ is}", r"{\text{if }{x}\text{ is}}"),
        ("p = 50%", r"p = 50\%"),
    ] {
        assert_eq!(markup(short), markup(long), "{short}");
    }
    for latex in [
        r"\big( x \Bigr]",
        r"\boxed{x} \phantom{y} \bm{z}",
        r"\sum\limits_{i \atop j} \lvert x \rVert",
        r"\begin{aligned} a &= b \\ &\le c \nonumber \end{aligned}",
        r"f = \begin{cases} 1 & \text{if a command} \\ 0 \end{cases}",
        r"a \not< b",
    ] {
        assert!(markup(latex).starts_with("<math>"));
    }
}

#[test]
fn a_refusal_names_its_true_cause() {
    for (latex, cause) in [
        (r"\frac{a}{b", "a { that is never closed"),
        (r"a}", "a } that closes no {"),
        (r"\frac{a}{\nope}", r"there is no command \nope"),
        (r"\frac{1}", "lacks its argument"),
        (r"\left( a", r"a \left has no \right"),
        (r"\def\a{\a\a}\a", r"\def defines a macro"),
        (r"a & b", "& needs an environment"),
        (r"\tag", r"\tag needs its argument"),
    ] {
        let message = typeset(latex, Placing::InText).unwrap_err();
        assert!(message.contains(cause), "{latex}: {message}");
    }
}

#[test]
fn a_formula_splits_before_its_own_relations_and_not_those_of_its_parts() {
    let formula = typeset(r"\sum_{i=1}^k a \le \frac{b}{2} + 1 = c", Placing::InText).unwrap();
    let parts: Vec<String> = split_at_relations(formula).iter().map(|part| part.to_markup()).collect();
    let after = |relation: &str, side| markup(side).replace("<math>", &format!("<math><mo>{relation}</mo>"));
    assert_eq!(parts, [markup(r"\sum_{i=1}^k a"), after("≤", r"\frac{b}{2} + 1"), after("=", "c")]);
}

#[test]
fn for_latex_words_stay_words_and_only_known_commands_stay_commands() {
    let written = |latex| super::portable(latex, &mut Default::default());
    assert_eq!(written(r"\text{\input{x} a\_b}"), r"\text{\textbackslash{}input\{x\} a\_b}");
    assert_eq!(written(r"\operatorname{\input{x}}"), r"\operatorname{\textbackslash{}input\{x\}}");
    assert_eq!(written(r"\input x^^5c"), r"\text{\textbackslash{}input} x^{}5c");
    assert_eq!(written(r"\textcolor{#0000ff}{n \over 2}"), r"\textcolor[RGB]{0,0,255}{\frac {n }{ 2}}");
    assert_eq!(written("\\begin{align*}a\n\n\\end{align*}"), r"\begin{aligned}a  \end{aligned}");
}
