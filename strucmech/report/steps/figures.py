"""The figures that any structure has: its scheme, its diagrams, its deflected shape."""

from collections.abc import Collection, Iterable, Mapping

from strucmech.base.names import Name
from strucmech.drawing.canvas import BAR, Canvas
from strucmech.drawing.deflected import draw_deflected
from strucmech.drawing.diagrams import draw_on_members
from strucmech.drawing.layout import in_rows, titled
from strucmech.drawing.scheme import Sketch, fit
from strucmech.mechanics.checks import displacement_floor
from strucmech.mechanics.deflection import bent_axes
from strucmech.mechanics.state import State
from strucmech.methods.named_loads import named_loads
from strucmech.model.results import Displacement
from strucmech.model.structure import Section, Structure
from strucmech.report.composer import Composer, Phrase
from strucmech.report.steps.beam_figures import FORCE_UNITS


def room(structure: Structure) -> tuple[float, float]:
    """The width and height in mm that a drawing of the structure's axes may take."""
    members = len(structure.members)
    if structure.is_beam or structure.is_truss or members > 12:
        return 136.0, 60.0 if members <= 12 else 110.0
    return min(125.0, 45.0 + 12.0 * members), min(80.0, 35.0 + 6.0 * members)


def sketch_of(doc: Composer, structure: Structure) -> Sketch:
    return Sketch(structure, fit(structure, *room(structure)), doc.lettering)


def scheme_figure(
    doc: Composer, structure: Structure, taken: Collection[str], sections: Mapping[str, Section]
) -> Canvas:
    sketch = sketch_of(doc, structure).draw_structure().draw_actions(named_loads(structure, taken))
    for label, section in sections.items():
        sketch.draw_section(section, label)
    return sketch.draw_names().draw_stiffness().draw_dimensions().canvas


def force_figure(doc: Composer, state: State, force: str) -> Canvas:
    structure, noise = state.structure, state.noise(force)
    sketch = sketch_of(doc, structure).draw_members(BAR).draw_hinges()
    bars = [member for member in structure.members.values() if member.is_bar]
    diagrams = {
        name: diagram for name, diagram in state.diagrams(force).items() if not structure.members[name].is_bar
    }
    if diagrams:
        draw_on_members(sketch, force, diagrams, noise)
    for bar in bars if force == "N" and sketch.labelled else ():  # a bar's force is written beside it
        value = state.members[bar.name].N.ends[0]
        sketch.label_member(bar, doc.lettering.number(value if abs(value) > noise else 0.0))
    return titled(
        sketch.canvas,
        doc.lettering.title(
            "label.forces" if not diagrams else "label.diagram", Name(force), FORCE_UNITS[force]
        ),
    )


def write_force_figures(doc: Composer, state: State, forces: Iterable[str] = "MQN") -> None:
    """As many to a figure as fit side by side. A diagram that is zero throughout is named, not drawn."""
    present = [force for force in forces if state.largest(force) > state.noise(force)]
    if absent := [Name(force) for force in forces if force not in present and not state.structure.is_truss]:
        doc.say("diagrams.zero", names=absent)
    names = iter(present)
    for row, count in in_rows([force_figure(doc, state, force) for force in present]):
        shown = [Name(next(names)) for _ in range(count)]
        key = (
            "diagrams.truss"
            if state.structure.is_truss
            else "diagrams.one"
            if count == 1
            else "diagrams.several"
        )
        doc.figure(row, Phrase(key, names=shown))


def deflected_figure(doc: Composer, state: State, displacements: Mapping[str, Displacement]) -> Canvas:
    noise = 1e-6 * displacement_floor(state.structure)
    return (
        draw_deflected(sketch_of(doc, state.structure), bent_axes(state, displacements), noise)
        .draw_names()
        .canvas
    )
