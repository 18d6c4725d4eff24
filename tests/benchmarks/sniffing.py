#!/usr/bin/env python3
"""sniffing.py BIN SHARED [start|verify]...: readium-sniff against `file` and `7z t`."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

Command = Sequence[str | Path]
SNIFF, CORPUS = Path(sys.argv[1]) / 'readium-sniff', Path(sys.argv[2]) / 'corpus'


def output(command: Command) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def seconds(command: Command) -> float:
    """Without subprocess, whose own work would hide a part of the difference."""
    silence = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawnp(command[0], command, os.environ, file_actions=silence), 0)
    if status != 0:
        sys.exit(f'{command[0]} failed')
    return time.perf_counter() - start


def race(ours: Command, theirs: Command, rounds: int) -> tuple[float, float]:
    """Median seconds, taken in turns after a round that warms the cache."""
    times = [(seconds(ours), seconds(theirs)) for _ in range(rounds + 1)][1:]
    return statistics.median(pair[0] for pair in times), statistics.median(pair[1] for pair in times)


def largest(pattern: str) -> Path:
    return max((path for path in CORPUS.rglob(pattern) if path.is_file()), key=lambda path: path.stat().st_size)


def start() -> None:
    """One file, as a whole process"""
    for path in map(largest, ('*.epub', '*.pdf', '*.mobi', '*.mp3')):
        ours, theirs = race([SNIFF, '-b', path], ['file', '-b', '--mime-type', path], 100)
        print(f'  {path.suffix:6} readium-sniff {ours * 1000:.1f} ms, file {theirs * 1000:.1f} ms: '
              f'{ours / theirs:.2f} times the time')


def chapters() -> list[bytes]:
    """The XHTML of the corpus's EPUBs, without the stubs and what is encrypted."""
    texts = []
    for path in sorted(CORPUS.rglob('*.epub')):
        if path.is_file() and zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as book:
                texts += [book.read(name) for name in book.namelist() if name.endswith('html')]
    return [text for text in texts if len(text) > 4096 and b'</html>' in text]


def verify() -> None:
    """Verifying 200 EPUBs of real text, on one thread"""
    texts = chapters()
    with tempfile.TemporaryDirectory() as folder:
        first = Path(folder) / '0.epub'
        with zipfile.ZipFile(first, 'w', zipfile.ZIP_DEFLATED) as book:
            book.writestr('mimetype', 'application/epub+zip', zipfile.ZIP_STORED)
            book.writestr('META-INF/container.xml', '<container/>')
            for number, text in enumerate(texts):
                book.writestr(f'{number}.xhtml', text)
        books = [first.with_stem(str(number)) for number in range(200)]
        for path in books[1:]:
            path.write_bytes(first.read_bytes())

        sniff: Command = [SNIFF, '--verify', '-j1', '--json', *books]
        peer: Command = ['7z', 't', '-mmt1', '-tzip', '-an', f'-ai!{folder}/*.epub']
        answers = [json.loads(line) for line in output(sniff).splitlines()]
        if (any(answer['problem'] or answer['warnings'] for answer in answers)
                or output(peer).count('Everything is Ok') != len(answers)):
            sys.exit('One of the two did not find every book whole.')
        ours, theirs = race(sniff, peer, 5)
    print(f'  {len(books) * sum(map(len, texts)) / 1e6:.0f} MB of text: readium-sniff {ours:.2f} s, '
          f'7z {theirs:.2f} s: {ours / theirs:.2f} of the time')


def main() -> None:
    parts: dict[str, Callable[[], None]] = {part.__name__: part for part in (start, verify)}
    if not set(sys.argv[3:]) <= set(parts):
        sys.exit(f'The parts are: {" ".join(parts)}')
    for name in sys.argv[3:] or parts:
        print(parts[name].__doc__, flush=True)
        parts[name]()


if __name__ == '__main__':
    main()
