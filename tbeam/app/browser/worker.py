"""The worker's side of `background`. On a static host it has no `window` or `document`."""

import inspect
import traceback

import matplotlib.figure  # noqa: F401  (the slow import belongs to start-up, where progress shows it)
from pyodide.ffi import to_js

from tbeam.app.browser import worker_jobs


async def run(job: str, request: str) -> object:
    """The job's result as a Uint8Array, or False if it raised. The worker stays usable either way."""
    try:
        result: object = worker_jobs.run(job, request)
        return to_js(await result if inspect.isawaitable(result) else result)
    except Exception:
        traceback.print_exc()
        return False
