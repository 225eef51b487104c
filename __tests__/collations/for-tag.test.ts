import { collationFor } from 'alphadecimal/collations';
import { loadCollation } from 'alphadecimal/collations/load';

describe('collationFor', () => {
  test.each([
    ['sv-SE', 'sv'],
    ['SV', 'sv'],
    ['nb', 'nb'],
    ['nb-NO', 'nb'],
    ['zh-TW', 'zhStroke'],
    ['zh-Hant-HK', 'zhStroke'],
    ['zh-CN', 'zh'],
    ['zh-TW-u-co-pinyin', 'zh'],
    ['de-CH-u-co-phonebk', 'dePhonebook'],
    ['de-AT-u-co-phonebk', 'deATPhonebook'],
    ['fr-Latn-CA', 'frCA'],
    ['sr-ME', 'srLatn'],
    ['iw', 'he'],
    ['es-419-u-ca-gregory-co-trad-kn', 'esTraditional'],
    ['en-US-u-va-posix', 'enUSPosix'],
    ['sv_SE.UTF-8', 'sv'],
    ['zh_TW.Big5', 'zhStroke'],
    ['sr_RS.UTF-8@latin', 'srLatn'],
    ['fi_FI@euro', 'fi'],
    ['C.UTF-8', 'root'],
    ['POSIX', 'root'],
    ['und', 'root'],
    ...['eu', 'rm-CH', 'oc', 'jv-Latn-ID', 'tlh'].map((tag) => [tag, 'root']),
  ])('%s is %s', (tag, name) => expect(collationFor(tag).name).toBe(name));

  test.each(['eu-u-co-phonebk', 'sv-u-co-phonebk', 'de-u-co-search', 'sv-u-ks-level1', 'sv-u-kn-false', 'sv-u-zz-abc'])(
    '%s is refused',
    (tag) => expect(() => collationFor(tag)).toThrow(/Use root, or make one with createCollation/),
  );

  test.each(['', 'sv SE', 'constructor', undefined, 5])('%j is no tag', (tag) => {
    expect(() => collationFor(tag)).toThrow(/takes a language tag/);
  });
});

test('loadCollation gives what collationFor gives, and rejects what that refuses', async () => {
  for (const tag of ['sv-SE', 'nb', 'zh-TW', 'eu', 'en_US', 'sv_SE.UTF-8'])
    expect(await loadCollation(tag)).toBe(collationFor(tag));
  await expect(loadCollation('sv SE')).rejects.toThrow('loadCollation takes a language tag');
});
