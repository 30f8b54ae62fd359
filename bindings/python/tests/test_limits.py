"""Long calls: limits, the GIL, Ctrl-C and forks."""

import multiprocessing
import signal
import sys
import threading
import warnings

import pytest

import wtate


def test_a_timeout_stops_a_call_and_ends_with_its_block(endless, curve):
    module = wtate.parse(endless)
    with pytest.raises(wtate.TimeLimitError, match="time limit"), wtate.limits(timeout=0.2):
        module.betti()
    assert curve.regularity() == 2


def test_an_inner_block_cannot_loosen_an_outer_one(curve):
    with pytest.raises(wtate.TimeLimitError), wtate.limits(timeout=0), wtate.limits(timeout=1000):
        curve.betti()
    with wtate.limits(timeout=float("inf"), threads=3):
        assert curve.regularity() == 2


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux reports resident memory")
def test_a_memory_limit(curve):
    with pytest.raises(wtate.LimitError, match="memory limit") as caught, wtate.limits(max_memory=1 << 20):
        curve.betti()
    assert not isinstance(caught.value, wtate.TimeLimitError)


def test_a_missing_gpu_costs_only_a_warning(monkeypatch):
    monkeypatch.setenv("CUDA_VISIBLE_DEVICES", "")
    source = "S = ZZ/32003[a..e]; ideal random(S^1, S^{6:-4})"
    with wtate.limits(gpu="on"):
        with pytest.warns(RuntimeWarning, match="no GPU can be used"), wtate.limits(threads=1):
            table = wtate.parse(source).betti()
        with warnings.catch_warnings(), wtate.limits(gpu="off"):
            warnings.simplefilter("error")
            assert wtate.parse(source).betti() == table


def test_the_choice_of_a_gpu_reaches_the_workers(client, tmp_path):
    def chosen(_):
        return wtate._limits.current().gpu

    with wtate.limits(gpu="off"):
        assert wtate.sweep(chosen, [0], tmp_path / "a.jsonl", client=client, progress=False)[0].value == "off"
        assert wtate.sweep(chosen, [0], tmp_path / "b.jsonl", client=client, gpu="on", progress=False)[0].value == "on"


@pytest.mark.parametrize(
    "limit", [{"timeout": -1}, {"timeout": float("nan")}, {"max_memory": 0}, {"threads": 0}, {"gpu": True}]
)
def test_bad_limits(limit):
    with pytest.raises(wtate.InputError), wtate.limits(**limit):
        pass


def test_other_threads_compute_during_a_call_and_ctrl_c_stops_it(endless, curve):
    module, found = wtate.parse(endless), []

    def compute_and_interrupt():
        found.append(curve.regularity())
        signal.raise_signal(signal.SIGINT)

    # A shell starts a job in the background with this signal ignored.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        # If the call kept the GIL or missed the signal, it would end with the time limit first.
        with pytest.raises(KeyboardInterrupt) as caught, wtate.limits(timeout=60):
            threading.Timer(0.3, compute_and_interrupt).start()
            module.betti()
    finally:
        signal.signal(signal.SIGINT, handler)
    assert caught.value.__context__ is None
    assert found == [2] == [curve.regularity()]


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_computes(curve):
    assert curve.regularity() == 2
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(wtate.Module.regularity, [curve]).get(60) == 2
