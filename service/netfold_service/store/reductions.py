"""Writing the iterations of a reduction back, and replaying them."""

from collections.abc import Callable
from dataclasses import asdict

from netfold.context import Context
from netfold.history import Group, Reduction, Step
from netfold.models.census import Motif
from netfold.models.reduction import Iteration, ReductionParameters
from netfold_service.store.analyses import find_analysis
from netfold_service.store.database import Database, Run
from netfold_service.store.drafts import drafting
from netfold_service.store.networks import find_network, read_network


def store_step(
    database: Database,
    network_key: str,
    id: str,
    reduction: Reduction,
    step: Step,
    context: Context,
    hold: Callable[[Run], None],
) -> None:
    """Store the reduction's latest step: all of it, or nothing.

    `hold` runs in the publishing transaction, and raises if the writer has lost its job.
    """
    graph, number, ids = step.graph, step.report.number, reduction.ids
    first, numbers = len(graph) - len(step.groups), graph.numbers.tolist()

    def key(node: int) -> str:
        scope = f"{network_key}/n/" if node < len(reduction.network) else f"{id}/s/"
        return scope + ids[node]

    def supernode_row(group: Group, node: int, loop: bool) -> tuple[object, ...]:
        properties = asdict(reduction.supernodes[ids[node]])
        del properties["members"], properties["motif"]
        properties.update(key=key(node), number=node, reduction=id, loop=loop)
        return properties, group.motif, list(map(key, group.members))

    motifs = [
        motif.model_dump(include={"id", "labels", "frequency"})
        | {"rank": rank, "pattern": motif.model_dump_json()}
        for rank, motif in enumerate(step.motifs)
    ]
    supernodes = map(supernode_row, step.groups, numbers[first:], graph.loops[first:].tolist())
    edges = graph.edges.take((graph.edges.pairs >= first).any(axis=1))
    links = (
        (key(numbers[source]), key(numbers[target]), weight, edges.type_sets[types])
        for (source, target), weight, types in zip(*(a.tolist() for a in edges[:3]), strict=True)
    )
    properties = step.report.model_dump(include={"number", "nodes", "edges", "supernodes"})
    properties["report"] = step.report.model_dump_json()

    where = {"reduction": id, "iteration": f"{id}/i/{number}/", "number": number}
    prefixes = [f"{id}/i/{number}/", f"{id}/s/{reduction.id_prefix(number)}"]
    stage = f"Storing iteration {number}"

    def publish(run: Run) -> None:
        hold(run)
        run("reductions/publish_iteration", **where)

    with drafting(database, prefixes, context) as draft:
        draft.run("reductions/create_iteration", properties=properties, **where)
        draft.write("reductions/add_motifs", motifs, len(motifs), stage, **where)
        draft.write("reductions/add_supernodes", supernodes, len(step.groups), stage, **where)
        draft.write("reductions/add_links", links, len(edges.pairs), stage, **where)
        draft.publish(publish)


def replay_steps(database: Database, id: str, reduction: Reduction) -> None:
    """Add the stored iterations to a reduction that has none yet."""
    for row in database.run("reductions/read_steps", reduction=id):
        reduction.replay(
            Iteration.model_validate_json(row["report"]),
            [Motif.model_validate_json(pattern) for pattern in row["motifs"]],
            [Group(motif, sorted(members)) for motif, members in row["groups"]],
        )


def read_reduction(database: Database, id: str) -> Reduction:
    """A stored reduction as the library's object, with as many iterations as are whole."""
    job = find_analysis(database, id, "reduction")
    network = read_network(database, find_network(database, job.network, job.version))
    reduction = Reduction(network, ReductionParameters.parse(job.parameters))
    reduction.notices = job.result["notices"] if job.result else []
    replay_steps(database, id, reduction)
    return reduction
