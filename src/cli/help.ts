export const HELP = `Usage: alphadecimal [options] [FILE...]
Sorts the lines of the files, or of standard input (-), with img2 before img10.

  -r  reverse    -u  one line of each equal run    -s  keep ties in input order
  -c  only check: exit 1 and name the first line out of order
  -z  lines end in NUL              -b  ignore blanks before a key
  -t SEP    field separator (default: runs of blanks)
  -k N[,M]  compare from field N to the end, or to field M; repeatable
  -V, --versions  version labels    --paths  file names and paths
  --directories first|last          --ordinal  text by code point
  --locale TAG  a language's order  --no-tie-break  a1 equals A01
  --leading-zeros first|last        --eager-zeros  3B before 003A
  --signed[=anywhere]  read -3      --exponent  read 1e3
  --decimal MARK  read 1.5          --thousands MARK  read 1,000
  --header  keep line 1 on top      --keys  stream key<TAB>line, unsorted
  --kind text|path|version|semver|debian    --help    --version

Examples:
  ls | alphadecimal --paths
  git tag | alphadecimal -Vr | head -1
  alphadecimal --header -t, -k2,2 --decimal . prices.csv
  alphadecimal --keys big.txt | LC_ALL=C sort | cut -f2-
`;
