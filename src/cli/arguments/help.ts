export const HELP = `Usage: alphadecimal [options] [FILE...]
Sorts the lines of the files, or of standard input (-), with img2 before img10.

Examples:
  ls | alphadecimal --paths
  find . | alphadecimal --tree --directories first
  du -sh * | alphadecimal -hr
  git tag | alphadecimal --newest
  ps aux | alphadecimal --header --by RSS:nr
  alphadecimal --csv --by price:nr prices.csv

What to do:
  -r, --reverse                reverse the order
  -u, --unique                 keep only the first of the lines that are equal
  -s, --stable                 keep lines in their order where the fields tie
  -c, --check                  only check the order, and name the first fault
  -C, --check=quiet            only check the order, and say nothing
  -m, --merge                  merge files that are sorted already
      --keys                   write key<TAB>line, and do not sort
      --tree                   keep each folder directly above its contents
      --newest                 print only the line with the newest version
      --like LABEL             with --newest: only its name and variant count
      --after LABEL            with --newest: only an update for this version
      --before LABEL           with --newest: only an earlier version
      --within NUMBERS         with --newest: only a line such as 16 or 2.3
      --pre-releases           with --newest: pre-releases count too

What to compare:
  -t, --field-separator SEP    fields end at SEP, and not at blanks
  -k, --key N[.C][,M[.C]]      fields N to M, from and to their character C
      --by NAME[,NAME...]      named columns, with --csv or --header
      --header                 keep the first line on top

How to compare. These letters and r also go on one key: -k2,2nr, --by price:nr
  -n, --numeric-sort           numbers
  -g, --general-numeric-sort   numbers that may have an exponent
  -h, --human-numeric-sort     sizes such as 1.5G
  -M, --month-sort             the names of months
  -V, --version-sort           version labels
  -f, --ignore-case            ignore case
  -b, --ignore-leading-blanks  ignore blanks at the start
  -d, --dictionary-order       ignore punctuation

How text compares. A kind also goes on one column: --by version:python
      --kind KIND              text, path, tag, version, semver, debian, python,
                               maven, gradle, rpm, apk, gem, composer, nuget or
                               conda
      --paths                  the same as --kind path
      --directories WHERE      put folders first or last
      --collation TAG          the order of a language, such as sv
      --locale TAG             the order that Node has for a language
      --ordinal                by code point
      --no-tie-break           a1 equals A01
      --leading-zeros WHERE    put 01 first or last beside 1
      --eager-zeros            put 3B before 003A
      --signed[=anywhere]      read -3
      --decimal SEP            read 1.5
      --thousands SEP          read 1,000
      --exponent               read 1e3

Tables. A column is read as what it holds. The letter D reads it as dates, T as
durations and t as text, and a direction may follow: --by born:D:desc
      --csv                    read CSV, with quotes and a header
      --tsv                    the same, with tabs between the fields
      --no-header              sort the first row too
      --header-rows N          keep N rows on top
      --footer-rows N          keep N rows at the bottom
      --dates dmy|mdy|ymd      the order of day, month and year
      --years-from YEAR        the earliest that a year of two digits can be

Input and output:
  -o, --output FILE            write to FILE, which may be an input
  -z, --zero-terminated        lines end in NUL
      --encoding LABEL         the encoding of the input
      --files0-from LIST       take the names of the files from LIST
  -S, --buffer-size SIZE       the memory to use, such as 500M
  -T, --temporary-directory D  put temporary files into D
      --help                   show this text
      --version                show the version
`;
