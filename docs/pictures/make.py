"""Remakes the README's pictures. Needs the `test` extra. Run: python docs/pictures/make.py"""

import tempfile
from pathlib import Path

import pypdfium2

import strucmech

PAGES = {"beam": (1, "поэтажная схема, эпюры"), "frame": (8, "– Главные формы колебаний")}

with tempfile.TemporaryDirectory() as folder:
    for name, (task, words) in PAGES.items():
        path = strucmech.solve(583, task).save(Path(folder) / f"{name}.pdf", engine="typst")
        document = pypdfium2.PdfDocument(path.read_bytes())
        page = next(page for page in document if words in page.get_textpage().get_text_range())
        page.render(scale=1.5, grayscale=True).to_pil().save(
            Path(__file__).with_name(f"{name}.png"), optimize=True
        )
