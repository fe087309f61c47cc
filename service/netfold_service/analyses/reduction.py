"""The reduction. On a stored network each iteration is written back before the next begins."""

from typing import TYPE_CHECKING

from netfold.models.reduction import ReductionParameters, ReductionResult
from netfold_service.analysis import Analysis, Task

if TYPE_CHECKING:
    from netfold.history import Reduction


def fold(task: Task[ReductionParameters]) -> "Reduction":
    """Run the reduction, after whatever iterations an earlier attempt stored."""
    from netfold.history import Reduction
    from netfold.reduction import iterate

    reduction = Reduction(task.network, task.parameters)
    reduction.notices = task.context.notices
    if (lease := task.lease) is None:
        for _ in iterate(reduction, task.context):
            pass
        return reduction

    from netfold_service.store.reductions import replay_steps, store_step

    database, id = lease.database, lease.job.id
    database.run("reductions/set_level", reduction=id, level=reduction.level)
    replay_steps(database, id, reduction)
    for step in iterate(reduction, task.context):
        store_step(database, lease.network.key, id, reduction, step, task.context, lease.hold)
    return reduction


def run(task: Task[ReductionParameters]) -> ReductionResult:
    result = fold(task).result()
    result.id = task.lease.job.id if task.lease else None
    return result


ANALYSIS = Analysis(
    "reduction",
    "Fold disjoint copies of the frequent patterns into supernodes, and repeat.",
    ReductionParameters,
    ReductionResult,
    run,
    {"size": 3, "threshold": 30, "iterations": 3, "level": "generation", "method": "h4"},
)
