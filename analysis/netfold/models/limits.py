"""What the analyses that search within a time limit share."""

from typing import Annotated, Literal

from pydantic import Field

TimeLimit = Annotated[
    float,
    Field(gt=0, le=1e6, description="Seconds after which the best so far is given, with a bound."),
]
TimedOut = Annotated[
    bool, Field(description="The time limit ended the search, so another run may differ.")
]
Solver = Annotated[
    Literal["auto", "highs", "cpsat"],
    Field(description="The integer solver: auto takes CP-SAT if OR-Tools is installed."),
]
