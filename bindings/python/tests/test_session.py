"""The live session, in Python and in a real Jupyter kernel. The numbers are those of cubic curves."""

import signal
import threading
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from jupyter_client.manager import KernelManager

import wtate

CUBIC = "S = ZZ/101[a..d]\nI = minors(2, matrix{{a, b, c}, {b, c, d}})"


@pytest.fixture
def session():
    made = wtate.Session()
    assert made.run(CUBIC) == []
    return made


def test_an_error_or_a_limit_loses_nothing_else(session):
    with pytest.raises(wtate.InputError, match="<source>:3:8: unknown name `J`") as caught:
        session.run("n = 1\ndegree I\ndegree J\nn = 2")
    assert caught.value.output == [(2, "3", "degree I")]
    with pytest.raises(wtate.TimeLimitError), wtate.limits(timeout=0.2):
        session.run("while true do k = 7")
    assert (session["n"], session["k"], session["oo"], session["genus I"]) == (1, 7, 3, 0)
    session.run("restart")
    assert "I" not in session and session.names == []


def test_ctrl_c_ends_only_the_statement(session):
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), wtate.limits(timeout=60):
            threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
            session.run("while true do 1")
    finally:
        signal.signal(signal.SIGINT, handler)
    assert session["degree I"] == 3


def test_values_pass_both_ways(session):
    ring = wtate.Ring([1] * 4, 101, "a b c d")
    cubic = ring.matrix([["a", "b", "c"], ["b", "c", "d"]]).minors(2)
    assert (session["S"], session["I"], session["a*b"]) == (ring, cubic, ring.polynomial("a*b"))
    assert session["S^1/I"].betti().entries == {(0, 0): 1, (1, 2): 3, (2, 3): 2}
    assert session["tangentSheaf variety I"].h(0) == 3 and session["variety I"].genus() == 0
    plain = [None, True, 2**70, Fraction(1, 3), 'a "text"', [[1, 2], []]]
    row = ring.matrix([ring.variables])
    for value in [plain, ring, ring.variables[0], cubic, cubic.comodule(), row, row.sheaf()]:
        session["given"] = value
        assert session["given"] == value
    session["F"], session["f"] = cubic.variety().normal_sheaf(), ring.map_to(ring, ["d", "c", "b", "a"])
    assert session["rank HH^0 F"] == 12 and session["f I == I"] is True and session["f"](cubic) == cubic


def test_no_value_stands_in_for_another(session):
    for expression in [
        "S/I",
        "a_(S/I)",
        "res I",
        "betti res I",
        "infinity",
        "QQ",
        "QQ[x, y, MonomialOrder => Lex]",
        "J",
    ]:
        with pytest.raises(wtate.InputError):
            session[expression]
    for name in ["a b", "1", "n; print 1", ""]:
        with pytest.raises(wtate.InputError):
            session[name] = 1
    with pytest.raises(TypeError):
        session["t"] = 0.5
    with pytest.raises(wtate.InputError, match="cannot reach files"):
        session.run('load "conftest.py"')


@pytest.fixture
def cell(tmp_path):
    """Runs a cell in a kernel, and gives its status and the messages that it sent."""
    manager = KernelManager(transport="ipc", ip=str(tmp_path / "k"), connection_file=str(tmp_path / "kernel.json"))
    manager.start_kernel(cwd=str(tmp_path))
    client = manager.client()

    def run(code, interrupt_at=None):
        sent = []

        def keep(message):
            sent.append(message["content"])
            if interrupt_at is not None and interrupt_at in message["content"].get("text", ""):
                manager.interrupt_kernel()

        reply = client.execute_interactive(code, output_hook=keep, stop_on_error=False, timeout=120)
        return reply["content"]["status"], sent

    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        yield run
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def printed(sent):
    return "".join(content.get("text", "") for content in sent)


def test_cells_in_a_kernel(cell):
    assert cell("%load_ext wtate\nimport wtate\nS, d = wtate.Ring([1, 1, 1], names='x y z'), 3")[0] == "ok"
    status, sent = cell("%%wtate -i S,d -o X\nX = Proj(S/(x^d + y^d + z^d))\ncohomologyTable(OO_X, -1, 1)")
    pictures = [content["data"]["image/svg+xml"] for content in sent if "data" in content]
    assert status == "ok" and "1:" in printed(sent) and len(pictures) == 1
    assert ElementTree.fromstring(pictures[0]).tag.endswith("svg")
    assert printed(cell("g = %wtate genus X\nprint(X.degree(), g)")[1]) == "3 1\n"

    status, sent = cell("%%wtate\nprint 5\ngenus Y")
    tracebacks = [content["traceback"] for content in sent if "traceback" in content]
    assert (status, printed(sent)) == ("error", "5\n") and "<source>:2:7: unknown name `Y`" in tracebacks[0][0]
    status, sent = cell('%%wtate\n(print "begun"; while true do 1)', interrupt_at="begun")
    assert status == "error" and [content["ename"] for content in sent if "ename" in content] == ["KeyboardInterrupt"]
    assert printed(cell("%%wtate\ndim X")[1]) == "1\n"
