//! Tables as scripts and surveys write them, and what is offered where a text is ambiguous.

use super::*;

#[test]
fn what_data_frames_and_arrays_write() {
    for text in [
        ",0,1\n0,7,8\n1,8,9\n2,9,5\n",
        ",u,v\n0,7,8\n1,8,9\n2,9,5\n",
        "   from  to\n0     7   8\n1     8   9\n2     9   5\n",
        "   0  1\n0  7  8\n1  8  9\n2  9  5\n",
        "7.000e+00 8.000e+00\n8.000e+00 9.000e+00\n9.000e+00 5.000e+00\n",
        "source,target\n7,8.0\n8,9.0\n9,5.0\n",
        "#from\tto\n7\t8\n8\t9\n9\t5\n",
        "7 8 # first\n8 9\n9 5 % last\n",
        "| from | to |\n|:--|--:|\n| 7 | 8 |\n| 8 | 9 |\n| 9 | 5 |\n",
        r#"[{"source": 7, "target": 8}, {"target": 9, "source": 8, "w": null}, {"source": 9, "target": 5}]"#,
        "{\"from\": 7, \"to\": 8}\n{\"from\": 8, \"to\": 9}\n{\"from\": 9, \"to\": 5}\n",
        r#"{"source": {"0": 7, "1": 8, "2": 9}, "target": {"0": 8, "1": 9, "2": 5}}"#,
        r#"{"columns": ["source", "target"], "index": [0, 1, 2], "data": [[7, 8], [8, 9], [9, 5]]}"#,
    ] {
        check_plain(text, "7 8 | 8 9 | 9 5");
    }
    check_plain(",0,1,2\n0,7,8,9.0\n1,8,5,\n2,7,,\n", "7 8 9 | 8 5 | 7");
    check_plain("tea,jam,ham\ntea,NA,NA\njam,egg,NA\n", "tea jam ham | tea | jam egg");
}

#[test]
fn what_surveys_write() {
    for text in [
        "When,What do you read?\n2031-03-01 09:00,\"tea, jam\"\n2031-03-01 09:05,jam\n2031-03-02 \
         10:00,\"ham, tea\"\n",
        "Student;Interests\nAl;tea|jam\nBo;jam\nCy;ham|tea\n",
        "id,basket\n1,\"['tea', 'jam']\"\n2,['jam']\n3,\"['ham', 'tea']\"\n",
        "Name,tea,jam,ham\nAl,Y,Y,N\nBo,N,Y,N\nCy,Y,N,Y\n",
        "Name,tea,jam,ham\nAl,✓,✓,\nBo,,✓,\nCy,✓,,✓\n",
        r#"[{"who": "Al", "topics": ["tea", "jam"]}, {"who": "Bo", "topics": ["jam"]},
            {"who": "Cy", "topics": ["ham", "tea"]}]"#,
    ] {
        check_plain(text, "tea jam | jam | tea ham");
    }
    check_plain("from,to\n\"Li, Al\",\"Wu, Bo\"\n\"Wu, Bo\",\"Li, Cy\"\n", "Li, Al Wu, Bo | Wu, Bo Li, Cy");
}

#[test]
fn matrices_with_gaps_and_in_other_shapes() {
    for text in [
        "0 5 inf inf\n5 0 2 inf\ninf 2 0 1\ninf inf 1 0\n",
        ",1,2,3,4\n1,-,1,NA,0\n2,1,-,1,0\n3,0,1,-,1\n4,0,0,1,-\n",
        "0100\n1010\n0101\n0010\n",
        "0\n1 0\n0 1 0\n0 0 1 0\n",
        "array([[0., 1., 0., 0.],\n  [1., 0., 1., 0.],\n  [0., 1., 0., 1.],\n  [0., 0., 1., 0.]])",
        "A = [0 1 0 0\n 1 0 1 0\n 0 1 0 1\n 0 0 1 0];",
        "4\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n",
    ] {
        check_plain(text, "1 2 | 2 3 | 3 4");
    }
}

#[test]
fn a_close_second_is_offered_with_flags_that_give_it() {
    check_offer("1 2 3\n2 3 4\n", "1 2 3 | 2 3 4", "1 2 | 2 3");
    check_offer("1 2 40\n2 3 25\n3 4 90\n", "1 2 | 2 3 | 3 4", "1 2 40 | 2 3 25 | 3 4 90");
    check_offer("Al,x1\nAl,x2\nBo,x1\n", "Al x1 | Al x2 | x1 Bo", "x1 x2 | x1");
    check_offer("0 1 1\n1 0 0\n1 0 0\n", "1 2 | 1 3", "2 3 | 1 | 1");
    check_offer("left,right\na,b\nb,c\nc,a\n", "left right | a b | b c | a c", "a b | b c | a c");
    check_offer("Al - tea, jam\nBo - jam\n", "tea jam | jam", "Al tea | Al jam | jam Bo");
    check_offer("4 3\n1 2\n2 3\n2 4\n", "1 2 | 2 3 | 2 4", "4 3 | 1 2 | 3 2 | 4 2");
    check_offer(",x,y,z\na,1,0,1\nb,1,1,0\n", "x z | x y", "a b | b | a");
    check_offer("a b c\nb d\nc d\nd\n", "a b | a c | b d | c d", "a b c | b d | c d | d");
    check_offer("a: b, c\nb: c, d\nc: e\n", "b c | c d | e", "a b | a c | b c | b d | c e");
}

#[test]
fn the_name_of_the_file_is_evidence() {
    check("a b c\nb d e\n", "name=g.adjlist", "adjlist", "a b | a c | b d | b e", "");
    check("a b c\nb d e\n", "name=g.txt", "sets", "a b c | b d e", "");
    check("4 4\n3 4\n3 4\n1 2\n1 2\n", "name=h.hgr", "hmetis", "3 4 | 3 4 | 1 2 | 1 2", "");
    check("4 4\n3 4\n3 4\n1 2\n1 2\n", "name=h.graph", "metis", "1 3 | 1 4 | 3 2 | 4 2", "");
}

#[test]
fn every_line_that_is_dropped_is_counted() {
    check("# one\na,b\n#two\nb,c\n", "", "edgelist", "a b | b c", "Skipped 2 comment lines");
    check("3 2\n1 2\n2 3\n", "", "edgelist", "1 2 | 2 3", "Skipped line 1 as counts");
    check("V = {a, b, c}\nE = {{a, b}, {b, c}}\n", "", "edgelist", "a b | b c", "no request in 1 statement");
    check_plain("#tea #jam\n# a remark\nham #jam\n", "#tea #jam | #jam ham");
    check("# a\nb\nc\n# b\nc\n", "", "lgl", "a b | a c | b c", "");
}

#[test]
fn a_text_with_no_plausible_reading_is_refused_as_what_it_looks_like() {
    for (text, expected) in [
        ("# nothing\n# here\n", "only comments"),
        ("name: demo\nversion: 2\nlicence: none\n", "YAML"),
        ("[(1, 2),\n (2, 3)\n", "Line 1: a bracket is opened and not closed"),
        ("import networkx as nx\nG = nx.Graph()\nprint(G)\n", "a program's source"),
        ("This is the graph that we drew in the lecture. It has a cycle.\n", "running text"),
        ("a 2\nb {}\nc {}\nb 0\n", "multiline adjacency"),
        ("1 x\n2 y\n#\n1 2\n", "Trivial Graph Format"),
        ("1 0 1\n0 1 1 0 0\n1 1\n0 0 0 1\n", "do not form one"),
    ] {
        check_refusal(text, "", expected);
    }
}

#[test]
fn a_marked_file_is_taken_at_its_word() {
    let text = "# format: sets\na-b\n- x, (y\nAl: 2.0, NA\n---\ne\u{301}, é\n";
    let reading = check(text, "", "sets", "a-b | - x (y | Al: 2.0 NA | --- | e\u{301} é", "");
    assert_eq!(reading.inspection.alternatives, []);
    assert!(reading.inspection.notes.iter().all(|note| !note.contains("comment")));
}

#[test]
fn a_title_above_named_requests_is_no_request() {
    check_plain("What we read\nAl: tea, jam\nBo: jam, ham\n", "tea jam | jam ham");
}

#[test]
fn a_survey_may_number_its_rows_last() {
    let survey = "Name,Subjects,\nAl,\"Art, Law\",0\nBo,Law,1\nCy,\"Maths, Art, Law\",2\n";
    assert_eq!(requests(&open(survey, "").unwrap()), "Art Law | Law | Art Law Maths");
}

#[test]
fn a_symmetric_matrix_has_no_header() {
    for text in ["0 5 2\n5 0 3\n2 3 0", "0,1,2\n1,0,1\n2,1,0"] {
        check(text, "", "matrix", "1 2 | 1 3 | 2 3", "Ignored");
    }
    check("0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0", "", "matrix", "1 2 | 2 3", "header");
}

#[test]
fn an_odd_line_is_skipped_as_a_title_or_noted() {
    for body in ["Ann -> Bob\nBob -> Cy", "Ann-Bob\nBob-Cy", "{Ann, Bob}\n{Bob, Cy}"] {
        check(format!("My friends\n{body}"), "", "edgelist", "Ann Bob | Bob Cy", "Skipped line 1 as a title");
    }
    for text in ["Alice: news, sport\nBob sport, art\nCarol: art, news", "a -> b\nb c\nc -> d"] {
        let notes = open(text, "").unwrap().inspection.notes.join(" ");
        assert!(notes.contains("Line 2 is unlike the others"), "{notes}");
    }
}

pub(super) const SURVEY: &str = "Timestamp,Name,Which topics?,Age\n2031-03-01 09:00,Al,\"tea, jam\",20\n\
    2031-03-01 09:05,Bo,jam,31\n2031-03-02 10:00,Cy,\"ham, tea\",25\n";

#[test]
fn a_survey_says_which_column_was_used() {
    let note = "Used “Which topics?” and ignored 3 other columns.";
    let reading = check(SURVEY, "", "sets", "tea jam | jam | tea ham", note);
    assert!(!reading.inspection.notes.join(" ").contains("weight"));
}

#[test]
fn a_dictionary_of_weighted_neighbours_is_a_graph() {
    check("{'a': {'b': 3, 'c': 1}, 'b': {'c': 2}}", "", "adjlist", "a b | a c | b c", "Ignored 3 weights");
    check("{'Al': {'tea': 3, 'jam': 1}, 'Bo': {'jam': 2}}", "", "sets", "tea jam | jam", "");
}
