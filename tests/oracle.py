"""Slow, obvious versions of the census and the collapse, in networkx alone, and random graphs."""

from collections import Counter, defaultdict
from itertools import combinations, permutations

import networkx as nx
from hypothesis import strategies as st


@st.composite
def graphs(draw, max_nodes=9):
    """Labelled graphs, directed or not, with loops, edge types and some unlabelled nodes."""
    graph = nx.DiGraph() if draw(st.booleans()) else nx.Graph()
    random = draw(st.randoms(use_true_random=True))
    labels = draw(st.sampled_from([["A"], ["A", "B"], ["A", "B", "A-B", None]]))
    density = draw(st.sampled_from([0.15, 0.3, 0.6]))
    nodes = [f"n{i}" for i in range(draw(st.integers(2, max_nodes)))]
    graph.add_nodes_from((node, {"label": random.choice(labels)}) for node in nodes)
    for u in nodes:
        for v in nodes:
            if (graph.is_directed() or u <= v) and random.random() < density:
                graph.add_edge(u, v, types=random.choice([("x",), ("x",), ("y",), ("x", "y")]))
    return graph


def form(graph, nodes, self_loops="ignore", edge_types=False):
    """The least description of the induced subgraph over all orders of its nodes."""

    def cell(u, v):
        if not graph.has_edge(u, v) or (u == v and self_loops == "ignore"):
            return ()
        return ("edge", *graph[u][v]["types"]) if edge_types and u != v else ("edge",)

    return min(
        (
            tuple(graph.nodes[v]["label"] or "unlabelled" for v in order),
            tuple(cell(u, v) for u in order for v in order),
        )
        for order in permutations(nodes)
    )


def subgraphs(graph, size):
    plain = graph.to_undirected()
    sets = combinations(sorted(graph), size)
    return [
        graph.subgraph(nodes).copy() for nodes in sets if nx.is_connected(plain.subgraph(nodes))
    ]


def classes(graph, size, **options):
    """The connected sets of `size` nodes, grouped by form."""
    found = defaultdict(list)
    for subgraph in subgraphs(graph, size):
        found[form(subgraph, list(subgraph), **options)].append(frozenset(subgraph))
    return found


def form_of_motif(motif, **options):
    graph = nx.DiGraph() if motif.directed else nx.Graph()
    graph.add_nodes_from((i, {"label": label}) for i, label in enumerate(motif.labels))
    for i, edge in enumerate(motif.edges):
        graph.add_edge(*edge, types=motif.edge_types[i] if motif.edge_types else ())
    graph.add_edges_from((v, v) for v in motif.loops)
    return form(graph, list(graph), **options)


def edge_table(graph):
    """{ends: (weight, types)}, without loops."""
    ends = tuple if graph.is_directed() else frozenset
    return {
        ends((u, v)): (data.get("weight", 1), set(data["types"]))
        for u, v, data in graph.edges(data=True)
        if u != v
    }


def quotient(graph, owner):
    """The `edge_table` and the nodes with loops, once each node is replaced by its owner."""
    ends = tuple if graph.is_directed() else frozenset
    weights, types = Counter(), defaultdict(set)
    for u, v, names in graph.edges(data="types"):
        if owner[u] != owner[v]:
            weights[ends((owner[u], owner[v]))] += 1
            types[ends((owner[u], owner[v]))].update(names)
    loops = {owner[v] for v in nx.nodes_with_selfloops(graph)}
    return {key: (weights[key], types[key]) for key in weights}, loops
