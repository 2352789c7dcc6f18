"""The job in OpenFisca, which reads and writes no tables itself.

With `--pandas`, pandas reads and writes the figures of a result. Without, polars does, and only id, verdict and limit
are written: the best case for OpenFisca.
"""

import sys
from importlib import import_module

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

KINDS = ("excavator", "wheeled_loader", "compressor")
machine = build_entity("machine", "machines", "A machine", is_person=True)
system = TaxBenefitSystem([machine])


def variable(name, value_type, formula=None):
    members = {"value_type": value_type, "entity": machine, "definition_period": DateUnit.YEAR}
    system.add_variable(type(name, (Variable,), members | ({"formula": formula} if formula else {})))


def limit(machines, period):
    kind, power = machines("kind", period), machines("power", period) / 10
    lg = np.log10(power)
    by_kind = [np.where(power <= 15, 93, 80 + 11 * lg), np.where(power <= 55, 101, 82 + 11 * lg)]
    return np.floor(np.select([kind == 0, kind == 1], by_kind, np.where(power <= 15, 97, 95 + 2 * lg)) + 0.5)


def verdict(machines, period):
    value, band, upper = 10 * machines("level", period), 16 * machines("u", period), 100 * machines("limit", period)
    return np.select([value + band <= upper, value - band > upper], [0, 1], 2)


# In tenths, as OpenFisca's floats are single precision and would miss ties.
for name in ("kind", "power", "level", "u"):
    variable(name, int)
variable("limit", int, limit)
variable("verdict", int, verdict)

*with_pandas, source, out = sys.argv[1:]
tables = import_module("pandas" if with_pandas else "polars")
frame = tables.read_csv(source)
simulation = SimulationBuilder().build_default_simulation(system, len(frame))
simulation.set_input("kind", "2026", sum(n * (frame["equipment"] == kind).to_numpy() for n, kind in enumerate(KINDS)))
for name, column in (("power", "power"), ("level", "L_WA"), ("u", "L_WA.u")):
    simulation.set_input(name, "2026", (frame[column] * 10).round().to_numpy())
codes, upper = (simulation.calculate(name, "2026") for name in ("verdict", "limit"))
verdicts = tables.Series(["pass", "fail", "indeterminate"])[codes]
if with_pandas:
    value, u = frame["L_WA"], frame["L_WA.u"]
    figures = {"value": value, "u": u, "U": 1.6 * u, "upper": upper, "margin": upper - value - 1.6 * u}
    frame[["id"]].assign(verdict=verdicts.to_numpy(), **figures).to_csv(out, index=False)
else:
    frame.select("id", verdict=verdicts, upper=tables.Series(upper)).write_csv(out)
