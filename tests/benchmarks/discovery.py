#!/usr/bin/env python3
"""discovery.py BIN SHARED [PART...]: measures finding and packing books. Exits 1 if a figure is over its limit."""

import io
import json
import os
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

Command = Sequence[str | Path]
BIN = Path(sys.argv[1])
PAGE = (Path(__file__).parents[2] / 'resources/samples/holiday.jpg').read_bytes()
MOST_MEGABYTES = 150
MOST_GROWTH = 12


def track(album: str, number: int, frames: int) -> bytes:
    def text(name: bytes, value: str) -> bytes:
        return name + (len(value) + 1).to_bytes(4, 'big') + bytes(3) + value.encode()

    tags = text(b'TALB', album) + text(b'TRCK', str(number))
    return b'ID3\3\0\0' + len(tags).to_bytes(4, 'big') + tags + (b'\xff\xfb\x90\x44' + os.urandom(413)) * frames


def book(number: int, padding: int = 0) -> bytes:
    return (f'<?xml version="1.0"?><FictionBook xmlns="http://www.gribuser.ru/xml/fictionbook/2.0"><description>'
            f'<title-info><book-title>Book {number}</book-title></title-info></description>'
            f'<body><p>{os.urandom(padding).hex()}</p></body></FictionBook>').encode()


def write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def output(command: Command) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def add(work: Path, drop: Path, *ahead: str | Path) -> int:
    """Adds to a new shelf, and returns the number of books."""
    shutil.rmtree(work / 'shelf', ignore_errors=True)
    lines = output([*ahead, BIN / 'readium-shelf', 'add', '--json', '--shelf', work / 'shelf', drop]).splitlines()
    return len({line['id'] for line in map(json.loads, lines) if line['outcome'] == 'imported'})


def growth(label: str, count: int, prepare: Callable[[int], Callable[[], bool]]) -> bool:
    """Median seconds of three turns, after one that warms the cache."""
    runs = [prepare(count), prepare(10 * count)]
    times: list[list[float]] = [[], []]
    for _ in range(4):
        for run, seconds in zip(runs, times):
            start = time.perf_counter()
            if not run():
                sys.exit(f'{label}: the wrong number of books was found')
            seconds.append(time.perf_counter() - start)
    small, large = (statistics.median(seconds[1:]) for seconds in times)
    print(f'  {count} to {10 * count} {label}: {large / small:.1f} times the time ({small:.2f} to {large:.2f} s)')
    return large / small <= MOST_GROWTH


def packing(work: Path) -> bool:
    """One audiobook of 1,000 tracks and 2 GB"""
    for number in range(1, 1001):
        write(work / f'tracks/{number}.mp3', track('Long', number, 4800))
    start = time.perf_counter()
    books = add(work, work / 'tracks', 'time', '-f', '%M', '-o', work / 'peak')
    seconds, peak = time.perf_counter() - start, int((work / 'peak').read_text()) * 1024 / 1e6
    size = sum(path.stat().st_size for path in work.glob('shelf/*/*.audiobook'))
    print(f'  {books} book of {size / 1e9:.2f} GB in {seconds:.1f} s, with a peak of {peak:.0f} MB')
    return books == 1 and size > 2e9 and peak < MOST_MEGABYTES


def finding(work: Path) -> bool:
    """Discovery of ten times the files"""
    def expect(drop: Path, books: int) -> Callable[[], bool]:
        return lambda: int(output([BIN / 'bench-discover', drop])) == books

    def mixed(count: int) -> Callable[[], bool]:
        """Each 25 files are an audiobook, a comic, a bundle of two, and three books side by side."""
        drop = work / f'mixed{count}'
        for group in range(count // 25):
            for number in range(1, 11):
                write(drop / f'Tracks {group}/{number}.mp3', track(f'Album {group}', number, 6))
                write(drop / f'Pages {group}/{number}.jpg', PAGE)
            for number in range(3):
                write(drop / f'book {group}-{number}.fb2', book(number))
            write(drop / f'book {group}-0.jpg', PAGE)
            with zipfile.ZipFile(drop / f'bundle {group}.zip', 'w') as bundle:
                for number in range(2):
                    bundle.writestr(f'{number}.fb2', book(number))
        return expect(drop, count // 25 * 7)

    def tracks(count: int) -> Callable[[], bool]:
        for number in range(1, count + 1):
            write(work / f'tracks{count}/{number}.mp3', track('Long', number, 6))
        return expect(work / f'tracks{count}', 1)

    return all([growth('files of all kinds', 1000, mixed), growth('tracks of one book', 500, tracks)])


def solid(work: Path) -> bool:
    """Adding ten times the books from one compressed tar"""
    def archive(count: int) -> Callable[[], bool]:
        path = work / f'books{count}.tar.gz'
        with tarfile.open(path, 'w:gz', compresslevel=1) as books:
            for number in range(count):
                data = book(number, 25_000)
                entry = tarfile.TarInfo(f'{number % 7}/{number}.fb2')
                entry.size = len(data)
                books.addfile(entry, io.BytesIO(data))
        return lambda: add(work, path) == count

    return growth('books', 50, archive)


def main() -> None:
    parts: dict[str, Callable[[Path], bool]] = {part.__name__: part for part in (packing, finding, solid)}
    if not set(sys.argv[3:]) <= set(parts):
        sys.exit(f'The parts are: {" ".join(parts)}')
    are_within = []
    for name in sys.argv[3:] or parts:
        print(parts[name].__doc__, flush=True)
        with tempfile.TemporaryDirectory() as work:
            are_within.append(parts[name](Path(work)))
    sys.exit(0 if all(are_within) else 1)


if __name__ == '__main__':
    main()
