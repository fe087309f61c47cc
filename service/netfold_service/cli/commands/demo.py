"""`netfold demo`."""

import shlex
import shutil
import sys
from typing import Annotated

import typer

from netfold.models.reduction import ReductionParameters
from netfold_service.analyses.reduction import ANALYSIS
from netfold_service.cli.commands.reduce import show
from netfold_service.cli.options import AsJson
from netfold_service.cli.output import connected, print_json
from netfold_service.cli.running import run_stored


def demo(
    name: Annotated[str, typer.Option(help="The name to store the town under.")] = "town",
    as_json: AsJson = False,
) -> None:
    """Load an example town, and fold it into its households and then its streets."""
    from netfold.town import town
    from netfold_service.store.loading import store_network

    example = town()
    with connected() as (database, context):
        stored = store_network(database, name, example.network, context)
        parameters = ReductionParameters.parse(example.parameters)
        result = run_stored(database, ANALYSIS, stored, parameters, context)
    if as_json:
        return print_json(result)

    print(
        f"\nA town of {stored.nodes} people, who form {len(example.households)} households, "
        f"which form {len(example.streets)} streets:\n"
    )
    show(result)
    netfold = "netfold" if shutil.which("netfold") == sys.argv[0] else sys.argv[0]
    steps = {
        "see the motifs that were folded": f"history {result.id}",
        "follow one person": f"history {result.id} --node {example.households[0][0]}",
        "look at the finer level": f"motifs --network {shlex.quote(name)} --level role --threshold 10",
        "start the REST API": "serve",
        "find Neo4j Browser": "db status",
        "stop the database": "db stop",
    }
    print("\nNext:")
    for purpose, arguments in steps.items():
        print(f"  {netfold} {arguments}  # {purpose}")


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Service")(demo)
