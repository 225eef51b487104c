<?php
// Reads a label on each line, and prints a row of <, = and > for each, or of ? where a label is no version.
require 'Composer/Semver/autoload.php';

function normalized($label) {
  try {
    return (new Composer\Semver\VersionParser())->normalize($label);
  } catch (UnexpectedValueException) {
    return null;
  }
}

$versions = array_map('normalized', file('php://stdin', FILE_IGNORE_NEW_LINES));
foreach ($versions as $a) {
  echo implode(array_map(fn($b) => $a === null || $b === null ? '?' : '<=>'[version_compare($a, $b) + 1], $versions)), "\n";
}
