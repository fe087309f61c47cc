"""Node files: their headers, their ids and the levels they give."""

import pytest

from netfold.errors import InputError
from tests.formats.samples import FILES, OTHER_FILES, labels, said

PAIRS = FILES["pairs.txt"]
GUILDS = {"fox": "hunter", "owl": "hunter", "vole": "grazer", "grass": "plant"}


def rows(template):
    return "".join(template.format(*row, i) + "\n" for i, row in enumerate(GUILDS.items()))


@pytest.mark.parametrize(
    ("text", "level"),
    [
        (rows("{} {}"), "kind"),
        (rows("{};{};"), "kind"),
        ("id label\n" + rows("{} {}"), "label"),
        ("Species\tGuild\n" + rows("{}\t{}"), "Guild"),
        ("creature,diet\n" + rows("{},{}"), "diet"),
        ("diet,name\n" + rows("{1},{0}"), "diet"),
        ("Our survey\n\nID,Label,diet,mass\n" + rows("{},,{},0.{}5"), "diet"),
        ('"name" "diet"\n' + rows('"{2}" "{0}" "{1}"'), "diet"),
        ('"diet"\n' + rows('"{0}" "{1}"'), "diet"),
        (",diet\n" + rows("{},{}"), "diet"),
        ("#OTU ID\tdiet\n" + rows("{}\t{}"), "diet"),
        ("SUID,shared name,selected,diet\n" + rows("{2},{0},false,{1}"), "diet"),
    ],
)
def test_layouts(read, text, level):
    network = read(PAIRS, nodes={"kind.txt": text})
    assert (list(network.levels), labels(network)) == ([level], GUILDS)


def test_a_first_node_without_edges_is_no_header(read):
    assert len(read(PAIRS, nodes={"kind.txt": "moss fungus\n" + rows("{} {}")})) == 5
    assert len(read(PAIRS, nodes={"kind.txt": "moss,plant\n" + rows("{},{}")})) == 5
    doubtful = {"kind.txt": "moss,fungus\n" + rows("{},{}")}
    assert "--no-nodes-header" in said(read(PAIRS, nodes=doubtful))
    assert len(read(PAIRS, nodes=doubtful, nodes_header=False)) == 5


def test_a_node_called_like_a_column(read):
    assert len(read("gene rna\n", nodes={"kind.txt": "gene A\nrna B\n"})) == 2


def test_gephis_label_is_a_name_and_not_the_first_level(read):
    network = read("1 2\n", nodes={"n.csv": "Id,Label,class\n1,Ann,x\n2,Bob,x\n"})
    assert (network.names, list(network.levels)) == (("Ann", "Bob"), ["class", "Label"])


def test_options_choose_ids_and_levels(read):
    table = {"n.csv": "id,code,diet,mass\n" + rows("{2},{0},{1},0.{2}5")}
    network = read(PAIRS, nodes=table, id_column="code", label_columns=["mass", "3"])
    assert (list(network.levels), labels(network, "diet")) == (["mass", "diet"], GUILDS)
    assert read(FILES["web.gml"], id_column="id").ids == tuple("1234")


def test_files_share_a_level_unless_they_disagree(read):
    halves = {"a.csv": "id,diet\nfox,meat\nowl,meat\n", "b.csv": "id,diet\nvole,grass\n"}
    assert list(read(PAIRS, nodes=halves).levels) == ["diet"]
    rivals = halves | {"b.csv": "id,diet\nfox,voles\n"}
    assert list(read(PAIRS, nodes=rivals).levels) == ["diet", "b.diet"]


@pytest.mark.parametrize(
    ("network", "text", "node"),
    [
        (OTHER_FILES["biogrid.txt"], "AAA x\nBBB y\nCCC y\n", "11"),
        (OTHER_FILES["mitab.txt"], "p x\nq y\nr y\n", "uniprotkb:p"),
        ("protein1 protein2 combined_score\n7.A 7.B 900\n", "A x\nB y\n", "7.A"),
        (FILES["web.net"], "1 x\n2 y\n3 y\n4 y\n", "fox"),
    ],
)
def test_nodes_are_found_by_their_other_names(read, network, text, node):
    found = read(network, nodes={"kind.txt": text})
    assert labels(found)[node] == "x"
    assert len(found) == len(read(network))
    assert "matched" in said(found)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("fox A\nowl B\nfox C\n", "line 3: node 'fox' has two labels"),
        ("fox A\nowl B\nvole big C\n", "line 3: expected 2 fields"),
        ("id,diet\n,meat\n", "line 2: the row has no id"),
        ("id,diet\n", "lists no nodes"),
        ("source,target\nfox,vole\n", "list of edges"),
        ("*Vertices 2\n1\n1\n", "has 2 vertices, and the network has 4"),
    ],
)
def test_faults_are_named(read, text, message):
    with pytest.raises(InputError, match=rf"kind\.txt.*{message}"):
        read(FILES["web.net"], nodes={"kind.txt": text})
