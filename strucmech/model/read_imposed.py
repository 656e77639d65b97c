"""Changes of temperature and movements of supports, which a scheme file lists among its loads."""

from collections.abc import Iterator, Mapping

from strucmech.base.plane import dot
from strucmech.model.items import Item
from strucmech.model.parameters import Parameters
from strucmech.model.read_geometry import Geometry
from strucmech.model.read_masses import positive
from strucmech.model.runs import read_run
from strucmech.model.structure import Heating, Settlement, Structure

HEATING, SETTLEMENT = ("t", "dt", "t_left", "t_right"), ("ux", "uy", "rz")
HEATING_KEYS = ("member", *HEATING, "depth", "alpha")
_STEEL = 1.2e-5


def read_temperature(parameters: Parameters, item: Item, fields: dict[str, Item]) -> Heating:
    """Of no member yet."""
    t, dt, left, right = (parameters.optional(fields, key) for key in HEATING)
    if fields.keys() & {"t_left", "t_right"}:
        if fields.keys() & set(HEATING) != {"t_left", "t_right"}:
            raise item.error("heating.mixed")
        t, dt = (left + right) / 2, right - left
    depth = positive(parameters, item.require(fields, "depth", "loads"), "depth") if dt else 1.0
    alpha = positive(parameters, fields["alpha"], "alpha") if "alpha" in fields else _STEEL
    return Heating("", t, dt, alpha, depth)


def read_heating(geometry: Geometry, parameters: Parameters, item: Item) -> Iterator[Heating]:
    fields = item.fields("loads", HEATING_KEYS)
    heating = read_temperature(parameters, item, fields)
    for leg in read_run(geometry, item, fields.get("member"), "loads").legs:
        if heating.dt and leg.member.is_bar:
            raise item.error("heating.bar", name=leg.member.name)
        yield heating._replace(member=leg.member.name, dt=heating.dt if leg.forward else -heating.dt)


def read_settlement(geometry: Geometry, parameters: Parameters, item: Item) -> Settlement:
    fields = item.fields("loads", ("node", *SETTLEMENT))
    node = geometry.node(item.require(fields, "node", "loads")).name
    return settlement_of(geometry.structure, node, parameters, fields)


def settlement_of(
    structure: Structure, node: str, parameters: Parameters, fields: Mapping[str, Item]
) -> Settlement:
    ux, uy, rz = (parameters.optional(fields, key) for key in SETTLEMENT)
    held = structure.supports[node].force_directions if node in structure.supports else ()
    for key, value, axis in (("ux", ux, (1.0, 0.0)), ("uy", uy, (0.0, 1.0)), ("rz", rz, None)):
        if value and not (any(dot(axis, own) for own in held) if axis else structure.clamps(node)):
            raise fields[key].error("settlement.free", key=key, node=node)
    return Settlement(node, ux, uy, rz)
