import { isNativeSource } from '../registration/is-class.js'
import { parseConstructor, parseFunction } from './parse.js'
import { readPlainForm } from './plain-forms.js'
import { ORIGINAL, type SourceReading } from './reading.js'
import { trace } from './trace.js'

const UNREADABLE: SourceReading = { uses: [], doubt: 'unreadable' }

/** Code that makes functions from strings must not grow the cache for ever. */
const MOST_SOURCES = 2000

const cache = new Map<string, SourceReading[]>()

/** Reads a source text once: every closure made from it has the same text. */
export function readSource(source: string, isClass: boolean, parameter: number): SourceReading {
  let readings = cache.get(source)
  if (!readings) {
    if (cache.size >= MOST_SOURCES) cache.clear()
    readings = []
    cache.set(source, readings)
  }
  readings[parameter] ??= read(source, isClass, parameter)
  return readings[parameter]
}

function read(source: string, isClass: boolean, parameter: number): SourceReading {
  if (isNativeSource(source)) return UNREADABLE
  try {
    const plain = parameter === 0 ? readPlainForm(source, isClass) : undefined
    if (plain) return plain
    const fn = isClass ? parseConstructor(source) : parseFunction(source)
    if (fn) return trace(fn, parameter, isClass ? source.slice(fn.start, fn.end) : source)
    return { uses: [{ at: 0, view: ORIGINAL, baseParameter: parameter }], doubt: undefined }
  } catch {
    // Syntax newer than the parser, or nested deeper than the stack.
    return UNREADABLE
  }
}
