import { show } from '../errors/show';
import { ALIASES, createLocales, SCRIPTS_BY_REGION } from './generated/tags';
import { type CollationName, inherited, type Locales, own } from './locales';

const TAG =
  /^([a-z]{2,3}|root)(-[a-z]{4})?(-[a-z]{2}|-\d{3})?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)((?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*)(?:-x(?:-[a-z\d]{1,8})+)?$/;

/** The `-u-` settings for calendars, currencies, digits, time zones and the like, which have no part in an order. */
const UNRELATED_KEYS = /^(ca|cf|cu|dx|em|fw|hc|lb|lw|ms|mu|nu|rg|sd|ss|tz)$/;

let locales: Locales<CollationName> | undefined;

/** A server names its locale as POSIX does, such as `sv_SE.UTF-8` or `sr_RS@latin`. Its locale `C` has no language. */
function fromPosix(name: string): string {
  const [, language, rest = '', modifier] = /^([a-z]+)([-\w]*)(?:\.[-\w]+)?(?:@(\w+))?$/.exec(name) ?? [];
  if (!language) return name;
  const script = modifier === 'latin' ? '-latn' : modifier === 'cyrillic' ? '-cyrl' : '';
  return /^(?:c|posix)$/.test(language + rest) ? 'root' : language + script + rest.replaceAll('_', '-');
}

/** The name of the collation that CLDR has for a language tag. `caller` is the function that a message names. */
export function collationNameOf(tag: string, caller: string): CollationName {
  const match = typeof tag === 'string' && TAG.exec(fromPosix(tag.toLowerCase()));
  if (!match)
    throw new TypeError(
      `${caller} takes a language tag such as "sv" or "de-CH", but got ${show(tag)}. For no language, use root`,
    );
  const [, given = '', givenScript, givenRegion, variants = '', extensions = ''] = match;
  const refuse = (what: string): never => {
    throw new TypeError(`No collation has ${what} of ${show(tag)}. Use root, or make one with createCollation`);
  };

  locales ??= createLocales();
  const [, language = '', aliasScript, aliasRegion = ''] = TAG.exec(own(ALIASES, given) ?? given)!;
  const region = givenRegion ?? aliasRegion;
  const script = givenScript ?? aliasScript ?? own(SCRIPTS_BY_REGION, language + region) ?? '';

  let type: string | undefined;
  let variant = variants;
  const settings = /-u((?:-\w{2,8})+)/.exec(extensions)?.[1] ?? '';
  for (const setting of settings.split(/-(?=\w\w(?:-|$))/).filter(Boolean)) {
    const [key = '', ...values] = setting.split('-');
    if (key === 'co' && values.length > 0) type = values.join('-');
    else if (setting === 'va-posix') variant = '-posix';
    else if (!UNRELATED_KEYS.test(key) && setting !== 'kn' && setting !== 'kn-true') refuse(`the setting "${setting}"`);
  }

  // CLDR names a locale without its script where that is the usual one, so `fr-Latn-CA` is `fr-CA`.
  const hasOwnScript = own(locales.byTag, language + script) ?? own(locales.parents, language + script);
  return (
    inherited(locales, language + (hasOwnScript ? script : '') + region + variant, type) ?? refuse(`the type "${type}"`)
  );
}
