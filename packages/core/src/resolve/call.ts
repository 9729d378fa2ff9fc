import type { Edge, Node } from '../graph/node.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { isDisposable } from '../registration/values.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { inputOf } from './inputs.js'

/** Gives a node's value without a build, or undefined if it cannot. See direct.ts. */
export type Direct = (scope: Scope, consumer: Build | undefined) => unknown

/** What a direct function leaves to the resolver. `accept` and `fail` find the build in the scope. */
export interface DirectSteps {
  /** One for each edge of `node.before`. */
  readonly dependencies: readonly Direct[]
  /** Stands for the node as a consumer, so that an input can name it. */
  readonly standIn: Build
  begin(scope: Scope, consumer: Build | undefined): void
  accept(scope: Scope, made: unknown): unknown
  fail(scope: Scope, error: unknown): unknown
}

/** How one node's target is called. */
export interface Call {
  /** `dependencies` are those of `node.before`, and are all done. */
  make(dependencies: readonly Resolved[], build: Build): unknown
  isDisposable(value: unknown): boolean
  /** Only where code is generated. */
  direct?(steps: DirectSteps): Direct
}

/** The `make` of an entry point, whose value is the dependencies that it asks for. */
export const itself = (dependencies: Dependencies) => dependencies

/** Stands for an optional name that is not registered. */
export const ABSENT: Resolved = { done: true, value: undefined }

/** Cleared for good where `--disallow-code-generation-from-strings` or the platform refuses. */
let mayGenerate = true

/**
 * Code that all services share sees objects of every shape, which V8 makes and reads slowly. So a node that
 * is built again and again gets code of its own.
 */
export function callOf(node: Node, isRepeated: boolean): Call {
  if (mayGenerate && isRepeated && !node.open) {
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
  return {
    make(dependencies, build) {
      const { bridge } = build.scope.root
      const known: Dependencies = {}
      for (let i = 0; i < before.length; i++) {
        const dependency = dependencies[i] as Resolved
        if (!open || dependency !== ABSENT) known[(before[i] as Edge).name] = dependency.value
      }
      return recipe.make(open ? bridge.liveDependencies(build, known) : known, bridge.contextOf(build))
    },
    isDisposable,
  }
}

function generatedCall(node: Node): Call {
  const { recipe, before, label } = node
  const { kind, source, owns, takesArgs } = recipe
  const names = before.map(({ name }) => name)
  const each = (text: (i: number) => string, separator = ', ') => names.map((_, i) => text(i)).join(separator)
  // Text enters the code only through JSON.stringify. A symbol has no literal, so it is read from its edge.
  const key = (name: Name | undefined, i: number) =>
    typeof name === 'string' ? JSON.stringify(name) : `[node.before[${i}].name]`
  const object = `{ ${each((i) => `${key(names[i], i)}: given${i}`)} }`
  const list = source?.args?.map((name) => `given${names.indexOf(name)}`).join(', ') ?? object
  const call = (build: string) => {
    if (recipe.make === itself) return object
    if (kind === 'alias') return 'given0'
    if (!owns || takesArgs || (kind !== 'class' && kind !== 'function'))
      return `make(${object}, scope.root.bridge.contextOf(${build}))`
    return `${kind === 'class' ? 'new ' : ''}target(${list})`
  }
  // An input's error names the service that needs it, and not an alias in between.
  const asker = kind === 'alias' ? 'consumer' : 'standIn'
  const gather = each(
    (i) => `const given${i} = get${i}(scope, ${asker}); if (given${i} === undefined) return;`,
    '',
  )
  const direct =
    node.lifetime === 'scoped'
      ? cached(node, gather, kind === 'input' ? 'inputOf(scope, node, consumer)' : call('scope.cached(node)'))
      : `${gather} return ${call('undefined')}`
  // The label names the frame in stack traces, and keeps V8 from sharing one function among like nodes.
  const frame = JSON.stringify(`build ${label}`)
  const code = `'use strict'
    const { asyncDispose, dispose } = Symbol
    const isDisposable = (value) => ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
      (asyncDispose in value || dispose in value)
    return {
      isDisposable,
      make: {
        ${frame}(dependencies, build) {
          const { scope } = build${each((i) => `, given${i} = dependencies[${i}].value`, '')}
          return ${call('build')}
        },
      }[${frame}],
      direct: ({ dependencies: [${each((i) => `get${i}`)}], standIn, begin, accept, fail }) => ({
        ${frame}(scope, consumer) { ${direct} },
      })[${frame}],
    }`
  const parts = { node, target: source?.target, make: recipe.make, inputOf }
  return new Function(...Object.keys(parts), code)(...Object.values(parts))
}

/** The body for a scoped service. It keeps the bare value in its bucket, unless there is more to record. */
function cached(
  { bucket, hooks, recipe: { kind, owns, awaits, lends } }: Node,
  gather: string,
  call: string,
) {
  const [head, value] = [`cache[${bucket}]`, `cache[${bucket + 1}]`]
  const isBare = [
    !(hooks?.dispose || hooks?.commit || lends),
    `${head} === node && scope.isDirect`,
    kind === 'class' || 'made !== undefined',
    !awaits || "typeof made?.then !== 'function'",
    !(owns || kind === 'input') ||
      (kind === 'class' ? '!(asyncDispose in made || dispose in made)' : '!isDisposable(made)'),
  ]
  return `
    const { cache } = scope
    if (${head} === node) return ${value}
    const known = ${head} && scope.cached(node)
    if (known) return known.done ? known.value : undefined
    ${gather}
    if (${!hooks?.commit} && ${head} === undefined) ${head} = node
    else begin(scope, consumer)
    try {
      const made = ${call}
      return ${isBare.join(' && ')} ? ${value} = made : accept(scope, made)
    } catch (error) {
      throw fail(scope, error)
    }`
}
