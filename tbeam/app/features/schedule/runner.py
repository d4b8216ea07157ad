"""Runs a schedule's long work in slices, so that the page shows progress and can cancel it."""

import asyncio
from collections.abc import Coroutine
from time import monotonic
from typing import Any, TypeVar

from tbeam.app.browser.dom import find, fixed
from tbeam.files.work import Work

T = TypeVar("T")

_SLICE_SECONDS = 0.05


class Runner:
    """One job at a time. It rests while the dialog is closed, so that it never slows the calculator."""

    def __init__(self) -> None:
        self.reopened = asyncio.Event()
        self._task: asyncio.Future[None] | None = None

    async def run(self, job: Coroutine[Any, Any, None]) -> None:
        """In place of the job before. Raises what the job raises, unless that is its cancellation."""
        self.cancel()
        task = self._task = asyncio.ensure_future(job)
        await asyncio.wait([task])
        if task is self._task:
            self.cancel()
        if not task.cancelled():
            task.result()

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()
        self._task = None
        fixed("schedule-work").hidden = True

    def announce(self, label: str) -> None:
        """Show a bar that has no measure yet."""
        find("#schedule-work label").textContent = label
        fixed("schedule-progress").removeAttribute("value")
        fixed("schedule-work").hidden = False

    async def through(self, label: str, work: Work[T]) -> T:
        self.announce(label)
        try:
            while True:
                await asyncio.sleep(0)
                while not fixed("schedule-dialog").open:
                    self.reopened.clear()
                    await self.reopened.wait()
                until = monotonic() + _SLICE_SECONDS
                share = next(work)
                while monotonic() < until:
                    share = next(work)
                fixed("schedule-progress").value = share
        except StopIteration as done:
            result: T = done.value
            return result
        finally:
            work.close()
