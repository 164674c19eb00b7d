"""The rules that hold for every strand method."""

import pytest

from strandcli.checks.run import check_member
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from tests.methods.members import codes, exactly, frp, group, lengths, us
from tests.support import errors, load

FRP = {"mahmoud-1999", "grace-2000", "ehsani-1997", "taerwe-pallemans-1995", "issa-1993", "issa-1993-bond"}
USE_FPBT = {"zia-mostafa-1977", "lane-1998", "kose-burkett-2005", "ramirez-garcia-2015", "ramirez-garcia-2015-design"}
READ = {"cousins-1990", "buckner-1995", "buckner-1995-shear", "grace-2000", "ramirez-garcia-2015"}
# Every steel method suits ½ in grit-coated strand in UHPC.
EVERY = {"coating": "epoxy-low-grit", "type": "uhpc"}


def warned(member, code):
    return {method for method, found in group(member)["lengths"].items() if code in codes(found)}


@pytest.mark.parametrize("member", [us(**EVERY), frp("cfcc"), frp("arapree"), frp("glass")])
def test_no_method_changes_the_kind_of_an_input(member):
    """The methods share one table of kinds, from which each formula takes its unit conversions."""
    kinds = {"db": "length", "A": "area"} | dict.fromkeys(("fpu", "fpbt", "fsi", "fse", "fps", "fci", "fc"), "stress")
    found = check_member(load(member), explain=True).study.groups[0].lengths.values()
    steps = [step for lengths in found for step in lengths.sheet.steps]
    used = [pair for step in steps for pair in (*step.operands.items(), (step.symbol, step.result))]
    assert {(symbol, amount.kind) for symbol, amount in used if symbol in kinds} <= kinds.items()
    assert any(symbol == "db" for symbol, _ in used)


def test_each_method_gives_lengths_or_a_reason():
    found = group(us(**EVERY))
    assert len(found["lengths"]) == 31
    assert set(found["skipped"]) == FRP
    assert all("FRP" in reason for reason in found["skipped"].values())


def test_how_each_method_was_established():
    bases = {name: method.basis for name, method in STRAND_METHODS.items() if method.basis != "S"}
    assert bases == dict.fromkeys([*READ, "ramirez-garcia-2015-design"], "P") | {"model-code-1990": "U"}
    assert {method.basis for method in BAR_METHODS.values()} == {"S"}


def test_what_is_unconfirmed_warns():
    assert warned(us(**EVERY), "unconfirmed") == {"model-code-1990", "ramirez-russell-2008"}


def test_methods_without_a_rule_for_debonding_warn():
    member = us(**EVERY, debond="3 ft")
    own_rule = {"aci-318-19", "aashto-lrfd-2020", "fhwa-1988", "russell-burns-1993", "buckner-1995", "as-3600-2018"}
    assert set(group(member)["lengths"]) - warned(member, "debonded") == own_rule
    assert warned(us(**EVERY, debond=0), "debonded") == set()


def test_only_four_methods_lengthen_debonded_strand():
    bonded, debonded = (group(us(**EVERY, debond=debond))["lengths"] for debond in (0, "3 ft"))
    longer = {method for method in bonded if bonded[method]["development"] != debonded[method]["development"]}
    assert longer == {"aci-318-19", "aashto-lrfd-2020", "fhwa-1988", "as-3600-2018"}
    assert all(bonded[method]["transfer"] == debonded[method]["transfer"] for method in bonded)


def test_methods_without_a_rule_for_epoxy_warn():
    member = us(**EVERY)
    assert set(group(member)["lengths"]) - warned(member, "epoxy") == {"cousins-1990", "pci-epoxy-1993"}
    assert warned(us(), "epoxy") == set()


def test_fpbt_falls_back_to_fpj_and_then_to_fsi_with_a_warning():
    assert warned(us(**EVERY), "fpbt-assumed") == warned(us(fpbt=None, fpj=210), "fpbt-assumed") == set()
    assert warned(us(**EVERY, fpbt=None), "fpbt-assumed") == USE_FPBT
    for changes, stress in [({"fpj": 210}, 200), ({"fpj": 210, "fpbt": None}, 210), ({"fpbt": None}, 180)]:
        assert lengths(us(**changes), "zia-mostafa-1977")["transfer"] == exactly(1.5 * stress / 4 * 0.5 - 4.6)


TOP = [{"count": 6, "y": 4}, {"count": 2, "y": 30}]


@pytest.mark.parametrize(
    "member",
    [
        us(**EVERY, fps=160),
        us(**EVERY, fps=160, debond="3 ft"),
        us(**EVERY, fps="strain-compatibility", strands=TOP),
        frp("cfcc", fps=1050),
    ],
    ids=["at-fse", "debonded", "top-strand", "frp"],
)
def test_a_strand_not_above_fse_needs_only_its_long_transfer_length(member):
    complete = [found for found in group(member, -1)["lengths"].values() if found["transfer"] and found["development"]]
    assert complete
    for found in complete:
        assert found["development"] == found["transfer_long"]
        assert found["flexural_bond"] == 0


@pytest.mark.parametrize("changes", [{}, {"kind": "pile", "in_cap": True}, {"fsi": 100, "fse": 90, "fps": 91}])
def test_flexural_bond_is_never_negative(changes):
    for found in group(us(**EVERY | {"fps": 160.01} | changes))["lengths"].values():
        assert (found["flexural_bond"] or 0) >= 0


@pytest.mark.parametrize(
    ("method", "changes"),
    [
        # 1.5 × 200 / 25 × 0.375 - 4.6 is -0.1
        ("zia-mostafa-1977", {"size": "3/8 in", "fci": "25 ksi", "fc": "30 ksi"}),
        ("lane-1998", {"size": "3/8 in", "fc": 10, "fpbt": 30, "fsi": 30, "fse": 25}),  # 4 × 30 × 0.375 / 10 - 5
        ("kose-burkett-2005", {"size": "1 in", "area": 0.6}),
    ],
)
def test_a_length_at_or_below_zero_is_skipped_and_cannot_govern(method, changes):
    assert "below zero" in group(us(**changes))["skipped"][method]
    (error,) = errors(us(**changes, governs=method))
    assert "below zero" in error.message


@pytest.mark.parametrize(
    ("member", "reason"),
    [
        (us(governs="aashto-lrfd-2020", section=None), "[section]"),
        (us(governs="pci-uhpc"), "UHPC"),
        (us(governs="mahmoud-1999"), "FRP"),
        (frp("glass", governs="mahmoud-1999"), "carbon"),
        (frp("cfcc", governs="aci-318-19"), "steel"),
        (frp("cfcc", governs="aci-318-19", methods=["aci-318-19"]), "steel"),
    ],
)
def test_an_unsuited_method_cannot_govern(member, reason):
    (error,) = errors(member)
    assert error.key == "governs"
    assert reason in error.message


def test_a_steel_method_asked_for_by_name_runs_on_frp_with_a_warning():
    found = lengths(frp("cfcc", methods=["csa-a23.3-94"]), "csa-a23.3-94")
    assert found["transfer"] == exactly(0.048 * 1050 * 10)
    assert codes(found) == ["steel-method-on-frp"]


def test_an_frp_method_asked_for_by_name_does_not_run_on_steel():
    found = group(us(methods=["grace-2000", "lane-1998"]))
    assert set(found["lengths"]) == {"aci-318-19", "lane-1998"}
    assert set(found["skipped"]) == {"grace-2000"}


def test_si_and_us_results_agree():
    stresses = {"fpbt": "200 ksi", "fsi": "180 ksi", "fse": "160 ksi", "fps": "260 ksi", "fci": "4 ksi", "fc": "5 ksi"}
    metric = us(**EVERY, **stresses, section={"width": 304.8, "height": 812.8}, y=101.6) | {"units": "SI"}
    inches, millimetres = group(us(**EVERY))["lengths"], group(metric)["lengths"]
    assert millimetres.keys() == inches.keys()
    for method, found in inches.items():
        assert codes(millimetres[method]) == codes(found)
        for key in ("transfer", "transfer_short", "transfer_long", "flexural_bond", "development"):
            assert millimetres[method][key] == exactly(found[key] and 25.4 * found[key])
