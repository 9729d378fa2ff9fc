import { type Callable, hasClassSyntax, isNativeSource, sourceOf } from '../registration/is-class.js'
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
}

type Owned = Code & {
  readonly owner: unknown
  readonly isWrapper?: boolean
  readonly isDead?: ((method: string) => boolean) | undefined
}

/** What a class, with its bases and mixins, reads from one field. `stores` are all that fill this field. */
export function readStored(target: Callable, stores: readonly [Store, ...Store[]]): StoredReading {
  const [{ field, view, owner }] = stores
  const reads: (Read & { view: View })[] = []
  const written: string[] = []
  let doubt: Doubt | undefined
  let losesCopy = false
  const codes = codeOf(target)
  // The field, then each getter that gives it, with the class that a private one belongs to.
  const members = new Map<string, unknown>([[field, owner]])
  for (const [member, holder] of members) {
    for (const code of codes.filter((code) => mayMention(code, member, holder))) {
      const reading = readField(code, member)
      for (const use of reading.uses) {
        const method = reading.methodAt?.(use.at)
        if (method !== undefined && code.isDead?.(method)) continue
        if ('name' in use) {
          const moment = use.moment === 'always' && member === field ? 'always' : 'stored'
          reads.push({ ...use, view: within(view, use.view), moment })
        } else if ('getter' in use) members.set(use.getter, code.owner)
        else doubt ??= 'escapes'
      }
      if (member === field) written.push(...reading.written)
      else if (reading.written.includes(member)) doubt ??= 'escapes'
      doubt ??= reading.doubt ?? (reading.callsHidden && !code.isWrapper ? 'escapes' : undefined)
      losesCopy ||= reading.losesCopy === true
    }
  }

  if (field === INSTANCE) {
    const copied = reads.filter(({ name }) => !written.includes(name) && !(name in target.prototype))
    return { reads: copied, doubt: 'rest', losesCopy: copied.length === 0 || doubt !== undefined }
  }
  // The field may come to hold something else, so a name read from it need not be a service.
  const isReplaced = written.filter((key) => key === field).length > stores.length
  // A field that the class never reads is there for code outside it.
  if (isReplaced || reads.length === 0) doubt ??= 'escapes'
  return {
    reads: isReplaced ? reads.map((read) => ({ ...read, optional: true, moment: 'stored' })) : reads,
    doubt,
    losesCopy: losesCopy || (view !== ORIGINAL && doubt !== undefined),
  }
}

/** Most methods of most bases never mention a member, and need no parsing. */
function mayMention({ owner, text }: Owned, member: string, holder: unknown): boolean {
  if (member.startsWith('#') && owner !== holder) return false
  return text.includes(member.replace(/^#/, '')) || /\(this,|, ?this,/.test(text)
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
