#!/usr/bin/env python3
"""tidy.py BUILD: runs clang-tidy on every C++ file of the project.

Parsing Qt's headers takes most of the time, so it checks the build's unity files, which each hold
many sources. Sources that this build leaves out are checked one by one, with the tests' flags.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(sys.argv[1]).resolve()
Job = tuple[Path, list[str]]


def flags_of(command: str) -> list[str]:
    kept = re.findall(r'(?<= )(?:-isystem \S+|-include \S+|-[DI]\S+|-std=\S+)', command)
    return [*shlex.split(' '.join(kept)), '-fPIC']


def jobs() -> list[Job]:
    listed = subprocess.check_output(['git', 'ls-files', '-co', '--exclude-standard', '*.cpp'], cwd=ROOT, text=True)
    # The examples of earlier releases never change.
    left = {ROOT / name for name in listed.splitlines() if not name.startswith('tests/releases/')}
    found: list[Job] = []
    for entry in json.loads((BUILD / 'compile_commands.json').read_text()):
        file = Path(entry['file'])
        sources = {file}
        if file.parent.name == 'Unity':
            sources = set(map(Path, re.findall(r'#include "(.*)"', file.read_text())))
        if sources & left:
            left -= sources
            found.append((file, flags_of(entry['command'])))
    flags = next(flags for file, flags in found if 'test-ui' in str(file))
    flags = [*flags, f'-I{ROOT}/libreadiummime/src', '-isystem', qt_headers(flags, 'QtQml'),
             *(f'-I{top}/libreadiummime/publication/include' for top in (ROOT, BUILD))]
    return found + [(file, flags) for file in sorted(left)]


def qt_headers(flags: list[str], module: str) -> str:
    return next(flag for flag in flags if flag.endswith('/QtCore')).replace('QtCore', module)


def passes(job: Job) -> bool:
    file, flags = job
    own = f'^{ROOT}/(libreadiummime|importer-app|qml|tests)/'
    result = subprocess.run(
        ['clang-tidy', '--quiet', f'--config-file={ROOT}/.clang-tidy', f'--header-filter={own}', file, '--', *flags],
        capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


if __name__ == '__main__':
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, jobs()))
    print(f'clang-tidy: {sum(results)} of {len(results)} files are clean')
    sys.exit(0 if all(results) else 1)
