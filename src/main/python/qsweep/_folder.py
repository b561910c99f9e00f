"""The files that count in a results folder. docs/storage.md gives the format."""

import os
import re
import zlib
from dataclasses import dataclass
from typing import Any

import pyarrow as pa
import pyarrow.fs
import pyarrow.parquet

from qsweep._errors import InvalidInput

FORMAT_VERSION = 3
MEASURED = ("runs", "errors", "fields", "traces", "observables")
_PATH = r"(?:(?:state/staging/)?[a-z]+/part-[\w.-]+|state/journal/\w[\w.-]*)"
_LINE = rf"part [a-z]+ {_PATH} \d+ -?\d+ \w+( [0-9a-f]+)?|(dead|needs) {_PATH}"
_BLOCK = 1 << 20


@dataclass
class _Part:
    table: str
    path: str
    size: int
    checksums: str = ""
    file: Any = None


class Folder:
    """A folder as it was when it was opened. Its files stay open, and so outlast a later sweep."""

    def __init__(self, location: str, filesystem: Any) -> None:
        self._name = location
        try:
            if filesystem is None and re.match(r"[a-zA-Z][\w+.-]+:/", location):
                uri = re.sub("^s3a:", "s3:", location)
                filesystem, location = pyarrow.fs.FileSystem.from_uri(uri)
            elif filesystem is None:
                filesystem, location = pyarrow.fs.LocalFileSystem(), os.path.abspath(location)
            self.place = location, filesystem
            self._files = pyarrow.fs.SubTreeFileSystem(location, filesystem)
            self._check_format()
            self._open_latest()
        except (OSError, pa.ArrowException) as error:
            fix = "Check the path, or give load a filesystem that reaches it."
            raise InvalidInput(f"cannot read {self._name} ({error}). {fix}") from None

    def read(self, table: str, run_id: str | None = None) -> list[pa.Table]:
        """Its files' rows, or those of one run."""
        filters = None if run_id is None else [("run_id", "==", run_id)]
        tables = []
        for part in self._parts:
            if part.table == table and table not in self.lost:
                try:
                    self._verify(part)
                    read = pyarrow.parquet.read_table
                    tables.append(read(part.file, filters=filters, page_checksum_verification=True))
                except (OSError, pa.ArrowException) as error:
                    raise self._damaged(f"{part.path} cannot be read ({error})") from None
        return tables

    def _check_format(self) -> None:
        names = self._list("", ".*")
        version = self._text("qsweep-format").strip() if "qsweep-format" in names else "none"
        # A crash in a migration can leave the version empty.
        if not re.fullmatch(r"\d*", version):
            raise InvalidInput(f"{self._name} holds no results. Name a folder that a sweep wrote.")
        if int(version or 0) > FORMAT_VERSION:
            raise InvalidInput(f"{self._name} has a newer format, {version}. Upgrade qsweep.")

    def _open_latest(self) -> None:
        """A commit meanwhile can make anything look wrong, but it shows in the manifests."""
        while True:
            manifests = self._manifests()
            try:
                self._open(*self._latest(list(manifests)))
            except (InvalidInput, FileNotFoundError):
                if manifests == self._manifests():
                    raise
            if manifests == self._manifests():
                return

    def _manifests(self) -> dict[str, int]:
        return self._list("state/manifests", r"\d{6}(-[0-9a-f]{16}-\d)?")

    def _latest(self, manifests: list[str]) -> tuple[list[_Part], set[str], set[str]]:
        """The parts, the dead files and the needed ones, by the highest manifest that is whole."""
        while manifests:
            name = manifests.pop()
            *lines, last = self._text(name).splitlines() or [""]
            if re.search(r"/\d{6}$", name) and last == "end":
                return self._version_one(lines, "".join(map(self._text, manifests)))
            whole = last == f"end {zlib.crc32(''.join(each + chr(10) for each in lines).encode())}"
            if whole and all(re.fullmatch(_LINE, line) for line in lines):
                words = [line.split() for line in lines]
                parts = [_Part(w[1], w[2], int(w[3]), *w[6:]) for w in words if w[0] == "part"]
                dead, needed = ({w[1] for w in words if w[0] == key} for key in ("dead", "needs"))
                return parts, dead, needed
        return [], set(), set()

    def _version_one(self, lines: list[str], older: str) -> tuple[list[_Part], set[str], set[str]]:
        """Its commit came before its files were in place, and its manifests outlast their files."""
        text, pattern = "\n".join(lines), r"(?m)^part ([a-z]+) (part-[\w.-]+) (\d+)$"
        parts = [_Part(t, f"{t}/{name}", int(size)) for t, name, size in re.findall(pattern, text)]
        dead = {f"{t}/{name}" for t, name, _ in re.findall(pattern, f"{older}\n{text}")}
        dead |= {f"state/journal/{name}" for name in re.findall(r"(?m)^absorbed (.*)", text)}
        for part in parts:
            if self._size(part.path) != part.size == self._size(f"state/staging/{part.path}"):
                part.path = f"state/staging/{part.path}"
        return parts, dead, set()

    def _open(self, parts: list[_Part], dead: set[str], needed: set[str]) -> None:
        self._parts = parts
        self.lost: set[str] = set()
        for part in parts:
            if self._size(part.path) == part.size:
                part.file = self._files.open_input_file(part.path)
            elif part.table in MEASURED:
                raise self._damaged(f"{part.path} is missing or cut short")
            else:
                self.lost.add(part.table)
        for table in (*MEASURED, "convergence", "summary", "thresholds"):
            for path in self._list(table, r"part-.*\.parquet").keys() - dead:
                if all(part.path != path for part in parts):
                    raise self._damaged(f"{path} is not in the manifest")
        journal = self._list("state/journal", r"\w[\w.-]*\.runs")
        for path in needed - journal.keys():
            raise self._damaged(f"{path} is missing")
        self.journal = [self._bytes(path) for path in journal if path not in dead]

    def _verify(self, part: _Part) -> None:
        for start in range(0, part.size if part.checksums else 0, _BLOCK):
            found = zlib.crc32(part.file.read_at(min(_BLOCK, part.size - start), start))
            if not part.checksums.startswith(f"{found:08x}", 8 * (start // _BLOCK)):
                raise self._damaged(f"{part.path} does not match its checksum")
        part.checksums = ""

    def _damaged(self, how: str) -> InvalidInput:
        return InvalidInput(
            f"{self._name} is damaged: {how}. Restore the folder whole, or use"
            " 'qsweep run JOB --out FOLDER --repair', which keeps every run that is whole."
        )

    def _list(self, folder: str, pattern: str) -> dict[str, int]:
        found = self._files.get_file_info(pyarrow.fs.FileSelector(folder, allow_not_found=True))
        return dict(sorted((f.path, f.size) for f in found if re.fullmatch(pattern, f.base_name)))

    def _size(self, path: str) -> Any:
        return self._files.get_file_info(path).size

    def _bytes(self, path: str) -> bytes:
        return bytes(self._files.open_input_file(path).read())

    def _text(self, path: str) -> str:
        return self._bytes(path).decode(errors="replace")
