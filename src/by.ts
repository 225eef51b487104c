export { asBytes, type BytesOptions } from './by/bytes';
export { asDigits } from './by/digits';
export { asTitle, type TitleOptions } from './by/title';
