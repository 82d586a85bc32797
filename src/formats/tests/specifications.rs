//! The less travelled parts of each format's specification.

use super::*;

fn graphml(body: &str) -> String {
    format!("<graphml><graph>{body}</graph></graphml>")
}

#[test]
fn dot_has_named_subgraphs_html_and_hyphens() {
    let dot = |body: &str, expected| check(format!("graph {{ {body} }}"), "", "dot", expected, "");
    dot("subgraph g { p } subgraph g { q } z -- subgraph g {}", "z p | z q");
    dot("{ subgraph g { p } } z -- subgraph g { q }", "z q");
    dot("<p> -- q; p -- edge-1--r", "p q | p edge-1 | edge-1 r");
    dot("p [label=<<i>&Eacute;</i><br/>x>] q [label=\"<y|z>\"] p -- q", "É x <y|z>");
    dot("node [shape=record] p [label=\"<f> x|y\"] p -- q", "p q");
}

#[test]
fn a_hub_keeps_to_the_nesting_limit() {
    for level in ["r -- { ", "r -- subgraph s { ", "a -- { "] {
        let text = "graph { r [request=true] ".to_owned() + &level.repeat(200_000);
        check_refusal(text, "", "deeper than 128 levels");
    }
    for (format, opening, level) in [("gml", "", "a [ "), ("gexf", "<gexf>", "<a>"), ("nodelink", "", "[")] {
        check_refusal(
            opening.to_owned() + &level.repeat(200_000),
            &format!("format={format}"),
            "deeper than 128",
        );
    }
}

#[test]
fn one_id_cannot_name_two_nodes() {
    let gexf = "<gexf><graph><node id='1' label='p'/>\n<node id='1' label='q'/></graph></gexf>";
    let gml = "graph [ node [ id 1 label \"p\" ]\nnode [ id 01 label \"q\" ] ]";
    let json = "{\"links\": [], \"nodes\": [{\"id\": 1, \"name\": \"p\"},\n{\"id\": 1, \"name\": \"q\"}]}";
    for text in [gexf, gml, json] {
        check_refusal(text, "", "Line 2: the id “1” is given to two nodes");
    }
}

#[test]
fn graphml_reads_structure_and_not_data() {
    let inner = "<graph><hyperedge><endpoint node='q'/></hyperedge></graph>";
    let node = "<node id='p'><data key='label'>P<!-- -->p</data><data key='d'><edge/></data></node>";
    check(
        graphml(&format!("{node}<hyperedge><endpoint node='p'/>{inner}</hyperedge>")),
        "",
        "graphml",
        "Pp | q",
        "",
    );
    check_refusal(graphml("<locator/>"), "", "in another file");
}

#[test]
fn pajek_and_dimacs_have_dialects() {
    let project = "*Vector v\n*Vertices 2\n7\n8\n*Network n\n*Vertices 2\n1 \"&szlig;\"\n*Edges:4\n1 2\n";
    check(project, "", "pajek", "ß 2", "ignored 4 lines");
    check("p htd 3 2\n1 2 3\n2 1\n", "", "pace", "2 3 | 1", "");
    check("e 0 7\ne 7 8\n", "", "dimacs", "0 7 | 7 8", "no line");
}

#[test]
fn json_is_read_as_libraries_write_it() {
    let links = |text: &str, expected| check(text, "", "nodelink", expected, "");
    links(r#"{"links": [{"source": [1, "NaN"], "target": 2.50, "w": -Infinity}]}"#, "(1, 'NaN') 2.5");
    links(r#"[{"data": {"source": "p", "target": "q"}}, {"data": {"id": "p"}}]"#, "p q");
    links(r#"{"nodes": ["1", "2"], "links": [[0, 1]]}"#, "1 2");
    links(r#"{"links": [], "edges": [["p", "q", 2]], "hyperedges": [{"nodes": ["r"]}]}"#, "p q | r");
    for text in [r#"{"edges": ["a", "b"], "Bob": ["c"]}"#, r#"[{"source": 1, "target": 2}]"#] {
        assert!(!open(text, "").is_ok_and(|reading| reading.inspection.format == "nodelink"));
    }
}

#[test]
fn a_rectangular_matrix_can_be_transposed() {
    let text = "%%MatrixMarket matrix coordinate pattern general\n3 2 3\n1 1\n3 1\n2 2\n";
    check_offer(text, "1 | 1 | 2", "1 3 | 2");
}

#[test]
fn names_that_look_alike_are_noted() {
    check("graph { e\u{301} -- p; é -- q }", "", "dot", "é p | é q", "Unicode composition");
    check("graph { é -- p; e\u{301} -- q }", "", "dot", "é p | é q", "Unicode composition");
    check("graph { tea -- Tea }", "", "dot", "tea Tea", "“Tea” and “tea”");
    let mut collector = Collector::default();
    collector.keeps_spelling = true;
    assert_ne!(collector.topic("é"), collector.topic("e\u{301}"));
}

#[test]
fn graphml_with_hyperedges_has_a_caveat() {
    let wide = crate::Instance::from_requests([["a", "b", "c"]]);
    assert!(write::caveat("graphml", &wide).is_some_and(|caveat| caveat.contains("HIF")));
    assert_eq!(write::caveat("hif", &wide), None);
    assert_eq!(write::caveat("graphml", &crate::Instance::from_requests([["a", "b"]])), None);
}
