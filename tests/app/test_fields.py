"""What the server accepts from a panel of the sidebar."""

import pytest

from explorer.ui.fields import Menu, Number, as_written

BUDGET = Menu("budget", "Budget", 1, print, as_written([1, 3]))
SEED = Number("seed", "Seed", 0, print, 0, 3)


@pytest.mark.parametrize("field", [BUDGET, SEED])
def test_a_field_takes_only_the_values_that_it_offers(field):
    values = [1, 3, 4, -1, "1", 1.0, True, None, [1], {"a": 1}]
    assert [repr(value) for value in values if field.offers(value)] == ["1", "3"]
