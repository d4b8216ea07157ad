"""The tests here are never edited, so private names that have moved since are given their old places."""

import sys

from tbeam.app.browser import storage
from tbeam.app.features.saved import files
from tbeam.app.form import draft

sys.modules |= {"tbeam.page.draft": draft, "tbeam.page.saved": files, "tbeam.page.storage": storage}
