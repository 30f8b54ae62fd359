"""Sweeps, on local processes and on a Dask cluster."""

import json
import os
import signal
import threading
import time
from collections import Counter

import loky
import pytest

import wtate


@pytest.fixture
def path(tmp_path):
    return tmp_path / "results.jsonl"


def lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def plane_curve():
    """A function that gives the genus of a plane curve. It is local, so it travels by value as in a notebook."""
    return lambda d: wtate.Ring([1, 1, 1], 101).quotient(f"x_0^{d} + x_1^{d} + x_2^{d}").cohomology(0, 0)[1, 0]


def troubled(endless):
    """A function whose case says how it should end."""

    def function(case):
        if case == "crash":
            os._exit(1)
        if case == "hang":
            time.sleep(3600)
        if case == "unwritable":
            return object()
        return wtate.parse({"slow": endless, "bad": "QQ[x"}.get(case, "QQ[x]")).betti()

    return function


def test_a_rerun_skips_what_is_done(path, capsys):
    first = wtate.sweep(plane_curve(), [3, 1, 4, 3], path, workers=2)
    assert [(outcome.case, outcome.value) for outcome in first] == [(3, 1), (1, 0), (4, 3), (3, 1)]
    assert "3/3" in capsys.readouterr().err
    second = wtate.sweep(lambda d: "new", [4, 5], path, progress=False)
    assert [outcome.value for outcome in second] == [3, "new"]
    assert sorted((line["version"], line["case"]) for line in lines(path)) == [(1, 1), (1, 3), (1, 4), (1, 5)]
    assert capsys.readouterr().err == ""


def check_troubles(outcomes):
    slow, hang, bad, unwritable, fine = outcomes
    assert [outcome.status for outcome in outcomes] == ["timeout", "timeout", "error", "error", "ok"]
    assert "time limit" in slow.error and "time limit" in hang.error
    assert bad.error.startswith("InputError: <source>:1:") and "JSON" in unwritable.error
    assert fine.value["betti"] == [[0, 0, 1]]


def test_a_failure_costs_one_case_and_can_be_retried(path, endless):
    cases = ["crash", "slow", "hang", "bad", "unwritable", "fine"]
    crash, *others = wtate.sweep(troubled(endless), cases, path, workers=2, timeout=2)
    assert crash.status == "error"
    check_troubles(others)
    assert wtate.sweep(lambda case: 0, cases, path) == [crash, *others]
    retried = wtate.sweep(lambda case: 0, cases, path, retry=True)
    assert [outcome.value for outcome in retried] == [0] * 5 + [others[-1].value]
    assert wtate.sweep(lambda case: 1, cases, path, retry=True) == retried


@pytest.mark.filterwarnings("ignore:A worker was restarted")
def test_a_sweep_goes_on_after_its_process_is_replaced(path):
    def function(case):
        # Loky retires a process that has grown, once this much time has passed since it last looked.
        time.sleep(loky.process_executor._MEMORY_LEAK_CHECK_DELAY)
        loky.process_executor._MAX_MEMORY_LEAK_SIZE = -(2**62)
        return os.getpid()

    outcomes = wtate.sweep(function, range(3), path, workers=1)
    assert [outcome.status for outcome in outcomes] == ["ok"] * 3
    assert outcomes[0].value != outcomes[2].value


def test_a_last_line_may_be_cut_anywhere(path):
    wtate.sweep(lambda case: "é", [(1, 2), {"b": 1, "a": 2}], path, workers=1)
    whole = path.read_bytes()
    first = whole.index(b"\n") + 1
    for end in range(first, len(whole)):
        for padding in [b"", b"\0" * 20] if end < len(whole) - 1 else [b""]:
            path.write_bytes(whole[:end] + padding)
            assert wtate.sweep(print, [[1, 2]], path, progress=False)[0].value == "é"
            assert path.read_bytes() == (whole if end == len(whole) - 1 else whole[:first])
    path.write_bytes(whole[:-9])
    assert [outcome.value for outcome in wtate.sweep(len, [(1, 2), {"a": 2, "b": 1}], path)] == ["é", 2]
    assert len(lines(path)) == 2


@pytest.mark.parametrize("ending", [b"\r", b"\r\n"])
def test_other_line_ends_lose_no_outcome(path, ending):
    wtate.sweep(abs, [-1, -2], path, workers=1)
    saved = path.read_bytes().replace(b"\n", ending)
    path.write_bytes(saved + b'{"version": 1, "ca')
    assert [outcome.value for outcome in wtate.sweep(print, [-1, -2], path, progress=False)] == [1, 2]
    assert path.read_bytes() == saved


@pytest.mark.parametrize("text", ["my notes", '{"case": 1}\n', '{"version": 2}\n', '{"version": 1, "ca\n\n'])
def test_a_file_that_is_not_ours_is_left_alone(path, text):
    path.write_text(text)
    with pytest.raises(wtate.InputError, match="results.jsonl:1: "):
        wtate.sweep(abs, [1], path)
    assert path.read_text() == text


def test_two_sweeps_cannot_share_a_file(path):
    [outcome] = wtate.sweep(lambda case: wtate.sweep(abs, [], path), [1], path)
    assert "another sweep" in outcome.error


def test_bad_arguments_record_nothing(path):
    lock = threading.Lock()
    with pytest.raises(wtate.Error, match="could not be sent"):
        wtate.sweep(lambda case: lock.locked(), [1], path)
    with pytest.raises(TypeError, match="JSON"):
        wtate.sweep(abs, [1, object()], path)
    with pytest.raises(wtate.InputError, match="workers"):
        wtate.sweep(abs, [1], path, workers=0)
    assert lines(path) == []


def test_failures_on_a_cluster(path, endless, client):
    cases = ["slow", "hang", "bad", "unwritable", "fine"]
    check_troubles(wtate.sweep(troubled(endless), cases, path, client=client, timeout=2))


def test_killing_a_worker_loses_and_doubles_nothing(path, tmp_path, client):
    genus, victim = plane_curve(), tmp_path / "victim"

    def function(degree):
        if degree == 20 and not victim.exists():
            while not path.read_text():
                time.sleep(0.01)
            victim.write_text(str(os.getpid()))
            os.kill(os.getpid(), signal.SIGKILL)
        return genus(degree)

    workers, degrees = client.run(os.getpid).values(), range(1, 41)
    outcomes = wtate.sweep(function, degrees, path, client=client)
    assert len(set(workers)) == 2 and int(victim.read_text()) in workers
    assert [outcome.value for outcome in outcomes] == [(d - 1) * (d - 2) // 2 for d in degrees]
    assert Counter(line["case"] for line in lines(path)) == Counter(degrees)


def test_only_the_case_that_kills_its_worker_is_an_error(connected, path, tmp_path):
    began = tmp_path / "began"

    def function(case):
        """On its first run an innocent case waits, so it is on the worker when the guilty one strikes."""
        if case == "guilty":
            while not began.exists():
                time.sleep(0.01)
            os._exit(1)
        if not began.exists():
            began.touch()
            time.sleep(60)
        return case

    with connected(tmp_path, 1, 3, allowed_failures=0) as client:
        outcomes = wtate.sweep(function, ["a", "guilty", "b"], path, client=client)
    assert [(outcome.status, outcome.value) for outcome in outcomes] == [("ok", "a"), ("error", None), ("ok", "b")]
    assert "KilledWorker" in outcomes[1].error and len(lines(path)) == 3


@pytest.mark.parametrize(("on_cluster", "timeout"), [(False, None), (True, None), (True, 60)])
def test_a_case_that_raises_any_exception_is_recorded(request, path, on_cluster, timeout):
    def function(case):
        if case == "fine":
            return 1
        raise {"interrupt": KeyboardInterrupt, "generator": GeneratorExit, "base": BaseException}[case](case)

    where = {"client": request.getfixturevalue("client")} if on_cluster else {"workers": 1}
    outcomes = wtate.sweep(function, ["interrupt", "generator", "base", "fine"], path, timeout=timeout, **where)
    errors = ["KeyboardInterrupt: interrupt", "GeneratorExit: generator", "BaseException: base", None]
    assert [outcome.error for outcome in outcomes] == errors and len(lines(path)) == 4
