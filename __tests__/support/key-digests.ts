// A digest of each collation's keys, as source text for any engine. Stored keys are a format, so these never change.

/**
 * The texts are every character of the first blocks and a sample of all planes, a few at a time, and pairs of letters,
 * which meet the contractions. Digits that are newer than some engine's Unicode data are not among them.
 */
function digests(library, collations) {
  const texts = ['', 'Åberg 10', 'ch 007', 'DZSÓ-1.5/b\\c', 'v1.0-rc.2', 'เก่า', 'カー', 'e\u0301\u0323', '\ud800'];
  for (let code = 0; code < 0x110000; code += code < 0x180 ? 3 : code < 0x1200 ? 61 : code < 0x10000 ? 2999 : 99991) {
    texts.push(String.fromCodePoint(code, code + 1, code + 2));
  }
  for (const first of 'acdglnorstz') texts.push([...'aghjlsyz'].map((second) => first + second).join(' '));
  const orders = [{ tieBreak: false }, { kind: 'path' }, { kind: 'version' }, { signed: true, decimal: '.' }];

  const all = {};
  for (const [name, alpha] of Object.entries(collations)) {
    if (!alpha.getTable) continue;
    const keys = [
      ...texts.map(library.createSortKey({ alpha })),
      ...orders.flatMap((options) => texts.slice(0, 9).map(library.createSortKey({ ...options, alpha }))),
    ].join(' ');
    // FNV-1a, since not every engine has a hash of its own.
    let hash = 0x811c9dc5;
    for (let index = 0; index < keys.length; index++) hash = Math.imul(hash ^ keys.charCodeAt(index), 0x01000193);
    all[name] = (hash >>> 0).toString(16);
  }
  return JSON.stringify(all);
}

/** An expression that uses `library` and `collations`, and gives JSON. */
export const DIGESTS = `(${digests})(library, collations)`;
