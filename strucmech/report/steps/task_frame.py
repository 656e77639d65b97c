"""The reports of tasks 4 and 6."""

from strucmech.base.names import Name
from strucmech.course.problem import Problem
from strucmech.course.task_frame import FrameTask
from strucmech.methods.displacement_method import DisplacementMethod
from strucmech.methods.force_method import ForceMethod
from strucmech.report.composer import Composer, Phrase, Value
from strucmech.report.steps.analysis import write_working
from strucmech.report.steps.displacement_method import true_displacements
from strucmech.report.steps.figures import scheme_figure
from strucmech.report.steps.force_method import LETTERS
from strucmech.report.steps.opening import write_answers
from strucmech.report.steps.results import reaction_values, write_without_working
from strucmech.report.steps.stiffnesses import stiffness_sentences


def write_statement(doc: Composer, problem: Problem) -> None:
    task, structure = problem.solution.working, problem.scheme.structure
    assert isinstance(task, FrameTask)
    solved = task.solved
    doc.paragraph(
        Phrase(f"task.{solved.method}.statement", figure=doc.next_figure),
        Phrase("task.absent_loads")
        if any(not value for name, value in problem.given.items() if name[0] in "Pq")
        else None,
        *stiffness_sentences(doc, structure, problem.given),
        Phrase("analysis.too_long") if solved.is_too_long else None,
    )
    doc.figure(scheme_figure(doc, structure, problem.given, {}), Phrase("scheme.figure"))


def write(doc: Composer, problem: Problem) -> None:
    task = problem.solution.working
    assert isinstance(task, FrameTask)
    solved = task.solved
    write_statement(doc, problem)
    rows: list[tuple[Value, Value]] = [(Phrase(f"answers.degree.{solved.method}"), solved.unknowns)]
    if solved.working is None:
        write_without_working(doc, problem, solved.state, task.kinematics)
    else:
        write_working(doc, problem, solved.working)
    if isinstance(method := solved.working, ForceMethod):
        values = zip(
            LETTERS.unknowns(solved.unknowns),
            (*method.equations.values, *method.axial.values),
            method.units.unknowns,
        )
        rows.append(
            (
                Phrase("answers.redundants"),
                [doc.quantity(n, x, "kNm" if one.is_moment else "kN") for n, x, one in values],
            )
        )
    elif isinstance(method, DisplacementMethod) and solved.unknowns:
        rows.append((Phrase("answers.displacements"), true_displacements(doc, method)))
    rows.append((Phrase("answers.reactions"), reaction_values(doc, solved.state)))
    rows.append(
        (Phrase("answers.largest"), doc.quantity(Name("M", "max"), solved.state.largest_shown("M"), "kNm"))
    )
    write_answers(doc, rows)
