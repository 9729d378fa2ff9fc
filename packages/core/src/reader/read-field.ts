import type { AnyNode } from 'acorn'
import { hasDefault } from './defaults.js'
import { type Access, Instance } from './instance.js'
import { parseClass, parseFunction } from './parse.js'
import { scanField } from './plain-field.js'
import { INSTANCE, ORIGINAL, type SourceReading, type Use } from './reading.js'
import { keyOf, parentOf, walk } from './syntax.js'
import { Tracer } from './trace.js'
import { Variables } from './variables.js'

/** A class's text, an old-style constructor's, or that of one method on a prototype. */
export interface Code {
  readonly text: string
  readonly form: 'class' | 'constructor' | 'method'
  /** It belongs to a base, so some of its methods may be overridden. */
  readonly isInherited: boolean
}

/** What one text does with the field that holds the dependencies. */
export interface FieldReading extends SourceReading {
  /** The members that it gives a value, once for each time. */
  readonly written: readonly string[]
  /** For an inherited class, the method that holds a position. */
  readonly methodAt?: (position: number) => string | undefined
  /** It runs code on the instance that is not in this text. */
  readonly callsHidden?: boolean
}

const MOST_BASES = 500

/** A base is read once for all its subclasses. */
const inherited = new Map<string, FieldReading>()

/** For the field `INSTANCE`, every member that is read counts as a name. */
export function readField(code: Code, field: string): FieldReading {
  if (!code.isInherited) return read(code, field)
  const key = `${field} ${code.form} ${code.text}`
  const reading = inherited.get(key) ?? read(code, field)
  if (inherited.size >= MOST_BASES) inherited.clear()
  inherited.set(key, reading)
  return reading
}

function read(code: Code, field: string): FieldReading {
  try {
    const scanned = code.form === 'class' && !code.isInherited ? scanField(code.text, field) : undefined
    if (scanned) return { uses: scanned.uses, written: Array(scanned.writes).fill(field), doubt: undefined }
    return parseAndRead(code, field)
  } catch {
    // Native code, syntax newer than the parser, or nested deeper than the stack.
    return { uses: [], written: [], doubt: 'unreadable' }
  }
}

export function parseAndRead({ text, form }: Code, field: string): FieldReading {
  const root = form === 'class' ? parseClass(text) : parseFunction(text)
  const variables = new Variables(root)
  const instance = new Instance(root, variables)
  const accesses: Access[] = []
  const entries = new Set<AnyNode>(form === 'constructor' ? [root] : [])
  const methods: Span[] = []
  let callsHidden = false
  const visit = (node: AnyNode) => {
    const access = instance.accessAt(node)
    if (access) accesses.push(access)
    callsHidden ||= access?.does === 'hide' || (form === 'method' && forwards(node, instance, variables))
  }
  if (root.type !== 'ClassExpression') walk(root, visit)
  else {
    for (const member of root.body.body) {
      if (member.type === 'PropertyDefinition') entries.add(member)
      else if (member.type === 'MethodDefinition' && member.kind === 'constructor') entries.add(member.value)
      else methods.push({ name: keyOf(member), start: member.start, end: member.end })
      walk(member, visit)
    }
  }

  const methodAt = finderOf(methods)
  const reads = accesses.filter(({ does }) => does === 'read' || does === 'destructure')
  // `this.log = this.log.child()` needs the service before it replaces it.
  const readsItself = (key: string, { start, end }: AnyNode) =>
    reads.some((read) => read.key === key && read.node.start >= start && read.node.end <= end)
  const writes = accesses.filter((access) => access.does === 'write')
  // A field's initialiser runs before the constructor stores anything there.
  const isOverwritten = ({ key, node }: Access) =>
    node.type === 'PropertyDefinition' && writes.some((other) => other.key === key && other.node !== node)
  const written = writes
    .filter((write) => !isOverwritten(write))
    .filter(({ key, value }) => !(field === INSTANCE && value && readsItself(key, value)))
    .map(({ key }) => key)
  if (field === INSTANCE) {
    const uses = reads.filter(({ key }) => !key.startsWith('#')).map((read) => memberUse(read, variables))
    return { uses, written, callsHidden, methodAt, doubt: undefined }
  }
  const own = reads.filter(({ key }) => key === field)
  return { ...new Tracer(root, entries, variables).readFrom(own), written, callsHidden, methodAt }
}

type Span = { name: string | undefined; start: number; end: number }

/** Made out here, so that what is cached does not keep the syntax tree. */
const finderOf = (methods: readonly Span[]) => (at: number) =>
  methods.find(({ start, end }) => start <= at && at < end)?.name

function memberUse({ key, node, does }: Access, variables: Variables): Use {
  const optional = does === 'read' ? hasDefault(node, variables) : node.type === 'AssignmentPattern'
  return { at: node.start, view: ORIGINAL, name: key, optional, moment: 'stored' }
}

/** `original.apply(this, arguments)`, as in a decorator's wrapper or a lowered async method. */
function forwards(node: AnyNode, instance: Instance, variables: Variables): boolean {
  const call = parentOf(node)
  if (node.type !== 'MemberExpression' || call?.type !== 'CallExpression' || call.callee !== node)
    return false
  const isOuter = node.object.type === 'Identifier' && !variables.of(node.object)
  return isOuter && /^(call|apply)$/.test(keyOf(node) ?? '') && instance.is(call.arguments[0])
}
