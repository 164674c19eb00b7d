"""partial_development and [limits]."""

import pytest

from tests.by_hand import block_moment
from tests.support import beam, checks, errors, fault, only, run, table

CODES = ["aci-318-19", "aashto-lrfd-2020", "en-1992-2004"]


@pytest.mark.parametrize(("rule", "ratio"), [(None, 1.14), ("no-slip", 1.14), ("sum", 0.97)])
def test_a_girder_that_meets_aashtos_own_procedure(rule, ratio):
    check = only(run(fault("debonded-sum", partial_development=rule)), "flexure")
    assert (check["ratio"], check["status"]) == (pytest.approx(ratio, abs=0.005), "pass" if ratio < 1 else "fail")


def test_when_only_no_slip_fails_both_figures_and_the_key_are_given():
    text = table(fault("debonded-sum"))
    assert "partial_development" in text and "1.14" in text and "0.97" in text


def test_the_key_is_not_offered_when_it_would_not_help():
    remedy = only(run(fault("debonded-sum", loads={"uniform": "12 kip/ft"})), "flexure")["remedy"]
    assert "partial_development" not in remedy


def capacity(x, rule):
    strands = [{"count": 4, "y": 4}, {"count": 2, "y": 4, "debond": "100 in"}]
    critical = [{"x": f"{x} in", "moment": "100 kip-ft"}]
    member = beam(prestress={"fps": 260}, strands=strands, critical=critical, partial_development=rule)
    return only(run(member), "flexure")["capacity"]


def test_sum_gives_each_group_all_that_it_can_develop():
    """10 in past its sleeve a group holds 160 × 10/26.67 = 60 ksi."""
    bonded, sleeved = 4 * 0.153 * 260, 2 * 0.153 * 60
    assert capacity(110, "sum") == pytest.approx(0.75 * block_moment(bonded + sleeved, 28, 51) / 12)
    assert capacity(110, "no-slip") == pytest.approx(0.75 * block_moment(bonded, 28, 51) / 12)


@pytest.mark.parametrize("x", [20, 50, 90])
def test_the_rules_agree_where_one_group_is_bonded(x):
    assert capacity(x, "sum") == pytest.approx(capacity(x, "no-slip"))


def test_sum_does_not_excuse_embedment():
    assert run(fault("zero-moment", partial_development="sum"))["verdict"] == "fail"


def debonded(name, sleeved, code, **limits):
    strands = [{"count": 20 - sleeved, "y": 4}, {"count": sleeved, "y": 4, "debond": ["30 in", 0]}]
    return only(run(beam(code=code, length="50 ft", section={"width": 60}, strands=strands, limits=limits)), name)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("sleeved", "share", "status"), [(5, 0.25, "pass"), (6, "25%", "fail"), (10, "50%", "pass"), (1, 0, "fail")]
)
def test_an_owners_share_of_a_row(code, sleeved, share, status):
    assert debonded("debond-row", sleeved, code, debond_row=share)["status"] == status


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("sleeved", "most", "status"), [(2, 2, "pass"), (3, 2, "fail"), (8, 8, "pass")])
def test_an_owners_number_at_one_section(code, sleeved, most, status):
    check = debonded("debond-termination", sleeved, code, debond_termination=most)
    assert (check["demand"], check["capacity"], check["status"]) == (sleeved, most, status)


def test_one_limit_leaves_aashtos_others_in_force():
    assert debonded("debond-termination", 10, "aashto-lrfd-2020", debond_row=0.5)["status"] == "fail"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("share", [0.55, 0.75])
def test_an_owners_release_compression_holds_everywhere(code, share):
    found = checks(run(beam(code=code, limits={"release_compression": share})), "release-compression")
    assert [check["capacity"] for check in found] == pytest.approx([4 * share] * 3)


def test_the_fci_needed_is_by_the_owners_limit():
    result = run(beam(strands=[{"count": 14, "y": 4}], limits={"release_compression": "55%"}))
    check = checks(result, "release-compression")[0]
    assert check["details"]["required_fci"] == pytest.approx(check["demand"] / 0.55)


@pytest.mark.parametrize("limits", [{"debond_row": 45}, {"release_compression": 65}, {"debond_termination": 2.5}])
def test_a_limit_that_would_check_nothing_is_refused(limits):
    (error,) = errors(beam(limits=limits))
    assert error.key == f"limits.{next(iter(limits))}"
