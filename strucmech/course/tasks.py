"""The course's problems, and the method that answers each."""

from collections.abc import Iterable, Sequence
from importlib import import_module

from strucmech.base.errors import InputError
from strucmech.course.cross_check import singular_is_failure
from strucmech.course.problem import Options, Problem, Solution, Variant
from strucmech.course.variants import BUNDLED, Course
from strucmech.model import reader
from strucmech.model.items import Item

# Each is a function of (scheme, options). They load on demand, so a run pays for its own task alone.
SOLVERS = {
    "1": "task_beam.solve",
    "2": "task_truss.solve",
    "3.1": "task_displacement.solve_beam",
    "3.2": "task_displacement.solve_frame",
    "4": "task_frame.solve_by_forces",
    "5": "task_continuous.solve",
    "6.1": "task_frame.solve_by_displacements",
    "6.2": "task_frame.solve_by_displacements",
    "7": "task_buckling.solve",
    "8": "task_vibration.solve_task",
}
TASKS = tuple(SOLVERS)
# The manual's four control works.
WORKS = {1: ("1", "2"), 2: ("3.1", "3.2", "4"), 3: ("5", "6.1", "6.2"), 4: ("7", "8")}
# The keys of a scheme file that only some problems read.
OWN_KEYS = {"2": ("deck", "live"), "5": ("live",), "8": ("masses", "vibration", "primary")} | dict.fromkeys(
    ("4", "6.1", "6.2"), ("primary",)
)


def parse_tasks(names: Iterable[str | int | float]) -> list[str]:
    """`3` and `6` mean both parts, and nothing means all."""
    chosen = set()
    for name in names:
        text = str(name).strip().replace(",", ".")
        parts = [task for task in TASKS if text in (task, task.split(".")[0])]
        if not parts:
            raise InputError("task.unknown", value=name, names=TASKS)
        chosen.update(parts)
    return [task for task in SOLVERS if task in chosen or not chosen]


def tasks_of_work(work: int | str, named: Sequence[object]) -> list[str]:
    if str(work) not in map(str, WORKS):
        raise InputError("work.unknown", value=work)
    if named:
        raise InputError("work.and_task")
    return list(WORKS[int(work)])


def build_scheme(
    cipher: str, task: str, own: Item | None, settings: reader.Settings, course: Course = BUNDLED
) -> reader.Scheme:
    scheme = reader.build(own or course.scheme(cipher, task), course.table(task).values(cipher), settings)
    if scheme.arch:
        raise InputError("arch.unsuited", scheme.structure.place("arch"))
    if scheme.structure.has_imposed:
        raise InputError("imposed.unsuited", scheme.structure.place("loads"))
    if own is None:  # a course's scheme has `params` only so that it can be drawn
        scheme = scheme._replace(notices=tuple(n for n in scheme.notices if n.key != "notice.overridden"))
    return reader.noting_unused(scheme, OWN_KEYS.get(task, ()))


def solve_task(
    cipher: str,
    task: str,
    scheme: reader.Scheme,
    options: Options,
    course: Course,
    *,
    from_file: bool = False,
) -> Problem:
    module, function = SOLVERS[task].split(".")
    with singular_is_failure(scheme.structure):
        solution: Solution = getattr(import_module(f"strucmech.course.{module}"), function)(scheme, options)
    table, source = course.table(task), "file" if from_file else course.scheme_source(cipher, task)
    from_course = source == "course" or course.has_table(task)
    return Problem(
        scheme,
        solution,
        Variant(cipher, task, source, table.values(cipher), table.asked_of(cipher, task), from_course),
    )


def course_problem(
    cipher: str, task: str, course: Course, settings: reader.Settings | None = None
) -> Problem:
    return solve_task(
        cipher, task, build_scheme(cipher, task, None, settings or {}, course), Options(), course
    )
