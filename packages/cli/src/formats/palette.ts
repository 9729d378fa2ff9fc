import type { Box, Look } from './diagram.js'

export const INK = '#1f2328'
export const LINE = '#6e7781'
export const FAULT = '#cf222e'
export const PAPER = '#ffffff'

/** Opaque and pale, so that dark text reads on them whatever the page's colour. None is near red. */
export const LOOKS: Record<Look, { fill: string; stroke: string }> = {
  singleton: { fill: '#d6e9ff', stroke: '#2f6fbf' },
  scoped: { fill: '#d5f3dc', stroke: '#2a8545' },
  transient: { fill: '#fff1bf', stroke: '#9a7400' },
  missing: { fill: '#ffe3e0', stroke: FAULT },
  absent: { fill: '#f0f2f4', stroke: LINE },
}

export const strokeOf = ({ look, faulty }: Pick<Box, 'look' | 'faulty'>): string =>
  faulty ? FAULT : LOOKS[look].stroke
