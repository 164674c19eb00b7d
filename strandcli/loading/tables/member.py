"""The top level of a member file, and the Member that it gives."""

from collections.abc import Mapping

from pydantic import ValidationInfo, field_validator

from strandcli.codes import CODES, DEFAULT_CODE
from strandcli.loading import values as v
from strandcli.loading.choices import names_its_edition
from strandcli.loading.fields import Choice, Flag, Text
from strandcli.loading.layers import by_path
from strandcli.loading.numerals import odd_fraction
from strandcli.loading.quantities import MIDSPAN
from strandcli.loading.tables.actions import CriticalTable, LoadsTable
from strandcli.loading.tables.bare_sizes import doubt_bare_sizes
from strandcli.loading.tables.bars import BarTable
from strandcli.loading.tables.base import Setting, Table, Tables, key, required, rule
from strandcli.loading.tables.concrete import ConcreteTable, DeckTable, SectionTable
from strandcli.loading.tables.end_zone import ConfinementTable, LiftingTable, ZoneTable, keep_in_order
from strandcli.loading.tables.office import FactorsTable, LimitsTable, ProjectTable, WaiverTable
from strandcli.loading.tables.placing import Supports
from strandcli.loading.tables.stale.member import (
    doubt_actions,
    doubt_bars,
    doubt_code,
    doubt_concrete,
    doubt_layout,
    doubt_points,
    doubt_supports,
    doubt_weight,
)
from strandcli.loading.tables.strands import StrandTable
from strandcli.member.model import Factors, Inherited, Limits, Member, MemberKind, PartialDevelopment, Release
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.problems import Caution, quoted
from strandcli.tolerance import near
from strandcli.units import Amount

_WORDS = "name", "project", "subject", "reason", "envelope", "extends"  # keys that hold no quantity
_LABELS = "format", "name", "project", "extends", "methods"  # keys that have no bearing on the verdict


class MemberFile(Table):
    # Keys are validated in this order: the length comes before any position, and the section before any steel.
    format: v.Format = key(1, "File format version.")
    name: Text | None = key(None, "Piece mark. Default: the file's name without its ending.")
    units: v.UnitsName = required("What bare numbers mean, and how results print.")
    extends: Text | None = key(None, "A file of shared defaults, relative to this one.")
    code: v.CodeId = key(DEFAULT_CODE, "Resistance factors and limits.")
    governs: v.MethodId | None = key(
        None, "Method whose strand lengths decide the verdict. Default: the code's own; FRP has none."
    )
    methods: v.MethodIds | None = key(None, "Methods to compare. Default: all that suit.")
    kind: Choice[MemberKind] = key("beam", "")
    in_cap: Flag = key(False, "A pile's end is cast into a cap.")
    length: v.Length | None = key(None, "Overall. Without it, only lengths and critical sections are worked.")
    supports: Supports = key(
        (), "The two bearings. Default: the ends. A cantilever gives its fixed face; its free end is x = 0."
    )
    bearing: v.Bearing | None = key(
        None, "Length of each bearing, centred on its support. Turns on the end-zone checks."
    )
    axial: v.Force = key(0.0, "Factored axial force, compression positive.")
    release: Choice[Release] = key("sudden", "")
    service_tension: Flag = key(True, "Tension is allowed in the precompressed zone in service.")
    phi: v.Phi | None = key(None, "Strength reduction factor in flexure, in place of the code's.")
    partial_development: Choice[PartialDevelopment] = key(
        "no-slip", "How partly developed groups add up: until the first slips, or each with all it can develop."
    )
    factors: FactorsTable | None = key(None, "The national values of EN 1992.")
    limits: LimitsTable | None = key(None, "An owner's limits, in place of the code's.")
    section: SectionTable | None = key(None, "The precast cross-section. Optional when fps is a number.")
    deck: DeckTable | None = key(None, "A composite slab on top of the section.")
    concrete: ConcreteTable = required("The precast concrete.")
    prestress: StrandTable | None = key(None, "Defaults for any key of a strand group.")
    strands: Tables[StrandTable] = key([], "Each group: strands that share a level, a stress and a debonded length.")
    bars: Tables[BarTable] = key([], "Deformed bars in tension.")
    stirrups: Tables[ZoneTable] = key([], "Zones of stirrups, in order from each end of the member.")
    confinement: ConfinementTable | None = key(None, "Hoops round the strands at each end.")
    lifting: LiftingTable | None = key(None, "Lifting at release, under which the release stresses are checked again.")
    critical: Tables[CriticalTable] = key([], "Sections to check.")
    loads: LoadsTable | None = key(None, "Loads, from which the whole length is checked.")
    waivers: Tables[WaiverTable] = key([], "Failures that have been accepted.")
    project: ProjectTable | None = key(None, "The report's title block.")

    @field_validator("length")
    @classmethod
    def share_the_length(cls, length: float, info: ValidationInfo[Setting]) -> float:
        info.context.length = None if info.context.partial else length
        return length

    @rule
    def parts_go_together(self) -> None:
        if self.in_cap and self.kind != "pile":
            self.refuse("in_cap", 'is for a pile; set kind = "pile", or remove it')
        if self.deck and not self.section:
            self.refuse("deck", "needs a [section] under it; add one, or remove the deck")

    @rule
    def eurocodes_keys_have_their_code(self) -> None:
        signs = {
            "[factors] are": self.factors,
            "governs is": (self.governs or "").startswith("en-1992"),
            "the losses are": any(group.losses == "en-1992" for group in self.strands),
        }
        if not self.gives("code") and not self.setting.overrides.code and (sign := next(filter(signs.get, signs), "")):
            self.warn("default-code", f"{sign} EN 1992's, but no code is given, so it was checked to {self.code}")
        if self.factors and self.factors.gamma_p > 1:
            self.warn("high-factor", "gamma_p is over 1, but it multiplies prestress that helps; give γP,fav")

    @rule
    def piles_say_so(self) -> None:
        if self.section and "pile" in self.section.seen("shape").lower() and not self.gives("kind"):
            self.warn("default-kind", 'its shape is called a pile, but it was checked as a beam; give kind = "pile"')

    @rule
    def nothing_is_removed(self) -> None:
        for name, entry in self.entry.keyed.items():
            if entry.keyed and self.setting.rank(entry) > max(map(self.setting.rank, entry.keyed.values())):
                self.warn("unused-key", f"an empty {name} changes nothing; that of the file under it still holds")

    @rule
    def limits_are_counts(self) -> None:
        if self.limits and (self.limits.debond_termination or 0) >= 20:
            self.warn("high-limit", "debond_termination is a count of strands at one section, not a percentage")

    @rule
    def is_supported(self) -> None:
        if self.kind != "cantilever":
            if self.supports and abs(self.supports[-1] - self.supports[0]) < 1:
                self.refuse("supports", 'must be two positions, apart; for one fixed face, set kind = "cantilever"')
        elif self.length and not self.supports:
            self.need("for a cantilever's fixed face, from its free end", supports='["6 ft"] or ["1.8 m"]')
        elif len(self.supports) > 1 or 0 in self.supports:
            self.refuse("supports", "must be one position for a cantilever: its fixed face, beyond the free end at 0")

    @rule
    def shared_values_still_suit(self) -> None:
        doubt_supports(self)
        doubt_actions(self)
        doubt_points(self)
        doubt_weight(self)
        doubt_layout(self)
        doubt_bars(self)
        doubt_code(self)
        doubt_concrete(self.concrete)

    @rule
    def sizes_are_in_its_units(self) -> None:
        doubt_bare_sizes(self)

    @rule
    def fractions_are_meant(self) -> None:
        for entry in self.entry.leaves(*_WORDS):
            for text in entry.value if isinstance(entry.value, list) else [entry.value]:
                if isinstance(text, str) and "/" in text and (doubt := odd_fraction(text)):
                    caution = Caution("odd-fraction", f"{quoted(text)} is read as a fraction; {doubt}")
                    self.setting.cautions += [caution] * (caution not in self.setting.cautions)

    @rule
    def midspan_is_mid_length(self) -> None:
        if self.length and self.supports and not (len(self.supports) == 2 and near(sum(self.supports), self.length)):
            for entry in self.entry.leaves(*_WORDS):
                if MIDSPAN.search(str(entry.value)):
                    remedy = "is not mid-length on these supports; give the distance from the end"
                    self.setting.problems.append(entry.origin.problem(f"{quoted(entry.value)} {remedy}"))

    @rule
    def end_zones_fit(self) -> None:
        keep_in_order(self.stirrups, self.length)
        if self.bearing and self.length and self.kind != "cantilever":
            span = abs(self.supports[-1] - self.supports[0]) if self.supports else self.length - self.bearing
            if 0 < span <= self.bearing or self.bearing >= self.length:
                self.refuse("bearing", "leaves no clear span; give the length of one bearing")

    @rule
    def method_suits_the_steel(self) -> None:
        asked = self.setting.overrides.governs or self.governs
        if asked and (self.strands or self.bars) and asked not in (STRAND_METHODS if self.strands else BAR_METHODS):
            remedy = "bars; give it as governs under [[bars]]"
            remedy = remedy if self.strands else "strands; this member has none, so name a bar method"
            self.setting.problems.append(self.origin("governs").problem(f'"{asked}" is a method for {remedy}'))

    @rule
    def depths_are_plain(self) -> None:
        if self.deck and self.section and "overall" in str(self.section.origin("height").path[-1]).lower():
            self.section.refuse("height", "may include the deck or not; give height, that of the precast section")
        parts: list[StrandTable | BarTable] = [*self.strands, *self.bars]
        for part in parts:
            if part.d is not None and (self.deck or self.kind == "cantilever"):
                face = "the top of the deck" if self.deck else "the soffit, which is in compression,"
                part.refuse("d", f"may be from {face} or from the top of the precast section; give y or depth")

    @rule
    def bars_are_top_or_bottom(self) -> None:
        for bar in self.bars:
            bar.need_concrete_below(self.bar_method)

    @property
    def bar_method(self) -> str:
        """The method of bars that name none."""
        asked = self.setting.overrides
        return (None if self.strands else asked.governs or self.governs) or asked.code or self.code

    @rule
    def steel_is_named_and_fits(self) -> None:
        parts: list[StrandTable | BarTable] = [*self.strands, *self.bars]
        first = {part.label: part for part in reversed(parts)}
        for part in parts:
            if first[part.label] is not part:
                part.refuse("name", "is the name of an earlier group or bar; give each its own")
        steel = sum(group.count * group.one_area for group in self.strands)
        steel += sum((bar.count or 0) * bar.size.area for bar in self.bars if bar.height is not None)
        if self.setting.section and not self.setting.problems and steel > self.setting.section.area / 2:
            area = self.setting.units.show(steel, "area")
            self.refuse("section", f"is too small for its {area} of steel; check its sizes and each count")

    def record(self, fallback_name: str, row: int | None, files: Mapping[str, bytes]) -> Member:
        asked, root = self.setting.overrides, self.entry.origin
        code = asked.code or self.code
        groups = tuple(group.record() for group in self.strands)
        governs = asked.governs or self.governs or (code if all(group.steel for group in groups) else None)
        concrete = self.concrete.record(CODES[code])
        bars = tuple(bar.record(concrete.fc, self.bar_method, self.units == "SI") for bar in self.bars)
        sizes = self.section.sizes if self.section else {}
        link_fy = 60.0 if self.units == "US" else CODES[code].metric_stirrup_fy
        starts = [0.0, *(zone.to or 0.0 for zone in self.stirrups)]

        defaults = ({} if asked.code else self.defaults(code=code)) | self.defaults(kind=self.kind)
        if not asked.code and self.gives("code") and not names_its_edition(self.entry.keyed["code"].value, code):
            defaults["code"] = code
        defaults |= {} if asked.governs else self.defaults(governs=governs)
        defaults |= self.defaults(supports="the ends") if self.length else {}
        inner = {"concrete": self.concrete.taken(concrete, groups), "loads": self.loads.taken() if self.loads else {}}
        inner |= {f"stirrups.{zone.number}": zone.taken(link_fy) for zone in self.stirrups}
        inner |= (
            {"lifting": self.lifting.defaults(impact=Amount(self.lifting.impact, "number"))} if self.lifting else {}
        )
        defaults |= {f"{table}.{name}": value for table, taken in inner.items() for name, value in taken.items()}
        defaults |= self.defaults(in_cap=self.in_cap) if self.kind == "pile" else {}
        defaults |= self.defaults(axial=Amount(self.axial, "force")) if groups or self.section else {}
        if groups:
            defaults |= self.defaults(release=self.release, service_tension=self.service_tension)
            defaults |= self.defaults(partial_development=self.partial_development)
        return Member(
            name=self.name or fallback_name,
            file=root.source.file,
            row=row,
            units=self.setting.units,
            code=code,
            governs=governs,
            methods=asked.methods or self.methods,
            kind=self.kind,
            in_cap=self.in_cap,
            length=self.length,
            supports=tuple(sorted(self.supports)) or ((0.0, self.length) if self.length else ()),
            bearing=self.bearing,
            axial=self.axial,
            release=self.release if groups else "sudden",
            service_tension=self.service_tension or not groups,
            phi=self.phi,
            partial_development=self.partial_development if groups else "no-slip",
            factors=self.factors.record() if self.factors else Factors(),
            limits=self.limits.record() if self.limits else Limits(),
            shape=self.section.shape if self.section else None,
            dimensions={name: size for name, size in sizes.items() if isinstance(size, int | float)},
            section=self.setting.section,
            deck=self.setting.deck,
            concrete=concrete,
            groups=groups,
            ungrouped=self.setting.ungrouped,
            bars=bars,
            stirrups=tuple(zone.record(start, link_fy) for zone, start in zip(self.stirrups, starts, strict=False)),
            confinement=self.confinement.record() if self.confinement else None,
            lifting=self.lifting.record(self.length) if self.lifting and self.length else None,
            critical=tuple(section.record() for section in self.critical),
            loads=self.loads.record() if self.loads else None,
            waivers=tuple(waiver.record() for waiver in self.waivers),
            project=self.project.record() if self.project else {},
            defaults=defaults,
            cautions=tuple(self.setting.cautions),
            files={**files, **self.setting.files},
            origins={"": root} | {name: entry.origin for name, entry in self.entry.keyed.items()},
            inherited=tuple(
                Inherited(entry.origin.source.file, entry.origin.path[:-1], str(path[-1]), entry.value)
                for path, entry in (*by_path(self.entry.keyed, _LABELS), *self.setting.borrowed)
                if entry.origin.source is not root.source
            ),
        )
