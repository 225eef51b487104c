"""Reads a label on each line, and prints a row of <, = and > for each, or of ? where a label is no version."""
import sys

if sys.argv[1] == 'python':
    from packaging.version import Version as parse
elif sys.argv[1] == 'conda':
    from conda.models.version import VersionOrder as parse
else:
    from rpm import ver as parse


def parsed(label):
    try:
        return parse(label)
    except ValueError:
        return None


versions = [parsed(label) for label in sys.stdin.buffer.read().decode().split('\n')[:-1]]
for a in versions:
    print(''.join('?' if a is None or b is None else '<' if a < b else '>' if a > b else '=' for b in versions))
