"""Every key of a member file. Validation, the JSON Schema and the manual's tables all come from here.

No key is required at this stage, since another file may supply it. The builder asks for what is missing.
"""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from strandcli.codes import CODES
from strandcli.member import values as v
from strandcli.member.fields import FLAG, LABEL, TEXT, choice
from strandcli.section.shapes import SHAPES

_BOND = choice("good", "poor")


def key(description: str) -> Any:
    return Field(None, description=description)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class SectionTable(Model):
    shape: Annotated[Any, choice(*SHAPES)] = key("The shape, which says which sizes are needed.")
    width: Annotated[Any, v.OVERALL_SIZE] = key("Overall width.")
    height: Annotated[Any, v.OVERALL_SIZE] = key("Overall height of the precast section.")
    flange_thickness: Annotated[Any, v.PART_SIZE] = key("Of a tee or double tee.")
    web_width: Annotated[Any, v.PART_SIZE] = key("Of one stem or wall.")
    web_width_bottom: Annotated[Any, v.PART_SIZE] = key("Of one tapered stem, at the soffit.")
    ledge_height: Annotated[Any, v.PART_SIZE] = key("Of an inverted tee.")
    top_thickness: Annotated[Any, v.PART_SIZE] = key("Of a box's top flange.")
    bottom_thickness: Annotated[Any, v.PART_SIZE] = key("Of a box's bottom flange.")
    cores: Annotated[Any, v.CORES] = key("Number of round cores, at mid-depth.")
    core_diameter: Annotated[Any, v.PART_SIZE] = key("Of each core.")
    outline: Annotated[Any, v.OUTLINE] = key("A polygon's corners, in order. Its lowest point is the soffit.")
    voids: Annotated[Any, v.VOIDS] = key("The outlines of a polygon's voids.")


class DeckTable(Model):
    width: Annotated[Any, v.OVERALL_SIZE] = key("Effective width. Required.")
    thickness: Annotated[Any, v.PART_SIZE] = key("Thickness. Required.")
    fc: Annotated[Any, v.CONCRETE_STRENGTH] = key("Specified strength. Required.")


class ConcreteTable(Model):
    fc: Annotated[Any, v.CONCRETE_STRENGTH] = key("Specified cylinder strength. Required.")
    fci: Annotated[Any, v.CONCRETE_STRENGTH] = key("Strength at release. Required with strands.")
    type: Annotated[Any, choice("normal", "lightweight", "uhpc")] = key("Default: normal.")
    unit_weight: Annotated[Any, v.UNIT_WEIGHT] = key(
        "Default: 150 pcf for normal concrete. Other types are checked at both ends of their range."
    )
    ec: Annotated[Any, v.CONCRETE_MODULUS] = key("Elastic modulus. Default: the code's own law.")
    fct: Annotated[Any, v.SPLITTING_STRENGTH] = key("Splitting strength, for bars in lightweight concrete.")


class StrandTable(Model):
    name: Annotated[Any, TEXT] = key("Default: the group's number.")
    count: Annotated[Any, v.COUNT] = key("Number of strands. Required.")
    size: Annotated[Any, v.TENDON_SIZE] = key("Nominal diameter. Required.")
    area: Annotated[Any, v.TENDON_AREA] = key("Of one strand. Default for steel: from the catalogue.")
    fpu: Annotated[Any, v.STEEL_STRESS] = key("Tensile strength. Default for steel: 270 ksi.")
    fpy: Annotated[Any, v.STRAND_STRESS] = key(
        "Yield or 0.1% proof stress of steel. Default: 0.90 fpu, or 0.85 fpu in the limits if stress relieved."
    )
    type: Annotated[Any, choice("strand", "wire")] = key(
        "Seven-wire strand, or one indented wire. Default: wire if the area is over 0.95 of its circle."
    )
    ep: Annotated[Any, v.TENDON_MODULUS] = key("Elastic modulus. Default for steel: 28,500 ksi.")
    material: Annotated[Any, choice(*v.MATERIALS)] = key("Default: steel. FRP needs area, fpu and ep.")
    relaxation: Annotated[Any, choice("low", "stress-relieved")] = key("Default: low.")
    coating: Annotated[Any, choice(*v.COATINGS)] = key("Default: none.")
    y: Annotated[Any, v.LEVEL] = key("Height above the soffit. With a section, give this or depth.")
    depth: Annotated[Any, v.LEVEL] = key("Depth below the top of the precast section.")
    y_end: Annotated[Any, v.LEVEL] = key("Height of a harped group at the ends.")
    harp: Annotated[Any, v.POSITION] = key("Distance from each end to a harped group's hold-down.")
    offset: Annotated[Any, v.COORDINATE] = key(
        "Place across the section: a polygon's x, or from the middle of another shape. Default: under the centroid."
    )
    fpj: Annotated[Any, v.STRAND_STRESS] = key("Stress at jacking.")
    fpbt: Annotated[Any, v.STRAND_STRESS] = key("Stress just before release. Default: fpj, or fsi with a warning.")
    fsi: Annotated[Any, v.STRAND_STRESS] = key("Stress just after release. Required.")
    fse: Annotated[Any, v.STRAND_STRESS] = key("Stress after all losses. Required.")
    fps: Annotated[Any, v.FPS] = key("Stress at nominal strength. Default: strain-compatibility.")
    curve: Annotated[Any, choice("pci-handbook", "power")] = key("Steel's stress-strain curve. Default: pci-handbook.")
    debond: Annotated[Any, v.DEBOND] = key("Debonded length: one for both ends, or [left, right]. Zero is bonded.")
    cuts: Annotated[Any, v.CUTS] = key(
        "Where the group was severed after release: a list of positions, or of [from, to] lengths removed."
    )
    slip: Annotated[Any, v.SLIP] = key(
        "Measured end slip at release: one for both ends, or [left, right]. Give 0 for a debonded end."
    )
    bond: Annotated[Any, _BOND] = key("For the European methods. Default: from the height at the ends.")


class StirrupTable(Model):
    area: Annotated[Any, v.BAR_AREA] = key("Of all the legs that cross the plane of splitting. Required.")
    spacing: Annotated[Any, v.PART_SIZE] = key("Along the bar. Required.")
    fy: Annotated[Any, v.STEEL_STRESS] = key("Yield strength. Only aci-318-99 needs it.")


class BarTable(Model):
    name: Annotated[Any, TEXT] = key("Default: bar and its number.")
    size: Annotated[Any, v.BAR_SIZE] = key("Bar number or diameter. Required.")
    count: Annotated[Any, v.COUNT] = key("Number of bars. Required with y, depth, stirrups or required_area.")
    bundle: Annotated[Any, v.BUNDLE] = key("Bars in each bundle. count is of bars, spacing of bundles. Default: 1.")
    fy: Annotated[Any, v.STEEL_STRESS] = key("Yield strength. Required.")
    cover: Annotated[Any, v.PART_SIZE] = key("Least clear cover. Required.")
    spacing: Annotated[Any, v.PART_SIZE] = key("Centre to centre. Required unless count is 1.")
    concrete_below: Annotated[Any, v.LEVEL] = key("Depth of fresh concrete cast below. Default: y.")
    y: Annotated[Any, v.LEVEL] = key(
        "Height above the soffit. With this or depth, the bars run the whole length and count in the strength."
    )
    depth: Annotated[Any, v.LEVEL] = key("Depth below the top of the precast section.")
    coating: Annotated[Any, choice("none", "epoxy")] = key("Default: none.")
    bond: Annotated[Any, _BOND] = key("For EN 1992. Default: from the level, or poor over 250 mm of concrete.")
    ktr: Annotated[Any, v.KTR] = key("Transverse reinforcement index. Default: from stirrups, or 0.")
    stirrups: StirrupTable = key("Stirrups along the development length.")
    required_area: Annotated[Any, v.BAR_AREA] = key("Area that the design needs. It shortens Ld in proportion.")
    embedment: Annotated[Any, v.EMBEDMENT] = key("Length available. Without it, Ld is given but not checked.")
    governs: Annotated[Any, v.BAR_METHOD] = key("Method that decides. Default: the code's own.")


class CriticalTable(Model):
    x: Annotated[Any, v.POSITION] = key("Distance from the left end. Required.")
    moment: Annotated[Any, v.MOMENT] = key("Factored, sagging positive. Without it, embedment is checked.")
    shear: Annotated[Any, v.FORCE] = key("Factored. For the transfer-zone check, and EN's tension shift.")
    name: Annotated[Any, TEXT] = key("A name for the section.")


class PointTable(Model):
    x: Annotated[Any, v.POSITION] = key("Distance from the left end. Required.")
    force: Annotated[Any, v.FORCE] = key("Factored, downward positive. Required.")


class LoadsTable(Model):
    uniform: Annotated[Any, v.LINE_LOAD] = key("Factored, with self-weight, downward positive.")
    points: list[PointTable] = key("Point loads.")


class FactorsTable(Model):
    alpha_cc: Annotated[Any, v.LONG_TERM_FACTOR] = key("On the concrete's compressive strength. Default: 1.")
    alpha_ct: Annotated[Any, v.LONG_TERM_FACTOR] = key("On its tensile strength. Default: 1.")
    gamma_c: Annotated[Any, v.MATERIAL_FACTOR] = key("For concrete. Default: 1.5.")
    gamma_s: Annotated[Any, v.MATERIAL_FACTOR] = key("For steel. Default: 1.15.")
    gamma_p: Annotated[Any, v.PRESTRESS_FACTOR] = key("On the prestrain. Default: 1.")
    cot_theta: Annotated[Any, v.COT_THETA] = key("The flattest strut allowed. Default: 2.5.")


class LimitsTable(Model):
    debond_row: Annotated[Any, v.ROW_SHARE] = key("The share of a row that may be debonded.")
    debond_termination: Annotated[Any, v.STRANDS] = key("The strands that may end their debonding at one section.")
    release_compression: Annotated[Any, v.FCI_SHARE] = key("The share of fci allowed at release, everywhere.")


class WaiverTable(Model):
    check: Annotated[Any, TEXT] = key("ID of the check to waive. Required.")
    reason: Annotated[Any, TEXT] = key("Why the failure is accepted. Required.")
    subject: Annotated[Any, TEXT] = key("Only this group, bar or named section.")
    x: Annotated[Any, v.POSITION] = key(
        "Only at this position, within 0.1 in. For flexure under loads, the failing stretch that is worst there."
    )
    max_ratio: Annotated[Any, v.RATIO] = key("Only up to this ratio of demand to capacity.")


class ProjectTable(Model):
    title: Annotated[Any, TEXT] = key("Project title.")
    job: Annotated[Any, TEXT] = key("Job number.")
    designer: Annotated[Any, TEXT] = key("Who designed the member.")
    checker: Annotated[Any, TEXT] = key("Who checks the calculation.")
    revision: Annotated[Any, TEXT] = key("Revision mark.")
    date: Annotated[Any, LABEL] = key("Date of the calculation.")


class MemberFile(Model):
    format: Annotated[Any, v.FORMAT] = key("File format version. Default: 1.")
    name: Annotated[Any, TEXT] = key("Piece mark. Default: the file's name without its ending.")
    units: Annotated[Any, choice("US", "SI")] = key("What bare numbers mean, and how results print. Required.")
    extends: Annotated[Any, TEXT] = key("A file of shared defaults, relative to this one.")
    code: Annotated[Any, choice(*CODES)] = key("Resistance factors and limits. Default: aci-318-19.")
    governs: Annotated[Any, v.METHOD] = key(
        "Method whose strand lengths decide the verdict. Default: the code's own; FRP has none."
    )
    methods: Annotated[Any, v.METHODS] = key("Methods to compare. Default: all that suit.")
    kind: Annotated[Any, choice(*v.KINDS)] = key("Default: beam.")
    in_cap: Annotated[Any, FLAG] = key("A pile's end is cast into a cap. Default: false.")
    length: Annotated[Any, v.LENGTH] = key("Overall. Without it, only lengths and critical sections are worked.")
    supports: Annotated[Any, v.SUPPORTS] = key(
        "The two bearings. Default: the ends. A cantilever gives its fixed face; its free end is x = 0."
    )
    axial: Annotated[Any, v.FORCE] = key("Factored axial force, compression positive. Default: 0.")
    release: Annotated[Any, choice("sudden", "gradual")] = key("Default: sudden.")
    service_tension: Annotated[Any, FLAG] = key(
        "Tension is allowed in the precompressed zone in service. Default: true."
    )
    phi: Annotated[Any, v.PHI] = key("Strength reduction factor in flexure, in place of the code's.")
    partial_development: Annotated[Any, choice("no-slip", "sum")] = key(
        "How partly developed groups add up: until the first slips, or each with all it can develop. Default: no-slip."
    )
    factors: FactorsTable = key("The national values of EN 1992.")
    limits: LimitsTable = key("An owner's limits, in place of the code's.")
    section: SectionTable = key("The precast cross-section. Optional when fps is a number.")
    deck: DeckTable = key("A composite slab on top of the section.")
    concrete: ConcreteTable = key("The precast concrete.")
    prestress: StrandTable = key("Defaults for any key of a strand group.")
    strands: list[StrandTable] = key("Each group: strands that share a level, a stress and a debonded length.")
    bars: list[BarTable] = key("Deformed bars in tension.")
    critical: list[CriticalTable] = key("Sections to check.")
    loads: LoadsTable = key("Loads, from which the whole length is checked.")
    waivers: list[WaiverTable] = key("Failures that have been accepted.")
    project: ProjectTable = key("The report's title block.")
