import type { Edge, Node } from '../graph/node.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { isDisposable } from '../registration/values.js'
import type { Build } from '../scope/scope.js'

/** How one node's target is called. */
export interface Call {
  /** `values` are those of `node.before`, with a hole for an optional name that is not registered. */
  make(values: unknown[], build: Build): unknown
  isDisposable(value: unknown): boolean
}

/** Cleared for good where `--disallow-code-generation-from-strings` or the platform refuses. */
let mayGenerate = true

/**
 * Code that is shared by all services sees objects of every shape, which V8 makes and reads slowly. So a
 * node that is built again and again gets code of its own, which does just what `plainCall` does.
 */
export function callOf(node: Node): Call {
  if (mayGenerate && !node.open && !node.isPlain && node.lifetime !== 'singleton') {
    try {
      return generatedCall(node)
    } catch (error) {
      if (!(error instanceof EvalError)) throw error
      mayGenerate = false
    }
  }
  return plainCall(node)
}

function plainCall({ recipe, before, open }: Node): Call {
  function make(values: unknown[], build: Build): unknown {
    const { bridge } = build.scope.root
    const known: Dependencies = {}
    for (let i = 0; i < before.length; i++)
      if (!open || i in values) known[(before[i] as Edge).name] = values[i]
    return recipe.make(open ? bridge.liveDependencies(build, known) : known, bridge.contextOf(build))
  }
  return { make, isDisposable }
}

function generatedCall({ recipe, before, label }: Node): Call {
  const { kind, source, owns, takesArgs, make } = recipe
  const keys = before.map(({ name }) => name)
  // Text enters the code only through JSON.stringify. A symbol has no literal, so it is read from `keys`.
  const key = (name: Name, i: number) => (typeof name === 'string' ? JSON.stringify(name) : `[keys[${i}]]`)
  const object = `{ ${keys.map((name, i) => `${key(name, i)}: values[${i}]`).join(', ')} }`
  const list = source?.args?.map((name) => `values[${keys.indexOf(name)}]`).join(', ') ?? object
  const isTarget = owns && !takesArgs && (kind === 'class' || kind === 'function')
  const call = isTarget
    ? `${kind === 'class' ? 'new ' : ''}target(${list})`
    : `make(${object}, build.scope.root.bridge.contextOf(build))`
  // The label names the frame in stack traces, and keeps V8 from sharing one function among like nodes.
  const name = JSON.stringify(`build ${label}`)
  const code = `'use strict'
    return {
      make: { ${name}: (values, build) => ${call} }[${name}],
      isDisposable: (value) => ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
        (Symbol.asyncDispose in value || Symbol.dispose in value),
    }`
  return new Function('target', 'make', 'keys', code)(source?.target, make, keys)
}
