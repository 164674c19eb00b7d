"""What the models of all tables share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, NamedTuple, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetPydanticSchema, ValidationInfo, model_validator
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import core_schema

from strandcli import limits
from strandcli.loading.fields import ItemError, ReportedError, typed
from strandcli.loading.layers import Entry, Keyed, Numbered
from strandcli.loading.quantities import in_units
from strandcli.problems import Caution, KeyPath, Origin, Problem, Source, quoted
from strandcli.section.block import Deck
from strandcli.section.geometry import Section
from strandcli.units import US, Amount, Units

T = TypeVar("T")
_AS_IT_IS = GetPydanticSchema(lambda kind, _: core_schema.is_instance_schema(kind))


class Overrides(NamedTuple):
    """What the command line puts in place of a file's own keys."""

    methods: tuple[str, ...] | None = None
    governs: str | None = None
    code: str | None = None
    units: str | None = None


@dataclass(eq=False, repr=False)
class Setting:
    """What the tables of one member share. The length, section and deck join it as each proves sound."""

    units: Units  # of results and messages
    given: set[str]  # the top-level keys, sound or not: a part is not blamed for a length that is wrong
    overrides: Overrides
    partial: bool  # more will be laid on top, so nothing is missing yet and no rule applies
    problems: list[Problem]
    cautions: list[Caution] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)  # that its tables name
    tensioned: bool = False  # it has strands that are stressed
    ungrouped: bool = False  # as `Member` has it
    own_units: Units | None = None  # of the file, which examples are given in
    layers: Sequence[Source] = ()  # the files, from the lowest; a row lies over them all
    borrowed: Sequence[tuple[KeyPath, Entry]] = ()  # the lists whose items fill a row's blank cells
    length: float | None = None
    shape: str | None = None
    section: Section | None = None
    deck: Deck | None = None

    def rank(self, entry: Entry) -> int:
        """How high the layer lies that gave a value."""
        return next((n for n, source in enumerate(self.layers) if source is entry.origin.source), len(self.layers))

    def like(self, examples: str) -> str:
        return in_units(examples, self.own_units or US)

    @property
    def overall_depth(self) -> float | None:
        return (
            self.section.height + (self.deck.thickness + self.deck.haunch if self.deck else 0) if self.section else None
        )


def key(default: T, description: str) -> T:
    """A key that may be left out. The manual gives its default."""
    if isinstance(default, str | int | float) and "Default" not in description:
        text = default if isinstance(default, str) else quoted(default).removesuffix(".0")
        description = f"{description} Default: {text}.".strip()
    return Field(default, description=description)


def required(description: str, *examples: object) -> Any:
    """The examples are in US and in SI units. Like pydantic's Field, it stands for a default of any type."""
    return Field(description=f"{description} Required.", examples=list(examples) or None)


def rule(check: Callable[["AnyTable"], None]) -> object:
    """A model validator. It runs once the table's own values are sound, and reports through `refuse`."""

    def validator(table: AnyTable) -> AnyTable:
        if not table.setting.partial:
            check(table)
        return table

    return model_validator(mode="after")(validator)


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    # Users' keys are in lower case by now, so none can be taken for these two.
    entry: SkipJsonSchema[Annotated[Entry, _AS_IT_IS]] = Field(alias="ENTRY")
    setting: SkipJsonSchema[Annotated[Setting, _AS_IT_IS]] = Field(alias="SETTING")

    @model_validator(mode="before")
    @classmethod
    def _open(cls, entry: Entry, info: ValidationInfo) -> dict[str, object]:
        if not isinstance(keys := typed(entry), Keyed):
            name = entry.origin.path[-1] if isinstance(entry.origin.path[-1], str) else "each item"
            raise ItemError(f"{name} must be one table of keys, not {quoted(keys or 'empty')}")
        return {**keys, "ENTRY": entry, "SETTING": info.context}

    @property
    def number(self) -> int:
        """Its place in a list of tables, from one."""
        place = self.entry.origin.path[-1]
        return place + 1 if isinstance(place, int) else 1

    def gives(self, *keys: str) -> bool:
        return not self.model_fields_set.isdisjoint(keys)

    def defaults(self, **values: Amount | str | bool | None) -> dict[str, Amount | str | bool | None]:
        """Those of the values whose keys the file left out."""
        given = self.model_fields_set
        return {key: value for key, value in values.items() if key not in given}

    def origin(self, key: str) -> Origin:
        return self.entry.keyed[key].origin if self.gives(key) else self.entry.origin.child(key)

    def seen(self, key: str) -> str:
        return quoted(self.entry.keyed[key].value)

    def refuse(self, key: str, message: str) -> ReportedError:
        """The message follows the value as it was typed. Raise the result if later rules would make no sense."""
        if self.gives(key) and not isinstance(self.entry.keyed[key].value, dict):
            message = f"{self.seen(key)} {message}"
        self.setting.problems.append(self.origin(key).problem(message))
        return ReportedError()

    def need(self, when: str, **examples: str) -> bool:
        """Ask for each of these keys that is missing. True if none is."""
        missing = [key for key in examples if not self.gives(key)]
        for key in missing:
            self.refuse(key, f"is missing; {f'add it {when}'.strip()}, like {key} = {self.setting.like(examples[key])}")
        return not missing

    def warn(self, code: str, message: str, quiet: bool = False) -> None:
        self.setting.cautions.append(Caution(code, message, quiet))


def _tables(entry: Entry) -> list[Entry]:
    if not isinstance(typed(entry), Numbered) and entry.value != []:
        raise ItemError(f"must be a list: write [[{entry.origin.path[-1]}]] in TOML, or start each with - in YAML")
    if len(entry.numbered) > limits.GROUPS:
        raise ItemError(f"has {len(entry.numbered):,} entries, over the limit of {limits.GROUPS}; join some")
    return list(entry.numbered.values())


AnyTable = TypeVar("AnyTable", bound=Table)
Tables = Annotated[list[AnyTable], Field(max_length=limits.GROUPS), BeforeValidator(_tables)]
