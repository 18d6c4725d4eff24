#!/usr/bin/env python3
"""compare.py BIN SHARED [PART...]: runs us and the peers side by side, and prints ratios."""

import json
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

Command = Sequence[str | Path]
BIN, SHARED = Path(sys.argv[1]), Path(sys.argv[2])
SCRATCH = tempfile.TemporaryDirectory()
WORK = Path(SCRATCH.name)
SNIFF: Command = [BIN / 'readium-sniff', '-b']
# The programs of an earlier release, to run beside today's.
RELEASE = os.environ.get('READIUMMIME_RELEASE_BIN')
ADD: Command = [BIN / 'readium-shelf', 'add', '--shelf', WORK / 'out']


def output(command: Command, text: str | None = None) -> str:
    return subprocess.run(command, input=text, check=True, capture_output=True, text=True).stdout


def race(commands: Sequence[Command], rounds: int) -> list[float]:
    """Median seconds of whole processes, taken in turns after a round that warms the cache."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(rounds + 1):
        for command, seconds in zip(commands, times):
            shutil.rmtree(WORK / 'out', ignore_errors=True)
            os.sync()
            start = time.perf_counter()
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            seconds.append(time.perf_counter() - start)
    return [statistics.median(seconds[1:]) for seconds in times]


def pile(count: int) -> Path:
    listing = WORK / f'pile{count}.txt'
    if not listing.exists():
        listing.write_text(output([SHARED / 'tools/make-pile', str(count), WORK / f'pile{count}']))
    return listing


def corpus() -> list[dict[str, Any]]:
    """The label of each file, in the order in which a pile takes them."""
    rows = map(json.loads, (SHARED / 'corpus/expected.jsonl').read_text('utf-8').splitlines())
    return [row for row in rows if (SHARED / 'corpus' / row['path']).is_file()]


def detectors(listing: Path) -> dict[str, Command]:
    return {
        'readium-sniff -j1': [*SNIFF, '-j1', '--files-from', listing],
        'QMimeDatabase': [BIN / 'bench-generic', 'qt', listing],
        'file': ['file', '-b', '--mime-type', '-f', listing],
    }


def speed() -> None:
    """Inspecting a pile of 5,000 files, less the compressed tars, which must be unpacked to be listed"""
    listing = WORK / 'listed.txt'
    paths = pile(5000).read_text().splitlines(keepends=True)
    kinds = output(detectors(pile(5000))['file']).split()
    listing.write_text(''.join(path for path, kind in zip(paths, kinds, strict=True)
                               if not kind.endswith(('xz', 'gzip', 'bzip2', 'zstd'))))
    commands = {
        'I/O floor': [BIN / 'bench-generic', 'floor', listing],
        'readium-sniff -j2': [*SNIFF, '-j2', '--files-from', listing],
        **detectors(listing),
    }
    times = dict(zip(commands, race(list(commands.values()), 15)))
    for name, seconds in times.items():
        ratios = '  '.join(f'{seconds / times[base]:6.2f} x {base}' for base in ('I/O floor', 'QMimeDatabase', 'file'))
        print(f'  {name:18}{seconds * 1000:7.0f} ms {ratios}')


def accuracy() -> None:
    """Right answers on the corpus, without names"""
    rows = corpus()
    for name, command in detectors(pile(len(rows))).items():
        answers = output(command)
        canonical = output([BIN / 'bench-peers', 'canonical'], answers)
        groups: dict[str, list[bool]] = {}
        for *names, row in zip(answers.splitlines(), canonical.splitlines(), rows, strict=True):
            if 'mediaType' not in row.get('expect', {}):
                continue
            for group in ('all', row['group']):
                groups.setdefault(group, []).append(row['expect']['mediaType'] in names)
        print(f'  {name:18}', '; '.join(f'{group} {sum(hits)}/{len(hits)}' for group, hits in groups.items()))


def hints() -> None:
    """A look-up by extension"""
    ours, theirs = map(float, output([BIN / 'bench-peers', 'hints']).split())
    print(f'  MediaType::of {ours:.0f} ns, QMimeDatabase {theirs:.0f} ns: {theirs / ours:.1f} times as fast')


def names_its_cover(path: Path) -> bool:
    """For an EPUB that names no picture, calibre starts a renderer, which fails when it runs as root."""
    with zipfile.ZipFile(path) as archive:
        package = b''.join(archive.read(name) for name in archive.namelist() if name.endswith('.opf'))
    named = re.findall(rb'<[^>]*name="cover"[^>]*>', package)
    ids = [b'id="%s"' % id for meta in named for id in re.findall(rb'content="([^"]*)"', meta)]
    return any(re.search(rb'image/(jpeg|png|gif)', item) and (b'cover-image' in item or any(id in item for id in ids))
               for item in re.findall(rb'<[^>]*item [^>]*>', package))


def shelf() -> None:
    """Adding the corpus's PDF, FB2, MOBI and CBZ files, and its EPUBs with a cover"""
    if not shutil.which('calibredb'):
        print('  skipped: calibre is not installed')
        return
    paths = [SHARED / 'corpus' / row['path'] for row in corpus()]
    books = [path for path in paths if path.suffix in ('.pdf', '.fb2', '.mobi', '.cbz')
             or (path.suffix == '.epub' and zipfile.is_zipfile(path) and names_its_cover(path))]
    calibre: Command = ['calibredb', 'add', '--duplicates', '--library-path', WORK / 'out']
    trial = subprocess.run([*calibre, *books], check=True, capture_output=True, text=True)
    added = trial.stdout.rpartition('ids:')[2].count(',') + 1
    shutil.rmtree(WORK / 'out')
    imported = output([*ADD, '--json', *books]).count('"imported"')
    print(f'  calibredb added {added}, with {(trial.stdout + trial.stderr).count("Traceback")} errors; we added {imported}')
    ours, theirs = race([[*ADD, *books], [*calibre, *books]], 3)
    print(f'  {len(books)} files: readium-shelf {ours:.2f} s, calibredb {theirs:.2f} s: {theirs / ours:.1f} times as fast')
    if RELEASE:
        ours, earlier = race([[*ADD, *books], [Path(RELEASE) / 'readium-shelf', *ADD[1:], *books]], 15)
        print(f'  {ours:.3f} s, the release {earlier:.3f} s: {earlier / ours:.2f} times as fast')


def reading() -> None:
    """Title, authors and cover of the corpus's labelled books, but EPUBs that name no cover"""
    if not shutil.which('ebook-meta'):
        print('  skipped: calibre is not installed')
        return
    paths = [SHARED / 'corpus' / row['path'] for row in corpus() if 'book' in row]
    books = [path for path in paths if path.suffix != '.epub' or (zipfile.is_zipfile(path) and names_its_cover(path))]

    def calibre(path: Path) -> Command:
        return ['ebook-meta', path, '--get-cover', WORK / 'cover.jpg']

    def is_clean(path: Path) -> bool:
        trial = subprocess.run(calibre(path), check=False, capture_output=True, text=True)
        return trial.returncode == 0 and 'Traceback' not in trial.stderr

    clean = list(filter(is_clean, books))
    ours: Command = [BIN / 'bench-read']
    print(f'  calibre read {len(clean)} of {len(books)} without an error; of those, {output([*ours, *clean]).strip()}')
    together, *each = race([[*ours, *clean], *([*ours, path] for path in clean)], 5)
    theirs = sum(race([calibre(path) for path in clean], 1))
    print(f'  ebook-meta {theirs:.2f} s; one app {together:.3f} s: {theirs / together:.0f} times as fast; '
          f'a new app for each book {sum(each):.2f} s: {theirs / sum(each):.1f} times as fast')


def cores() -> None:
    """Adding 300 PDFs on one core and on two"""
    models = [(SHARED / 'corpus' / row['path']).read_bytes() for row in corpus() if row['path'].endswith('.pdf')]
    folder = WORK / 'pdfs'
    folder.mkdir()
    for number in range(300):
        (folder / f'{number}.pdf').write_bytes(models[number % len(models)] + b'\n%%%d\n' % number)
    imported = output([*ADD, '--json', folder]).count('"imported"')
    first, second = sorted(os.sched_getaffinity(0))[:2]
    one, two = race([['taskset', '-c', cpus, *ADD, folder] for cpus in (f'{first}', f'{first},{second}')], 3)
    print(f'  {imported} imported: {one:.2f} s on one, {two:.2f} s on two: {one / two:.2f} times as fast')


def export() -> None:
    """Exporting 1,000 uncorrected EPUBs by 200 authors"""
    for size in (20_000, 500_000):
        folder, source = WORK / f'epubs{size}', WORK / f'shelf{size}'
        folder.mkdir()
        for number in range(1000):
            with zipfile.ZipFile(folder / f'{number}.epub', 'w') as book:
                book.writestr('mimetype', 'application/epub+zip')
                book.writestr('META-INF/container.xml', '<container><rootfile full-path="a.opf"/></container>')
                book.writestr('a.opf', f'<package><metadata><title>Salt Marsh {number}</title>'
                                       f'<creator>Example Author{number % 200}</creator></metadata></package>')
                book.writestr('text', random.Random(number).randbytes(size))
        output([BIN / 'readium-shelf', 'add', '--shelf', source, folder])
        ours: Command = [BIN / 'readium-shelf', 'export', '--shelf', source, '--to', WORK / 'out']
        plain: Command = ['sh', '-c', 'cp -r "$0" "$1" && sync -f "$1"', source / 'EPUB', WORK / 'out']
        exported = output(ours).count(': exported')
        first, second = race([ours, plain], 5)
        print(f'  {exported} of {size // 1000} KB: {first:.2f} s, cp and sync {second:.2f} s: {first / second:.1f} times as long')


def comic(path: Path, names: Sequence[str], page: bytes) -> Path:
    path.parent.mkdir(exist_ok=True)
    with zipfile.ZipFile(path, 'w') as archive:
        for name in names:
            archive.writestr(name, page)
    return path


def scaling() -> None:
    """Ten times the work"""
    page = (Path(__file__).parents[2] / 'resources/samples/holiday.jpg').read_bytes()

    def books(count: int) -> Command:
        return [*ADD, [comic(WORK / f'books{count}/{n}.cbz', [f'{n}.jpg'], page) for n in range(count)][0].parent]

    def entries(count: int) -> Command:
        return [*SNIFF, comic(WORK / f'{count}.cbz', [f'page {n:06}.jpg' for n in range(count)], b'x')]

    def files(count: int) -> Command:
        return [*SNIFF, '--files-from', pile(count)]

    for make, count in ((files, 5000), (entries, 50000), (books, 500)):
        commands = [make(count), make(10 * count)]
        small, large = race(commands, 5)
        peaks = []
        for command in commands:
            shutil.rmtree(WORK / 'out', ignore_errors=True)
            output(['time', '-f', '%M', '-o', WORK / 'peak', *command])
            peaks.append(int((WORK / 'peak').read_text()) * 1024 / 1e6)
        print(f'  {count} to {10 * count} {make.__name__}: {large / small:.1f} times the time '
              f'({small:.2f} to {large:.2f} s), {peaks[0]:.0f} to {peaks[1]:.0f} MB')


def window() -> None:
    """The importer's window"""
    folder = WORK / 'folder.txt'
    folder.write_text(str(pile(50000).with_suffix('')))
    for title, arguments in (('A folder of 50,000 files', ['drop', folder]),
                             ('50,000 files, each named in the drop', ['drop', pile(50000)]),
                             ('A shelf of 50,000 books', ['shelf', '50000'])):
        print(f' {title}')
        print(output([BIN / 'bench-window', '-platform', 'offscreen', *arguments]), end='')
        if RELEASE:
            print(' The same in the release')
            print(output([Path(RELEASE) / 'bench-window', '-platform', 'offscreen', *arguments]), end='')


def main() -> None:
    parts: dict[str, Callable[[], None]] = {
        part.__name__: part for part in (speed, accuracy, hints, shelf, export, reading, cores, scaling, window)}
    if not set(sys.argv[3:]) <= set(parts):
        sys.exit(f'The parts are: {" ".join(parts)}')
    os.environ['CALIBRE_CONFIG_DIRECTORY'] = str(WORK / 'calibre')
    with SCRATCH:
        for name in sys.argv[3:] or parts:
            print(parts[name].__doc__, flush=True)
            parts[name]()


if __name__ == '__main__':
    main()
