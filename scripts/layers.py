#!/usr/bin/env python3
"""layers.py [ROOT]: holds each folder's includes to the table of layers in docs/architecture.md."""

import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[1]).resolve()
TABLE = 'docs/architecture.md'
SOURCES = ('libreadiummime', 'importer-app', 'qml')
SEARCHED = ('libreadiummime/src', 'libreadiummime/publication', 'importer-app', 'importer-app/ui')
ROW = re.compile(r'^\| `([^`]+)` \|[^|]*\|([^|]*)\|$', re.MULTILINE)
INCLUDE = re.compile(r'\s*#\s*include\s*(["<])([^">]+)')
PUBLIC = ROOT / 'libreadiummime/include'


def read_layers() -> dict[Path, set[Path]]:
    """Each layer's folder, with all the folders that it may use. A row can name only rows above it."""
    layers: dict[Path, set[Path]] = {}
    parent = ROOT
    for name, uses in ROW.findall((ROOT / TABLE).read_text('utf-8')):
        folder = parent / name.removeprefix('…/') if name.startswith('…/') else ROOT / name
        parent = folder.parent
        if not folder.is_dir():
            sys.exit(f'{TABLE}: there is no folder {folder.relative_to(ROOT)}')
        allowed = {folder}
        for used in re.findall('`([^`]+)`', uses):
            nearest = next((above for above in reversed(layers) if above.name == used), None)
            if nearest is None:
                sys.exit(f'{TABLE}: {name} uses {used}, which is not above it')
            allowed |= layers[nearest]
        layers[folder] = allowed
    return layers


def faults(source: Path, layers: dict[Path, set[Path]]) -> Iterator[str]:
    def layer_of(path: Path) -> Path | None:
        return next((folder for folder in path.parents if folder in layers), None)

    name, own = source.relative_to(ROOT), layer_of(source)
    if own is None:
        yield f'{name}: its folder has no row in {TABLE}'
        return
    for number, line in enumerate(source.read_text('utf-8').splitlines(), 1):
        if not (include := INCLUDE.match(line)):
            continue
        folders = [source.parent] * (include[1] == '"') + [ROOT / folder for folder in SEARCHED]
        places = (Path(os.path.normpath(folder / include[2])) for folder in folders)
        header = next((place for place in places if place.is_file()), None)
        if header and PUBLIC not in header.parents and layer_of(header) not in layers[own]:
            yield f'{name}:{number}: {own.name} may not include {header.relative_to(ROOT)}'


def main() -> int:
    layers = read_layers()
    sources = sorted(path for top in SOURCES for path in (ROOT / top).rglob('*') if path.suffix in ('.cpp', '.h'))
    found = [fault for source in sources for fault in faults(source, layers)]
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == '__main__':
    sys.exit(main())
