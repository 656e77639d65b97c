"""Tasks 4 and 6: an indeterminate frame, by the force method and by the displacement method."""

from typing import NamedTuple

from strucmech.course.cross_check import statics_checks
from strucmech.course.hand_methods import HandMethods, Solved
from strucmech.course.problem import Options, Solution
from strucmech.mechanics import checks
from strucmech.mechanics.kinematics import Count
from strucmech.mechanics.stiffness import StiffnessSolution
from strucmech.model.reader import Scheme


class FrameTask(NamedTuple):
    kinematics: Count
    solved: Solved


def solve_by_forces(scheme: Scheme, options: Options) -> Solution:
    return _solve(scheme, options, "force")


def solve_by_displacements(scheme: Scheme, options: Options) -> Solution:
    return _solve(scheme, options._replace(primary=()), "displacement")


def _solve(scheme: Scheme, options: Options, method: str) -> Solution:
    methods = HandMethods(scheme, options)
    solved, solver = methods.solve(method), StiffnessSolution(scheme.structure)
    passed = checks.require([*solved.checks, *statics_checks(solved.state, solver)], scheme.structure)
    answers = {"degree": solved.unknowns, "M_max": solved.state.largest_shown("M")}
    return Solution(
        FrameTask(methods.kinematics, solved), solver.results, answers, passed, too_long=solved.is_too_long
    )
