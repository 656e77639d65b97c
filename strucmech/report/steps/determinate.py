"""The working for any determinate frame or truss."""

from collections.abc import Sequence

from strucmech.base.names import Name
from strucmech.course.problem import Problem
from strucmech.methods.actions import Action
from strucmech.methods.balance import support_links
from strucmech.methods.determinate import Determinate, truss_reactions
from strucmech.methods.frame_joints import FrameJoints
from strucmech.methods.named_loads import named_loads
from strucmech.methods.segments import Segments
from strucmech.model.structure import Structure
from strucmech.report.composer import Composer, Phrase
from strucmech.report.steps.equations import write_check, write_step
from strucmech.report.steps.figures import sketch_of
from strucmech.report.steps.frame_forces import FrameForces
from strucmech.report.steps.frame_statics import FrameStatics
from strucmech.report.steps.joints import write_joints
from strucmech.report.steps.kinematics import write_kinematics


def write_working(doc: Composer, problem: Problem, working: Determinate) -> None:
    structure = problem.scheme.structure
    segments, loads = Segments(structure), named_loads(structure, problem.given)
    write_kinematics(doc, structure, working.kinematics)
    doc.step("frame.reactions.heading")
    if structure.is_truss:
        known = write_truss_reactions(doc, structure, loads)
        doc.step("truss.joints.heading")
        doc.say("truss.joints.rule", figure=doc.next_figure)
        write_joints(doc, segments, FrameJoints(segments, working.state, loads, reactions_known=known))
        return
    statics, forces = FrameStatics(doc, segments), FrameForces(doc, segments, working.state, loads)
    solved = statics.solve(loads)
    statics.write_reactions(solved, Phrase("frame.reactions", figure=doc.next_figure))
    doc.figure(statics.free_body(solved, large=True), Phrase("frame.reactions.figure"))
    doc.step("frame.moments.heading")
    statics.write_moments(solved, working.state, Name("M"))
    forces.write_diagram(Phrase("frame.moments.figure"))
    forces.write_joint_moments()
    doc.step("frame.shears.heading")
    forces.write_shears()
    doc.step("frame.axial.heading")
    forces.write_axial(reactions_known=True)


def write_truss_reactions(doc: Composer, structure: Structure, loads: Sequence[Action]) -> bool:
    """Returns whether they could be found before the bars' forces."""
    solved = truss_reactions(structure, loads)
    sketch = sketch_of(doc, structure).draw_members().draw_hinges()
    if solved is None:
        doc.say("truss.reactions.with_joints")
        sketch.draw_actions([*loads, *support_links(structure)], values=False)
    else:
        parts = any(equation.part for step in solved.steps for equation in step.balances)
        doc.paragraph(
            Phrase("frame.reactions", figure=doc.next_figure),
            Phrase("frame.moment_sign"),
            Phrase("frame.parts") if parts else None,
        )
        for step in solved.steps:
            write_step(doc, step)
        if solved.checks:
            doc.say("check")
        for equation in solved.checks:
            write_check(doc, equation)
        sketch.draw_actions((one.action for one in solved.held), values=False)
    doc.figure(sketch.draw_names().canvas, Phrase("frame.reactions.figure"))
    return solved is not None
