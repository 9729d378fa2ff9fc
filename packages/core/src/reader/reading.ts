/**
 * Why a list of names may be incomplete.
 * - `rest`: the object is copied, by a rest element, a spread or `Object.assign`.
 * - `escapes`: it is passed on, changed, replaced, or stored where its reads cannot be found.
 * - `computed`: it is read with a key that is not a literal.
 * - `unreadable`: there is no source, or the source uses `eval` or `with`.
 */
export type Doubt = 'rest' | 'escapes' | 'computed' | 'unreadable'

/**
 * When a name is read.
 * - `always`: whenever the target is called or constructed.
 * - `maybe`: under a condition, or in a closure.
 * - `stored`: from a field of the instance, by a method.
 */
export type Moment = 'always' | 'maybe' | 'stored'

export interface Read {
  readonly name: string
  /** Every read of it has a default. */
  readonly optional: boolean
  readonly moment: Moment
  /** The code only asks whether the name is there, or catches the failure to read it. */
  readonly isProbed?: boolean
}

/** What is done with the object besides reading names from it. */
export interface Handling {
  /** Why the names may be incomplete; undefined when they are certain. */
  readonly doubt: Doubt | undefined
  /** A copy goes to code whose reads cannot be found, so it may lack names. */
  readonly losesCopy?: boolean
  /** The parameter has a default other than `{}`, which will never be used. */
  readonly hasFallback?: boolean
}

/** What a class or function reads from its object of dependencies. */
export interface Reading extends Handling {
  /** Every name that the source shows, in order, once each. */
  readonly names: readonly Read[]
  /** The instance keeps the object, or a copy of it. */
  readonly keeps?: boolean
  /** Its constructor copies the object, which reads every name at once. */
  readonly keepsCopy?: boolean
}

/** How the object at hand differs from the one that was passed in, once it has been copied. */
export interface View {
  /** Names that the copy leaves out or replaces: reading one reads no dependency. */
  readonly hidden: readonly string[]
  /** Names that the copy may also get from elsewhere. */
  readonly defaulted: readonly string[] | 'all'
}

export const ORIGINAL: View = { hidden: [], defaulted: [] }

/** The view `inner` of an object that was itself seen as `outer`. */
export function within(outer: View, inner: View): View {
  if (outer === ORIGINAL || inner === ORIGINAL) return outer === ORIGINAL ? inner : outer
  const [first, second] = [outer.defaulted, inner.defaulted]
  return {
    hidden: [...outer.hidden, ...inner.hidden],
    defaulted: first === 'all' || second === 'all' ? 'all' : [...first, ...second],
  }
}

/** The `field` of `Object.assign(this, deps)`. */
export const INSTANCE = ''

/** A read of one name; or the whole object going to a parameter of the base class or of a method, into a field, or out of a getter. */
export type Use = { readonly at: number; readonly view: View } & (
  | Read
  | { readonly baseParameter: number; readonly baseName?: string | undefined }
  | { readonly method: string; readonly parameter: number }
  | { readonly field: string }
  | { readonly getter: string }
)

/** What one source text shows. The same text can have different base classes, so they are not in it. */
export interface SourceReading extends Handling {
  readonly uses: readonly Use[]
}
