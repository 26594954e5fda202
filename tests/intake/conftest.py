import openpyxl
import pytest

from checker.intake.load import load_project
from checker.problems import InputError

HEAD = "format: 1\nstandards: [tcvn9362]\n"


class Folder:
    """A project's folder, in which files are written and then read."""

    def __init__(self, path):
        self.path = path

    def write(self, name, content):
        target = self.path / name
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(content.encode() if isinstance(content, str) else content)
        return target

    def project(self, body, **options):
        """Load a YAML project whose body starts on line 3."""
        return load_project(self.write("p.yaml", HEAD + body), **options)

    def data(self, body):
        return self.project(body).data

    def refusal(self, body):
        return self.refusal_of(self.write("p.yaml", HEAD + body))

    def refusal_of(self, path):
        """The messages in English, with places relative to the folder."""
        with pytest.raises(InputError) as caught:
            load_project(path)
        assert caught.value.describe("vi") != caught.value.describe("en")
        return caught.value.describe("en").replace(f"{self.path}/", "")

    def workbook(self, name, sheets, change=None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        if change:
            change(book)
        book.save(self.path / name)
        return self.path / name


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "project").mkdir()
    return Folder(tmp_path / "project")
