import type { Edge, Node } from '../graph/node.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { isDisposable } from '../registration/values.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { inputOf } from './inputs.js'

/** Gives a node's value without a build, or undefined if it cannot. See direct.ts. */
export type Direct = (scope: Scope, consumer: Build | undefined) => unknown

/** What a direct function leaves to the resolver. */
export interface DirectSteps {
  /** One for each edge of `node.before`. */
  readonly dependencies: readonly Direct[]
  /** Stands for the node as a consumer, so that an input can name it. */
  readonly standIn: Build
  /** The value that the scope has for the node, if its build is done. */
  cached(scope: Scope): unknown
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
  const each = (text: (i: number) => string, separator = '') => before.map((_, i) => text(i)).join(separator)
  // An input's error names the service that needs it, and not an alias in between.
  const asker = recipe.kind === 'alias' ? 'consumer ?? standIn' : 'standIn'
  const gather = each(
    (i) => `const given${i} = get${i}(scope, ${asker}); if (given${i} === undefined) return;`,
  )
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
          const { scope } = build${each((i) => `, given${i} = dependencies[${i}].value`)}
          return ${callText(node, 'build')}
        },
      }[${frame}],
      direct: ({ dependencies: [${each((i) => `get${i}`, ', ')}], standIn, cached, begin, accept, fail }) => ({
        ${frame}(scope, consumer) {
          ${node.lifetime === 'scoped' ? scopedText(node, gather) : `${gather} return ${callText(node, 'undefined')}`}
        },
      })[${frame}],
    }`
  const parts = { node, target: recipe.source?.target, make: recipe.make, inputOf }
  return new Function(...Object.keys(parts), code)(...Object.values(parts))
}

/** The call itself, with the dependencies in `given0` and so on. `build` is an expression for its build. */
function callText({ recipe: { kind, source, owns, takesArgs, make }, before }: Node, build: string): string {
  const names = before.map(({ name }) => name)
  // Text enters the code only through JSON.stringify. A symbol has no literal, so it is read from its edge.
  const key = (name: Name, i: number) =>
    typeof name === 'string' ? JSON.stringify(name) : `[node.before[${i}].name]`
  const object = `{ ${names.map((name, i) => `${key(name, i)}: given${i}`).join(', ')} }`
  if (make === itself) return object
  if (kind === 'alias') return 'given0'
  if (!owns || takesArgs || (kind !== 'class' && kind !== 'function'))
    return `make(${object}, scope.root.bridge.contextOf(${build}))`
  const list = source?.args?.map((name) => `given${names.indexOf(name)}`).join(', ') ?? object
  return `${kind === 'class' ? 'new ' : ''}target(${list})`
}

/** A scoped service takes its bucket if that is empty, and leaves its bare value there unless `accept` has work to do. */
function scopedText(node: Node, gather: string): string {
  const { kind, owns, awaits, lends, hooks } = node.recipe
  const [head, value] = [`cache[${node.bucket}]`, `cache[${node.bucket + 1}]`]
  const isBare = [!(hooks?.dispose || hooks?.commit || lends), 'scope.isDirect']
  if (awaits) isBare.push("typeof made?.then !== 'function'")
  // V8 inlines only so much, and `new` always gives an object.
  if (kind === 'class') isBare.push('!(asyncDispose in made || dispose in made)')
  else isBare.push('made !== undefined', !(owns || kind === 'input') || '!isDisposable(made)')
  return `
    const { cache } = scope, head = ${head}
    if (head === node) return ${value}
    if (head !== undefined && scope.cached(node)) return cached(scope)
    ${gather}
    ${hooks?.commit ? 'begin(scope, consumer)' : `if (${head} === undefined) ${head} = node; else scope.startBuild(node)`}
    try {
      const made = ${kind === 'input' ? 'inputOf(scope, node, consumer)' : callText(node, 'scope.cached(node)')}
      if (!(${isBare.join(' && ')})) return accept(scope, made)
      return ${head} === node ? ${value} = made : scope.endBuild(node, made)
    } catch (error) {
      throw fail(scope, error)
    }`
}
