"""Settings, each from the environment variable NETFOLD_<NAME>."""

import os
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from netfold.errors import InputError
from netfold.models.base import first_problem

Folder = Annotated[Path, AfterValidator(lambda path: path.expanduser().absolute())]
Port = Annotated[int, Field(ge=0, le=65535)]


def _user_cache() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache") / "netfold"


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="NETFOLD_", env_ignore_empty=True)

    neo4j_uri: str | None = None
    neo4j_user: str = "neo4j"
    neo4j_password: SecretStr | None = None
    neo4j_database: str | None = None

    home: Folder = Path("~/.netfold")
    cache: Folder = Field(default_factory=_user_cache)
    maven_mirror: str | None = None
    bolt_port: Port | None = None
    http_port: Port | None = None
    heap: str = Field("2g", pattern=r"^\d+[mMgG]$")
    page_cache: str = Field("512m", pattern=r"^\d+[mMgG]$")

    threads: int | None = Field(None, ge=1)
    lease_seconds: int = Field(30, ge=1, le=59)


def read_settings(**overrides: object) -> Settings:
    """The settings now in force. Overrides that are None leave the environment's value."""
    try:
        return Settings.model_validate(
            Settings().model_dump() | {k: v for k, v in overrides.items() if v is not None}
        )
    except ValidationError as error:
        problem = first_problem(error.errors())
        raise InputError(problem.message, field=f"NETFOLD_{problem.field}".upper()) from error
