import type { AnyNode } from 'acorn'
import { hasDefault } from './defaults.js'
import { type Access, Instance } from './instance.js'
import { parseClass, parseFunction } from './parse.js'
import { INSTANCE, ORIGINAL, type SourceReading, type Use } from './reading.js'
import { keyOf, parentOf, walk } from './syntax.js'
import { Tracer } from './trace.js'
import { Variables } from './variables.js'

/** A class's text, an old-style constructor's, or that of one method on a prototype. */
export interface Code {
  readonly text: string
  readonly form: 'class' | 'constructor' | 'method'
  /** Whether a method of the class is overridden, and so never runs. */
  readonly isDead?: ((method: string) => boolean) | undefined
}

/** What one text does with the field that holds the dependencies. */
export interface FieldReading extends SourceReading {
  /** The members that it gives a value, once for each time. */
  readonly written: readonly string[]
  /** It runs code on the instance that is not in this text. */
  readonly callsHidden?: boolean
}

/** For the field `INSTANCE`, every member that is read counts as a name. */
export function readField(code: Code, field: string): FieldReading {
  try {
    return parseAndRead(code, field)
  } catch {
    // Native code, syntax newer than the parser, or nested deeper than the stack.
    return { uses: [], written: [], doubt: 'unreadable' }
  }
}

function parseAndRead({ text, form, isDead }: Code, field: string): FieldReading {
  const root = form === 'class' ? parseClass(text) : parseFunction(text)
  const variables = new Variables(root)
  const instance = new Instance(root, variables)
  const accesses: Access[] = []
  const entries = new Set<AnyNode>(form === 'constructor' ? [root] : [])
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
      else if (isDead?.(keyOf(member) ?? '')) continue
      walk(member, visit)
    }
  }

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
    return { uses, written, callsHidden, doubt: undefined }
  }
  const own = reads.filter(({ key }) => key === field)
  return { ...new Tracer(root, entries, variables).readFrom(own), written, callsHidden }
}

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
