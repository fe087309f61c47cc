"""Storing, listing, describing and removing networks."""

from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Form, Query, Request, Response, UploadFile
from pydantic import Field

from netfold.context import Context
from netfold_loaders.options import ReadOptions
from netfold_loaders.reading import read
from netfold_service.api.dependencies import DEFAULT_PAGE, Limit, Offset, Store
from netfold_service.api.uploads import saving_uploads
from netfold_service.records import Page, StoredNetwork, Version
from netfold_service.store import networks
from netfold_service.store.loading import check_name, store_network

router = APIRouter(prefix="/networks", tags=["networks"])


class NetworkUpload(ReadOptions):
    name: str = Field(description="A name already in use gets a new version.", examples=["town"])
    file: UploadFile = Field(description="The network, such as rows of `id id`.")
    nodes: list[UploadFile] = Field([], description="Files of labels, such as rows of `id label`.")


@router.post("", status_code=201)
def load_network(
    upload: Annotated[NetworkUpload, Form(media_type="multipart/form-data")],
    database: Store,
    request: Request,
    response: Response,
) -> StoredNetwork:
    """Store a network. The answer's `notices` say what was dropped or merged."""
    check_name(upload.name)
    with saving_uploads() as save:
        network = read(save(upload.file), [save(each) for each in upload.nodes], upload)
    stored = store_network(database, upload.name, network, Context())
    name = quote(stored.name, safe="")
    response.headers["Location"] = f"{request.url.path}/{name}?version={stored.version}"
    return stored


@router.get("")
def list_networks(
    database: Store, offset: Offset = 0, limit: Limit = DEFAULT_PAGE
) -> Page[StoredNetwork]:
    """Every version of every network, by name, newest first."""
    return networks.list_networks(database, offset=offset, limit=limit)


@router.get("/{name:path}")
def describe_network(name: str, database: Store, version: Version | None = None) -> StoredNetwork:
    """The given version, or the newest."""
    return networks.find_network(database, name, version)


@router.delete("/{name:path}", status_code=204)
def delete_network(
    name: str,
    database: Store,
    version: Version | None = None,
    cascade: Annotated[bool, Query(description="Delete the network's analyses too.")] = False,
) -> None:
    """Remove the given version, or all of them."""
    networks.delete_network(database, name, version, cascade=cascade)
