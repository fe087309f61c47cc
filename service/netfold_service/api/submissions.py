"""The body of `POST /analyses`: a kind's own parameters, with the kind and the network."""

from functools import reduce
from operator import or_
from typing import Any, Literal, cast

from pydantic import Field, create_model

from netfold.models.base import Parameters
from netfold_service.analysis import Analysis, kinds
from netfold_service.records import Version


def _submission(analysis: Analysis[Any, Any]) -> type[Parameters]:
    return create_model(
        analysis.parameters.__name__.replace("Parameters", "Request"),
        __base__=analysis.parameters,
        __doc__=analysis.summary,
        kind=(cast(Any, Literal)[analysis.kind], ...),
        network=(str, Field(description="The name of a stored network.")),
        version=(Version | None, Field(None, description="Default: the newest.")),
    )


Submission: Any = reduce(or_, map(_submission, kinds().values()))

EXAMPLES: dict[str, Any] = {
    kind: {"summary": each.summary, "value": {"kind": kind, "network": "town", **each.example}}
    for kind, each in kinds().items()
}


def parameters_of(submission: Any) -> Parameters:
    values = submission.model_dump(exclude={"kind", "network", "version"}, exclude_unset=True)
    parameters: Parameters = kinds()[submission.kind].parameters.parse(values)
    return parameters
