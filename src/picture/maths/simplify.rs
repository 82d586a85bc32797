//! Rewrites ordinary LaTeX that the renderer lacks as LaTeX that it has.

use super::tokens::{Token, takes_words};

#[rustfmt::skip]
const SYNONYMS: &[(&str, &str)] = &[
    ("mbox", "text"), ("hbox", "text"), ("textnormal", "text"), ("emph", "textit"), ("bm", "boldsymbol"),
    ("ensuremath", "mathord"), ("smash", "mathord"), ("mathclap", "mathord"), ("hphantom", "phantom"),
    ("hfill", "quad"),
];

pub(super) fn simplified(tokens: &[Token]) -> Result<Vec<Token>, String> {
    let (mut simple, mut rest) = (Vec::new(), tokens);
    // It waits for the end of its row.
    let mut tag = Vec::new();
    while let [token, after @ ..] = rest {
        rest = after;
        let name = SYNONYMS.iter().find(|pair| pair.0 == token.name()).map_or(token.name(), |pair| pair.1);
        match (token, name) {
            (Token::Group(inner), _) => simple.push(Token::Group(simplified(inner)?)),
            (Token::Sign(_), _) => simple.push(token.clone()),
            (_, "nonumber" | "notag") => {}
            (_, "label") => rest = argument(name, rest)?.1,
            (_, "tag") => (tag, rest) = tag_at_start_of(rest)?,
            (_, "\\" | "end") => simple.extend(tag.drain(..).chain([token.clone()])),
            _ if takes_words(name)
                && let Some((words, after)) = Token::group_at_start_of(rest) =>
            {
                simple.extend(words_and_formulas(name, words)?);
                rest = after;
            }
            _ => simple.push(Token::command(name)),
        }
    }
    simple = without_infixes(simple);
    simple.extend(tag);
    Ok(simple)
}

fn argument<'a>(command: &str, rest: &'a [Token]) -> Result<(&'a [Token], &'a [Token]), String> {
    Token::group_at_start_of(rest).ok_or_else(|| format!("\\{command} needs its argument in braces"))
}

/// As it is shown, and what follows it. With a star it has no brackets.
fn tag_at_start_of(rest: &[Token]) -> Result<(Vec<Token>, &[Token]), String> {
    let after_star = rest.strip_prefix(&[Token::Sign('*')]);
    let (words, after) = argument("tag", after_star.unwrap_or(rest))?;
    let words = match after_star {
        Some(_) => words.to_vec(),
        None => [&[Token::Sign('(')], words, &[Token::Sign(')')]].concat(),
    };
    Ok(([vec![Token::command("qquad")], words_and_formulas("text", &words)?].concat(), after))
}

/// Words may have formulas among them, between dollar signs.
fn words_and_formulas(command: &str, words: &[Token]) -> Result<Vec<Token>, String> {
    let text = |words: &[Token]| vec![Token::command(command), Token::Group(words.to_vec())];
    let pieces: Vec<&[Token]> = words.split(|token| *token == Token::Sign('$')).collect();
    if pieces.len().is_multiple_of(2) {
        return Ok(text(words));
    }
    let mut all = Vec::new();
    for (index, &piece) in pieces.iter().enumerate() {
        all.extend(if index % 2 == 0 { text(piece) } else { vec![Token::Group(simplified(piece)?)] });
    }
    Ok(if pieces.len() == 1 { all } else { vec![Token::Group(all)] })
}

/// `a \over b` becomes `\frac{a}{b}`. It reaches to the nearest bracket, cell or row on either side.
fn without_infixes(mut tokens: Vec<Token>) -> Vec<Token> {
    while let Some(place) = tokens.iter().position(|it| matches!(it.name(), "over" | "choose" | "atop")) {
        let before = reach(tokens[..place].iter().rev(), ["right", "end"], ["left", "begin"]);
        let mut start = place - before;
        if start > 0 && matches!(tokens[start - 1].name(), "left" | "middle" | "begin") {
            // Their argument is not part of the numerator.
            start += tokens[start..place].iter().position(|token| !token.is_space()).map_or(0, |it| it + 1);
        }
        let end = place + 1 + reach(tokens[place + 1..].iter(), ["left", "begin"], ["right", "end"]);
        let [top, bottom] = [&tokens[start..place], &tokens[place + 1..end]].map(<[Token]>::to_vec);
        let prefix = match tokens[place].name() {
            "over" => vec![Token::command("frac"), Token::Group(top), Token::Group(bottom)],
            "choose" => vec![Token::command("binom"), Token::Group(top), Token::Group(bottom)],
            _ => {
                let rows = [top, vec![Token::command("\\"), Token::Sign(' ')], bottom].concat();
                vec![Token::command("substack"), Token::Group(rows)]
            }
        };
        tokens.splice(start..end, prefix);
    }
    tokens
}

/// How many tokens lie before the first that ends the part of the formula in which they stand.
fn reach<'a>(tokens: impl Iterator<Item = &'a Token>, opening: [&str; 2], closing: [&str; 2]) -> usize {
    let mut depth = 0;
    let is_within = |token: &&Token| {
        depth += i32::from(opening.contains(&token.name())) - i32::from(closing.contains(&token.name()));
        let is_divider = matches!(token.name(), "\\" | "middle") || **token == Token::Sign('&');
        depth > 0 || depth == 0 && !is_divider
    };
    tokens.take_while(is_within).count()
}
