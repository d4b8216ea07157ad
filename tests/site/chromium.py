"""Finds a Chromium for the browser tests. Run as a script, it installs one, and fonts, if need be."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Playwright, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
ADVICE = "No Chromium was found. Install Chromium or Chrome, or set TBEAM_CHROMIUM to the path of one."
FONT_ADVICE = "Text is measured in Arial and Times. Install them, or the Liberation fonts of the same widths."

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    # A request to another host is recorded, but never leaves the machine.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def find_chromium(playwright: Playwright) -> str | None:
    """The one in TBEAM_CHROMIUM; else one on PATH; else Playwright's own."""
    if chosen := os.environ.get("TBEAM_CHROMIUM"):
        return shutil.which(chosen)
    on_path = next(filter(None, map(shutil.which, NAMES)), None)
    own = playwright.chromium.executable_path
    return on_path or (own if Path(own).is_file() else None)


def install_with_playwright() -> bool:
    command = [sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]
    if subprocess.run(command, check=False).returncode:
        return False
    if is_root():  # a bare system lacks the libraries that the download needs
        subprocess.run([sys.executable, "-m", "playwright", "install-deps", "chromium"], check=False)
    return True


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def install_with_apt(*packages: str) -> None:
    """Only as root on Debian or the like, such as a new container. Otherwise it does nothing."""
    if not is_root() or not shutil.which("apt-get"):
        return
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    for arguments in (["update"], ["install", "--yes", "--no-install-recommends", *packages]):
        subprocess.run(["apt-get", "-qq", *arguments], env=environment, check=False)


def lacks_fonts() -> bool:
    """A bare server has only DejaVu, which is wider. macOS and Windows have the fonts, and no `fc-list`."""
    if not shutil.which("fc-list"):
        return False
    listed = subprocess.run(["fc-list", ":", "family"], capture_output=True, text=True, check=True).stdout
    return "Liberation Serif" not in listed and "Times New Roman" not in listed


def main() -> None:
    with sync_playwright() as playwright:
        if not find_chromium(playwright) and not os.environ.get("TBEAM_CHROMIUM"):
            print("Installing a Chromium for the browser tests.", flush=True)
            if not install_with_playwright():
                install_with_apt("chromium")
        if not find_chromium(playwright):
            sys.exit(ADVICE)
    if lacks_fonts():
        install_with_apt("fonts-liberation")
    if lacks_fonts():
        sys.exit(FONT_ADVICE)


if __name__ == "__main__":
    main()
