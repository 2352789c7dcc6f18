from tests.helpers import ROOT
from tests.vectors import page

(ROOT / "docs" / "worked-examples.md").write_text(page(), encoding="utf-8")
