"""Sorts the lines of a UTF-8 file into a folder of parts, as alphadecimal would.

usage: spark-submit [SPARK OPTIONS] sort.py INPUT FOLDER [FLAGS OF ALPHADECIMAL]

The workers look for alphadecimal on the PATH that the driver has.
"""

import os
import shlex
import sys

from pyspark import SparkContext

PARTS = 8


def main(source: str, folder: str, *flags: str) -> None:
    with SparkContext(appName="alphadecimal") as spark:
        command = shlex.join(["alphadecimal", "--keys", *flags])
        keyed = spark.textFile(source, PARTS).pipe(command, env={"PATH": os.environ["PATH"]}, checkCode=True)
        pairs = keyed.map(lambda line: line.split("\t", 1)).cache()
        pairs.sortByKey(numPartitions=PARTS).values().saveAsTextFile(folder)


if __name__ == "__main__":
    main(*sys.argv[1:])
