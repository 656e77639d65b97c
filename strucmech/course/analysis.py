"""Any stable plane structure, with no cipher."""

from typing import NamedTuple

from strucmech.base.errors import InputError
from strucmech.base.messages import suggest
from strucmech.course.cross_check import singular_is_failure, statics_checks
from strucmech.course.problem import Problem, Solution
from strucmech.mechanics import checks
from strucmech.mechanics.equilibrium import Equilibrium
from strucmech.mechanics.kinematics import Count, require_stable
from strucmech.mechanics.state import State
from strucmech.mechanics.stiffness import StiffnessSolution
from strucmech.model.reader import Scheme

METHODS = ("stiffness",)


class Analysis(NamedTuple):
    kinematics: Count
    state: State


def analyze(scheme: Scheme, method: str | None = None) -> Problem:
    if method is not None and method not in METHODS:
        raise InputError("method.unknown", value=method, hint=suggest(method, METHODS))
    structure = scheme.structure
    count = require_stable(structure)
    with singular_is_failure(structure):
        state, displacements = Equilibrium(structure).deformed()
        solver = StiffnessSolution(structure)
    passed = checks.require(
        [
            *statics_checks(state, solver),
            checks.same_displacements(structure, state.results(displacements), solver.results),
        ],
        structure,
    )
    answers: dict[str, float] = {"degree": count.degree}
    for force in "N" if structure.is_truss else "MQN":
        largest = state.largest(force)
        answers[f"{force}_max"] = largest if largest > state.noise(force) else 0.0
    return Problem(scheme, Solution(Analysis(count, state), solver.results, answers, passed))
