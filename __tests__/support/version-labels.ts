// Generators of labels for each version scheme, dense in what its rules turn on.

import fc from 'fast-check';
import { stringOf, UNITS } from './arbitraries';

const oneOf = (list) => fc.constantFrom(...list.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const maybe = (...parts) => fc.oneof(fc.constant(''), joined(...parts));
const NUMBER = oneOf('0 0 1 1 2 01 10 33 34 999999999 1000000000');
const labelsOf = (units) => joined(oneOf('1 1 1.0 1.1 0 2 '), stringOf(units.split(' '), 4));
const SEPARATOR = oneOf('  . - _');

export const LABELS = {
  python: joined(
    oneOf('     v V 0! 1!'),
    oneOf('1 1 1.0 1.0.0 01 1.1 0 1.0.1 1.99999999999999999999'),
    maybe(SEPARATOR, oneOf('a A alpha b beta c rc RC pre preview'), SEPARATOR, maybe(NUMBER)),
    maybe(SEPARATOR, oneOf('post POST rev r -'), SEPARATOR, maybe(NUMBER)),
    maybe(SEPARATOR, oneOf('dev DEV'), SEPARATOR, maybe(NUMBER)),
    maybe(maybe(oneOf('+ + + .'), stringOf([...'aA01._-', '10'], 3))),
  ),
  maven: labelsOf(
    '. . - - 0 1 2 10 01 a b m alpha beta M rc CR snapshot ga final release sp jre x _ é É ! 10000000000',
  ),
  gradle: labelsOf('. . - - _ + 0 1 2 10 01 a A dev DEV rc RC snapshot final ga release sp jre é ~ 10000000000'),
  rpm: labelsOf('. . - - : ~ ^ _ + 0 1 2 10 01 a A b rc é 99999999999999999999'),
  tag: stringOf(UNITS.tag),
  apk: joined(
    oneOf('1 1 1.0 1.00 1.01 1.1 1.10 01 1.0.1 1..0'),
    maybe(oneOf('a b p1 A')),
    maybe(oneOf('_alpha _pre _rc _git _p _x'), maybe(NUMBER)),
    maybe(oneOf('_rc _p1 ~0a ~f ~g')),
    maybe(oneOf('-r -r -'), NUMBER),
  ),
  gem: labelsOf('. . . - .0 .0 .1 0 1 2 10 01 .a .a .B b rc pre _ 99999999999999999999'),
  composer: fc.oneof(
    joined(
      oneOf('   v V'),
      oneOf('1 1 1.0 1.0.0.0 1.0.0.0.0 01 1.1 1.0.1 1.x 1.0.* 123456 20310105 2031-01-05 2031.01.05.10.30 2031.1'),
      maybe(
        SEPARATOR,
        oneOf('a alpha B beta RC rc p pl patch stable Stable x'),
        maybe(SEPARATOR, NUMBER),
        maybe(oneOf('.1 -2')),
      ),
      maybe(oneOf('-dev -dev .DEV dev _dev +b.1 @beta - .'), maybe(oneOf('+1 @dev'))),
    ),
    joined(oneOf('1.0 1.1 1.2 2.0'), maybe(oneOf('-alpha -beta -RC -p'), NUMBER)),
    joined(oneOf('dev-main DEV-1.x dev-bugfix/2 dev-1/a dev-patch master default main'), maybe(oneOf('-1 -a'))),
  ),
  nuget: joined(
    oneOf('1 1.0 1.0.0.0 1.0.0.1 01.1 1.0.0.0.0 v1'),
    maybe(oneOf('-'), stringOf('. . . 0 1 10 a A b - 2147483647 2147483648'.split(' '), 4)),
    maybe(oneOf('+a +01 +')),
  ),
  conda: labelsOf('. . . _ - .0 .0 0 1 2 10 01 a A k rc dev post * + ! é 99999999999999999999'),
};
