//! LaTeX to MathML. Only known tags and attributes get through, so a formula from a stranger's lesson is no
//! more than a formula.

use pulldown_latex::{Parser, RenderConfig, Storage, config::DisplayMode, push_mathml};

use super::{
    simplify::simplified,
    tokens::{self, Token},
};
use crate::picture::markup::Node;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Placing {
    InText,
    OwnLine,
}

const RELATIONS: &[&str] = &["=", "<", ">", "≤", "≥", "≠", "≈", "⇒", "⇔"];
#[rustfmt::skip]
const TAGS: &[&str] = &[
    "math", "mfrac", "mi", "mn", "mo", "mover", "mroot", "mrow", "mspace", "msqrt", "msub", "msubsup", "msup",
    "mtable", "mtd", "mtext", "mtr", "munder", "munderover",
];
#[rustfmt::skip]
const ATTRIBUTES: &[&str] = &[
    "displaystyle", "largeop", "linethickness", "lspace", "mathvariant", "maxsize", "minsize",
    "movablelimits", "rspace", "stretchy", "symmetric", "width",
];
/// The renderer lacks these commands. Each passes through it as a colour, and comes out as a class.
const CLASSES: [(&str, &str, &str); 2] =
    [("boxed", "#010203", "color: rgb(1 2 3)"), ("phantom", "#010204", "color: rgb(1 2 4)")];

/// The error completes "the formula cannot be typeset: …".
pub(crate) fn typeset(latex: &str, placing: Placing) -> Result<Node, String> {
    let written = tokens::read_any_length(latex)?;
    if let Some(name) = tokens::commands(&written).into_iter().find(|name| defines_macro(name)) {
        // A macro can expand without bound.
        return Err(format!("\\{name} defines a macro, which a lesson cannot"));
    }
    let simple = for_renderer(&simplified(&written)?);
    let markup = render(&tokens::write(&simple), placing).map_err(|error| cause(&simple, error))?;
    // The renderer leaves two signs unescaped, and a space out before one attribute.
    let markup = markup.replace("&nbsp;", "\u{a0}").replace("><</", ">&lt;</").replace(">&</", ">&amp;</");
    let markup = markup.replace("\"minsize=", "\" minsize=").replace("><\u{338}</", ">&lt;\u{338}</");
    let document =
        roxmltree::Document::parse(&markup).map_err(|_| "it has a character that cannot be typeset")?;
    Ok(convert(document.root_element()))
}

fn defines_macro(command: &str) -> bool {
    ["def", "edef", "gdef", "xdef", "let", "futurelet", "DeclareMathOperator"].contains(&command)
        || command.ends_with("command")
}

fn for_renderer(tokens: &[Token]) -> Vec<Token> {
    let (mut all, mut rest) = (Vec::new(), tokens.iter());
    while let Some(token) = rest.next() {
        match (token, CLASSES.iter().find(|class| class.0 == token.name())) {
            (_, Some(&(_, colour, _))) => all.extend([Token::command("textcolor"), Token::word(colour)]),
            (Token::Group(inner), _) => all.push(Token::Group(for_renderer(inner))),
            // Its own `\middle` does not stretch. `convert` takes this one out of its row again.
            _ if token.name() == "middle" => {
                let bracket = rest.find(|token| !token.is_space()).cloned();
                all.extend([Token::command("left")].into_iter().chain(bracket));
                all.extend([Token::command("right"), Token::Sign('.')]);
            }
            _ => all.push(token.clone()),
        }
    }
    all
}

fn render(latex: &str, placing: Placing) -> Result<String, String> {
    let storage = Storage::new();
    let events = Parser::new(latex, &storage).collect::<Result<Vec<_>, _>>();
    let events = events.map_err(|error| error.to_string().lines().next().unwrap_or_default().to_owned())?;
    let display_mode = if placing == Placing::OwnLine { DisplayMode::Block } else { DisplayMode::Inline };
    let (mut markup, config) = (String::new(), RenderConfig { display_mode, ..RenderConfig::default() });
    push_mathml(&mut markup, events.into_iter().map(Ok::<_, std::fmt::Error>), config)
        .map_err(|error| error.to_string())?;
    Ok(markup)
}

pub(super) fn is_known_command(name: &str) -> bool {
    let is_unknown = |error: String| error.contains("unknown primitive");
    !defines_macro(name) && !render(&format!("\\{name}"), Placing::InText).is_err_and(is_unknown)
}

/// Its red, green and blue, with commas between them.
pub(super) fn colour_named(name: &str) -> Option<String> {
    let markup = render(&format!("\\textcolor{{{name}}}{{x}}"), Placing::InText).ok()?;
    Some(markup.split_once("rgb(")?.1.split_once(')')?.0.replace(' ', ","))
}

/// The renderer's messages do not name the command at fault, and use the terms of its own code.
fn cause(tokens: &[Token], error: String) -> String {
    if error.contains("unknown primitive")
        && let Some(name) = tokens::commands(tokens).into_iter().find(|name| !is_known_command(name))
    {
        return format!("there is no command \\{name}");
    }
    let plain = [
        ("closed with `\\right", "a \\left has no \\right"),
        ("closed with `\\end", "a \\begin has no \\end of the same name"),
        ("unexpected group closing", "a \\right or an \\end closes nothing"),
        ("environment found", "it names an environment that does not exist"),
        ("expected a delimiter", "\\left, \\middle, \\right and \\big each need a bracket after them"),
        ("expected a token", "a command, a ^ or a _ lacks its argument"),
        ("expected an argument", "a command lacks its argument"),
        ("unkown color", "it names a colour that does not exist"),
        ("alignment not allowed", "& needs an environment such as aligned; for the sign, write \\&"),
        ("new line command", "\\\\ needs an environment such as aligned"),
    ];
    let known = plain.into_iter().find(|(words, _)| error.contains(words));
    known.map_or(error.trim_start_matches("parsing error: "), |(_, cause)| cause).into()
}

fn convert(node: roxmltree::Node) -> Node {
    if !node.is_element() {
        let text = node.text().unwrap_or_default();
        let is_words = node.parent().is_some_and(|parent| parent.has_tag_name("mtext"));
        return Node::Text(if is_words { unescaped(text) } else { text.into() });
    }
    let tag = TAGS.iter().copied().find(|&tag| tag == node.tag_name().name()).unwrap_or("mrow");
    if let Some(bracket) = node.first_child().filter(|child| child.attribute("stretchy") == Some("true"))
        && tag == "mrow"
        && node.children().count() == 1
    {
        return convert(bracket);
    }
    let mut attributes: Vec<_> =
        ATTRIBUTES.iter().filter_map(|&name| Some((name, node.attribute(name)?.to_owned()))).collect();
    // TeX sets it close, as in n^{1/3}.
    if tag == "mo" && node.text() == Some("/") {
        attributes.extend([("lspace", "0".into()), ("rspace", "0".into())]);
    }
    // The styles slant it where the typeface lacks the italic letters that MathML would swap in.
    let is_variable = tag == "mi"
        && node.attribute("mathvariant").is_none()
        && node.text().is_some_and(|text| text.chars().count() == 1 && text.starts_with(char::is_alphabetic));
    let style = node.attribute("style");
    let own_class = CLASSES.iter().find(|class| Some(class.2) == style).map(|class| class.0);
    let of_table =
        node.attribute("class").filter(|class| class.starts_with("menv-") || *class == "mop-negated");
    let class = own_class.or(of_table).or(is_variable.then_some("variable"));
    attributes.extend(class.map(|class| ("class", class.into())));
    attributes.extend(style.filter(|it| own_class.is_none() && is_colour(it)).map(|it| ("style", it.into())));
    Node::Element { tag, attributes, children: node.children().map(convert).collect() }
}

fn is_colour(style: &str) -> bool {
    let numbers = style.trim_start_matches("background-").strip_prefix("color: rgb(");
    numbers.is_some_and(|rest| rest.chars().all(|sign| sign.is_ascii_digit() || " )".contains(sign)))
}

pub(super) fn unescaped(words: &str) -> String {
    let spaced = words.replace("\\,", "\u{2009}").replace('~', "\u{a0}");
    "_%&#${} ".chars().fold(spaced, |text, sign| text.replace(&format!("\\{sign}"), &sign.to_string()))
}

/// A formula in parts, each but the first starting with a relation. MathML breaks no line itself.
pub(crate) fn split_at_relations(formula: Node) -> Vec<Node> {
    let Node::Element { tag, attributes, children } = formula else { return vec![formula] };
    let mut parts: Vec<Vec<Node>> = Vec::new();
    for child in children {
        match parts.last_mut() {
            Some(part) if !is_relation(&child) => part.push(child),
            _ => parts.push(vec![child]),
        }
    }
    parts
        .into_iter()
        .map(|children| Node::Element { tag, attributes: attributes.clone(), children })
        .collect()
}

fn is_relation(node: &Node) -> bool {
    let Node::Element { tag: "mo", children, .. } = node else { return false };
    matches!(&children[..], [Node::Text(sign)] if RELATIONS.contains(&sign.as_str()))
}
