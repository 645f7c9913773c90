"""However a file is encoded, ended or packed, it holds the same graph."""

import bz2
import gzip
import io
import lzma
import pickle
import subprocess
import sys
import tarfile
import zipfile

import pytest

from algorithms import InvalidInput
from explorer.formats import FORMATS, read_graph
from tests.formats.helpers import check, noted, read, refusal
from tests.formats.samples import NAMED, PAW, SAMPLES
from tests.support import ROOT


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return packed.getvalue()


SAVED = {
    "clean": str.encode,
    **{
        encoding: lambda text, encoding=encoding: text.encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "cr-crlf": lambda text: text.replace("\n", "\r\r\n").encode(),
    "no last line end": lambda text: text.rstrip("\n").encode(),
    "blank lines around": lambda text: f"\n\n{text}\n\n".encode(),
    "padded": lambda text: text.replace("\n", "  \n").encode(),
    "dos end": lambda text: text.encode() + b"\x1a",
    "gzip": lambda text: gzip.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode(), preset=0),
    "bz2": lambda text: bz2.compress(text.encode()),
    "zip": lambda text: zipped({"a/graph": text, "README.md": "Hi", "__MACOSX/._graph": "\0"}),
}


@pytest.mark.parametrize("format", SAMPLES)
@pytest.mark.parametrize("way", SAVED)
def test_same_graph(format, way):
    text, graph = SAMPLES[format]
    assert check(SAVED[way](text), graph).format == format


@pytest.mark.parametrize("format", SAMPLES)
def test_the_format_can_be_given_and_a_wrong_name_does_not_mislead(format):
    text, graph = SAMPLES[format]
    assert format in FORMATS
    assert check(text, graph, format=format.upper()).format == format
    for name in ("g.txt", "g.dat", "g.gml", "g.json", "g.net", "g.gr", "g.xlsx"):
        check(text, graph, name)


@pytest.mark.parametrize("format", ["gml", "graphml", "pajek", "dot", "dimacs", "pace", "mtx"])
def test_keywords_in_capitals(format):
    text, graph = SAMPLES[format]
    check(text.upper().replace('<?XML VERSION="1.0"?>', ""), graph.upper())


def test_a_guessed_code_page_is_reported_and_can_be_set():
    data = "Łódź Kraków\n".encode("cp1250")
    assert noted(read(data), "Windows-1252")
    assert check(data, "Łódź~Kraków", encoding="cp1250").notes == ()
    assert refusal(data, encoding="utf-8").line == 1
    assert "not a text encoding" in str(refusal(data, encoding="hex"))


def test_two_encodings_in_one_file_would_split_a_vertex():
    error = refusal("Zoë Ann\n".encode() + "Zoë Bob\n".encode("cp1252"))
    assert error.line == 2 and "one encoding" in str(error)


def test_xml_declares_its_encoding():
    text = NAMED["graphml"].replace("?>", ' encoding="ISO-8859-2"?>').replace("Zoë", "Łucja")
    check(text.encode("iso-8859-2"), PAW.replace("Zoë", "Łucja"))


def test_the_graph_is_picked_from_an_archive_with_its_description():
    assert noted(check(zipped({"p.gml": NAMED["gml"], "p.txt": "About p"}), PAW), "'p.gml'")
    assert "2 files" in str(refusal(zipped({"a.gml": NAMED["gml"], "b.gml": NAMED["gml"]})))
    assert "no graph" in str(refusal(zipped({})))
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:bz2") as archive:
        for name, data in {"x/out.x": b"% sym unweighted\n1 2\n", "x/meta.x": b"a: b"}.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    check(packed.getvalue(), "1~2")


@pytest.mark.parametrize("way", ["gzip", "xz", "bz2", "zip"])
def test_packed_data_cut_short(way):
    assert "cut short" in str(refusal(SAVED[way](NAMED["gml"])[:-25]))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b" \r\n", "empty"),
        (b"# nothing\n", "only comments"),
        (b"1 2\n\x00\x01", "line 2: byte 0x00"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0....", "save it as .xlsx"),
        (b"<!DOCTYPE html>\n<html></html>", "web page"),
    ],
)
def test_what_is_no_graph(data, cause):
    assert cause in str(refusal(data))


def test_imports_and_errors_cross_to_another_process():
    imported = pickle.loads(pickle.dumps(read(NAMED["gml"], r"C:\data\paw.gml.gz")))
    assert (imported.drawn.name, imported.drawn.graph.m) == ("paw", 4)
    error = refusal("1 2\n3\n")
    copy = pickle.loads(pickle.dumps(error))
    assert (str(copy), copy.line, copy.choices) == (str(error), 2, ("edgelist-isolated",))


def test_bad_arguments():
    with pytest.raises(InvalidInput, match="unknown format 'gmll'"):
        read_graph(b"1 2", format="gmll")
    for index in (-1, 2):
        with pytest.raises(InvalidInput, match="holds 2 graphs"):
            read_graph(b"CF\nC~\n", index=index)


def test_reading_needs_no_heavy_library():
    script = (
        "import sys, explorer.formats as f; f.read_graph(b'a b\\n' * 1000);"
        "print(*{'networkx', 'numba', 'scipy', 'pandas', 'openpyxl'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True)
    assert run.stdout.strip() == b""
