"""Betti numbers by Koszul ranks: with a checkpoint, and on a Dask cluster."""

import math
import os
import pickle
import threading
import time

import pytest

import wtate
from wtate import _dispatch


def carpet(field, a):
    return wtate.parse(f"""
        S = {field}[x_0..x_{a}, y_0..y_{a}]
        scroll = z -> minors(2, matrix{{z_{{0..{a - 1}}}, z_{{1..{a}}}}})
        mixed = flatten for i to {a - 2} list for j to {a - 2} list x_(i+2)*y_j - 2*x_(i+1)*y_(j+1) + x_i*y_(j+2)
        scroll toList(x_0..x_{a}) + scroll toList(y_0..y_{a}) + ideal mixed""")


def blocks_in(folder):
    return sum(max(0, path.read_bytes().count(b"\n") - 1) for path in folder.glob("*.blocks"))


def test_the_options(tmp_path):
    module = carpet("ZZ/2", 3)
    expected = module.betti(method="schreyer")
    assert module.betti(method="koszul", verify=True) == expected
    fine = module.betti(multigraded=True)
    assert fine.entries == expected.entries
    assert len(fine.multigraded) > len(fine.entries)

    plan = module.betti_plan(checkpoint=tmp_path)
    assert plan.seconds > 0 and plan.memory > 0 and plan.blocks[0]["expected"]
    assert pickle.loads(pickle.dumps(plan)) == plan
    assert module.betti(checkpoint=tmp_path) == expected
    assert module.betti_plan(checkpoint=str(tmp_path)).blocks == []
    with pytest.raises(wtate.InputError, match="belongs to another job"):
        carpet("ZZ/3", 3).betti(checkpoint=tmp_path)
    with pytest.raises(wtate.InputError, match="choose auto, schreyer or koszul"):
        module.betti(method="tate")
    with pytest.raises(TypeError, match=r"distributed\.Client"):
        module.betti(client="tcp://127.0.0.1:1")


def test_a_cluster_gives_the_table_and_survives_the_loss_of_a_worker(client, tmp_path):
    rational = wtate.parse("T = QQ[a,b,c]; S = QQ[x_0..x_9]; ker map(T, S, basis(3, T))")
    assert rational.betti(client=client) == rational.betti(method="schreyer")
    extension = wtate.parse("S = GF(9)[x_0..x_4]; ideal apply(7, k -> random(2, S) + a * random(2, S))")
    assert extension.betti(client=client) == extension.betti(method="schreyer")

    module, folder = carpet("ZZ/3", 6), tmp_path / "kept"
    victim = next(iter(client.run(os.getpid).values()))
    killed_at = []

    def kill():
        while blocks_in(folder) == 0:
            time.sleep(0.002)
        os.kill(victim, 9)
        killed_at.append(blocks_in(folder))

    threading.Thread(target=kill, daemon=True).start()
    assert module.betti(client=client, checkpoint=folder) == module.betti(method="koszul")
    assert killed_at[0] < blocks_in(folder)
    # The folder is the one that a run without a cluster reads.
    assert module.betti_plan(checkpoint=folder).blocks == []


def test_a_block_goes_where_it_has_room():
    huge, large, small = (_dispatch.Parcel("", {}, memory=memory) for memory in (1000, 50, 5))
    big, little = _dispatch.Worker(4, 100), _dispatch.Worker(4, 20)
    assert _dispatch.place([large, small], [], little, 100) is small
    assert _dispatch.place([large, small], [], big, 100) is large
    assert _dispatch.place([large, small], [large], big, 100) is small
    assert _dispatch.place([huge], [small], big, 100) is None
    assert _dispatch.place([huge], [], big, 100) is huge
    assert _dispatch.place([small], [small], _dispatch.Worker(1, math.inf), math.inf) is None
