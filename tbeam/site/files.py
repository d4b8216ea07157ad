"""The build's cache, and how it handles sets of files."""

import gzip
import hashlib
import io
import os
import shutil
import sys
import uuid
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

Files = dict[str, bytes]
"""Contents by relative path, with forward slashes."""

SCRATCH_PREFIX = ".tbeam-"


def cache_folder() -> Path:
    """The per-user cache. Anything in it can be deleted."""
    if chosen := os.environ.get("TBEAM_CACHE"):
        return Path(chosen).resolve()
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Caches"
    else:
        base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(base) / "tbeam"


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """A new folder in `parent`, removed afterwards. Unlike tempfile's, a web server may read it."""
    folder = parent / f"{SCRATCH_PREFIX}{uuid.uuid4().hex[:12]}"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def cached(name: str, fill: Callable[[Path], None]) -> Path:
    """A folder in the cache. It appears only once `fill` has finished, so it is never half made."""
    folder = cache_folder() / name
    if not folder.is_dir():
        with scratch_folder(folder.parent) as draft:
            fill(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():  # otherwise another build got there first
                    raise
    return folder


def read_folder(folder: Path) -> Files:
    """All files under a folder, but for hidden ones and Python's caches."""
    paths = {path.relative_to(folder): path for path in folder.rglob("*") if path.is_file()}
    return {
        name.as_posix(): path.read_bytes()
        for name, path in sorted(paths.items())
        if not any(part.startswith(".") or part == "__pycache__" for part in name.parts)
    }


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def unzipped(archive: bytes) -> Files:
    with zipfile.ZipFile(io.BytesIO(archive)) as source:
        return {item.filename: source.read(item) for item in source.infolist() if not item.is_dir()}


def zipped(files: Mapping[str, bytes], *, compress: bool = True) -> bytes:
    """An archive with no dates in it, so that the same files always give the same hash."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, wherever it is built
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED)
    return buffer.getvalue()


def packed(files: Mapping[str, bytes]) -> bytes:
    """An archive for static/scripts/unpack.js. Compressed as a whole, it is also smaller than a zip."""
    return gzip.compress(zipped(files, compress=False), mtime=0)


def digest(files: Mapping[str, bytes]) -> str:
    """A short name for exactly these files."""
    total = hashlib.sha256()
    for name in sorted(files):
        total.update(name.encode() + b"\0" + hashlib.sha256(files[name]).digest())
    return total.hexdigest()[:12]
