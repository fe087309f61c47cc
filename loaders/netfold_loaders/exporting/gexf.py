"""GEXF 1.2, the version that both Gephi and networkx read."""

from collections.abc import Iterator, Mapping

from netfold_loaders.exporting.snapshot import EDGE_ATTRIBUTES, NODE_ATTRIBUTES, Files, Snapshot
from netfold_loaders.exporting.xml import DECLARATION, escaped

_BUILT_IN = ("label", "weight")


def write(snapshot: Snapshot) -> Files:
    return {f"network-{snapshot.iteration}.gexf": "\n".join(_lines(snapshot)).encode()}


def _lines(snapshot: Snapshot) -> Iterator[str]:
    yield DECLARATION
    yield '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">'
    direction = "directed" if snapshot.directed else "undirected"
    yield f'  <graph mode="static" defaultedgetype="{direction}">'
    for domain, attributes in (("node", NODE_ATTRIBUTES), ("edge", EDGE_ATTRIBUTES)):
        yield f'    <attributes class="{domain}" mode="static">'
        for name, kind in attributes.items():
            if name not in _BUILT_IN:
                declared = "integer" if kind is int else "string"
                yield f'      <attribute id="{name}" title="{name}" type="{declared}"/>'
        yield "    </attributes>"
    yield "    <nodes>"
    for node, values in snapshot.nodes():
        start = f'id="{escaped(node)}" label="{escaped(values["label"])}"'
        yield f"      <node {start}>{_values(values)}</node>"
    yield "    </nodes>\n    <edges>"
    for i, edge in enumerate(snapshot.edges):
        start = f'id="{i}" source="{escaped(edge.source)}" target="{escaped(edge.target)}"'
        yield f'      <edge {start} weight="{edge.weight}">{_values(edge.attributes)}</edge>'
    yield "    </edges>\n  </graph>\n</gexf>\n"


def _values(values: Mapping[str, object]) -> str:
    listed = "".join(
        f'<attvalue for="{name}" value="{escaped(value)}"/>'
        for name, value in values.items()
        if name not in _BUILT_IN
    )
    return listed and f"<attvalues>{listed}</attvalues>"
