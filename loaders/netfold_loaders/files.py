"""The one place where input files are opened, decompressed and decoded."""

import gzip
import io
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path, PurePath

from netfold.errors import InputError


@dataclass(frozen=True)
class InputFile:
    """A file, and the name that the user knows it by: for an upload, not its path."""

    path: Path
    name: str

    @classmethod
    def at(cls, path: str | PathLike[str]) -> "InputFile":
        return cls(Path(path), str(path))

    @property
    def stem(self) -> str:
        return PurePath(self.name.removesuffix(".gz")).stem

    def error(self, message: str, line: int | None = None) -> InputError:
        return InputError(message, file=self.name, line=line)

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line's number and text, without its line end."""
        try:
            with self.path.open("rb") as raw:
                stream = gzip.GzipFile(fileobj=raw) if raw.peek(2)[:2] == b"\x1f\x8b" else raw
                wide = stream.peek(2)[:2] in (b"\xff\xfe", b"\xfe\xff")
                text = io.TextIOWrapper(stream, "utf-16" if wide else "utf-8-sig", "replace")
                for number, line in enumerate(text, 1):
                    if "\ufffd" in line or "\0" in line:
                        raise self.error("this is not UTF-8 text", number)
                    yield number, line.rstrip("\n")
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise self.error(f"the compressed file is damaged ({error})") from error
        except OSError as error:
            raise self.error(f"cannot be read ({error.strerror})") from error
