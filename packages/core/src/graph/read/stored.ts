import { type Callable, hasClassSyntax, isNativeSource, sourceOf } from '../../registration/is-class.js'
import { isBuiltIn } from './bases.js'
import { type Code, readField } from './read-field.js'
import { type Doubt, type Handling, INSTANCE, ORIGINAL, type Read, type View, within } from './reading.js'

/** A constructor's putting the dependencies into a field. */
export interface Store {
  readonly field: string
  readonly view: View
  /** The class whose constructor does it. */
  readonly owner: Callable
}

export interface StoredReading extends Handling {
  readonly reads: readonly (Read & { readonly view: View })[]
  readonly hasState: boolean
}

type Owned = Code & {
  readonly owner: unknown
  readonly isWrapper?: boolean
  readonly isDead?: ((method: string) => boolean) | undefined
}

/** What a class, with its bases and mixins, reads from one field. `stores` are all that fill this field. */
export function readStored(target: Callable, stores: readonly [Store, ...Store[]]): StoredReading {
  const [{ field, view, owner }] = stores
  const isPrivate = field.startsWith('#')
  const reads: (Read & { view: View })[] = []
  const written: string[] = []
  let doubt: Doubt | undefined
  let losesCopy = false
  for (const code of codeOf(target)) {
    if (isPrivate && code.owner !== owner) continue
    // Most methods of most bases never mention the field, and need no parsing.
    if (!code.text.includes(isPrivate ? field.slice(1) : field) && !/\(this,|, ?this,/.test(code.text))
      continue
    const reading = readField(code, field)
    for (const use of reading.uses) {
      const method = reading.methodAt?.(use.at)
      if (method !== undefined && code.isDead?.(method)) continue
      if (!('name' in use)) doubt ??= 'escapes'
      else
        reads.push({
          ...use,
          view: within(view, use.view),
          moment: use.moment === 'always' ? 'always' : 'stored',
        })
    }
    written.push(...reading.written)
    doubt ??= reading.doubt ?? (reading.callsHidden && !code.isWrapper ? 'escapes' : undefined)
    losesCopy ||= reading.losesCopy === true
  }

  const hasState = written.length > 0
  if (field === INSTANCE) {
    const copied = reads.filter(({ name }) => !written.includes(name) && !(name in target.prototype))
    return { reads: copied, hasState, doubt: 'rest', losesCopy: copied.length === 0 || doubt !== undefined }
  }
  // The field may come to hold something else, so a name read from it need not be a service.
  const isReplaced = written.filter((key) => key === field).length > stores.length
  // A field that the class never reads is there for code outside it.
  if (isReplaced || reads.length === 0) doubt ??= 'escapes'
  return {
    reads: isReplaced ? reads.map((read) => ({ ...read, optional: true, moment: 'stored' })) : reads,
    hasState,
    doubt,
    losesCopy: losesCopy || (view !== ORIGINAL && doubt !== undefined),
  }
}

/** The texts that run with an instance as `this`, subclass first. */
function codeOf(target: Callable): Owned[] {
  const found: Owned[] = []
  const below: object[] = []
  for (let link = target.prototype; link && Object.getPrototypeOf(link); link = Object.getPrototypeOf(link)) {
    const owner =
      link === target.prototype ? target : Object.getOwnPropertyDescriptor(link, 'constructor')?.value
    const text = typeof owner === 'function' ? sourceOf(owner) : ''
    if (text && isBuiltIn(owner)) break
    const isDead =
      below.length > 0
        ? overriddenBy(
            [...below],
            found.map((code) => code.text),
          )
        : undefined
    const isInherited = below.length > 0
    const isClass = text !== '' && hasClassSyntax(owner, text)
    if (text) found.push({ owner, text, form: isClass ? 'class' : 'constructor', isInherited, isDead })
    for (const key of Reflect.ownKeys(link)) {
      if (key === 'constructor' || (typeof key === 'string' && isDead?.(key))) continue
      const { value, get, set } = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
      for (const method of [value, get, set]) {
        const body = typeof method === 'function' ? sourceOf(method) : ''
        if (text.includes(body) || isNativeSource(body)) continue
        // What a decorator wraps is still in the class's text.
        found.push({ owner, text: body, form: 'method', isInherited, isWrapper: isClass })
      }
    }
    below.push(link)
  }
  return found
}

function overriddenBy(prototypes: readonly object[], texts: readonly string[]) {
  return (method: string): boolean => {
    if (!prototypes.some((prototype) => Object.hasOwn(prototype, method))) return false
    // `super.method()`, as written and as it is lowered.
    const calls = [`super.${method}`, `.${method}.call`, `.${method}.apply`, `"${method}"`]
    return !texts.some((text) => calls.some((call) => text.includes(call)))
  }
}
