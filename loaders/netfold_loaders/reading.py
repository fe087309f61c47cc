"""From a network file and its node files to a `Network`."""

from collections.abc import Sequence

from netfold.builder import NetworkBuilder
from netfold.errors import InputError
from netfold.network import Network
from netfold_loaders.files import InputFile
from netfold_loaders.options import ReadOptions
from netfold_loaders.supernoder import read_edges, read_nodes


def read(file: InputFile, nodes: Sequence[InputFile], options: ReadOptions) -> Network:
    stems = [each.stem for each in nodes]
    if repeated := next((stem for stem in stems if stems.count(stem) > 1), None):
        raise InputError(f"two files would both name the level {repeated!r}", field="nodes")

    builder = NetworkBuilder()
    read_edges(file, builder)
    listed = set().union(*(read_nodes(each, builder) for each in nodes))
    if options.directed is None:
        builder.notices.append("Read as undirected; --directed keeps the direction of edges.")
    only = listed if nodes and not options.keep_unlisted else None
    network = builder.build(directed=bool(options.directed), only=only)
    if not len(network):
        raise file.error("the file holds no nodes or edges")
    return network
