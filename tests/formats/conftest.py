import pytest

from netfold_loaders import read_network


@pytest.fixture
def read(tmp_path):
    """`read(content, name, nodes={name: content}, **options)`: the network in those files."""

    def save(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    def read(content, name="network.txt", nodes=None, **options):
        files = [save(*each) for each in (nodes or {}).items()]
        return read_network(save(name, content), files, **options)

    return read
