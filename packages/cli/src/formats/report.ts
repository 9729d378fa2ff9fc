import type { Fault, Report } from 'scopewire'
import { count, printable } from '../text.js'

/** Each fault as a heading, its message and an empty line. */
export function faultLines({ errors, warnings }: Report): string[] {
  const lines = (level: string) => (fault: Fault) => [
    printable(`${level} ${fault.code}${fault.path.length > 0 ? ': ' : ''}${fault.path.join(' -> ')}`),
    `  ${printable(fault.message)}`,
    '',
  ]
  return [...errors.flatMap(lines('error')), ...warnings.flatMap(lines('warning'))]
}

export const summary = ({ errors, warnings }: Report): string =>
  `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}`
