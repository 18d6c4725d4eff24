#!/usr/bin/env python3
"""statuses.py [ROOT]: fails if code outside the decision and its table of reasons makes a status or a reason.

Elsewhere they may only be compared. The constructor of Decision sees to the rest.
"""

import re
import sys
from pathlib import Path

ROOT = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[1]).resolve()
DECIDING = {'candidates/decision.h', 'candidates/decision.cpp', 'candidates/evidence.h', 'candidates/evidence.cpp',
            'candidates/reasons.cpp'}
COMMENT = re.compile(r'//.*')
VALUE = re.compile(r'(==|!=|\bcase)?\s*(?<![\w:])(?:Importer::)?(Status::(?:Taken|Offered|Refused)|Reason::\w+)\b')


def main() -> int:
    top = ROOT / 'importer-app'
    faults = 0
    for source in sorted(path for path in top.rglob('*') if path.suffix in ('.cpp', '.h')):
        if source.relative_to(top).as_posix() in DECIDING:
            continue
        text = COMMENT.sub('', source.read_text('utf-8'))
        for value in VALUE.finditer(text):
            if not value[1]:
                line = text.count('\n', 0, value.start(2)) + 1
                print(f'{source.relative_to(ROOT)}:{line}: {value[2]} is set here; report a fact to decide()', file=sys.stderr)
                faults += 1
    return 1 if faults else 0


if __name__ == '__main__':
    sys.exit(main())
