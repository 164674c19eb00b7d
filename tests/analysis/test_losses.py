import math

import pytest
from structuralcodes.codes import ec2_2004 as ec2

from strandcli.analysis.losses import aashto, en_1992, shortening
from strandcli.units import KN, MM, MPA, M
from strandcli.working.sheet import Sheet
from tests.support import beam, changed, errors, load, run, worst

# 12 by 32 in and 24 ft long: A = 384, I = 32,768, perimeter 88, and Mg = 0.4 × 24² / 8 = 28.8 kip-ft.
# Eight strands 12 in below the centroid: Aps = 1.224, at 202.5 ksi.
JACKED = beam(
    prestress={"fsi": None, "fse": None, "fpj": "0.75 fpu", "losses": "pci"},
    strands=[{"name": "bottom", "count": 8, "y": 4}],
)
A, INERTIA, MG, APS, ECI, EC = 384, 32768, 345.6, 1.224, 57 * 4000**0.5, 57 * 5000**0.5


def jacked(losses, **changes):
    return changed(changed(JACKED, prestress={"losses": losses}), **changes)


def group(member, index=0):
    return run(member)["strands"][index]


def codes(member):
    return {warning["code"] for warning in run(member)["warnings"]}


def closed_form(eci=ECI, moment=MG):
    k = INERTIA + 12**2 * A
    return (APS * 202.5 * k - 12 * moment * A) / (APS * k + A * INERTIA * eci / 28500)


def sheet(**by_kind):
    w = Sheet(False)
    for kind, values in by_kind.items():
        w.given(kind, **values)
    return w


def test_elastic_shortening_is_as_printed_by_wbfl():
    w = sheet(
        area={"Ag": 629908 * MM**2},
        inertia={"Ig": 3.99329e11 * MM**4},
        length={"e": 448.434 * MM},
        moment={"Mg": 1516.937 * KN * M},
        stress={"Eci": 34677.96 * MPA, "Ep": 196500.58 * MPA},
    )
    shortening.work_force_after_release(w, [shortening.Tendon(6719.986 * MM**2, w["e"], 1382.5385 * MPA, w["Ep"])])
    assert shortening.shortening(w) / MPA == pytest.approx(93.026, abs=0.001)


def test_aashto_is_as_printed():
    w = sheet(area={"Ag": 875.531}, force={"P0": 200.520 * 8.029}, number={"RH": 75}, stress={"fci": 5.2})
    member = load(JACKED)
    aashto.Approximate().work_member(w, member)
    assert aashto.Approximate().long_term(w, member.groups[0]) == pytest.approx(25.68, abs=0.005)


def test_relaxation_is_as_printed():
    w = sheet(stress={"fsi": 1281.75 * MPA, "fpu": 1770 * MPA})
    assert en_1992.work_relaxation(w, "low", 1000) / MPA == pytest.approx(15.39, abs=0.005)
    by_hand = 1281.75 * 5.39 * 8 * math.exp(6.7 * 1281.75 / 1770) * 1e-5
    assert en_1992.work_relaxation(w, "stress-relieved", 1000) / MPA == pytest.approx(by_hand)


def aged(fcm, humidity, size, start):
    return sheet(
        stress={"fcm": fcm * MPA, "fc": (fcm - 8) * MPA},
        length={"h0": size * MM},
        number={"RH": humidity, "t0": start, "t": 18263},
    )


def test_creep_and_shrinkage_are_as_printed():
    assert en_1992.work_creep(aged(43, 50, 138.5, 7), "R") == pytest.approx(2.567, abs=0.001)
    assert en_1992.work_shrinkage(aged(43, 50, 138.5, 28), "R") == pytest.approx(6.560e-4, abs=1e-7)


def library_creep(fcm, humidity, size, cement, start):
    a1, a2, a3 = ec2.alpha_1(fcm), ec2.alpha_2(fcm), ec2.alpha_3(fcm)
    adjusted = ec2.t0_adj(start, ec2.alpha_cement(cement))
    basic = ec2.phi_0(ec2.phi_RH(size, fcm, humidity, a1, a2), ec2.beta_fcm(fcm), ec2.beta_t0(adjusted))
    return float(basic * ec2.beta_c(start, 18263, ec2.beta_H(size, fcm, humidity, a3)))


def library_shrinkage(fcm, humidity, size, cement, start):
    basic = ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), fcm, ec2.beta_RH(humidity))
    drying = ec2.eps_cd(ec2.beta_ds(18263, start, size), ec2.k_h(size), basic)
    return float(drying + ec2.eps_ca(ec2.beta_as(18263), ec2.eps_ca_inf(fcm - 8)))


@pytest.mark.parametrize("cement", "SNR")
@pytest.mark.parametrize(
    ("fcm", "humidity", "size", "start"),
    [(33, 40, 80, 0.6), (48, 70, 150, 1), (68, 90, 260, 3), (58, 95, 420, 7), (30, 60, 1200, 2)],
)
def test_creep_and_shrinkage_agree_with_structuralcodes(fcm, humidity, size, start, cement):
    w, inputs = aged(fcm, humidity, size, start), (fcm, humidity, size, cement, start)
    assert en_1992.work_creep(w, cement) == pytest.approx(library_creep(*inputs), rel=1e-9)
    assert en_1992.work_shrinkage(w, cement) == pytest.approx(library_shrinkage(*inputs), rel=1e-9)


def test_a_share_is_of_the_earliest_stress_and_fsi_comes_from_shortening():
    found = group(jacked("18%", prestress={"fpj": 205, "fpbt": 202.5}))
    assert found["fse"] == pytest.approx(0.82 * 205)
    assert found["fsi"] == pytest.approx(202.5 - closed_form())
    assert found["losses"] == pytest.approx({"elastic": closed_form(), "long_term": found["fsi"] - 0.82 * 205})


def test_a_share_needs_no_section_when_fsi_is_given():
    stresses = {"fpj": None, "fsi": 180, "fps": 260}
    found = group(jacked("10%", section=None, prestress=stresses, strands=[{"count": 2}]))
    assert (found["fse"], found["losses"]) == (pytest.approx(162), {"elastic": None, "long_term": pytest.approx(18)})


def test_a_given_stress_wins():
    found = group(jacked("pci", prestress={"fsi": 185, "fse": 150}))
    assert (found["fsi"], found["fse"], found["losses"]) == (185, 150, {"elastic": None, "long_term": None})
    found = group(jacked("aashto-approximate", prestress={"fse": 150}))
    assert (found["fse"], found["losses"]) == (150, {"elastic": pytest.approx(closed_form()), "long_term": None})


def test_eci_is_scaled_to_a_given_ec():
    found = group(jacked("18%", concrete={"ec": 5000}))
    assert found["losses"]["elastic"] == pytest.approx(closed_form(eci=5000 * 0.8**0.5))


def test_a_pile_has_no_moment_from_its_weight():
    assert group(jacked("18%", kind="pile"))["losses"]["elastic"] == pytest.approx(closed_form(moment=0))


@pytest.mark.parametrize("top", [20, 30])
def test_each_level_takes_its_own_concrete_stress_and_none_gains(top):
    levels = [{"name": "bottom", "count": 8, "y": 4}, {"name": "top", "count": 1, "y": top}]
    found = run(jacked("18%", strands=levels))["strands"]
    forces = [(APS * found[0]["fsi"], 12), (0.153 * found[1]["fsi"], 16 - top)]
    for each, (_, e) in zip(found, forces, strict=True):
        stress = sum(force / A + force * own * e / INERTIA for force, own in forces) - MG * e / INERTIA
        assert each["losses"]["elastic"] == pytest.approx(max(28500 / ECI * stress, 0))
    assert (found[1]["fsi"] == 202.5) == (top == 30)


def pci_by_hand(dead=0.0, humidity=70, kcr=2.0, ec=EC, relaxation=(5.0, 0.04, 0.75 / 0.21 * (0.75 / 0.9 - 0.55))):
    fcir = 0.9 * APS * 202.5 * (1 / A + 144 / INERTIA) - MG * 12 / INERTIA
    es = 28500 / (ec * 0.8**0.5) * fcir
    cr = kcr * 28500 / ec * (fcir - dead * 12 / INERTIA)
    sh = 8.2e-6 * 28500 * (1 - 0.06 * A / 88) * (100 - humidity)
    kre, j, c = relaxation
    return {"elastic": es, "long_term": cr + sh + (kre - j * (es + cr + sh)) * c}


def test_pci_by_hand():
    assert group(JACKED)["losses"] == pytest.approx(pci_by_hand())
    assert group(jacked("pci", concrete={"humidity": "45%"}))["losses"] == pytest.approx(pci_by_hand(humidity=45))
    light = {"type": "lightweight", "unit_weight": "150 pcf", "ec": 3000}
    assert group(jacked("pci", concrete=light))["losses"] == pytest.approx(pci_by_hand(kcr=1.6, ec=3000))


def test_pci_counts_the_deck_and_dead_load_but_no_live_load():
    loads = {"dead": "0.5 kip/ft", "live": "1 kip/ft", "points": [{"x": "12 ft", "dead": "2 kip", "live": "5 kip"}]}
    found = group(jacked("pci", loads=loads, deck={"width": 48, "thickness": 4, "fc": 4}))
    assert found["losses"] == pytest.approx(pci_by_hand(dead=12 * ((0.5 + 0.2) * 24**2 / 8 + 2 * 24 / 4)))


def test_pci_with_a_given_fsi_takes_the_shortening_that_it_implies():
    own = pci_by_hand()
    found = group(jacked("pci", prestress={"fsi": 202.5 - own["elastic"] - 5}))
    assert found["losses"]["long_term"] == pytest.approx(own["long_term"] - 0.04 * 5 * 1.0119, abs=1e-4)


@pytest.mark.parametrize(("fpu", "c"), [(270, 1.45), (300, 0.675 / 0.19 * (0.675 / 0.85 - 0.55))])
def test_stress_relieved_strand_loses_more_and_is_marked_unconfirmed(fpu, c):
    member = jacked("pci", prestress={"relaxation": "stress-relieved", "fpj": 202.5, "fpu": fpu, "area": 0.153})
    assert group(member)["losses"] == pytest.approx(pci_by_hand(relaxation=(20, 0.15, c)))
    assert "unconfirmed" in codes(member)


def test_aashto_by_hand_and_it_warns_without_a_deck():
    member = jacked("aashto-approximate", concrete={"humidity": 60})
    by_hand = (10 * 202.5 * APS / A + 12) * 1.1 * 1.0
    assert group(member)["losses"]["long_term"] == pytest.approx(by_hand + 2.4)
    relieved = changed(member, prestress={"relaxation": "stress-relieved"})
    assert group(relieved)["losses"]["long_term"] == pytest.approx(by_hand + 10)
    assert "out-of-range" in codes(member)
    assert "out-of-range" not in codes(changed(member, deck={"width": 48, "thickness": 4, "fc": 4}))


@pytest.mark.parametrize("count", [8, 10, 12])
def test_the_eurocode_by_hand(count):
    """Ten strands put the concrete above 0.45 fci."""
    concrete = {"ec": 4500, "humidity": 55, "cement": "R", "release_age": 2}
    loads, strands = {"dead": "0.1 kip/ft"}, [{"count": count, "y": 4}]
    found = group(jacked("en-1992", code="en-1992-2004", concrete=concrete, loads=loads, strands=strands))
    fsi, steel, n, inputs = found["fsi"], 0.153 * count, 28500 / 4500, (5 / MPA + 8, 55, 2 * A / 88 / MM, "R", 2)
    stress = steel * fsi * (1 / A + 144 / INERTIA) - (MG + 86.4) * 12 / INERTIA
    assert (stress > 0.45 * 4) == (count > 8)
    creep = library_creep(*inputs) * math.exp(1.5 * max(stress / 4 - 0.45, 0))
    relaxed = fsi * 0.66 * 2.5 * math.exp(9.1 * fsi / 270) * 500 ** (0.75 * (1 - fsi / 270)) * 1e-5
    above = library_shrinkage(*inputs) * 28500 + 0.8 * relaxed + n * creep * stress
    below = 1 + n * steel / A * (1 + A * 144 / INERTIA) * (1 + 0.8 * creep)
    assert found["losses"]["long_term"] == pytest.approx(above / below)
    assert found["fse"] == pytest.approx(fsi - above / below)


def test_an_estimate_is_used_as_if_it_were_given():
    estimated = run(jacked("pci", loads={"dead": "1 kip/ft"}, bearing=6))
    stresses = {name: estimated["strands"][0][name] for name in ("fsi", "fse")}
    given = run(jacked(None, loads={"dead": "1 kip/ft"}, bearing=6, prestress=stresses))
    for name in ("flexure", "web-shear", "release-compression"):
        assert worst(estimated, name)["ratio"] == pytest.approx(worst(given, name)["ratio"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"losses": "2%"}, "give the total loss"),
        ({"fse": 200}, "lower fse, or give fsi too"),
        ({"fps": 150}, "above fps"),
        ({"fpj": 20, "losses": "aashto-approximate", "relaxation": "stress-relieved"}, "leave no prestress"),
    ],
)
def test_estimates_that_leave_the_stresses_out_of_order_are_refused(changes, words):
    (problem,) = errors(jacked("pci", prestress=changes))
    assert words in problem.message
    assert problem.line


def test_a_given_fse_far_above_the_estimate_is_doubted():
    likely = 202.5 - sum(pci_by_hand().values())
    (warning,) = run(jacked(None, prestress={"fsi": 202, "fse": 1.151 * likely}))["warnings"]
    assert warning["code"] == "low-losses" and f"the {likely:.1f} ksi" in warning["message"]
    assert "low-losses" not in codes(jacked(None, prestress={"fsi": 202, "fse": 1.149 * likely}))
    assert "low-losses" in codes(jacked("2.1%", prestress={"fsi": 202.5}))
    assert "low-losses" not in codes(jacked(None, prestress={"fpj": None, "fsi": 202, "fse": 1.16 * likely}))


@pytest.mark.parametrize("losses", ["pci", "en-1992", "aashto-approximate"])
def test_no_method_was_made_for_uhpc(losses):
    member = jacked(losses, concrete={"type": "uhpc", "fci": 12, "fc": 18})
    assert any("UHPC" in warning["message"] for warning in run(member)["warnings"] if "losses" in warning["message"])


@pytest.mark.parametrize(("face", "moment"), [(12, -0.5 * 12**2 / 2), (11.5, 0)])
def test_a_cantilevers_dead_load_counts_if_mid_length_is_short_of_its_face(face, moment):
    member = jacked("pci", kind="cantilever", supports=[f"{face} ft"], loads={"dead": "0.5 kip/ft"})
    assert group(member)["losses"] == pytest.approx(pci_by_hand(dead=12 * moment))
