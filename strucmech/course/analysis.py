"""Any stable plane structure, with no cipher."""

from typing import NamedTuple

from strucmech.base.errors import InputError
from strucmech.base.messages import Message, suggest
from strucmech.course.cross_check import singular_is_failure, statics_checks
from strucmech.course.displacements import answer_name, displacement_check, parse_requests
from strucmech.course.problem import Options, Problem, Solution
from strucmech.mechanics import checks
from strucmech.mechanics.equilibrium import Equilibrium
from strucmech.mechanics.kinematics import Count, require_stable
from strucmech.mechanics.links import Link
from strucmech.mechanics.state import State
from strucmech.mechanics.stiffness import StiffnessSolution
from strucmech.methods.beam_line import beam_problem
from strucmech.methods.determinate import Determinate
from strucmech.methods.hinged_beam import solve_hinged_beam
from strucmech.methods.mohr import Found, find_displacement
from strucmech.model.reader import Scheme, noting_unused

METHODS = ("statics", "stiffness")
# Past this many members, or loads on members, nobody would read the working.
_MOST_MEMBERS, _MOST_BARS, _MOST_LOADS = 30, 80, 60


class Analysis(NamedTuple):
    kinematics: Count
    state: State
    working: object | None  # a hand method's result; None where only the results are given
    too_long: bool
    found: list[Found]
    released: tuple[Link, ...] = ()  # the primary system of the unit states


def analyze(scheme: Scheme, method: str | None, options: Options) -> Problem:
    if method is not None and method not in METHODS:
        raise InputError("method.unknown", value=method, hint=suggest(method, METHODS))
    structure = scheme.structure
    count = require_stable(structure)
    wanted = parse_requests(scheme, options.displacements)
    if method == "statics" and count.degree:
        raise InputError("frame.indeterminate", structure.place("supports"), degree=count.degree)
    large = len(structure.members) > (_MOST_BARS if structure.is_truss else _MOST_MEMBERS)
    too_long = method != "stiffness" and (large or len(structure.loads) > _MOST_LOADS)
    with singular_is_failure(structure):
        statics = Equilibrium(structure)
        state, displacements = statics.deformed()
        working: object | None = None
        if method != "stiffness" and not too_long and not count.degree:
            if beam_problem(structure):
                working = Determinate(count, state)
            else:
                working = beam = solve_hinged_beam(structure, scheme.parameters)
                state = beam.state
        found = [find_displacement(statics, state, one) for one in wanted]
        solver = StiffnessSolution(structure)
    passed = checks.require(
        [
            *statics_checks(state, solver),
            checks.same_displacements(structure, state.results(displacements), solver.results),
            *([displacement_check(structure, found, solver)] if found else []),
        ],
        structure,
    )
    answers: dict[str, float] = {"degree": count.degree}
    for force in "N" if structure.is_truss else "MQN":
        largest = state.largest(force)
        answers[f"{force}_max"] = largest if largest > state.noise(force) else 0.0
    answers |= {answer_name(one.wanted): one.value for one in found}
    scheme = noting_unused(scheme, ())
    if too_long:
        scheme = scheme._replace(notices=(*scheme.notices, Message("notice.too_long")))
    return Problem(
        scheme, Solution(Analysis(count, state, working, too_long, found), solver.results, answers, passed)
    )
