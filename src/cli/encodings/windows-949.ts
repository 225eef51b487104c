// Windows-949 is EUC-KR and the Hangul syllables that EUC-KR lacks. Node's decoder takes those for control characters,
// or refuses them. They need no table, since they fill the free pairs of bytes in the order of Unicode.

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, n) => first + n);

function createTable(): Map<string, string> {
  // Windows added these two signs as well.
  const table = new Map(Object.entries({ '\xa2\xe6': '€', '\xa2\xe7': '®' }));
  const eucKr = new TextDecoder('euc-kr');
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const freePairs: string[] = [];
  for (const lead of range(0x81, 0xfe)) {
    for (const trail of trails) {
      const pair = String.fromCharCode(lead, trail);
      const character = lead > 0xa0 && trail > 0xa0 ? eucKr.decode(Uint8Array.of(lead, trail)) : undefined;
      if (character === undefined) freePairs.push(pair);
      else if (!character.includes('\ufffd')) table.set(pair, character);
    }
  }
  const known = new Set(table.values());
  const syllables = range(FIRST_SYLLABLE, LAST_SYLLABLE).map((code) => String.fromCharCode(code));
  syllables.filter((syllable) => !known.has(syllable)).forEach((syllable, n) => table.set(freePairs[n]!, syllable));
  return table;
}

/** The function takes a string with one character for each byte, and throws if it is not valid. */
export function createWindows949Decoder(): (bytes: string) => string {
  const table = createTable();
  function characterOf(pair: string): string {
    const character = table.get(pair);
    if (character === undefined) throw new RangeError('No character has these bytes');
    return character;
  }
  return (bytes) => bytes.replace(/[\x80-\xff].?/gs, characterOf);
}
