"""The field's own symbols and words for keys."""

import re
from functools import lru_cache

# For each table, each key and its other names. Letter case, spaces and subscript marks do not matter in these.
_CONCRETE = {"fc": "f'c fc' fck strength compressive_strength"}
_STEEL = {"count": "number no quantity qty n", "size": "diameter dia db"}
_STRANDS = _STEEL | {
    "name": "label",
    "size": "diameter dia db designation",
    "y": "height y_mid",
    "d": "dp",
    "eccentricity": "e ec ecc e_mid",
    "eccentricity_end": "e_end ee ecc_end",
    "ring": "pcd ring_diameter",
    "harp": "harp_point harping_point hold_down",
    "debond": "debonded debonding debond_length debonded_length",
    "embedment": "embedment_length",
    "fpu": "fpk tensile_strength",
    "fpy": "fp01k fp0.1k",
    "fpj": "fj sigma_p_max jacking_stress",
    "fsi": "fpt sigma_pm0",
    "fse": "fpe sigma_pm_inf effective_stress effective_prestress",
    "ep": "eps modulus",
    "losses": "loss total_loss total_losses",
}
_HOOPS = {"size": "diameter dia db bar", "spacing": "s pitch"}
ALIASES: dict[str, dict[str, str]] = {
    "": {
        "name": "mark piece_mark",
        "units": "unit_system",
        "code": "design_code",
        "length": "overall_length",
        "bearing": "bearing_length",
        "deck": "topping",
        "prestress": "prestressing",
        "strands": "tendons",
        "bars": "rebar",
        "stirrups": "links",
    },
    "section": {
        "shape": "type",
        "width": "b bf flange_width size",
        "height": "h depth overall_depth thickness",
        "web_width": "bw tw web_thickness stem_width stem_width_top web_width_top",
        "web_width_bottom": "stem_width_bottom",
        "flange_thickness": "hf tf",
        "ledge_height": "ledge_depth",
        "top_thickness": "top_flange_thickness",
        "bottom_thickness": "bottom_flange_thickness",
        "diameter": "dia od outer_diameter outside_diameter",
        "wall": "wall_thickness",
        "inner_diameter": "id inside_diameter",
        "cores": "number_of_cores number_of_voids",
        "core_diameter": "void_diameter",
    },
    "deck": _CONCRETE | {"width": "b be beff effective_width", "thickness": "h hf t ts depth"},
    "concrete": _CONCRETE
    | {
        "fci": "f'ci fci' fcki fck(t) fck_t release_strength transfer_strength",
        "ec": "ecm modulus",
        "unit_weight": "wc density",
        "humidity": "rh relative_humidity",
        "cement": "cement_class",
    },
    "prestress": _STRANDS,
    "strands": _STRANDS,
    "bars": _STEEL
    | {
        "d": "ds",
        "spacing": "s",
        "fy": "fyk",
        "cover": "clear_cover cc c_nom",
        "embedment": "embedment_length anchorage_length available_length",
        "lap": "lap_length splice_length",
        "lap_class": "splice_class",
        "required_area": "as_req as_required",
    },
    "stirrups": _HOOPS | {"fy": "fyk fyt fywk", "legs": "number_of_legs"},
    "confinement": _HOOPS,
    "critical": {"x": "position location", "moment": "mu med", "shear": "vu ved"},
    "loads": {
        "uniform": "wu",
        "dead": "sdl dead_load superimposed_dead superimposed_dead_load",
        "live": "ll wl qk live_load imposed",
        "width": "tributary_width",
        "points": "point_loads",
    },
    "points": {"x": "position location", "force": "pu", "live": "ll qk"},
    "project": {"title": "name", "job": "number job_number job_no", "designer": "engineer by", "checker": "checked_by"},
}
# What a table describes. A key may repeat it: strand_size, number_of_bars.
_SUBJECTS = {
    "": "member",
    "section": "section",
    "deck": "deck topping slab",
    "concrete": "concrete",
    "prestress": "strand wire",
    "strands": "strand wire",
    "bars": "bar rebar",
    "stirrups": "stirrup link bar",
}
_GREEK = str.maketrans(
    {"σ": "sigma", "α": "alpha", "γ": "gamma", "φ": "phi", "θ": "theta", "∞": "inf", "′": "'", "’": "'"}
)
# Keys that have no other name, but may have subscript marks or follow their table's subject.
_PLAIN = {
    "": "kind",
    "deck": "haunch",
    "concrete": "type fct",
    "prestress": "area type material fpbt fps y_end",
    "strands": "area type material fpbt fps y_end",
    "bars": "coating ktr",
    "factors": "alpha_cc alpha_ct gamma_c gamma_s gamma_p cot_theta",
}


def symbol(name: str) -> str:
    """A name without the marks of its subscripts."""
    return re.sub(r"[\s_,.-]", "", name.lower().translate(_GREEK))


@lru_cache(maxsize=64)
def _by_symbol(table: str) -> dict[str, str]:
    keys = dict.fromkeys(_PLAIN.get(table, "").split(), "") | ALIASES.get(table, {})
    names = {symbol(other): key for key, others in keys.items() for other in (key, *others.split())}
    subjects = _SUBJECTS.get(table, "").split()
    longer = {subject + name: key for subject in subjects for name, key in names.items() if len(name) > 1}
    # A bar's number is its size to some, and a count to others.
    longer = {name: key for name, key in longer.items() if key != "count" or not name.endswith(("number", "no"))}
    if "count" in keys:
        longer |= {f"{start}{each}s": "count" for start in ("numberof", "noof", "num", "n") for each in subjects}
    return longer | names


@lru_cache(maxsize=1024)
def canonical(typed: str, table: str = "") -> str:
    """The key that a name stands for, in the table of that name."""
    name = re.sub(r"[\s-]+", "_", typed.strip().lower().translate(_GREEK))
    return _by_symbol(table).get(symbol(name), name)
