"""The fact store: each fact is calculated or concluded when a rule first asks for it, then kept."""

import weakref
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, partial
from operator import methodcaller
from typing import Any

import numpy as np

from valvesage import rules
from valvesage.calculate.batch import Batch, Hardware, otherwise
from valvesage.calculate.graph import STEPS
from valvesage.catalog.table import Catalog, Rows
from valvesage.equations._arrays import QUIET
from valvesage.model.fact import Column
from valvesage.model.service import Service, Valve
from valvesage.rules import TRUE, Conclusion, Engine, Rule, Rulebase, Verdict
from valvesage.rules.concluding import settle
from valvesage.rules.matching import NumpyEngine, Where
from valvesage.selection.firing import Clause, Clauses, View, decide, is_true, summed_up
from valvesage.selection.kinds import Kinds, kinds, passing

Picker = Callable[[Any], Any]

_VALVE_FIELDS = frozenset(Valve.model_fields)
FEW_KINDS = 128  # a fact that tells no more kinds of design apart is worked out for them all at once
MOST_SHARED = 500  # the same for a single service
_SMALL_TABLE = 4000  # rows, which take no longer than a few
_SHARED_FROM = 8  # services. For fewer, a condition is decided sooner than it is looked up


class Reasoner:
    """A rulebase, the engine that matches it, and what each name depends on."""

    def __init__(self, rulebase: Rulebase, engine: Engine, keep_stated: bool = False) -> None:
        self.rulebase = rulebase
        self.engine = engine
        self.by_clauses = isinstance(engine, NumpyEngine)
        self.keep_stated = keep_stated  # what a sheet says of its valve takes the place of a conclusion
        self.depends_on = cache(self._depends_on)
        self.view_of = cache(self._view_of)
        self._with_actions = cache(self._find)
        clauses = Clauses(self.view_of)
        self.clause = cache(lambda rule: clauses(rule.condition))

    def rules(self, *actions: str) -> list[Rule]:
        return list(self._with_actions(actions))

    def _find(self, actions: tuple[str, ...]) -> list[Rule]:
        return [rule for rule in self.rulebase.rules.values() if rule.action in actions]

    def kept(self, service: Service) -> Valve:
        """As much of a service's own valve as a selection must keep."""
        if self.keep_stated:
            return service.valve
        return Valve(**{name: getattr(service.valve, name) for name in service.pinned})

    def _depends_on(self, name: str) -> frozenset[str]:
        """The name itself and all that it is worked out from, down to the roots."""
        concluded_from = (fact for rule in self.rulebase.concluders.get(name, ()) for fact in rule.facts)
        needs = STEPS[name].needs if name in STEPS else concluded_from
        return frozenset({name}).union(*map(self.depends_on, needs))

    def _view_of(self, name: str) -> View:
        """What it sees of a design."""
        if name in STEPS:
            needs = STEPS[name].needs
            return frozenset({name} if "hardware" in needs else ()).union(*map(self.view_of, needs))
        concluders = self.rulebase.concluders.get(name, ())
        copied = (value for rule in concluders if isinstance(value := rule.conclusions[name], str))
        return frozenset().union(*(self.clause(rule).view for rule in concluders), *map(self.view_of, copied))


class FactStore(dict[str, Any]):
    """The facts of a batch of services by name, a row each."""

    def __init__(self, reasoner: Reasoner, batch: Batch, stated: Mapping[str, Column] | None = None) -> None:
        self.reasoner = reasoner
        self.batch = batch
        self.stated = stated or {}  # takes the place of what the rules would conclude
        self.rows = len(batch)
        self.update(self.stated, batch=batch)
        self._conclusions: dict[str, Conclusion] = {}
        self._holding: dict[Clause, Where] = {}
        self.shared: dict[Catalog, Shared] = {}  # for each catalog that is searched
        # Those stores link back weakly, or a batch's arrays would wait for the garbage collector.
        self.base: FactStore = weakref.proxy(self)

    def __missing__(self, name: str) -> Any:
        value = self[name] = self._work_out(name)
        return value

    def _work_out(self, name: str) -> Any:
        if step := STEPS.get(name):
            return QUIET.copy().run(step.compute, *map(self.__getitem__, step.needs))
        rulebase = self.reasoner.rulebase
        if name in rulebase.parameters:
            return rulebase.parameters[name].value
        fired = map(self.fired, rulebase.concluders[name])
        concluded = settle(name, rulebase, fired, self.__getitem__, self.rows)
        return otherwise(self.kept(name), concluded) if self.keeps(name) else concluded

    def keeps(self, fact: str) -> bool:
        return fact in (_VALVE_FIELDS if self.reasoner.keep_stated else self.batch.pinned)

    def kept(self, fact: str) -> Column:
        """What each row's sheet says of a concluded fact."""
        described = self.reasoner.rulebase.facts[fact]
        kept = self.reasoner.kept
        return self.batch.stated(lambda service: rules.encode(described, getattr(kept(service), fact)))

    def conclusion(self, fact: str) -> Conclusion:
        """How the rules settle a fact."""
        if fact not in self._conclusions:
            reasoner = self.reasoner
            self._conclusions[fact] = rules.conclude(
                fact, reasoner.rulebase, reasoner.engine, self.__getitem__, self.rows
            )
        return self._conclusions[fact]

    def match(self, some: Sequence[Rule]) -> list[Verdict]:
        return self.reasoner.engine.match(some, self.__getitem__, self.rows)

    def fired(self, rule: Rule) -> Where:
        """The rows on which a rule is true. It costs much less than `match`."""
        if not self.reasoner.by_clauses:
            return summed_up(self.match([rule])[0].fires == TRUE)
        clause = self.reasoner.clause(rule)
        return False if clause.gate and self.base.holds(clause.gate) is False else self.holds(clause)

    def rows_of(self, rule: Rule) -> Rows:
        """The same as row numbers."""
        fired = self.fired(rule)
        return np.arange(self.rows * fired) if isinstance(fired, bool) else np.flatnonzero(fired)

    def holds(self, clause: Clause) -> Where:
        true = self._holding.get(clause)
        if true is None:
            true = self._holding[clause] = self._decide(clause)
        return true

    def _decide(self, clause: Clause) -> Where:
        if self.rows == 1:
            return is_true(clause, self.__getitem__)
        return decide(clause, self.holds, self.__getitem__)


class Candidates(FactStore):
    """Designs tried on services: row i pairs `services[i]` with `designs[i]`.

    A fact that does not depend on the design is worked out once for each service, and copied. So is one that
    sees little of it, such as the body material, once for each service and kind of design.
    """

    def __init__(self, base: FactStore, catalog: Catalog, services: Rows, designs: Rows) -> None:
        super().__init__(base.reasoner, base.batch, base.stated)
        self.base = base
        self.catalog = catalog
        self.services = services
        self.designs = designs
        self.rows = len(services)
        self.clear()
        self["hardware"] = Hardware(catalog, designs)
        self._shared = weakref.proxy(base.shared[catalog]) if catalog in base.shared else None
        self._pickers: dict[Kinds, Picker] = {}
        self._inherited: dict[str, tuple[Any, Rows]] = {}

    def narrowed(self, rows: Rows) -> "Candidates":
        """Some of the rows. What is known of them is not worked out again."""
        fewer = Candidates(self.base, self.catalog, self.services[rows], self.designs[rows])
        earlier = {id(places): places for _, places in self._inherited.values()}
        moved = {key: places[rows] for key, places in earlier.items()}
        fewer._inherited = {name: (value, moved[id(at)]) for name, (value, at) in self._inherited.items()}
        fewer._inherited |= {name: (value, rows) for name, value in self.items()}
        return fewer

    def _home(self, view: View, wanted: str | Clause) -> tuple[FactStore, Picker] | None:
        """The shared store for what sees only this of a design, and what picks our rows from it."""
        if self._shared is None or (few := self._shared.kinds_for(view)) is None:
            return None
        if (table := self._shared.tables.get(few)) is self:
            return None
        is_known = table is not None and (wanted in table or wanted in table._holding)
        if not (is_known or self._fills(few)):
            return None
        if few not in self._pickers:
            self._pickers[few] = self._picker(few)
        return self._shared.table(few), self._pickers[few]

    def _fills(self, few: Kinds) -> bool:
        """Whether to have a fact worked out for every such kind on every service."""
        return len(few) * self.base.rows <= self.rows + _SMALL_TABLE

    def _picker(self, few: Kinds) -> Picker:
        return methodcaller("take", few.kind[self.designs] * self.base.rows + self.services)

    def _work_out(self, name: str) -> Any:
        view, rulebase = self.reasoner.view_of(name), self.reasoner.rulebase
        if not view or name in self.stated:
            value = self.base[name]
            if type(value) is np.ndarray:
                return value.take(self.services, 0)
            return value if name in rulebase.parameters else value[self.services]
        if name in self._inherited and (value := _picked(*self._inherited[name])) is not None:
            return value
        if name not in view and name in rulebase.facts and (home := self._home(view, name)):
            return home[1](home[0][name])
        return super()._work_out(name)

    def _decide(self, clause: Clause) -> Where:
        if not clause.view:
            true = self.base.holds(clause)
            return true if isinstance(true, bool) else summed_up(true.take(self.services))
        if self.rows == 1:
            return is_true(clause, self.__getitem__)
        if clause.of_design and self._shared:
            true = passing(self.catalog, clause)
            return true if isinstance(true, bool) else summed_up(true.take(self.designs))
        if self.base.rows < _SHARED_FROM or not (home := self._home(clause.view, clause)):
            return decide(clause, self.holds, self.__getitem__)
        true = home[0].holds(clause)
        return true if isinstance(true, bool) else summed_up(home[1](true))

    def kept(self, fact: str) -> Column:
        return self.base.kept(fact)[self.services]


class EveryPair(Candidates):
    """Each of the designs on each of the services, as a flat [design, service]. Services are in order."""

    def __init__(self, base: FactStore, catalog: Catalog, services: Rows, designs: Rows) -> None:
        each = services[None].repeat(len(designs), axis=0).ravel()
        super().__init__(base, catalog, each, designs.repeat(len(services)))
        self._axes = designs, services

    def _fills(self, few: Kinds) -> bool:
        return True  # other such stores will ask for the rest

    def _picker(self, few: Kinds) -> Picker:
        """It copies whole rows of the table, which is much faster than its single cells."""
        (designs, services), shape = self._axes, (len(few), self.base.rows)
        own = few.kind[designs]
        if self.base.rows == 1:
            return methodcaller("take", own)
        if len(services) == self.base.rows:
            return lambda column: column.reshape(shape).take(own, axis=0).ravel()
        return lambda column: column.reshape(shape).take(services, axis=1).take(own, axis=0).ravel()


class Shared:
    """The stores in which each kind of design stands once on each service."""

    def __init__(self, base: FactStore, catalog: Catalog, only: tuple[Kinds, ...] = ()) -> None:
        """With `only`, a fact goes to the first of those sortings that is fine enough for it."""
        self.tables: dict[Kinds, Candidates] = {}
        self.kinds_for = partial(_kinds_for, catalog, only)
        self._base, self._catalog = base.base, catalog

    def table(self, few: Kinds) -> Candidates:
        if few not in self.tables:
            self.tables[few] = EveryPair(self._base, self._catalog, np.arange(self._base.rows), few.examples)
        return self.tables[few]


@lru_cache(maxsize=4096)
def _kinds_for(catalog: Catalog, only: tuple[Kinds, ...], view: View) -> Kinds | None:
    if (few := kinds(catalog, view)) is None:
        return None
    finer = (each for each in only if len(each) < MOST_SHARED and each.tells(few))
    return next(finer, few if len(few) <= FEW_KINDS else None)


def _picked(value: Any, rows: Rows) -> Any:
    """Some rows of an array, or of a named tuple of arrays. None for anything else."""
    if isinstance(value, np.ndarray):
        return value.take(rows, axis=0)
    if isinstance(value, tuple) and all(isinstance(each, np.ndarray) for each in value):
        return type(value)(*(each.take(rows, axis=0) for each in value))
    return None
