// What may stand beside an amount. Not any three capitals will do, or `INV 12` would be an amount.

/** The codes of ISO 4217 that have been in use since 2020, and a few more that brokers write. */
const CODES = `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF
CLP CNY COP CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL
HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD
MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR
RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS
UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG ZWL BTC CNH ETH GBX`;

/** The signs that are written with letters, and so are not in the category Sc. */
const WORDS = 'kr Kr zł Kč Ft lei Fr Rs Rp руб грн 円 元 원';

const createNamePattern = (): RegExp => new RegExp(`${CODES.replace(/\s/g, '|')}|(?:${WORDS.replace(/ /g, '|')})\\.?`);
const NAME = /* @__PURE__ */ createNamePattern();

/** A sign may have the letters of its country before it, as in `US$`. */
const SIGN = /[A-Z]{0,3}\p{Sc}|%/u;

/** Removes one currency or percent sign. */
export const withoutCurrency = (text: string): string => text.replace(SIGN.test(text) ? SIGN : NAME, '');
