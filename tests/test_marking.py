"""`check` and `assignment`."""

import base64
import json
import re
from xml.etree import ElementTree

import openpyxl
import printed
import pytest
from clashes import figure_clashes

import strucmech
from strucmech.base.language import language
from strucmech.course.tasks import TASKS
from strucmech.course.variants import BUNDLED
from strucmech.drawing.svg import Picture
from strucmech.teaching.lettered import lettered_scheme

CANTILEVER = (
    "beam: {A: 0, B: l}\nsupports: {A: fixed}\nloads: [{node: B, fy: -P}]\nsections: {k: {node: B}}\n"
)
TIP = -7 * 9.4**3 / 3  # cipher 583 has P = 7 and l = 9.4; the row below has l = 5


@pytest.fixture
def ours(run, tmp_path):
    """Commands on a course whose answers have a closed form."""
    (tmp_path / "ours/schemes/3.1").mkdir(parents=True)
    (tmp_path / "ours/schemes/3.1/3.yaml").write_text(CANTILEVER)
    return lambda *arguments: run(*arguments, "--course", "ours")


@pytest.mark.parametrize(
    ("value", "status", "words"),
    [
        (TIP * 1.009, 0, "uy: right"),
        (str(round(TIP, 1)).replace(".", ",").replace("-", "−"), 0, "uy: right"),
        (TIP * 1.011, 1, "uy: wrong\n"),
        (-TIP, 1, "sign"),
        (TIP / 1000, 1, "factor of 1000"),
        (-7 * 5**3 / 3, 1, "6 in place of 5 for digit 1"),
    ],
)
def test_one_answer(ours, tmp_path, value, status, words):
    (tmp_path / "a.yaml").write_text(f"3.1:\n  uy: {value}\n", encoding="utf-8")
    done = ours("check", "583", "a.yaml")
    assert done.exit_code == status and words in done.stdout
    assert "1938" not in done.output and "1 not answered" in done.stdout


def test_the_tolerance_and_revealing(ours, tmp_path):
    (tmp_path / "a.json").write_text(json.dumps({"3.1": {"uy": TIP * 1.04}}))
    assert ours("check", "583", "a.json", "--tolerance", "5%").exit_code == 0
    assert f"{TIP:.3f}" in ours("check", "583", "a.json", "--reveal").stdout


def test_the_blank_form_can_be_filled_in(ours, tmp_path):
    ours("check", "583", "--blank", "-o", "form.yaml")
    form = (tmp_path / "form.yaml").read_text("utf-8")
    assert "no answers" in ours("check", "583", "form.yaml").stderr
    (tmp_path / "form.yaml").write_text(form.replace("uy: ", f"uy: {TIP}"), "utf-8")
    assert "1 right, 0 wrong, 59 not answered" in ours("check", "form.yaml").stdout
    assert "not 584" in ours("check", "584", "form.yaml").stderr
    assert "may already hold answers" in ours("check", "583", "--blank", "-o", "form.yaml").stderr


def test_a_groups_form(ours, tmp_path):
    (tmp_path / "r.csv").write_text("name,cipher\nA,21583\nB,22583\n")
    ours("check", "r.csv", "--blank", "--task", "3.1", "-o", "forms.xlsx")
    book = openpyxl.load_workbook(tmp_path / "forms.xlsx")
    book.active["I2"], book.active["I4"] = TIP, -TIP
    book.save(tmp_path / "forms.xlsx")
    assert ours("check", "forms.xlsx", "-o", "marks.xlsx").exit_code == 1
    totals = openpyxl.load_workbook(tmp_path / "marks.xlsx").worksheets[0]
    assert [(row[0], *row[4:]) for row in list(totals.values)[1:]] == [("A", 1, 0, 1), ("B", 0, 1, 1)]


def test_a_column_per_answer_with_a_bad_row(ours, tmp_path):
    text = f"№;ФИО;Шифр;3.1 uy;3.1 rz, 1/EI\n1;А;583;{TIP};{-7 * 9.4**2 / 2}\n2;Б;583;много;1\n".replace(
        ".0", ",0"
    )
    (tmp_path / "a.csv").write_text(text, "cp1251")
    done = ours("check", "a.csv", "--format", "json")
    assert done.exit_code == 2 and "a.csv:3" in done.stderr
    assert [mark["verdict"] for mark in json.loads(done.stdout)["marks"]] == [
        "right",
        "right",
        "blank",
        "wrong",
    ]


@pytest.mark.parametrize("name", ["key.csv", "key.xlsx", "key.json"])
def test_a_key_is_a_perfect_set_of_answers(run, name):
    run("batch", "--ciphers", "126", "--answers-only", "-o", ".")
    assert re.fullmatch(
        r"126: \d\d right, 0 wrong, 0 not answered", run("check", name).stdout.splitlines()[0]
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [("1: {Mk: 1}", "Did you mean M_k"), ("M_max: 1", "several tasks"), ("9: {a: 1}", "no task")],
)
def test_bad_answers(run, tmp_path, text, words):
    (tmp_path / "a.yaml").write_text(text)
    done = run("check", "583", "a.yaml")
    assert done.exit_code == 2 and words in done.stderr


def test_a_sheet_has_the_problems_and_no_answers(run, tmp_path):
    run("assignment", "583", "-o", "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert (page.count("<svg"), page.count("<table>"), page.count('class="formula"')) == (10, 10, 0)
    answers = [v for p in strucmech.solve(583).to_dict()["problems"] for v in p["answers"].values()]
    assert not any(
        language("ru").number(v) in printed.words(page)
        for v in answers
        if isinstance(v, float) and v * 100 % 1 > 0.1
    )


def labels(task, digit):
    return [
        "".join(run.text for run in label.text)
        for label in lettered_scheme(BUNDLED, task, digit, language("ru"))[0].settle().labels
    ]


def test_the_booklet_draws_with_the_tables_letters():
    """Scheme 3 of task 7 has a post of h1 under alpha·P, and spans l2 and l1."""
    assert sorted(set(labels("7", "3")) - set("ABCDE")) == ["EI1", "EI2", "P", "h1", "l1", "l2", "αP"]


@pytest.mark.parametrize("task", TASKS)
def test_no_label_of_the_booklet_touches_anything(task):
    pictures = (
        Picture.of(lettered_scheme(BUNDLED, task, digit, language("ru"))[0]) for digit in "1234567890"
    )
    assert [clash for picture in pictures for clash in figure_clashes(picture)] == []


def test_a_scheme_that_is_not_linear_is_given_in_words(ours, tmp_path):
    (tmp_path / "ours/schemes/3.1/3.yaml").write_text(CANTILEVER.replace("B: l", "B: sqrt(l*h)"))
    ours("assignment", "--all", "--task", "3.1", "-o", "a.html")
    assert "sqrt(l*h)" in (tmp_path / "a.html").read_text("utf-8")


def test_moodle_questions(ours, tmp_path):
    ours("assignment", "583", "--task", "3.1", "--tolerance", "2", "-o", "a.xml")
    category, deflection, rotation = ElementTree.parse(tmp_path / "a.xml").getroot()
    assert (category.get("type"), rotation.get("type")) == ("category", "numerical")
    assert float(deflection.findtext("answer/text")) == pytest.approx(TIP)
    assert float(deflection.findtext("answer/tolerance")) == pytest.approx(-0.02 * TIP, rel=1e-3)
    assert base64.b64decode(deflection.findtext("questiontext/file")).startswith(b"\x89PNG")
    assert "@@PLUGINFILE@@/scheme.png" in deflection.findtext("questiontext/text")
