"""Files that the worker draws one at a time for a dialog, with the dialog's line of progress."""

import asyncio
from abc import ABC, abstractmethod

from tbeam.app.browser.background import WorkerError, run_in_worker
from tbeam.app.browser.dom import find


class DownloadQueue(ABC):
    def __init__(self, dialog: str) -> None:
        """The dialog has `#<dialog>-message`, `-progress` and `-retry`."""
        self._dialog = dialog
        self._wanted: list[str] = []  # what was asked for and is not yet made
        self._task: asyncio.Future[None] | None = None

    def download(self, fmt: str) -> None:
        if fmt not in self._wanted:
            self._wanted.append(fmt)
        self.work()

    def work(self) -> None:
        if self._task is None or self._task.done():
            self._task = asyncio.ensure_future(self._work())

    @abstractmethod
    async def _make_wanted(self) -> None:
        """Until nothing is wanted or the dialog is closed."""

    async def _work(self) -> None:
        try:
            await self._make_wanted()
        except WorkerError as error:
            self._status(str(error), failed=True)
        else:
            self._status("")

    async def _draw(self, name: str, request: str) -> bytes:
        self._status("Drawing", 0.0)
        return await run_in_worker(name, request, lambda share, label: self._status(label, share))

    def _status(self, message: str, share: float | None = None, *, failed: bool = False) -> None:
        words, progress = find(f"#{self._dialog}-message"), find(f"#{self._dialog}-progress")
        if words.textContent != message:  # it is announced each time that it is set
            words.textContent = message
        progress.hidden = share is None
        progress.value = share or 0
        find(f"#{self._dialog}-retry").hidden = not failed
