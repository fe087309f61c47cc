"""From public files to a reduction."""

import csv

from netfold_service.store.networks import find_network, read_network
from tests.hierarchies.toys import annotated, labels


def test_von_mering_reaches_a_stored_reduction_at_go_depth_3(
    cli, reference, database, name, ontology_name
):
    edges = reference / "data/vonmering/edges.tsv"
    obo = reference / "data/go/gene_ontology.1_2.obo.gz"
    gaf = reference / "data/go/gene_association.sgd.gz"
    assert cli("ontology", "load", ontology_name, obo).status == 0
    loaded = cli("load", name, edges, "--ontology", ontology_name, "--annotations", gaf, "--json")
    options = "--level", "depth-3", "--method", "h1", "--iterations", 1
    reduction = cli("reduce", "--network", name, *options, "--json").json

    summary, report = loaded.json, loaded.json["annotation"]
    assert (report["annotated"], report["matched"]) == (2464, {"symbol": 142, "synonym": 2447})
    assert abs(summary["nodes"] - summary["unlabelled"]["depth-3"] - 2450) < 15
    assert reduction["id"] and reduction["iterations"][0]["supernodes"] > 300
    assert "cellular metabolic process (GO:0044237)" in cli("history", reduction["id"]).out
    assert read_network(database, find_network(database, name)) == annotated(edges, obo, gaf)


def test_the_mojave_food_web_reduces_by_order(cli, reference):
    edges, nodes = (
        reference / f"data/formats/gephi_csv/mojave_{x}.csv" for x in ("edges", "nodes")
    )
    with nodes.open(encoding="utf-8-sig") as table:
        orders = {row["Id"]: row["order"] for row in csv.DictReader(table) if row["order"] != "NA"}
    assert labels(annotated(edges, nodes), "order") == orders

    options = "--level", "order", "--method", "h1", "--json"
    by_taxonomy = cli("reduce", edges, "--ontology", nodes, *options).json["iterations"][0]
    by_column = cli("reduce", edges, "--nodes", nodes, "--missing", "NA", *options).json
    assert by_taxonomy["motifs"] == by_column["iterations"][0]["motifs"]
    assert by_taxonomy["supernodes"] > 50 and by_taxonomy["motifs"][0]["directed"]


def test_the_papers_yeast_folds_more_at_coarser_levels(cli, reference):
    yeast = reference / "data/yeast"
    nodes = [x for level in (1, 3, 4) for x in ("--nodes", yeast / f"L{level}.txt")]
    options = "--missing", "-", "--unlabelled", "exclude", "--method", "h1", "--json"
    rows = cli("levels", yeast / "edges.txt", *nodes, *options).json["levels"]
    assert rows[0]["supernodes"] > rows[1]["supernodes"] > rows[2]["supernodes"]
    assert all(row["nodes"] == 2361 - 2 * row["supernodes"] for row in rows)
