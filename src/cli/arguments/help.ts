export const HELP = `Usage: alphadecimal [options] [FILE...]          alphadecimal --help | --version
Sorts the lines of the files, or of standard input (-), with img2 before img10.
  -r  reverse    -u  one line of each equal run    -s  keep ties in input order
  -c  only check (-C: quietly)    -m  merge sorted files    -z  lines end in NUL
  -o FILE  write to FILE, which may be an input    --encoding LABEL  of input
  -t SEP  field separator    -k N[.C][,M[.C]]  fields N to M, from character C
  --csv  read quotes and a header (or --no-header)    --by NAME  a CSV column
  --header-rows N  --footer-rows N  --dates dmy|mdy|ymd  NAME:D date  :t text
  --header  keep line 1 on top    --keys  write key<TAB>line, and do not sort
  -S SIZE  memory to use    -T DIR  for temporary files    --files0-from LIST
These, and r, can also be letters on one key, as in -k2,2nr or --by price:nr:
  -n  numbers    -g  numbers with an exponent    -h  sizes such as 1.5G
  -V  versions   -M  months    -f, -b, -d  ignore case, blanks, punctuation
How text compares:
  --kind text|path|version|semver|debian|python|maven|gradle|rpm    --paths
  --collation, --locale TAG  a language     --directories first|last
  --ordinal  by code point                  --no-tie-break  a1 equals A01
  --leading-zeros first|last                --eager-zeros  3B before 003A
  --signed[=anywhere]  read -3              --exponent  read 1e3
  --decimal MARK  read 1.5                  --thousands MARK  read 1,000
Examples:
  du -sh * | alphadecimal -hr
  git tag | alphadecimal --kind semver -r | head -1
  alphadecimal --csv --by price:nr prices.csv
`;
