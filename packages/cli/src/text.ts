// Controls, line separators and direction marks would act on a terminal; the rest is not allowed in XML.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu

/** The text on one line, with anything that is not a visible character spelled out. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)

export const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join('\n')

/** The escapes that `printable` adds are JSON's own, so the data is unchanged. */
export const toJson = (value: unknown): string => `${printableLines(JSON.stringify(value, null, 2))}\n`

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`
