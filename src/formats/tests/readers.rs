use super::*;

/// One small file of each format, with its name and its requests.
pub(super) const SAMPLES: &[(&str, &str, &str)] = &[
    ("sets", "tea, red wine, jam\njam\njam, tea\n", "tea red wine jam | jam | tea jam"),
    ("edgelist", "Source,Target,Weight\nZoé,Bo,1.5\nBo,Cy,2\nCy,Bo,1\n", "Zoé Bo | Bo Cy"),
    ("incidence", "request,topic\nr,a\ns,b\nr,c\n", "a c | b"),
    ("matrix", ",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,1\n", "a b | b c"),
    ("table", "who,a,b,c\nAl,1,0,1\nBo,0,1,0\n", "a c | b"),
    ("hmetis", "2 4 11\n9 1 2\n8 2 3 4\n1\n1\n1\n1\n", "1 2 | 2 3 4"),
    ("metis", "3 2 1\n2 7\n1 7 3 9\n2 9\n", "1 2 | 2 3"),
    ("pace", "c remark\np hs 3 3\n1 2 3\n2\n2\n", "1 2 3 | 2 | 2"),
    ("pace", "p tw 3 2\n1 2\n3 2\n", "1 2 | 2 3"),
    ("dimacs", "c remark\np edge 4 3\ne 1 2\ne 2 1\ne 2 3\n", "1 2 | 2 3"),
    ("mtx", "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 0.5\n2 2 1\n3 1 2\n", "1 2 | 1 3"),
    ("mtx", "%%MatrixMarket matrix array integer general\n2 3\n1\n0\n1\n1\n0\n1\n", "1 2 | 2 3"),
    (
        "pajek",
        "*Vertices 3\n1 \"Zoé B\" 0 0\n2 b 0 1\n3 c 1 1\n*Arcs\n1 2 1.5\n*Edgeslist\n3 1 2\n",
        "Zoé B b | Zoé B c | b c",
    ),
    (
        "gml",
        "Creator \"x\"\ngraph [\nedge [ source 1 target 2 ]\nnode [ id 1 label \"A&amp;B\" ]\n\
         node [ id 2 ]\n]\n",
        "A&B 2",
    ),
    (
        "dot",
        "// c\nstrict digraph g {\nrankdir=LR; node [shape=box]\na [label=\"A\\nB\"]\n\
         a:p -> {b; \"c\" + \"d\"} -> -1.5\n}\n",
        "A B b | A B cd | b -1.5 | cd -1.5",
    ),
    (
        "graphml",
        "<graphml>\n<key id=\"k\" attr.name=\"name\"/><graph>\n\
         <node id=\"a\"><data key=\"k\">Zoé</data></node><node id=\"b\"/>\n\
         <edge source=\"a\" target=\"b\"/>\n<hyperedge><endpoint node=\"a\"/><endpoint \
         node=\"b\"/><endpoint node=\"c\"/></hyperedge>\n</graph></graphml>\n",
        "Zoé b | Zoé b c",
    ),
    (
        "gexf",
        "<gexf><graph>\n<nodes><node id=\"0\" label=\"x\"/><node id=\"1\" label=\"x\"/></nodes>\n\
         <edges><edge source=\"0\" target=\"1\"/></edges></graph></gexf>",
        "x (0) x (1)",
    ),
    (
        "hif",
        "{\"incidences\": [\n{\"edge\": 1, \"node\": \"a\"},\n{\"edge\": 2, \"node\": 5},\n\
         {\"edge\": 1, \"node\": 5}]}",
        "a 5 | 5",
    ),
    (
        "xgi",
        "{\"node-data\": {\"1\": {\"name\": \"one\"}},\n\"edge-dict\": {\"z\": [\"1\", 2], \"a\": [2]}}",
        "one 2 | 2",
    ),
    (
        "nodelink",
        "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}],\n\"links\": [{\"source\": 1, \"target\": 0}]}",
        "b a",
    ),
    (
        "nodelink",
        "{\"elements\": {\"nodes\": [{\"data\": {\"id\": \"a\"}}],\n\
         \"edges\": [{\"data\": {\"source\": \"a\", \"target\": \"b\"}}]}}",
        "a b",
    ),
];

#[test]
fn each_format_is_recognised_by_content_and_can_be_named() {
    for &(format, text, expected) in SAMPLES {
        check(text, "name=wrong.hgr", format, expected, "");
        check(text, &format!("format={format}"), format, expected, "");
    }
}

#[test]
fn all_that_is_dropped_is_counted() {
    let text = "p edge 9 5\ne 1 2 7\ne 2 1\ne 3 3\n";
    for note in [
        "promises 5 edges, but the file has 3",
        "Ignored 1 weight",
        "1 self-loop",
        "Merged 1 repeated request",
        "7 unrequested topics",
    ] {
        check(text, "", "dimacs", "1 2", note);
    }
    check(text, "repeats=keep", "dimacs", "1 2 | 1 2", "Kept 1 repeated");
    check("# Nodes: 3 Edges: 9\n# FromNodeId ToNodeId\n1 2\n", "", "edgelist", "1 2", "promises 9 edges");
    check("4 5\n1 2\n2 3\n1 3\n", "", "edgelist", "4 5 | 1 2 | 2 3 | 1 3", "would promise 4 requests");
    check(r#"{"incidences": [], "extra": 1}"#, "", "hif", "", "no field “extra”");
}

#[test]
fn a_blank_line_is_a_vertex_in_metis() {
    check("4 2\n3\n\n1 4\n3\n", "", "metis", "1 3 | 3 4", "1 unrequested topic");
}

#[test]
fn positions_are_kept_with_north_up() {
    let reading = check("graph { a [pos=\"0,0\"] b [pos=\"0,9!\"] a -- b }", "", "dot", "a b", "");
    assert!(matches!(reading.positions.as_deref(), Some([a, b]) if a.x == b.x && a.y > b.y));
    assert_eq!(
        check("graph { a [pos=\"0,0\"] a -- b }", "", "dot", "a b", "Ignored the positions").positions,
        None
    );
}

#[test]
fn a_mistake_is_named_with_its_line() {
    check_refusal("2 3\n1 2\n2 x\n", "name=x.hgr", "Line 3: expected a topic number, but found “x”");
    check_refusal("2 3\n1 2\n2 4\n", "name=x.hgr", "Line 3: topic 4 is outside");
    check_refusal("3 3\n1 2\n", "name=x.hgr", "Line 1: the header promises 3 requests");
    check_refusal("5 4\n2 3 5\n1\n", "name=x.graph", "Line 1: the header promises 5 vertices");
    check_refusal("My graph\np edge 2 1\ne 1\n", "", "Line 3: a topic number is missing");
    check_refusal("a, b\n\"c, d\n", "", "Line 2: a quotation mark");
    check_refusal("source,target\na,b\nc\n", "", "Line 3: column 2 is empty");
    check_refusal("graph {\na -- ;\n}", "", "Line 2: expected a name");
    check_refusal("graph [\nedge [ source 1 ]\n]", "", "Line 2: this edge has no target");
    check_refusal("\n<graphml><graph>\n<node/></graph></graphml>", "", "Line 3: this <node> has no id");
    check_refusal(
        "{\"incidences\": [\n{\"edge\": 1}]}",
        "",
        "Line 2: an incidence lacks the required “node”",
    );
    check_refusal("{\"links\": [\n{\"source\": 1,, }]}", "", "Line 2: the JSON is not valid");
}
