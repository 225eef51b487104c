export { asBytes, type BytesOptions } from './by/bytes';
export { asDate, type DateOptions } from './by/date';
export { asDigits } from './by/digits';
export { asDuration, type DurationOptions } from './by/duration';
export { asId } from './by/id';
export { asNumber, type NumberOptions } from './by/number';
export { asRank } from './by/rank';
export { asTitle, type TitleOptions } from './by/title';
