"""The count of the degrees of freedom."""

from strucmech.base.names import Name
from strucmech.mechanics.kinematics import Count
from strucmech.model.structure import Structure
from strucmech.report.composer import Composer, Phrase
from strucmech.report.formula import Num, Sym

LINKS = Name("@links", "@support")


def write_count(doc: Composer, structure: Structure, count: Count) -> None:
    links = Sym(LINKS, count.support_links)
    if structure.is_truss:
        nodes, bars = Sym(Name("@nodes"), len(structure.nodes)), Sym(Name("@bars"), len(structure.members))
        doc.say("kinematics.truss", nodes=nodes.value, bars=bars.value, links=links.value)
        formula = Num(2) * nodes - bars - links
    else:
        key = "kinematics.contours" if count.contours else "kinematics.disks"
        doc.say(
            key, disks=count.disks, hinges=count.hinges, links=count.support_links, contours=count.contours
        )
        formula = (
            Num(3) * Sym(Name("@disks"), count.disks) - Num(2) * Sym(Name("@hinges"), count.hinges) - links
        )
        if count.contours:
            formula -= Num(3) * Sym(Name("@contours"), count.contours)
    doc.line(Name("W"), formula, expect=count.freedom)


def write_kinematics(doc: Composer, structure: Structure, count: Count) -> None:
    doc.step("kinematics.heading")
    write_count(doc, structure, count)
    verdict = (
        Phrase("kinematics.indeterminate", degree=count.degree)
        if count.degree
        else Phrase("kinematics.determinate")
    )
    doc.paragraph(Phrase("kinematics.rank"), verdict)
