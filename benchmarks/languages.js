// Names of one or two real words and an optional number, in nine languages. The words are those of @faker-js/faker.

import * as faker from '@faker-js/faker';
import { SIZE } from './lists.js';
import { createRandom } from './random.js';

const LANGUAGES = [
  { name: 'German', locale: 'de' },
  { name: 'Polish', locale: 'pl' },
  { name: 'Czech', locale: 'cs', source: 'cs_CZ' },
  { name: 'Hungarian', locale: 'hu' },
  { name: 'Vietnamese', locale: 'vi' },
  { name: 'Russian', locale: 'ru' },
  { name: 'Thai', locale: 'th' },
  { name: 'Japanese', locale: 'ja' },
  { name: 'Chinese', locale: 'zh', source: 'zh_CN' },
];

/** Faker's `lorem` is left out, since it is Latin in several languages. */
const TOPICS = ['word', 'person', 'location', 'commerce', 'color', 'animal'];

const stringsIn = (data) => (typeof data === 'string' ? [data] : Object.values(data ?? {}).flatMap(stringsIn));

export function languageLists() {
  return LANGUAGES.map(({ name, locale, source = locale }) => {
    const entries = TOPICS.flatMap((topic) => stringsIn(faker[source][topic]));
    const words = [...new Set(entries)].filter((word) => /^[\p{L}\p{M}]+$/u.test(word));
    return { name, locale, take: (size = SIZE) => namesFrom(words, size) };
  });
}

function namesFrom(words, size) {
  const { below, pick } = createRandom();
  const names = new Set();
  while (names.size < size) {
    names.add(pick(words) + (below(2) ? ` ${pick(words)}` : '') + (below(2) ? ` ${below(200)}` : ''));
  }
  return [...names];
}
