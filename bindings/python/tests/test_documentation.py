"""The examples in the manual, in the docstrings and in `examples/`."""

import doctest
import json
import subprocess
import sys
from itertools import accumulate

import wtate


def test_the_manual(repository, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (repository / "docs/python.md").read_text().replace("```", "\n")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0))
    assert result.attempted > 0 and result.failed == 0


def test_the_page_on_sessions(repository):
    text = (repository / "docs/prompt.md").read_text().replace("```", "\n")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "prompt.md", None, 0))
    assert result.attempted > 0 and result.failed == 0


def test_the_tour(repository, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (repository / "docs/tour.md").read_text().replace("```", "\n")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "tour.md", None, 0))
    assert result.attempted > 0 and result.failed == 0


def test_the_docstrings():
    assert doctest.testmod(wtate.exterior).failed == 0
    result = doctest.testmod(wtate, extraglobs={"wtate": wtate})
    assert result.attempted > 0 and result.failed == 0


def jacobian_dimension(weights, degree):
    """The dimension of the Jacobian ring of a K3 surface: a coefficient of Π (1 − t^(d − a)) / (1 − t^a)."""
    series = [1] + [0] * degree
    for a in weights:
        shift = sum(weights) - a
        series = [c - (series[k - shift] if k >= shift else 0) for k, c in enumerate(series)]
        for residue in range(a):
            series[residue::a] = accumulate(series[residue::a])
    return series[degree]


def test_reids_95_families(repository, tmp_path):
    path = tmp_path / "reid.jsonl"
    example = repository / "bindings/python/examples/reid_95.py"
    printed = subprocess.run([sys.executable, example, path], check=True, stdout=subprocess.PIPE, text=True).stdout
    assert "X_4 in P(1,1,1,1): h^{1,1} = 20" in printed and "X_42 in P(1,6,14,21): h^{1,1} = 11" in printed
    outcomes = [json.loads(line) for line in path.read_text().splitlines()]
    assert len({tuple(outcome["case"]) for outcome in outcomes}) == len(outcomes) == 95
    for outcome in outcomes:
        middle = 1 + jacobian_dimension(outcome["case"], sum(outcome["case"]))
        assert outcome["status"] == "ok" and outcome["value"]["hodge"] == [[1, 0, 1], [0, middle, 0], [1, 0, 1]]
