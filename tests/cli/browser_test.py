"""The page of `explain --html`, opened in Chromium."""
import json
import tempfile
import unittest
from pathlib import Path

from chromium import CHROMIUM, observe
from program import ProgramTest

# It clicks its way down the first parts, as a reader would, and writes down what it saw.
READER = """<script>addEventListener('load', async () => {
  const count = selector => document.querySelectorAll(selector).length;
  const seen = {formulas: count('code'), typesetAtFirst: count('code[data-set]'), clicks: 0};
  for (let node; node = document.querySelector('details[open] > details:first-of-type:not([open])'); seen.clicks++) {
    node.querySelector('summary').click();
    await new Promise(done => node.addEventListener('toggle', done));
  }
  const visible = [...document.querySelectorAll('code')].filter(code => code.checkVisibility());
  const signs = text => text.replace(/[^\\p{L}\\p{N}+]/gu, '');
  const original = new DOMParser().parseFromString(source, 'text/html').querySelectorAll('code');
  document.body.dataset.seen = JSON.stringify({...seen, errors,
    untypeset: visible.filter(code => !code.querySelector('math')).length,
    altered: [...document.querySelectorAll('code')].filter(
      (code, i) => signs(code.textContent) !== signs(original[i].textContent)).length,
    answerHeight: document.querySelector('#answer math').getBoundingClientRect().height,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    subject: document.querySelector('.subject').textContent, images: count('img'),
    poles: count('.plots figure:first-child .pole'), zeros: count('.plots figure:first-child .zero'),
    pictures: [...document.querySelectorAll('use')].filter(use => use.getBBox().width > 0).length,
    unlabelled: count('figure svg:not([aria-label])')});
});</script>"""


@unittest.skipUnless(CHROMIUM, "no chromium on PATH, so the page of `explain --html` is not tested in a browser")
class Page(ProgramTest):
    def read(self, width, *words):
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "page.html")
            self.result("explain", *words, "--html", file)
            page = file.read_text(encoding="utf-8")
        source = "<script>const source = " + json.dumps(page).replace("<", "\\u003c") + "</script>"
        seen = observe(page, source + READER, width)
        self.assertEqual([seen[key] for key in ["errors", "untypeset", "altered", "overflow", "images", "unlabelled"]],
                         [[], 0, 0, 0, 0, 0], seen)
        self.assertGreater(seen["answerHeight"], 0)
        return seen

    def test_fil4_typesets_only_what_is_open(self):
        for width in [1280, 500]:
            seen = self.read(width, "subalgebras", "Fil4", "--method", "paper")
            self.assertLess(5 * seen["typesetAtFirst"], seen["formulas"])
            self.assertGreater(seen["clicks"], 0)
            self.assertEqual((seen["poles"], seen["zeros"]), (11, 9))

    def test_the_input_stays_text(self):
        text = "rank 3; [e1,e2] = e3 # </title></script><img src=x onerror=\"errors.push(1)\"> &amp;"
        seen = self.read(500, "subalgebras", text)
        self.assertEqual(seen["subject"], text)
        self.assertGreater(seen["pictures"], 0)


if __name__ == "__main__":
    unittest.main()
