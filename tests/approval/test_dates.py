from datetime import date

import pytest

from rigcheck.approval import dates
from rigcheck.common.errors import InputError


@pytest.mark.parametrize(
    "text", ["2031-03-24", "24.3.2031", "3/24/2031", "24 March 2031", "Mar 24th, 2031", "20310324"]
)
def test_a_date_with_one_meaning_is_read(text):
    assert dates.read_date(text, "--until") == date(2031, 3, 24)


def test_day_and_month_are_never_guessed():
    with pytest.raises(InputError, match="4 March 2031 or 3 April 2031"):
        dates.read_date("03/04/2031", "--until")


@pytest.mark.parametrize("text", ["", "soon", "2031-02-30", "24/3/31", "9999-12-31", "1-²-2031"])
def test_what_is_no_date_is_refused(text):
    with pytest.raises(InputError, match="--until"):
        dates.read_date(text, "--until")


def test_an_expiry_may_be_today_but_not_past():
    assert dates.read_expiry("today") == dates.today()
    with pytest.raises(InputError, match="in the past"):
        dates.read_expiry("yesterday")


@pytest.mark.parametrize(
    ("options", "cause"),
    [(("today", "today", None), "combined"), ((None, "tomorrow", "today"), "later than")],
)
def test_a_period_that_contradicts_itself_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        dates.read_period(*options)
