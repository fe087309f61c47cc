"""The same content, saved in other ways, gives the same network."""

import bz2
import gzip
import io
import lzma
import os
import threading
import zipfile

import pytest

from netfold.errors import InputError
from netfold_loaders import read_network
from tests.formats.samples import FILES, OTHER_FILES, WEB, edges, labels, said, workbook


def zipped(content, *names):
    with zipfile.ZipFile(archive := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as writer:
        for name in names:
            writer.writestr(name, content)
    return archive.getvalue()


SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "decomposed accents": lambda text: text.replace("â", "a\u0302"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "blank lines": lambda text: "\n" + text.replace("\n", "\n \n"),
    "no last line end": lambda text: text.rstrip("\n"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode()),
    "zip": lambda text: zipped(text, "folder/any.txt", "__MACOSX/._any.txt"),
}


@pytest.mark.parametrize("name", FILES)
def test_content_decides_the_format(read, name):
    for called in (name, "download", "misnamed.gml", "WEB.CSV"):
        assert edges(read(FILES[name], called, directed=True)) == WEB, called


@pytest.mark.parametrize("way", SAVED)
def test_every_format_saved_another_way(read, way):
    for name, text in (FILES | OTHER_FILES).items():
        text = text.replace("grass", "grâss")
        assert read(SAVED[way](text), name) == read(text, name), name


@pytest.mark.parametrize(
    "text",
    [
        "SOURCE;TARGET;w\nfox;vole;0,5\nowl;vole;1,5\nvole;grass;2\n",
        "Target , Source \nvole , fox\nvole , owl\ngrass , vole\n",
        '"source"\t"target"\n"fox"\t"vole"\n"owl"\t"vole"\n"vole"\t"grass"\n',
        "sep=|\nfox|vole\nowl|vole\nvole|grass\n",
        "Who eats whom, by site,\n,\nfrom,to\nfox,vole\n,\nowl,vole\nvole,grass\n,\n",
        "Exported,2024-01-01\nBy,me\n\nsource,target\nfox,vole\nowl,vole\nvole,grass\n",
        "A food web of the moor\n\nfox vole\nowl vole\nvole grass\n",
        "A food web\nfox,vole\nowl,vole\nvole,grass\n",
        "A food web\n\n#node1\tnode2\tscore\nfox\tvole\t1\nowl\tvole\t1\nvole\tgrass\t1\n",
        "fox,vole,,\nowl,vole,,\nvole,grass,,\n",
        ",source,target\n0,fox,vole\n1,owl,vole\n2,vole,grass\n",
        "predator,prey,n\nfox,vole,1\nowl,vole,1\nvole,grass,2\nTotal,,4\n",
        "Gene A,Gene B\nfox,vole\nowl,vole\nGene A,Gene B\nvole,grass\n",
        "eater,eaten,times\nfox,vole,1\nowl,vole,1\nvole,grass,2\n",
        ":START_ID,:TYPE,:END_ID\nfox,EATS,vole\nowl,EATS,vole\nvole,EATS,grass\n",
        "  fox    vole\nowl\tvole\n# a comment\nvole grass \t\n",
        "% asym unweighted\n% 3 4 4\nfox vole 1 99\nowl vole 1 98\nvole grass 1 97\n",
        "fox vole 0,5\nowl vole 1,5\nvole grass 2,5\n",
        "```\nfox vole\nowl vole\nvole grass\n```\n",
        'source,target,note\nfox,vole,"two\nlines, and ""quotes"""\n'
        'owl,vole,\nvole,grass,5" tall\n',
    ],
)
def test_tables_laid_out_in_other_ways(read, text):
    assert edges(read(text, directed=True)) == WEB


def test_other_code_pages_are_never_guessed_in_silence(read):
    assert "'grâss'" in said(read("vole grâss\n".encode("cp1252")))
    for encoding, name in (("cp1251", "полёвка"), ("shift_jis", "野鼠たち"), ("gbk", "田鼠类")):
        content = f"fox owl\nfox {name}\n".encode(encoding)
        with pytest.raises(InputError, match=r"line 2: .*--encoding"):
            read(content)
        assert name in read(content, encoding=encoding).ids


def test_xml_declares_its_encoding(read):
    text = FILES["web.graphml"].replace("?>", ' encoding="KOI8-R"?>').replace("owl", "сыч")
    assert "сыч" in read(text.encode("koi8-r")).ids


def test_a_character_that_straddles_two_blocks(read):
    rows = "".join(f"a\u0302{i} é{i}\r\n" for i in range(40_000))
    assert set(read(rows).ids) == {f"{letter}{i}" for letter in "âé" for i in range(40_000)}


def test_workbooks(read):
    book = workbook(
        About=[["Collected in 2019"]],
        Nodes=[["Id", "Guild"], [7, "grazer"], ["007", "predator"]],
        Edges=[["A web"], [], [None, "Source", "Target"], [None, "007", 7.0]],
        Old=[["Source", "Target"], ["a", "b"]],
    )
    network = read(book, "web.xlsx", {"again.xlsx": book})
    assert (edges(network), labels(network)) == ({("007", "7")}, {"7": "grazer", "007": "predator"})
    assert "--sheet" in said(network)
    assert edges(read(gzip.compress(book), sheet="old")) == {("a", "b")}
    with pytest.raises(InputError, match=r"no sheet 'New'.*'Edges'"):
        read(book, sheet="New")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_text, args=[FILES["web.gml"]], daemon=True).start()
    assert edges(read_network(pipe)) == WEB


def test_an_archive_of_several_files(read):
    with pytest.raises(InputError, match=r"network\.txt: the archive holds 2 files"):
        read(zipped("a b\n", "one.txt", "two.txt"))
