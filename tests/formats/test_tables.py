"""Edge lists, adjacency lists, CSV, matrices, SIF and workbooks. In a case, | ends a line."""

import io

import openpyxl
import pytest

from explorer.formats import read_graphs
from tests.formats.helpers import check, content, noted, read, refusal, spelled


def lines(text):
    return text.replace("|", "\n") + "\n"


@pytest.mark.parametrize(
    "text",
    [
        "a b|b c",
        "  a   b  ||\tb\t\tc",
        "a\tb|b c",
        "a\N{NO-BREAK SPACE}b|b c",
        "a b # first|// between|b c %second",
        "a b 0.5|b c",
        "a b 0,5|b c 1,5",
        "a b {}|b c {'weight': 1, 'kind': 'x y'}",
        "a b 2020-01-01|b c 2020-01-02",
        "a b friend|b c foe",
        "source target|a b|b c",
        "My small network|from to|a b|b c",
        "a,b|b,c",
        "a, b,|b, c,",
        "'a','b'|'b','c'",
        "sep=;|a;b|b;c",
        "Source,Target|a,b|b,c",
        '"SOURCE","TARGET"|"a","b"|"b","c"',
        "Weight;Target;Source|1,5;a;b|2;b;c",
        "Id\tType\tSource\tTarget|1\t\ta\tb|2\t\tb\tc",
        "from_id,to_id|a,b|,|b,c",
        "Friends, 2024;;|;;|Source;Target;W|a;b;1|;;|b;c;2",
        "Friends|Exported today||Source,Target|a,b|b,c",
        ",,|,Von,Nach|,a,b|,b,c",
        "Source,Target|a,b|Source,Target|b,c",
        'Source,Target,Note|a,b,"two|lines, and a comma"|b,c,',
        ",source,target|0,a,b|1,b,c",
        ",0,1|0,a,b|1,b,c",
        "0,1|a,b|b,c",
        "protein1 protein2 score|a b 900|b c 150",
        "Person,Friend|a,b|b,c",
        "year,hero,pal|1999,a,b|2000,b,c",
        "a,knows,b|b,knows,c",
        "a: b|b: c",
        "Source,Target,Weight|a,b,1|b,c,2|Total,,3",
        "```csv|a,b|b,c|```",
        "a b|b a c|c b",
    ],
)
def test_a_path_however_it_is_laid_out(text):
    check(lines(text), "a~b b~c")


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("01 1|1 2", "01~1 1~2"),
        ("-1 2|2 -3", "-1~2 2~-3"),
        ("123456789012345678901 1", "123456789012345678901~1"),
        ("Zoë Lee,a|Zoe\u0308\u00a0Lee,b", "Zoë_Lee~a Zoë_Lee~b"),
        (",ANN,BOB|Ann,0,1|Bob,1,0", "Ann~Bob"),
        ("a A|A b", "a~A A~b"),
        ("Source,Target|1.0,2.0|2,3", "1~2 2~3"),
        ("1,0;2,0|2,0;3,0", "1~2 2~3"),
        ("1.000000000000000000e+00 1e+05", "1~100000"),
        ("1.1 1.10|1.0 1", "1.1~1.10 1.0~1"),
        ('Source,Target|"Lee, A",b|b,"""B"""', 'Lee,_A~b b~"B"'),
        ('Source,Target|5" disk,b|b,3" disk', '5"_disk~b b~3"_disk'),
        ("Lee, A;Day, B|Day, B;Fox, C", "Lee,_A~Day,_B Day,_B~Fox,_C"),
        ("New York\tBoston|Boston\tLos Angeles", "New_York~Boston Boston~Los_Angeles"),
        ('"New York" Boston|Boston Rome', "New_York~Boston Boston~Rome"),
        ("Jean-Luc Mary|Mary Bob", "Jean-Luc~Mary Mary~Bob"),
        ("n-1 n-2|n-2 n-3", "n-1~n-2 n-2~n-3"),
        ("Links|n-1,n-2|n-2,n-3", "n-1~n-2 n-2~n-3"),
        ("GO:1 GO:2|GO:2 GO:3", "GO:1~GO:2 GO:2~GO:3"),
        ("f(x) [g]|[g] h", "f(x)~[g] [g]~h"),
        ("(0, 0) (1, 0) {}|(0, 0) (0, 1) {}", "(0,_0)~(1,_0) (0,_0)~(0,_1)"),
        ("ann #py|#py bob", "ann~#py #py~bob"),
        ("source a|source b|a target", "source~a source~b a~target"),
        ("v1,v2|v3,v4|v4,v5", "v1~v2 v3~v4 v4~v5"),
        ("p q|c d", "p~q c~d"),
        ("graph node|node edge", "graph~node node~edge"),
        ("Source,Target|a,b|c,", "a~b c"),
        ("My graph, 2024|1,2|2,3", "1~2 2~3"),
        ("4|0 1|1 2", "0~1 1~2 3"),
        ("1 2 3|2 3|3|4", "1~2 1~3 2~3 4"),
        ("1 2 3|2 1 3|3 1 2", "1~2 1~3 2~3"),
        ("New York: Rome, Los Angeles|Oslo:", "New_York~Rome New_York~Los_Angeles Oslo"),
        ("0: [1, 2]|1: [0]", "0~1 0~2"),
    ],
)
def test_names_and_lists(text, graph):
    check(lines(text), graph)


def test_bars_and_markdown_tables():
    check("a|b\nb|c\n", "a~b b~c")
    check("| From | To |\n|:--|---|\n| a | b |\n| b | c |\n", "a~b b~c")


def test_snap_with_both_directions_loops_and_more_columns():
    text = "# Directed graph\r\n# From\tTo\r\n1\t2\t1\t99\r\n2\t1\t1\t98\r\n7\t7\t3\t97\r\n"
    imported = check(text, "1~2 7")
    assert (imported.format, imported.loops_dropped) == ("edgelist", 1)
    for phrase in ("directions", "1 loop", "1 repeated edge", "weights"):
        assert noted(imported, phrase)


def test_konect_numbers_the_sides_of_a_bipartite_graph_apart():
    check("% sym unweighted\n% 2 3 3\n1 2\n2 3\n", "1~2 2~3")
    assert check("% bip unweighted\n1 1\n1 2\n2 1\n", "r1~c1 r1~c2 r2~c1").loops_dropped == 0


def test_fewer_edges_than_a_comment_declares():
    assert noted(read("# Nodes: 9 Edges: 8\n1 2\n2 3\n"), "only 2 of the 8")
    assert refusal("# Nodes: 9 Edges: 8\n1 2\n2 3").line == 3


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        ("01 1", "'01' and '1'"),
        ("Ann bob|ann bob", "'Ann' and 'ann'"),
        ("1 2|2 x|3 4", "line 2 has 'x'"),
        ("#REF!,a|a,b", "missing value"),
        ("1 2|１ 3", "'1' and '１'"),
        (",a,b|a,NA,1|b,1,NA", "'NA' for no edge"),
        ("a,NA|b,NA", "missing value"),
        ("1 2|#2 3|3 4", "1 comment"),
        ("u v|1 2|2 3", "edgelist-no-header"),
        ("Friends|a,b|b,c", "'Friends' as a title"),
        ("from,to|a,b|,c", "an end missing"),
        ("0,1,5|1,2,3|2,0,4", "csv-adjacency"),
        ("0,1,1|1,0,0|1,0,0", "csv-edges"),
        ("3 3|2 3|1 3|1 2", "edgelist"),
        (",a,b,c|a,0,1,0|b,0,0,1|c,1,0,0", "directions"),
        (",a,b|a,0,2.5|b,2.5,0", "weights"),
    ],
)
def test_what_is_assumed_is_said(text, phrase):
    assert noted(read(lines(text)), phrase)


@pytest.mark.parametrize(
    ("text", "line", "readings"),
    [
        ("1 2|2 3|4", 3, {"edgelist-isolated": "1~2 2~3 4"}),
        ("1 2 3|2 4", 1, {"adjlist": "1~2 1~3 2~4", "edgelist": "1~2 2~4"}),
        ("a b c|b c", 1, {"adjlist": "a~b a~c b~c", "edgelist": "a~b b~c"}),
        (
            "Hero,Pal|Ann,Bob|Bob,Cy",
            1,
            {"csv-header": "Ann~Bob Bob~Cy", "csv-no-header": "Hero~Pal Ann~Bob Bob~Cy"},
        ),
        ("4 2|0 1|1 2", 1, {"edgelist-counted": "0~1 1~2 3", "edgelist-no-header": "4~2 0~1 1~2"}),
        (
            "0,1,1,0|1,0,0,0",
            2,
            {"csv-biadjacency": "r1~c2 r1~c3 r2~c1 c4", "csv-edges": "0~1"},
        ),
        (
            "who,tea,pop|Ann,3,0|Bob,0,2",
            1,
            {"csv-biadjacency": "Ann~tea Bob~pop", "csv-header": "Ann~3 Bob~0"},
        ),
        (
            ",a,B|a,0,1|x,1,0",
            1,
            {"csv-adjacency": "a~x", "csv-biadjacency": "ra~cB rx~ca"},
        ),
    ],
)
def test_an_ambiguous_file_names_choices_that_work(text, line, readings):
    error = refusal(lines(text))
    assert (error.line, error.choices) == (line, tuple(readings))
    for format, graph in readings.items():
        assert format in str(error)
        check(lines(text), graph, format=format)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("1 2|oops|3 4", 2, "two names"),
        ("1 2|2 3|3, 4", 3, "separator"),
        ("Source,Target|a,b|Lee, A,b", 3, "at most the 2 cells"),
        ('Source,Target|a,b|b,"c', 3, "never closed"),
        ("Source,Target,Weight|a,b,1|b,c,2|c,d", 4, "middle of a row"),
        (",a,b,c|a,0,1,1|b,1,0,0|c,1,0", 4, "row of 3 entries"),
        (",a,b,c|a,0,1,1|b,1,0,0", 3, "cut short"),
        (",a,a|a,0,1|a,1,0", 3, "twice"),
        (",a,b,c|a,0,2,3|b,2,#REF!,4|c,3,4,0", 3, "'#REF!' is no number"),
        (",e,f,g|a,0,1,1|b,1,o,0|c,1,0,0", 3, "'o' is no number"),
        ("a pp b|b pp", 2, "no target"),
    ],
)
def test_malformed(text, line, cause):
    error = refusal(lines(text).rstrip("\n"))
    assert error.line == line and cause in str(error)


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c|a,0,1,1|b,1,0,0|c,1,0,0",
        "name;a;b;c|a;0;1,0;1,0|b;1,0;0;0|c;1,0;0;0",
        '"a" "b" "c"|"a" 0 1 1|"b" 1 0 0|"c" 1 0 0',
        "a,b,c|0,1,1|1,0,0|1,0,0",
        "a,0,1,1|b,1,0,0|c,1,0,0",
        ",a,b,c|c,1,0,0|a,0,1,1|b,1,0,0",
        ",a,b,c|a,,x,x|b,x,,|c,x,,",
        "\ta\tb\tc|a\t-\t1\t1|b\t\t-\t0|c\t\t\t-",
        "Who knows whom,,,|,,,|,a,b,c|a,0,1,1|b,1,0,0|c,1,0,0",
    ],
)
def test_adjacency_matrix_with_names(text):
    assert check(lines(text), "a~b a~c").format == "csv-adjacency"


def test_matrices_with_numbers_or_no_names():
    check(lines("0 1 1 0|1 0 0 0|1 0 0 0|0 0 0 0"), "1~2 1~3 4")
    check(lines(",0,1,2|0,0,1,1|1,1,0,0|2,1,0,0"), "0~1 0~2")
    check(lines("0,1,2|0,1,1|1,0,0|1,0,0"), "0~1 0~2")
    two_mode = check(lines(",e,f|Ann,3,0|Bob,1,2|Cy,0,0"), "Ann~e Bob~e Bob~f Cy")
    assert two_mode.format == "csv-biadjacency"


def test_sif_with_spaces_many_targets_and_a_lone_vertex():
    text = "gene A\tbinds to\tgene B\tC\nlone gene\nC\tbinds to\tD\n"
    check(text, "gene_A~gene_B gene_A~C C~D lone_gene", "g.sif")
    assert check("a pp b c\nd\nb pd e\n", "a~b a~c b~e d").format == "sif"
    assert refusal("a\tpp\tb\nb pp c\n", "g.sif").line == 2


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("rows", "graph"),
    [
        (
            [["Friends"], [], ["w", "Source", "Target"], [2, 1.0, "Lee, A"], [], [3, "1", 2]],
            "1~Lee,_A 1~2",
        ),
        ([[], [None, 1, 2], [None, 2, 3]], "1~2 2~3"),
        ([["from", "to", "note"], ["01", 1], ["a b", None]], "01~1 a_b"),
        ([[None, "a", "b", "c"], ["a", None, 1], ["b", 1], ["c"]], "a~b c"),
        ([[None, "e", "f"], ["Ann", 1, 0], ["Bob", True, 1]], "Ann~e Bob~e Bob~f"),
    ],
)
def test_workbook(rows, graph):
    assert check(workbook(Sheet=rows), graph).format == "xlsx"


def test_each_sheet_of_edges_is_a_graph():
    data = workbook(Nodes=[["Id"], ["a"]], May=[["a", "b"]], Empty=[], June=[["b", "c"]])
    found = list(read_graphs(data, "club.xlsx"))
    assert [content(i.drawn.graph) for i in found] == [spelled("a~b"), spelled("b~c")]
    assert [i.drawn.name for i in found] == ["club May", "club June"]
    assert noted(found[0], "not 'Nodes'")


def test_a_workbook_takes_the_same_choices_as_csv():
    data = workbook(Pals=[[], ["Hero", "Pal"], ["Ann", "Bob"], ["Bob", "Cy"]])
    error = refusal(data)
    assert error.line == 2 and "sheet 'Pals'" in str(error)
    check(data, "Ann~Bob Bob~Cy", format=error.choices[0])
    assert "Excel workbook" in str(refusal(data, format="gml"))
