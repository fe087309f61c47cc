"""The limit on the size of a request's body."""

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from netfold_service.api.problems import problem
from netfold_service.jobs.limits import MEGABYTE

JSON_MEGABYTES = 8
"""Any body but an upload is held in memory whole."""


class BodyLimit:
    """Refuses a body by its declared length, and counts one that declares none as it comes."""

    def __init__(self, app: ASGIApp, upload_megabytes: int) -> None:
        self.app, self.upload_megabytes = app, upload_megabytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers = Headers(scope=scope)
        if headers.get("content-type", "").lower().startswith("multipart/form-data"):
            megabytes, hint = self.upload_megabytes, "; see NETFOLD_MAX_UPLOAD_MEGABYTES"
        else:
            megabytes, hint = JSON_MEGABYTES, ""
        room, detail = megabytes * MEGABYTE, f"the body is larger than {megabytes:,} MB{hint}"

        async def counted() -> Message:
            nonlocal room
            message = await receive()
            room -= len(message.get("body", b""))
            if room < 0:
                raise HTTPException(413, detail)
            return message

        declared = headers.get("content-length", "")
        app = problem(413, detail) if declared.isdecimal() and int(declared) > room else self.app
        await app(scope, counted, send)
