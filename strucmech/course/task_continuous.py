"""Task 5: the continuous beam under dead and live load."""

from typing import NamedTuple

from strucmech.base.errors import InputError
from strucmech.base.plane import Pair
from strucmech.course.cross_check import beam_forces, force_check, statics_checks
from strucmech.course.hand_methods import MOST_UNKNOWNS
from strucmech.course.problem import Options, Solution
from strucmech.course.sections import live_load
from strucmech.mechanics import checks
from strucmech.mechanics.diagram import Diagram
from strucmech.mechanics.kinematics import Count, require_stable
from strucmech.mechanics.primary import Redundancy
from strucmech.mechanics.stiffness import StiffnessSolution
from strucmech.methods import three_moments
from strucmech.methods.beam_line import BEFORE_ALL, PAST_ALL
from strucmech.methods.named_loads import named_loads
from strucmech.methods.three_moments import QUARTERS, ContinuousBeam, Foci, ThreeMoments
from strucmech.model.reader import Scheme
from strucmech.model.structure import SpreadLoad

STUDIED_SPAN = 1  # the second
_MOST_SPANS = 100


class ContinuousTask(NamedTuple):
    kinematics: Count
    dead: ThreeMoments
    foci: Foci
    envelope: tuple[list[float], list[float]]  # at the quarter points

    @property
    def dead_moment(self) -> Diagram:
        return self.dead.beam.spans[STUDIED_SPAN].joined(self.dead.state).M

    @property
    def sections(self) -> list[float]:
        return three_moments.envelope_sections(self.dead_moment, self.dead.state.noise("M"))


def solve(scheme: Scheme, options: Options) -> Solution:
    structure = scheme.structure
    count, beam = require_stable(structure), three_moments.continuous_beam(structure)
    if isinstance(beam, InputError):
        raise beam
    if len(beam.spans) <= STUDIED_SPAN:
        raise InputError("continuous.one_span", structure.place("supports"))
    if len(beam.spans) > _MOST_SPANS:
        raise InputError("limit.count", structure.place("supports"), what="supports", limit=_MOST_SPANS + 1)
    dead = three_moments.solve_three_moments(
        beam, Redundancy(structure), named_loads(structure, scheme.parameters)
    )
    foci = three_moments.solve_by_foci(beam, live_load(scheme))
    largest, least = three_moments.envelope(beam.spans[STUDIED_SPAN].joined(dead.state).M, foci, STUDIED_SPAN)
    solver = StiffnessSolution(structure)
    others = _at_quarters(beam, solver)
    extremes = [list(others), list(others)]
    pairs: list[Pair] = []
    for case in foci.cases:
        values = _at_quarters(beam, solver.under(_live_loads(beam, case.number, foci.live)))
        pairs += zip(three_moments.at_shares(case.moments[STUDIED_SPAN]), values)
        for point, value in enumerate(values):
            extremes[value < 0][point] += value
    pairs += zip(largest + least, extremes[0] + extremes[1])
    own = [
        dead.equations.substitution(),
        *statics_checks(dead.state, solver),
        force_check("answers", structure, (), pairs),
    ]
    answers = {"M_max": dead.state.largest_shown("M")}
    for name, values in (("max", largest), ("min", least)):
        answers |= {f"envelope_{name}[{point}]": value for point, value in enumerate(values)}
    too_long = len(beam.unknowns) > MOST_UNKNOWNS["three-moment"]
    task = ContinuousTask(count, dead, foci, (largest, least))
    return Solution(task, solver.results, answers, checks.require(own, structure), too_long=too_long)


def _live_loads(beam: ContinuousBeam, number: int, live: float) -> list[SpreadLoad]:
    bounds = [
        beam.line.start,
        *(span.nodes[0].x for span in beam.spans),
        beam.spans[-1].nodes[1].x,
        beam.line.end,
    ]
    under = [
        m for m in beam.line.members if bounds[number + 1] < (m.start.x + m.end.x) / 2 < bounds[number + 2]
    ]
    return [SpreadLoad(member.name, 0.0, member.length, qy=(-live, -live)) for member in under]


def _at_quarters(beam: ContinuousBeam, solver: StiffnessSolution) -> list[float]:
    left, right = (node.x for node in beam.spans[STUDIED_SPAN].nodes)
    ranks = [(beam.line.snap(left + (right - left) * s), BEFORE_ALL if s else PAST_ALL) for s in QUARTERS]
    return [beam_forces(beam.line, solver, rank)[0] for rank in ranks]
