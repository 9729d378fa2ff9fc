import type { Edge, Node } from '../graph/node.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { isDisposable } from '../registration/values.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'

export type Args = readonly unknown[] | undefined

/** Gives one node's value in a scope, or the build that will have it. */
export type Builder = (scope: Scope, consumer: Build | undefined, canWait: boolean, args?: Args) => Resolved

/** What a builder does round the call of its target. */
export interface Steps {
  /** Gives the build that the scope has already, or else a new one. */
  begin(scope: Scope, consumer: Build | undefined, canWait: boolean, args: Args): Build
  /** The builder of a dependency. The caller calls it, so that each place in generated code calls one function. */
  builderFor(build: Build, edge: Edge): Builder
  /** Waits for the dependencies if it must, calls `make`, and takes the result. */
  proceed(build: Build, dependencies: Resolved[], canWait: boolean): void
  /** Whether `proceed` would do no more with ready dependencies than `accept(build, make(…))`. */
  isDirect(build: Build): boolean
  accept(build: Build, made: unknown): void
  /** Gives the error to throw. */
  fail(build: Build, error: unknown): unknown
}

/** How one node's target is called. */
export interface Call {
  /** `dependencies` are those of `node.before`, and are all done. */
  make(dependencies: readonly Resolved[], build: Build): unknown
  isDisposable(value: unknown): boolean
  builder(steps: Steps): Builder
}

/** Stands for an optional name that is not registered. */
export const ABSENT: Resolved = { done: true, value: undefined }

/** Cleared for good where `--disallow-code-generation-from-strings` or the platform refuses. */
let mayGenerate = true

/**
 * Code that all services share sees objects of every shape, which V8 makes and reads slowly. So a node that
 * is built again and again gets a copy of `plainCall`, with the loops over its dependencies written out.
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
    builder:
      ({ begin, builderFor, proceed, fail }) =>
      (scope, consumer, canWait, args) => {
        const build = begin(scope, consumer, canWait, args)
        if (build.state !== 'building') return build
        try {
          const dependencies: Resolved[] = []
          for (let i = 0; i < before.length; i++)
            dependencies[i] = builderFor(build, before[i] as Edge)(scope, build, canWait)
          proceed(build, dependencies, canWait)
          return build
        } catch (error) {
          throw fail(build, error)
        }
      },
  }
}

function generatedCall({ recipe, before, label }: Node): Call {
  const { kind, source, owns, takesArgs } = recipe
  const names = before.map(({ name }) => name)
  const each = (text: (i: number) => string, separator = ', ') => names.map((_, i) => text(i)).join(separator)
  // Text enters the code only through JSON.stringify. A symbol has no literal, so it is read from its edge.
  const key = (name: Name | undefined, i: number) =>
    typeof name === 'string' ? JSON.stringify(name) : `[edge${i}.name]`
  const object = `{ ${each((i) => `${key(names[i], i)}: given${i}.value`)} }`
  const list = source?.args?.map((name) => `given${names.indexOf(name)}.value`).join(', ') ?? object
  const call =
    owns && !takesArgs && (kind === 'class' || kind === 'function')
      ? `${kind === 'class' ? 'new ' : ''}target(${list})`
      : `make(${object}, build.scope.root.bridge.contextOf(build))`
  // The label names the frame in stack traces, and keeps V8 from sharing one function among like nodes.
  const frame = JSON.stringify(`build ${label}`)
  const code = `'use strict'
    const [${each((i) => `edge${i}`)}] = edges
    return {
      make(dependencies, build) {
        ${each((i) => `const given${i} = dependencies[${i}];`, '')}
        return ${call}
      },
      isDisposable: (value) => ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
        (Symbol.asyncDispose in value || Symbol.dispose in value),
      builder: ({ begin, builderFor, proceed, isDirect, accept, fail }) => ({
        ${frame}(scope, consumer, canWait, args) {
          const build = begin(scope, consumer, canWait, args)
          if (build.state !== 'building') return build
          try {
            ${each((i) => `const given${i} = builderFor(build, edge${i})(scope, build, canWait, undefined);`, '')}
            if (${each((i) => `given${i}.done && `, '')}isDirect(build)) accept(build, ${call})
            else proceed(build, [${each((i) => `given${i}`)}], canWait)
            return build
          } catch (error) {
            throw fail(build, error)
          }
        },
      })[${frame}],
    }`
  return new Function('target', 'make', 'edges', code)(source?.target, recipe.make, before)
}
