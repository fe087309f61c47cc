"""Running an analysis to its result."""

import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from netfold.context import Context
from netfold.models.base import Parameters, Result

if TYPE_CHECKING:
    import networkx as nx

    from netfold.network import Network

_Parameters = TypeVar("_Parameters", bound=Parameters)
_Result = TypeVar("_Result", bound=Result)


def timed(compute: Callable[[], _Result], context: Context) -> _Result:
    """The result of `compute`, with its time and the notices that it gave filled in."""
    started = time.perf_counter()
    result = compute()
    result.seconds = round(time.perf_counter() - started, 3)
    result.notices = list(context.notices)
    return result


def open_call(
    graph: "nx.Graph | Network", model: type[_Parameters], options: Mapping[str, Any]
) -> tuple["Network", _Parameters, Context]:
    """Check the arguments of a public function. Any of them also takes `threads` and `executor`."""
    from netfold.interop import as_network

    options = dict(options)
    context = Context(executor=options.pop("executor", None))
    context.threads = max(1, options.pop("threads", None) or context.threads)
    parameters = model.parse(options)
    return as_network(graph, options.get("level")), parameters, context


def call(
    analysis: Callable[["Network", _Parameters, Context], _Result],
    graph: "nx.Graph | Network",
    model: type[_Parameters],
    options: Mapping[str, Any],
) -> _Result:
    """The body of a public function: check the arguments, run the analysis, time it."""
    network, parameters, context = open_call(graph, model, options)
    return timed(lambda: analysis(network, parameters, context), context)
