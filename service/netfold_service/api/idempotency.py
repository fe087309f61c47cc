"""The header `Idempotency-Key`, which any POST may carry."""

from hashlib import sha256
from typing import Any

from fastapi import Request
from starlette.datastructures import UploadFile

from netfold.errors import InputError
from netfold_service.store.receipts import HEADER, Receipt

_LONGEST_KEY = 255
_CHUNK = 1 << 20

PARAMETER: dict[str, Any] = {
    "name": HEADER,
    "in": "header",
    "description": "Any unique text. Sent again within a day, the request takes effect only once.",
    "schema": {"type": "string", "maxLength": _LONGEST_KEY},
}


async def note_receipt(request: Request) -> None:
    """Leave the request's receipt in its state, where the `Store` dependency finds it."""
    if request.method == "POST" and (key := request.headers.get(HEADER)):
        if len(key) > _LONGEST_KEY:
            raise InputError(f"should have at most {_LONGEST_KEY} characters", field=HEADER)
        digest = sha256(key.encode()).hexdigest()
        request.state.receipt = Receipt(digest, await _fingerprint(request))


async def _fingerprint(request: Request) -> str:
    """A form counts by its parts, since a client draws a new boundary for every try."""
    digest = sha256(ascii((request.scope["path"], request.scope["query_string"])).encode())
    form = await request.form()
    if not form and "form" not in request.headers.get("content-type", "").lower():
        digest.update(await request.body())
    for name, value in form.multi_items():
        if isinstance(value, UploadFile):
            digest.update(ascii((name, value.filename, value.size)).encode())
            while chunk := await value.read(_CHUNK):
                digest.update(chunk)
            await value.seek(0)
        else:
            digest.update(ascii((name, value)).encode())
    return digest.hexdigest()
