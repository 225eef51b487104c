import { badValue } from '../errors/show';
import { convert, type Converted, readOptions, type Text } from './arguments';
import { languageOf } from './date-language';
import { DATE_ORDERS, type DateOrder } from './date-text';
import { readMoment } from './moment';

/**
 * The options of {@link asDate}.
 *
 * @example
 * const german: DateOptions = { order: 'dmy', locale: 'de' };
 * asDate('3. März 2031', german); // => asDate('03.03.2031', german)
 */
export interface DateOptions {
  /** The order of day, month and year in a date such as `02/03/31`. */
  order?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /** The language whose way to write dates and times is read, besides the English one. A region, as in `en-US`, gives the `order`. */
  locale?: string | undefined;
}

/**
 * Gives the instant that a date or a time stands for, in UTC unless it has a zone, or `null` if the text is neither.
 *
 * @throws TypeError for a date such as `02/03/2031` with neither `order` nor a region, for a bad option, or for a value that is not a
 * string, a date, `null` or `undefined`.
 * @example
 * sort(['5 Feb 2031', '5 Jan 2031', '2030-12-31'], { by: asDate }); // => ['2030-12-31', '5 Jan 2031', '5 Feb 2031']
 */
export function asDate<T extends Text | Date>(text: T, options?: DateOptions | number): Converted<T, Date | null> {
  const { order, locale } = readOptions('asDate', options, ['order', 'locale']);
  if (order !== undefined && !DATE_ORDERS.includes(order as DateOrder))
    throw badValue('order', order, 'one of "dmy", "mdy", "ymd"');
  const language = locale === undefined ? undefined : languageOf(locale);
  return convert(
    'asDate',
    text,
    (given) => {
      const moment = readMoment(given, { order: order as DateOrder | undefined, language });
      return moment && moment.lacks !== 'date and time' ? new Date(moment.time) : null;
    },
    'Date',
  );
}
