"""One iteration of the paper's pipeline with H1, as one would write it in networkx."""

import random
from collections import defaultdict
from collections.abc import Iterator

import networkx as nx

Instance = tuple[int, ...]


def reduce_once(graph: nx.Graph, size: int, threshold: int) -> tuple[int, nx.Graph]:
    """The instances of the motifs, and the folded graph. Nodes are integers with a `label`."""
    instances = [
        x for each in _classes(graph, size, threshold) if len(each) >= threshold for x in each
    ]
    chosen = max((_disjoint(instances, random.Random(seed)) for seed in range(5)), key=len)
    supernode = {node: group for group in chosen for node in group}
    folded = nx.relabel_nodes(graph, supernode)
    folded.remove_edges_from(list(nx.selfloop_edges(folded)))
    return len(instances), folded


def _classes(graph: nx.Graph, size: int, threshold: int) -> Iterator[list[Instance]]:
    """Group by labels and degrees, and split the frequent groups by isomorphism."""
    groups = defaultdict(list)
    for root in graph:
        for nodes in _extended(graph, (root,), [v for v in graph[root] if v > root], size):
            degrees = graph.subgraph(nodes).degree
            groups[tuple(sorted((graph.nodes[v]["label"], d) for v, d in degrees))].append(nodes)
    for group in (each for each in groups.values() if len(each) >= threshold):
        classes: list[list[Instance]] = []
        for nodes in group:
            for each in classes:
                if nx.is_isomorphic(graph.subgraph(nodes), graph.subgraph(each[0]), dict.__eq__):
                    each.append(nodes)
                    break
            else:
                classes.append([nodes])
        yield from classes


def _extended(
    graph: nx.Graph, nodes: Instance, options: list[int], size: int
) -> Iterator[Instance]:
    if len(nodes) == size:
        yield nodes
        return
    seen = set(nodes).union(*(graph[v] for v in nodes))
    for i, node in enumerate(options):
        fresh = [v for v in graph[node] if v > nodes[0] and v not in seen]
        yield from _extended(graph, (*nodes, node), options[i + 1 :] + fresh, size)


def _disjoint(instances: list[Instance], chance: random.Random) -> list[Instance]:
    taken, chosen = set(), []
    for nodes in chance.sample(instances, len(instances)):
        if taken.isdisjoint(nodes):
            taken.update(nodes)
            chosen.append(nodes)
    return chosen
