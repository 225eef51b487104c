// Reads a range of a string as clusters, and finds the numbers in it.

import { charCodeAt } from '../../scan/characters';
import { createNumeral, type NumberReader, type Numeral, readInteger } from '../../scan/numbers';
import type { Alphabet } from './alphabet';
import { areJoined, type Cluster, type Weights } from './clusters';
import { List } from './list';
import { inCanonicalOrder } from './matching';

const NO_WEIGHTS: number[] = [];

export class ClusterReader {
  /** The number that ended the text that was read last, if one did. */
  numeral: Numeral | undefined = undefined;
  /** Where reading goes on. */
  index = 0;

  private readonly scratch = createNumeral();
  private readonly elements = new List<Weights>();
  private text = '';
  private end = 0;
  private readNumber: NumberReader = readInteger;
  private stopsAtNumbers = true;
  /** The next character, which has been read already to see whether it joins the one before it. */
  private ahead: Cluster | undefined = undefined;
  /** The primary weights of the cluster that was read last, and how many of them have been given. */
  private primaries = NO_WEIGHTS;
  private given = 0;

  constructor(private readonly alphabet: Alphabet) {}

  /** Starts on the text at `index`. It ends with the range, or with a `0` in the place of the next number. */
  open(text: string, index: number, end: number, readNumber: NumberReader, stopsAtNumbers = true): void {
    this.text = text;
    this.index = index;
    this.end = end;
    this.readNumber = readNumber;
    this.stopsAtNumbers = stopsAtNumbers;
    this.openNextText();
  }

  /** Goes on after the number. */
  openNextText(): void {
    this.numeral = undefined;
    this.given = this.primaries.length;
    this.ahead = this.nextCharacter();
  }

  nextCluster(): Cluster | undefined {
    let cluster = this.ahead;
    while (cluster && (this.ahead = this.nextCharacter()) && areJoined(cluster.joins, this.ahead.joins)) {
      cluster = this.alphabet.join(cluster, this.ahead);
    }
    return cluster;
  }

  /** The next primary weight of the text, or 0 at its end. */
  nextPrimary(): number {
    while (this.given === this.primaries.length) {
      const cluster = this.nextCluster();
      if (!cluster) return 0;
      this.primaries = cluster.primaries;
      this.given = 0;
    }
    return this.primaries[this.given++]!;
  }

  /** The elements of a whole range, with a `0` in the place of each number. They last until the next call. */
  readWhole(text: string, start: number, end: number, readNumber: NumberReader): List<Weights> {
    this.open(text, start, end, readNumber, false);
    this.elements.clear();
    for (let cluster; (cluster = this.nextCluster());) this.elements.pushAll(cluster.elements);
    return this.elements;
  }

  /** The same range in NFD. */
  readDecomposed(text: string, start: number, end: number, readNumber: NumberReader): number[] {
    const characters: Cluster[] = [];
    this.open(text, start, end, readNumber, false);
    for (let character = this.ahead; character; character = this.nextCharacter()) characters.push(character);
    return inCanonicalOrder(characters.flatMap((character) => character.nfdParts())).map(({ codePoint }) => codePoint);
  }

  private nextCharacter(): Cluster | undefined {
    const { text, index } = this;
    if (index >= this.end || (this.numeral && this.stopsAtNumbers)) return undefined;
    const unit = charCodeAt.call(text, index);
    const codePoint = unit < 0xd800 ? unit : text.codePointAt(index)!;
    const character = this.alphabet.characterOf(codePoint);
    this.numeral = character.mayStartNumber ? this.readNumber(text, index, this.scratch) : undefined;
    this.index = this.numeral ? this.numeral.end : index + (codePoint > 0xffff ? 2 : 1);
    return this.numeral ? this.alphabet.zero : character;
  }
}
