"""What the table picks where the scheme leaves a choice: the section, and the live load."""

from strucmech.base.errors import InputError
from strucmech.model.reader import Scheme
from strucmech.model.structure import Section

SECTION_LABEL = "k"


def chosen_section(scheme: Scheme) -> Section:
    structure = scheme.structure
    name = f"{scheme.parameters['section']:g}"
    if name in structure.sections:
        return structure.sections[name]
    only, *others = structure.sections or [name]
    if (
        not others and not only.isdigit() and only != name
    ):  # a lone unnumbered section can only be the one meant
        return structure.sections[only]
    key = "section.unknown" if structure.sections else "section.none"
    member = next(iter(structure.members))
    raise InputError(
        key, structure.place("sections"), name=name, names=list(structure.sections), member=member
    )


def live_load(scheme: Scheme) -> float:
    live = scheme.parameters["q_live"] if scheme.structure.live is None else scheme.structure.live
    if live < 0:
        raise InputError("deck.upward", what="q_live", value=live)
    return live
