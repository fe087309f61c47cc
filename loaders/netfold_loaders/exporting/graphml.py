"""GraphML."""

from collections.abc import Iterator, Mapping

from netfold_loaders.exporting.snapshot import EDGE_ATTRIBUTES, NODE_ATTRIBUTES, Files, Snapshot
from netfold_loaders.exporting.xml import DECLARATION, escaped


def write(snapshot: Snapshot) -> Files:
    return {f"network-{snapshot.iteration}.graphml": "\n".join(_lines(snapshot)).encode()}


def _lines(snapshot: Snapshot) -> Iterator[str]:
    yield DECLARATION
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for domain, attributes in (("node", NODE_ATTRIBUTES), ("edge", EDGE_ATTRIBUTES)):
        for name, kind in attributes.items():
            declared = "int" if kind is int else "string"
            yield f'  <key id="{name}" for="{domain}" attr.name="{name}" attr.type="{declared}"/>'
    direction = "directed" if snapshot.directed else "undirected"
    yield f'  <graph id="iteration-{snapshot.iteration}" edgedefault="{direction}">'
    for node, values in snapshot.nodes():
        yield f'    <node id="{escaped(node)}">{_data(values)}</node>'
    for edge in snapshot.edges:
        ends = f'source="{escaped(edge.source)}" target="{escaped(edge.target)}"'
        yield f"    <edge {ends}>{_data(edge.attributes)}</edge>"
    yield "  </graph>\n</graphml>\n"


def _data(values: Mapping[str, object]) -> str:
    return "".join(f'<data key="{name}">{escaped(value)}</data>' for name, value in values.items())
