"""Puts a finished site in its folder, without ever harming what is not a tbeam build."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tbeam.files.assets import ASSETS, PACKAGE
from tbeam.site.errors import SiteError
from tbeam.site.files import SCRATCH_PREFIX, scratch_folder, write_folder

MANIFEST = "tbeam-build.json"


def read_manifest(folder: Path) -> dict[str, Any]:
    """What a build says about itself. Empty if the folder is not a build."""
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
    except (OSError, ValueError):
        return {}
    return manifest if isinstance(manifest, dict) and manifest.get("generator") == "tbeam" else {}


def check_destination(out: Path) -> None:
    """Refuse anything but a new folder, an empty one or an earlier build."""
    nearest = next(path for path in (out, *out.parents) if path.exists())
    if not nearest.is_dir():
        raise SiteError(f"{nearest} is a file. Give a folder for the site.")
    if out.is_relative_to(PACKAGE) or out.is_relative_to(ASSETS / "static"):
        raise SiteError(f"{out} is among tbeam's own sources. Give a folder outside them.")
    # A build that was killed leaves its scratch folder behind.
    occupied = out.is_dir() and any(not path.name.startswith(SCRATCH_PREFIX) for path in out.iterdir())
    if occupied and not read_manifest(out):
        raise SiteError(f"{out} is not empty and is not a tbeam build. Give a new or empty folder.")


def install(files: Mapping[str, bytes], out: Path) -> None:
    """Write the site in full, then swap it in. What the person added beside it (.git, CNAME) stays."""
    check_destination(out)
    names = {name.partition("/")[0] for name in files}
    # The page goes last, so that it never points at files that are not there yet.
    ordered = sorted(names, key=lambda name: (name == "index.html", name != MANIFEST, name))
    with scratch_folder(out) as scratch:
        write_folder(scratch / "new", files)
        (scratch / "old").mkdir()
        moves = []
        for name in ordered:
            if (out / name).exists():
                moves.append((out / name, scratch / "old" / name))
            moves.append((scratch / "new" / name, out / name))
        _move_all(moves)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Make every move, or none."""
    made = []
    try:
        for source, target in moves:
            source.rename(target)
            made.append((source, target))
    except BaseException:
        for source, target in reversed(made):
            target.rename(source)
        raise
