use super::*;

#[test]
fn delimiters_quotes_and_padding() {
    for text in [
        "a b 1,5\nb c 2\n",
        "a;b;1,5\nb;c;2,5\n",
        "sep=;\na;b\nb;c",
        " a\t b \t\t\n\t\t\nb\tc\n",
        "\"a\" , \"b\",,\n,,,\nb,c",
        "a -> b\nb -> c\n",
        "a b {}\nb c {'weight': 1, 'x': 2}\n",
        "3.5,a,b\n1,b,c\n",
    ] {
        check(text, "", "edgelist", "a b | b c", "");
    }
    check("1,2,3e0,4,5,6\n1,2\n", "", "sets", "1 2 3 4 5 6 | 1 2", "");
    check("1 2\t5.5\n2\t3 1\n", "", "edgelist", "1 2 | 2 3", "");
    check("New York , \"a, \"\"b\"\"\",,\nsolo one", "", "sets", "New York a, \"b\" | solo one", "");
    check("source,target,note\na,b,\"two\nlines\"\nb,c,\n", "", "edgelist", "a b | b c", "");
}

#[test]
fn titles_and_headers() {
    check(
        "Friends, 2024\n\nWEIGHT;Target;SOURCE\n1;b;a\n2;c;b\n",
        "",
        "edgelist",
        "a b | b c",
        "Skipped line 1 as a title",
    );
    check("Links of the club, by year\n1 2\n2 3\n3 4\n", "", "edgelist", "1 2 | 2 3 | 3 4", "title");
    check("left,right\n1,2\n2,3\n", "", "edgelist", "1 2 | 2 3", "header");
    check("char_1,char_2\nAl,Bo\nBo,Cy\n", "", "edgelist", "Al Bo | Bo Cy", "header");
    check("id,item1,item2,item3\n7,a,b,c\n8,b,,\n", "", "sets", "a b c | b", "header");
    check("Item,Basket ID\ntea,1\njam,1\ntea,2\n", "", "incidence", "tea jam | tea", "");
    // These first lines are data.
    check("topic1,topic2\ntopic2,topic3\n", "", "edgelist", "topic1 topic2 | topic2 topic3", "");
    check("start,end\nend,middle\n", "", "edgelist", "start end | end middle", "");
    check("whole milk\na,b\nb,c\nc,d\n", "", "sets", "whole milk | a b | b c | c d", "");
    check("<b>x</b>, y\ny, <b>z</b>", "", "edgelist", "<b>x</b> y | y <b>z</b>", "");
}

#[test]
fn the_user_can_choose() {
    let text = "who,whom,about\na,b,x\na,c,y\n";
    check(text, "header=yes format=sets", "sets", "a b x | a c y", "");
    check(text, "header=yes columns=WHO,3", "edgelist", "a x | a y", "");
    check(text, "header=yes format=incidence", "incidence", "b c", "");
    check("source,target\na,b\n", "header=no", "edgelist", "source target | a b", "");
    check("0 1 1\n1 0 0\n1 0 0\n", "format=table", "table", "2 3 | 1 | 1", "");
    check_refusal(text, "columns=9,1", "no column “9”");
}

#[test]
fn matrices_with_and_without_names() {
    check("a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", "", "matrix", "a b | b c", "");
    check(";1;2;3\n1;;0,5;\n2;;;1\n3;;;\n", "", "matrix", "1 2 | 2 3", "weight");
    check(",c,b,a\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "", "matrix", "b a | b c", "");
    check("tea,who,jam\nx,Al,x\n,Bo,x\n", "", "table", "tea jam | jam", "");
    check("tea,jam,ham\nTrue,False,True\nFalse,True,False\n", "", "table", "tea ham | jam", "");
    check("1,0,1,0\n0,0,0,0\n0,1,1,0\n", "", "table", "1 3 | 3 2", "1 empty request");
    check("C,B,A,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", "", "matrix", "b a | b c", "");
    check("who,a,b,remark\nAl,1,0,fine\nBo,1,1,late\n", "", "table", "a | a b", "text in 1 column");
    check_refusal(",a,b,c\na,0,1,0\nb,1,0,oops\nc,0,1,0\n", "", "Line 3: expected a number");
    check("% bip unweighted\n1 1\n2 1\n1 2\n", "", "incidence", "1 2 | 1", "");
}
