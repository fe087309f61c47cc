"""How hierarchies and annotations are to be read. Each field is an option and a form field."""

from typing import Any, Literal

from pydantic import Field, field_validator

from netfold.models.base import Parameters
from netfold.models.hierarchy import MAX_DEPTH
from netfold_loaders.hierarchies.evidence import check_evidence

Aspect = Literal["process", "function", "component"]


def option(default: Any, description: str, flags: str | None = None, **checks: Any) -> Any:
    extra: dict[str, Any] = {"panel": "Hierarchies"} | ({"flags": flags} if flags else {})
    return Field(default, description=description, json_schema_extra=extra, **checks)


class OntologyOptions(Parameters):
    ontology_format: Literal["obo", "parents", "ranks", "lineages"] | None = option(
        None, "The layout of the ontology's file, where its content does not tell."
    )
    ontology_columns: list[str] = option(
        [],
        "Its columns, by name or number: child and parent, or the ranks from coarse "
        "to fine, or the one with lineages.",
    )
    ontology_header: bool | None = option(
        None,
        "Whether its first row names the columns.",
        "--ontology-header/--no-ontology-header",
    )
    missing: list[str] = option(
        [], "A placeholder that means no label, such as - or NA. Repeatable."
    )


class AnnotationOptions(OntologyOptions):
    annotation_columns: list[str] = option(
        [],
        "The columns of a table of annotations, by name or number: node, term, and "
        "evidence if there is any.",
        max_length=3,
    )
    terms_from: list[str] = option(
        [], "A level whose labels are terms of the ontology, or else lineages."
    )
    aspect: Aspect | None = option(
        None, "The part of the Gene Ontology to use. Default: process, if annotated."
    )
    evidence: list[str] = option(
        [],
        "Evidence codes or groups to accept, the best first. Default: experimental, "
        "phylogenetic, computational, author, curator, electronic.",
    )
    max_depth: int | None = option(
        None,
        "The last depth to make a level. Default: all, or none if there are ranks.",
        ge=1,
        le=MAX_DEPTH,
    )
    slim: list[str] = option(
        [], "A subset of the ontology to make a level. Default: all named as slims."
    )

    _known_evidence = field_validator("evidence")(check_evidence)
