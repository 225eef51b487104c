import { asTitle } from '../../src/by';

describe('asTitle', () => {
  test.each([
    ['So\u00adft\u200b ｗｉｄｅ ｶﾞ x² e\u0301', 'Soft wide ガ x² é'],
    ['it’s ‘aʼ „b“ c–d', "it's 'a' \"b\" c-d"],
    [' \t x\u00a0\u3000y\u0085z\n', 'x y z'],
    ['...And', 'And'],
    ['🧺 ½ load', '½ load'],
    ['!!!', '!!!'],
    ['', ''],
    ['"Sly" Fox', 'Sly Fox'],
    ['« Le » [x] (y)', 'Le [x] (y)'],
    ['[("x")] b) c', 'x b) c'],
    ['[*] Fox [2]', 'Fox [2]'],
    ['(open', 'open'],
    ['THE Ark', 'Ark'],
    ['An Ark', 'Ark'],
    ['The A Team', 'A Team'],
    ['The "Sly" Fox', 'Sly Fox'],
    ['The ...', 'The ...'],
    ['The', 'The'],
    ['Theory', 'Theory'],
    ['A-Z', 'A-Z'],
  ])('%j gives %j', (text, title) => expect(asTitle(text)).toBe(title));

  test.each([
    ['The Ark', [], 'The Ark'],
    ['L’Aube', ['l’'], 'Aube'],
    ["l' Aube", [" L' "], 'Aube'],
    ['Les Cerises', ['le'], 'Les Cerises'],
    ['De la Mer', ['de', 'de  la'], 'Mer'],
    ['Ένα Βιβλίο', ['ε\u0301να'], 'Βιβλίο'],
  ])('%j with the articles %j gives %j', (text, articles, title) => expect(asTitle(text, { articles })).toBe(title));

  test.each([['the'], [[1]], [['']], [null]])('the articles %j are refused', (articles) => {
    expect(() => asTitle('a', { articles })).toThrow(/"articles" must be a list of words/);
  });
});
