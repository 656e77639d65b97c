"""Any stable plane structure, with no cipher."""

from importlib import import_module
from typing import NamedTuple

from strucmech.base.errors import InputError
from strucmech.base.messages import suggest
from strucmech.course.cross_check import singular_is_failure, statics_checks
from strucmech.course.displacements import answer_name, displacement_check, parse_requests
from strucmech.course.hand_methods import HandMethods, Solved
from strucmech.course.problem import Options, Problem, Solution
from strucmech.mechanics import checks
from strucmech.mechanics.kinematics import Count
from strucmech.mechanics.stiffness import StiffnessSolution
from strucmech.methods.mohr import Found, find_displacement
from strucmech.model.reader import Scheme, noting_unused

METHODS = ("statics", "force", "displacement", "three-moment", "stiffness", "stability", "vibration")


class Analysis(NamedTuple):
    kinematics: Count
    solved: Solved
    found: list[Found]


def analyze(scheme: Scheme, method: str | None, options: Options) -> Problem:
    if method is not None and method not in METHODS:
        raise InputError("method.unknown", value=method, hint=suggest(method, METHODS))
    if options.theta is not None and method != "vibration":
        raise InputError("option.unused", option="--theta", method="vibration")
    structure = scheme.structure
    if method in ("stability", "vibration"):
        if options.displacements or (options.primary and method == "stability"):
            raise InputError(
                "option.unused",
                option="--displacement" if options.displacements else "--primary",
                method="force",
            )
        module = "task_buckling" if method == "stability" else "task_vibration"
        with singular_is_failure(structure):
            solution = import_module(f"strucmech.course.{module}").solve(scheme, options)
        used = ("masses", "vibration", "primary") if method == "vibration" else ()
        return Problem(noting_unused(scheme, used), solution._replace(method=method))
    with singular_is_failure(structure):
        methods = HandMethods(scheme, options)
        wanted = parse_requests(scheme, options.displacements)
        solved = methods.solve(method or methods.shortest())
        if wanted and solved.method == "three-moment" and solved.working:
            primary = methods.unit_states.primary
            solved = solved._replace(statics=primary, released=primary.links)
        state, displacements = solved.state, methods.statics.deformed()[1]
        found = [find_displacement(solved.statics, state, one) for one in wanted]
        solver = StiffnessSolution(structure)
    passed = checks.require(
        [
            *solved.checks,
            *statics_checks(state, solver),
            checks.same_displacements(structure, state.results(displacements), solver.results),
            *([displacement_check(structure, found, solver)] if found else []),
        ],
        structure,
    )
    answers: dict[str, float] = {"degree": solved.unknowns}
    answers |= {
        f"{force}_max": state.largest_shown(force) for force in ("N" if structure.is_truss else "MQN")
    }
    answers |= {answer_name(one.wanted): one.value for one in found}
    working = Analysis(methods.kinematics, solved, found)
    solution = Solution(working, solver.results, answers, passed, solved.method, solved.is_too_long)
    return Problem(noting_unused(scheme, ["primary"] * bool(solved.released)), solution)
