//! The mathematics within a proof's plain words, so that a variable looks the same there as in a formula.

use super::Word;

const INDICES: [(char, &str); 4] = [('ᵢ', "_i"), ('ₓ', "_x"), ('₁', "_1"), ('₂', "_2")];
const SIGNS: [(char, &str); 5] = [('−', "-"), ('≥', "\\ge"), ('≤', "\\le"), ('′', "'"), ('·', "\\cdot")];
/// No two of these letters make an English word, so they are a product.
const FACTORS: &str = "wmnkp";
const STOPS: [char; 4] = ['.', ',', ';', ':'];

pub(super) fn typeset_within(text: &str) -> Vec<Word> {
    let pieces: Vec<&str> = text.split_inclusive(' ').collect();
    let (mut words, mut plain, mut rest) = (Vec::new(), String::new(), &pieces[..]);
    while let [first, after @ ..] = rest {
        let (terms, after_terms) = rest.split_at(length_of_expression(rest));
        let written = terms.concat();
        let expression = written.trim_end().trim_end_matches(STOPS);
        if expression.contains(|sign: char| sign.is_ascii_alphabetic()) {
            let before = std::mem::replace(&mut plain, written[expression.len()..].into());
            words.extend([Word::Text(before), Word::Maths(as_latex(expression))]);
            rest = after_terms;
        } else {
            plain.push_str(first);
            rest = after;
        }
    }
    words.push(Word::Text(plain));
    words
}

/// How many of the pieces, from the first, are terms with an operator between each two.
fn length_of_expression(pieces: &[&str]) -> usize {
    match pieces {
        [first, ..] if !is_term(first.trim_end().trim_end_matches(STOPS)) => 0,
        [first, operator, rest @ ..] if is_operator(operator) && !first.trim_end().ends_with(STOPS) => {
            match length_of_expression(rest) {
                0 => 1,
                length => 2 + length,
            }
        }
        _ => pieces.len().min(1),
    }
}

fn is_operator(piece: &str) -> bool {
    ["+", "−", "=", "≥", "≤", "<", ">", "·"].contains(&piece.trim_end())
}

/// A number, a letter or a product with its factor and index, or a quotient of those.
fn is_term(word: &str) -> bool {
    let is_factor = |part: &str| {
        let part = part.trim_matches(['(', ')']);
        let after_number = part.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == '.');
        let name = after_number.trim_end_matches(INDICES.map(|it| it.0)).trim_end_matches('′');
        match name.as_bytes() {
            [] => !part.is_empty(),
            [letter] => letter.is_ascii_alphabetic(),
            [_, _] => name.chars().all(|letter| FACTORS.contains(letter)),
            _ => false,
        }
    };
    word.split('/').all(is_factor) && !["a", "A", "I"].contains(&word)
}

fn as_latex(expression: &str) -> String {
    INDICES.iter().chain(&SIGNS).fold(expression.to_owned(), |latex, it| latex.replace(it.0, it.1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(text: &str, expected: &str) {
        let written = |word: Word| match word {
            Word::Maths(latex) => format!("${latex}$"),
            other => Word::as_text(&[other]),
        };
        assert_eq!(typeset_within(text).into_iter().map(written).collect::<String>(), expected);
    }

    #[test]
    fn letters_products_and_expressions_are_mathematics() {
        check("They add up to wm, or mᵢ/k.", "They add up to $wm$, or $m_i/k$.");
        check("As N − 1 ≥ w, it is (N − 1)/w.", "As $N - 1 \\ge w$, it is $(N - 1)/w$.");
        check("At most 1.5r₁ or k′", "At most $1.5r_1$ or $k'$");
    }

    #[test]
    fn words_and_bare_numbers_are_not() {
        check("A lemma, 4.1, is a claim and/or 1 + 2 of it.", "A lemma, 4.1, is a claim and/or 1 + 2 of it.");
        check("Take k − or not", "Take $k$ − or not");
    }
}
