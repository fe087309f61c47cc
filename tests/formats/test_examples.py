"""`netfold examples`, against a local copy of the authors' repository."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest

from netfold_loaders.examples import EXAMPLES, read_example
from netfold_service.store.networks import delete_network


@pytest.fixture
def mirror(reference, monkeypatch, tmp_path):
    files = {
        f"/{path}": (reference / "data" / example.name / file).read_bytes()
        for example in EXAMPLES.values()
        for file, (path, _) in example.pinned().items()
    }
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(200 if self.path in files else 404)
            self.end_headers()
            self.wfile.write(files.get(self.path, b""))

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        monkeypatch.setenv("NETFOLD_EXAMPLES_MIRROR", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("NETFOLD_HOME", str(tmp_path / "home"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield SimpleNamespace(files=files, asked=asked)
        server.shutdown()


@pytest.mark.parametrize(
    ("name", "counts", "order"),
    [
        ("yeast", [2361, 6646, False], "L1 L2 L3 L5 L4"),
        ("arabidopsis", [18167, 10928, False], "L1 L2 L4 L5 L3"),
        ("florida-bay", [93, 978, True], "L1 L2 L3 L4 L5"),
    ],
)
def test_an_example_is_fetched_credited_and_readable(cli, mirror, tmp_path, name, counts, order):
    got = cli("examples", "get", name, "--json").json
    found = cli("inspect", *got["source"], "--json").json
    assert [found[key] for key in ("nodes", "edges", "directed")] == counts
    assert found["levels"] == order.split()
    assert list(read_example(name, tmp_path / "home/examples" / name).levels) == order.split()

    assert "Dessì" in cli("examples", "get", name).out
    assert len(mirror.asked) == 6
    listing = cli("examples", "list", "--json").json["items"]
    assert [each["name"] for each in listing if each["fetched"]] == [name]


def test_a_damaged_copy_is_fetched_again(cli, mirror, tmp_path):
    cli("examples", "get", "yeast", "--out", "here")
    (tmp_path / "here/L2.txt").write_text("changed")
    assert cli("examples", "get", "yeast", "--out", "here", "--json").json["fetched"]
    assert len(mirror.asked) == 7


def test_the_users_own_files_are_not_overwritten(cli, mirror, tmp_path):
    (tmp_path / "edges.txt").write_text("a b\n")
    assert cli("examples", "get", "yeast", "--out", ".").status == 2
    assert (tmp_path / "edges.txt").read_text() == "a b\n"


def test_a_wrong_or_missing_file_saves_nothing(cli, mirror, tmp_path):
    mirror.files["/networks/yeast/yeast-nodes-mapped-level-L5.txt"] += b"1 x\n"
    del mirror.files["/networks/web-food/florida-bay-edges.txt"]
    for name, words in (("yeast", "SHA-256"), ("florida-bay", "could not download")):
        outcome = cli("examples", "get", name, "--out", "here")
        assert (outcome.status, words in outcome.err) == (1, True)
    assert not (tmp_path / "here").exists()
    assert cli("examples", "get", "mouse").status == 2


def test_load_stores_it(cli, mirror, database):
    assert cli("examples", "get", "florida-bay", "--load").status == 0
    stored = cli("inspect", "--network", "florida-bay", "--json").json
    delete_network(database, "florida-bay", stored["version"])
    assert (stored["edges"], stored["levels"][0]) == (978, "L1")
