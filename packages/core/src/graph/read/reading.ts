/**
 * Why a list of names may be incomplete.
 * - `rest`: the object is copied, by a rest element or a spread.
 * - `escapes`: it is stored, passed on, changed or replaced.
 * - `computed`: it is read with a key that is not a literal.
 * - `unreadable`: there is no source, or the source uses `eval` or `with`.
 */
export type Doubt = 'rest' | 'escapes' | 'computed' | 'unreadable'

/** What a class or function reads from its object of dependencies. */
export interface Reading {
  /** Every name that the source shows, in order, once each. Optional only if every read has a default. */
  readonly names: readonly { readonly name: string; readonly optional: boolean }[]
  /** Why `names` may be incomplete; undefined when it is certain. */
  readonly doubt: Doubt | undefined
}

/** How the object at hand differs from the one that was passed in, once it has been copied. */
export interface View {
  /** Names that the copy leaves out or replaces: reading one reads no dependency. */
  readonly hidden: readonly string[]
  /** Names that the copy may also get from elsewhere. */
  readonly defaulted: readonly string[] | 'all'
}

export const ORIGINAL: View = { hidden: [], defaulted: [] }

/** A read of one name, or the whole object going to a parameter of the base class. */
export type Use = { readonly at: number; readonly view: View } & (
  | { readonly name: string; readonly optional: boolean }
  | { readonly baseParameter: number; readonly baseName?: string | undefined }
)

/** What one source text shows. The same text can have different base classes, so they are not in it. */
export interface SourceReading {
  readonly uses: readonly Use[]
  readonly doubt: Doubt | undefined
}
