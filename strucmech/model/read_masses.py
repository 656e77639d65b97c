"""The masses of a scheme file, and the force that shakes them."""

from strucmech.model import limits
from strucmech.model.items import Item
from strucmech.model.parameters import Parameters
from strucmech.model.read_geometry import Geometry
from strucmech.model.structure import NodeLoad


def positive(parameters: Parameters, item: Item, what: str) -> float:
    value = parameters.number(item, what)
    if value < limits.SMALLEST:
        raise item.error("value.not_positive", what=what, value=value)
    return value


def read_masses(geometry: Geometry, parameters: Parameters, item: Item) -> dict[str, float]:
    return {
        geometry.node(key).name: positive(parameters, value, "masses")
        for key, value in item.entries("masses")
    }


def read_vibration(
    geometry: Geometry, parameters: Parameters, item: Item
) -> tuple[NodeLoad | None, float | None]:
    """The force's amplitude, and its circular frequency if that is given."""
    if item.is_empty:
        return None, None
    fields = item.fields("vibration", ("node", "fx", "fy", "theta"))
    node = geometry.node(item.require(fields, "node", "vibration")).name
    fx, fy = (parameters.optional(fields, key) for key in ("fx", "fy"))
    if not fx and not fy:
        raise item.error("vibration.zero")
    symbols = parameters.symbol(fields.get("fx")), parameters.symbol(fields.get("fy")), ""
    return NodeLoad(node, fx, fy, 0.0, symbols), positive(
        parameters, fields["theta"], "theta"
    ) if "theta" in fields else None
