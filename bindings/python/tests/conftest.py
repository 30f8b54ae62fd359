from contextlib import contextmanager
from pathlib import Path

import distributed
import pytest

import wtate


@pytest.fixture
def repository():
    return Path(__file__).resolve().parents[3]


@pytest.fixture
def curve():
    """The elliptic curve of degree 4 in P(1,1,2), from the paper."""
    return wtate.Ring([1, 1, 2], names="x y z").quotient("x^4 + y^4 + z^2")


@pytest.fixture
def endless():
    """Source that is read at once, but whose Betti numbers take far longer than any test."""
    return "S = ZZ/32003[x_0..x_23]; ideal apply(21, k -> random(2, S) * x_(k % 3))"


@contextmanager
def cluster_client(folder, workers, threads, **scheduler):
    """A scheduler and worker processes on loopback."""
    no_dashboards = {"dashboard_address": "127.0.0.1:0", "scheduler_kwargs": {"dashboard": False, **scheduler}}
    workers = {"n_workers": workers, "threads_per_worker": threads, "local_directory": str(folder)}
    with (
        distributed.LocalCluster(host="127.0.0.1", processes=True, **workers, **no_dashboards) as cluster,
        distributed.Client(cluster) as client,
    ):
        yield client


@pytest.fixture
def connected():
    return cluster_client


@pytest.fixture
def client(tmp_path):
    with cluster_client(tmp_path, 2, 1) as client:
        yield client
