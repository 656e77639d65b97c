"""The report of a truss by one of the classical hand methods."""

import math
from collections.abc import Sequence
from itertools import count, islice
from string import ascii_lowercase

from strucmech.base.names import Name
from strucmech.base.plane import Point, dot, toward
from strucmech.course.problem import Problem
from strucmech.course.truss_methods import TrussByHand
from strucmech.drawing.canvas import BAR, DASHED, HEAVY, SOLID, Canvas
from strucmech.drawing.cremona import draw_diagram, draw_fields
from strucmech.drawing.geometry import View, box_around, on_page, step, turned
from strucmech.drawing.joints import joint_picture
from strucmech.drawing.layout import gathered, in_rows
from strucmech.drawing.scheme import Sketch
from strucmech.drawing.supports import draw_support
from strucmech.drawing.truss_sheet import draw_cut_line
from strucmech.methods.actions import Force
from strucmech.methods.cremona import Cremona
from strucmech.methods.henneberg import Henneberg
from strucmech.methods.joints import JointSolution
from strucmech.methods.truss_joints import ByJoints, force_name, pull
from strucmech.methods.truss_panel import Solved
from strucmech.methods.virtual_work import Mechanism
from strucmech.model.structure import Member, Structure
from strucmech.report.composer import Composer, Phrase, Value
from strucmech.report.formula import Num, Sum, Sym, sign_of, signed
from strucmech.report.steps import canonical
from strucmech.report.steps.determinate import write_truss_reactions
from strucmech.report.steps.equations import write_step
from strucmech.report.steps.figures import scheme_figure, sketch_of, write_figures
from strucmech.report.steps.joints import write_spare_joints
from strucmech.report.steps.kinematics import write_kinematics
from strucmech.report.steps.segment_loads import write_angles
from strucmech.report.steps.truss_cuts import CutSteps, bar_name


def write(doc: Composer, problem: Problem) -> None:
    task, truss = problem.solution.working, problem.scheme.structure
    assert isinstance(task, TrussByHand)
    doc.say("hand.statement", figure=doc.next_figure, method=Phrase(f"hand.{problem.solution.method}"))
    doc.figure(scheme_figure(doc, truss, problem.given, {}), Phrase("task.2.scheme"))
    write_kinematics(doc, truss, task.kinematics)
    if task.reactions is not None:
        doc.step("frame.reactions.heading")
        write_truss_reactions(doc, truss, task.loads)
    working = task.working
    if isinstance(working, ByJoints):
        _write_joints(doc, truss, working, knows_reactions=task.reactions is not None)
    elif isinstance(working, Solved):
        _write_sections(doc, working, [*task.loads, *(task.reactions or ())])
    elif isinstance(working, Cremona):
        _write_cremona(doc, truss, working, task)
    elif isinstance(working, Henneberg):
        _write_henneberg(doc, truss, working, task)
    else:
        doc.step("hand.kinematic.heading")
        doc.say("hand.kinematic.rule")
        doc.written("hand.kinematic.formula")
        for mechanism in working:
            _write_mechanism(doc, truss, mechanism, task.loads)
    doc.answers_heading()
    rows: list[list[Value]] = [
        [
            bar_name(truss.members[name]),
            value,
            Phrase(f"hand.{'tension' if value > 0 else 'compression' if value else 'idle'}"),
        ]
        for name, value in task.forces.items()
    ]
    doc.table(
        Phrase("analysis.bars.table"),
        [Phrase("member"), doc.with_unit(Name("N"), "kN"), Phrase("hand.state")],
        rows,
    )


def _write_turns(doc: Composer, solution: JointSolution) -> None:
    if any(
        eq.label == "u" for turn in solution.turns for s in turn.steps for eq in s.balances
    ) and doc.is_first("u"):
        doc.say("hand.sloping_axis")
    for turn in solution.turns:
        for own in turn.steps:
            write_step(
                doc,
                own,
                Phrase("joint.lead", node=Name(turn.joints[0].name)) if own is turn.steps[0] else None,
            )


def _write_joints(doc: Composer, truss: Structure, working: ByJoints, *, knows_reactions: bool) -> None:
    doc.step("hand.zeros.heading")
    sentences = [
        Phrase(f"hand.zero.{zero.rule}", node=Name(zero.node), value=doc.quantity(force_name(zero.bar), 0.0))
        for zero in working.zeros
    ]
    doc.paragraph(*sentences, Phrase("hand.zeros.dropped" if sentences else "hand.zeros.none"))
    if not working.solution.turns:
        return
    doc.step("truss.joints.heading")
    doc.paragraph(
        None if knows_reactions else Phrase("truss.reactions.with_joints"),
        Phrase("truss.joints.rule", figure=doc.next_figure),
    )
    write_angles(doc, truss.members.values())
    _write_turns(doc, working.solution)
    write_spare_joints(doc, working.solution)
    pictures = {}
    for turn in working.solution.turns:
        (joint,) = turn.joints
        pulls = [action for action in joint.actions if isinstance(action, Force) and action.seat.member]
        axes = [eq.axis for own in turn.steps for eq in own.balances if eq.label == "u"][:1]
        outer = [action for action in joint.actions if action not in pulls]
        pictures[joint.name] = joint_picture(
            doc.lettering,
            joint.name,
            [(one.direction, [one]) for one in pulls],
            outer,
            hinged=True,
            axes=axes,
        )
    write_figures(doc, list(pictures.values()), Phrase("joints.figure"))


def _write_sections(doc: Composer, solved: Solved, outer: Sequence[Force]) -> None:
    steps, sketch = CutSteps(doc, solved), sketch_of(doc, solved.truss).draw_structure()
    doc.step("truss.joints.heading")
    doc.say("truss.main.cuts", figure=doc.next_figure, parts=doc.next_figure + 1)
    for number, (body, numeral) in enumerate(steps.numerals.items()):
        draw_cut_line(
            sketch,
            next(cut for cut in solved.cuts if cut.body == body),
            numeral,
            (0.45, 0.7, 0.25)[number % 3],
        )
    doc.figure(sketch.draw_names().canvas, Phrase("truss.cuts.figure"))
    write_figures(
        doc,
        steps.pictures(sketch.view._replace(scale=sketch.view.scale * 0.7), outer),
        Phrase("truss.parts.figure"),
    )
    steps.write(outer)


def _write_cremona(doc: Composer, truss: Structure, diagram: Cremona, task: TrussByHand) -> None:
    spare = (f"{letter}{turn or ''}" for turn in count() for letter in ascii_lowercase if letter not in "jlo")
    letters = list(islice((name for name in spare if name not in truss.nodes), len(diagram.points)))
    names, outside = list(map(Name, letters)), len(diagram.outer)
    doc.step("hand.fields.heading")
    doc.say("hand.fields", outer=names[:outside], inner=names[outside:] or "–", figure=doc.next_figure)
    view = View.fitting((node.point for node in truss.nodes.values()), 125.0, 62.0)
    doc.figure(
        draw_fields(Sketch(truss, view, doc.lettering), diagram, letters), Phrase("hand.fields.heading")
    )
    picture, scale = draw_diagram(truss, diagram, letters, doc.lettering)
    doc.step("hand.diagram.heading")
    doc.say(
        "hand.polygon", forces=[one.force.name for one in diagram.outer], scale=scale, figure=doc.next_figure
    )
    doc.paragraph(
        *(
            Phrase(
                "hand.point",
                point=names[field],
                first=names[a],
                bar=bar_name(first),
                last=names[b],
                other=bar_name(second),
            )
            for field, (a, first), (b, second) in diagram.steps
        )
    )
    doc.figure(picture, Phrase("hand.diagram.heading"))
    doc.step("truss.joints.heading")
    doc.say("hand.reading", table=doc.next_table)
    rows: list[list[Value]] = [
        [
            bar_name(bar),
            Name("–".join(letters[field] for field in diagram.fields_of(bar))),
            abs(task.forces[name]) / scale,
            task.forces[name],
        ]
        for name, bar in truss.members.items()
    ]
    doc.table(
        Phrase("hand.reading.table"),
        [Phrase("member"), Phrase("hand.segment"), Phrase("hand.length"), doc.with_unit(Name("N"), "kN")],
        rows,
    )


def _without(
    doc: Composer, truss: Structure, removed: Sequence[Member], names: Sequence[Name], width: float = 100.0
) -> Sketch:
    """The removed bars are replaced by their forces."""
    view = View.fitting((node.point for node in truss.nodes.values()), width, 0.5 * width)
    sketch = Sketch(truss, view, doc.lettering, [bar for bar in truss.members.values() if bar not in removed])
    sketch.nodes = dict(truss.nodes)
    for bar, name in zip(removed, names):
        for node in (bar.start, bar.end):
            way = on_page(pull(bar, node.name).direction)
            tip = step(view(node.point), way, min(9.0, 0.36 * bar.length * view.scale))
            sketch.canvas.arrow(view(node.point), tip, BAR)
            sketch.take(view(node.point), way)
            sketch.canvas.label(
                doc.lettering.name(name), *((tip, turned(way, turn)) for turn in (90, -90, 0))
            )
    return sketch.draw_structure()


def _denoised(value: float, scale: float) -> float:
    return value if abs(value) > 1e-10 * scale else 0.0


def _write_henneberg(doc: Composer, truss: Structure, method: Henneberg, task: TrussByHand) -> None:
    removed, added, props = method.replacement
    names = [Name("X", str(number)) for number in range(1, len(removed) + 1)]
    doc.step("hand.replacement.heading")
    substitutes: list[Value] = [
        *map(bar_name, added),
        *(Phrase("hand.prop", name=prop.name, node=Name(prop.seat.node)) for prop in props),
    ]
    doc.paragraph(
        Phrase(
            "hand.replacements" if removed[1:] else "hand.replacement",
            removed=list(map(bar_name, removed)),
            names=names,
            added=substitutes,
            figure=doc.next_figure,
        ),
        Phrase("hand.replacement.reactions") if task.reactions is None else None,
    )
    sketch = _without(doc, truss, removed, names)
    for bar in added:
        sketch.canvas.line(HEAVY, sketch.view(bar.start.point), sketch.view(bar.end.point))
    for prop in props:
        side = on_page((-prop.direction[0], -prop.direction[1]))
        draw_support(sketch.canvas, "roller", sketch.view(prop.point), side, through=False)
        sketch.canvas.label(doc.lettering.name(prop.name), (step(sketch.view(prop.point), side, 7.0), side))
    doc.figure(sketch.draw_names().canvas, Phrase("hand.replacement.heading"))
    write_angles(doc, [*truss.members.values(), *added])
    doc.step("mohr.load.heading")
    doc.say("hand.load")
    _write_turns(doc, method.states[0])
    for unknown, state in zip(names, method.states[1:]):
        doc.step("force.unit.heading", value=doc.quantity(unknown, 1.0))
        doc.say("hand.unit")
        with doc.without_units(True):
            _write_turns(doc, state)
    doc.step("hand.condition.heading")
    scales = [doc.scale] + [1.0] * len(names)
    kept = [bar for bar in (*truss.members.values(), *added) if bar not in removed]
    doc.say("hand.states", table=doc.next_table)
    doc.table(
        Phrase("hand.states.table"),
        [
            Phrase("member"),
            doc.with_unit(Name("N", "P"), "kN"),
            *(Name("N", name.lower, barred=True) for name in names),
        ],
        [
            [label, *(_denoised(state.values[own], scale) for state, scale in zip(method.states, scales))]
            for label, own in (
                *((bar_name(bar), force_name(bar)) for bar in kept),
                *((prop.name, prop.name) for prop in props),
            )
        ],
    )
    doc.say("hand.conditions" if removed[1:] else "hand.condition", names=method.replacement.substitutes)
    canonical.write_solution(doc, method.equations, names, ["kN"] * len(names))
    doc.say("force.truss.final")
    with doc.packed():
        for name, bar in truss.members.items():
            own = force_name(bar)
            if bar in removed:
                doc.line(own, Sym(names[removed.index(bar)], task.forces[name]), "kN")
                continue
            first, *others = (state.values[own] for state in method.states)
            terms = [signed(n, x) for n, x in zip(others, method.equations.values) if abs(n) > 1e-10 and x]
            doc.line(
                own,
                Sum(terms + [signed(first)] * (abs(first) > 1e-10 * doc.scale)),
                "kN",
                expect=task.forces[name],
            )


def _write_mechanism(doc: Composer, truss: Structure, mechanism: Mechanism, loads: Sequence[Force]) -> None:
    bar, velocities, name = mechanism.bar, mechanism.velocities, force_name(mechanism.bar)
    doc.heading("products.bar", name=bar_name(bar))
    centres: dict[Point, Name] = {}
    sentences = [Phrase("hand.mechanism", figure=doc.next_figure)]
    for disk in mechanism.disks:
        nodes = list(map(Name, disk.nodes))
        if disk.centre is None:
            sentences.append(Phrase("hand.disk.slides" if disk.moves else "hand.disk.still", nodes=nodes))
            continue
        own = next(
            (Name(n) for n, node in truss.nodes.items() if math.dist(node.point, disk.centre) < 1e-7), None
        )
        own = own or centres.setdefault(disk.centre, Name("O", str(len(centres) + 1)))
        sentences.append(
            Phrase(
                "hand.disk.turns",
                nodes=nodes,
                centre=own,
                x=disk.centre[0],
                y=disk.centre[1],
                spin=doc.quantity(Name("ω"), disk.spin),
            )
        )
    needed = dict.fromkeys([bar.start.name, bar.end.name, *(load.seat.node for load in loads)])
    moves: list[Value] = [
        Phrase("restraints.move", node=Name(node), x=velocities[node][0], y=velocities[node][1])
        for node in needed
    ]
    doc.paragraph(*sentences, Phrase("hand.velocities", moves=moves))
    doc.figure(
        _mechanism_picture(doc, truss, mechanism, centres), Phrase("hand.mechanism.figure", bar=bar_name(bar))
    )
    changes = (b - a for a, b in zip(velocities[bar.start.name], velocities[bar.end.name]))
    parts = [
        signed(change * sign_of(share), *[abs(share)] * (abs(share) < 1))
        for change, share in zip(changes, bar.direction)
        if abs(change * share) > 1e-10
    ]
    works = [
        (sign_of(v), Sym(load.name, load.size) * abs(v))
        for load in loads
        if abs(v := dot(load.direction, velocities[load.seat.node])) > 1e-10
    ]
    with doc.packed():
        parting = doc.line(Name("u"), Sum(parts), expect=mechanism.parting)
        doc.line(
            name, Sum(works) / parting if works else Num(0.0), "kN", expect=mechanism.force, symbols=False
        )


def _mechanism_picture(
    doc: Composer, truss: Structure, mechanism: Mechanism, centres: dict[Point, Name]
) -> Canvas:
    sketch = _without(doc, truss, [mechanism.bar], [Name("N")], 62.0 if len(truss.members) < 14 else 120.0)
    moved = Sketch(truss, sketch.view, doc.lettering).draw_members(DASHED).draw_supports()
    scale = 5.0 / max(math.hypot(*velocity) for velocity in mechanism.velocities.values())
    places = {
        name: step(sketch.view(node.point), on_page(mechanism.velocities[name]), scale)
        for name, node in truss.nodes.items()
    }
    for bar in sketch.members:
        moved.canvas.line(BAR, places[bar.start.name], places[bar.end.name])
    for name, place in places.items():
        moved.canvas.circle(place, 0.6)
        start = sketch.view(truss.nodes[name].point)
        if math.dist(start, place) > 2.5:
            moved.canvas.arrow(start, step(place, toward(start, place), -0.6), head=1.6)
    left, top, right, bottom = box_around(sketch.view(node.point) for node in truss.nodes.values())
    for centre, label in centres.items():
        x, y = sketch.view(centre)
        if left - 15 < x < right + 15 and top - 20 < y < bottom + 20:
            sketch.canvas.circle((x, y), 0.6, SOLID)
            sketch.name_point(doc.lettering.name(label), centre)
    return gathered(in_rows([sketch.draw_names().canvas, moved.canvas]))
