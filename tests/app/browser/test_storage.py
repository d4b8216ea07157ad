"""Saved work survives other tabs, other copies of the site, a full store and damage."""

import pytest

from tbeam.app.browser.storage import LastProblem, Saved, SavedProblems, StorageError

DAMAGE = ["", "{", "null", "[1]", '{"bw": 300}', '"text"', "[" * 100_000, "\ud800"]


class Store(dict):
    room = 10_000

    def names(self):
        return list(self)

    def set(self, key, text):
        if sum(map(len, (self | {key: text}).values())) > self.room:
            raise StorageError("full")
        self[key] = text

    def remove(self, key):
        self.pop(key, None)


def test_copies_of_the_site_keep_their_own_even_when_one_is_inside_the_other():
    store = Store()
    for folder in ("/", "/beams/"):
        LastProblem(store, folder).keep(f"title={folder}")
        SavedProblems(store, folder).save("B1", {"project": folder})
    LastProblem(store, "/other/").keep("")
    SavedProblems(store, "/other/").delete("B1")
    for folder in ("/", "/beams/"):
        assert LastProblem(store, folder).recall() == f"title={folder}"
        assert SavedProblems(store, folder).all() == [Saved("B1", {"project": folder, "title": "B1"})]


@pytest.mark.parametrize("damage", DAMAGE, ids=range(len(DAMAGE)))
def test_a_damaged_entry_costs_only_itself(damage):
    store = Store({"tbeam:last": damage, "tbeam:saved:/#B1": damage})
    store.room += len(damage) * 2
    last, saved = LastProblem(store, "/"), SavedProblems(store, "/")
    assert last.recall() == ""
    last.keep("bw=300")
    saved.save("B2", {"bw": "300"})
    assert last.recall() == "bw=300"
    assert saved.all() == [Saved("B1", {}), Saved("B2", {"bw": "300", "title": "B2"})]


def test_a_full_store_keeps_what_was_saved_and_brings_back_no_older_problem_as_the_last():
    store = Store()
    last, saved = LastProblem(store, "/"), SavedProblems(store, "/")
    saved.save("B1", {"bw": "300"})
    last.keep("bw=300")
    with pytest.raises(StorageError):
        saved.save("B1", {"bw": "3" * store.room})
    last.keep("bw=" + "3" * store.room)
    assert (saved.get("B1")["bw"], last.recall()) == ("300", "")


def test_a_name_is_taken_only_by_a_different_problem():
    saved = SavedProblems(Store(), "/")
    saved.save("B1", {"bw": "300"})
    saved.save("B1 (2)", {"bw": "350"})
    assert [saved.free_name("B1", {"bw": bw}) for bw in ("300", "350", "400")] == ["B1", "B1 (2)", "B1 (3)"]


def test_names_are_listed_in_counting_order():
    saved = SavedProblems(Store(), "/")
    for name in ("B10", "roof", "b2", "B1"):
        saved.save(name, {})
    assert [problem.name for problem in saved.all()] == ["B1", "b2", "B10", "roof"]
