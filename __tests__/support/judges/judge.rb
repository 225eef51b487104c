# Reads a label on each line, and prints a row of <, = and > for each, or of ? where a label is no version.
versions = $stdin.read.force_encoding('UTF-8').lines(chomp: true).map { |label| Gem::Version.new(label) if Gem::Version.correct?(label) }
versions.each { |a| puts versions.map { |b| a && b ? '<=>'[(a <=> b) + 1] : '?' }.join }
