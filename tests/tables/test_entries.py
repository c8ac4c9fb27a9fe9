import pytest

from summa.tables.entries import Entry, exit_status, select

ENTRIES = [Entry("a[1]", tags=("x",)), Entry("ab", tags=("x", "y")), Entry("b"), Entry("bad", fault="unknown key")]


@pytest.mark.parametrize(
    "names, tags, chosen",
    [(["a[1]"], [], "a[1] bad"), (["a*", "b"], [], "a[1] ab b bad"), ([], ["y", "z"], "ab bad"), (["b"], ["x"], "bad")],
)
def test_selection_never_hides_an_unreadable_entry(names, tags, chosen):
    assert [entry.name for entry in select(ENTRIES, names, tags, (1, 1))] == chosen.split()


def test_shards_partition_a_table():
    assert sorted(entry.name for i in (1, 2, 3) for entry in select(ENTRIES, [], [], (i, 3))) == [
        entry.name for entry in ENTRIES
    ]


@pytest.mark.parametrize(
    "verdicts, status",
    [("", 0), ("undecided", 3), ("undecided undefined", 1), ("proved", 1), ("refuted error undecided", 2)],
)
def test_exit_status(verdicts, status):
    assert exit_status(verdicts.split()) == status


def test_a_proof_is_welcome_only_where_nothing_else_is_known():
    assert Entry("a", expect="undecided").accepts("proved")
    assert not Entry("a", expect="undecided").accepts("refuted")
    assert not Entry("a", expect="refuted").accepts("proved")
