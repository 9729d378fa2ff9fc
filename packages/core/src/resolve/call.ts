import type { Edge, Node } from '../graph/node.js'
import type { Dependencies } from '../registration/recipe.js'
import { isDisposable } from '../registration/values.js'
import type { Build, QuickRead, Resolved, Scope } from '../scope/scope.js'

export type Args = readonly unknown[] | undefined

/** Gives one node's value in a scope, or the build that will have it. */
export type Builder = (scope: Scope, consumer: Build | undefined, canWait: boolean, args?: Args) => Resolved

/** Gives a node's value without a build, or undefined if it cannot. See direct.ts. */
export type Direct = (scope: Scope, consumer: Build | undefined) => unknown

/** The steps of a build, other than the call of its target. Plain and generated builders share them. */
export interface Steps {
  /** Gives the build that the scope has already, or else a new one. */
  findOrStart(scope: Scope, consumer: Build | undefined, canWait?: boolean, args?: Args): Build
  /** Gives a dependency's value or its builder. The caller calls the builder, which keeps deep graphs off the stack. */
  dependency(build: Build, edge: Edge): Resolved | Builder
  /** Waits for the dependencies if it must, calls `make`, and takes the result. */
  proceed(build: Build, dependencies: Resolved[], canWait: boolean): void
  /** Whether `proceed` would do no more with ready dependencies than `accept(build, make(…))`. */
  isOneCall(): boolean
  /** Takes what the target returned. */
  accept(build: Build, made: unknown): void
  /** Marks the build as failed, and gives the error to throw. */
  failBuild(build: Build, error: unknown): unknown
}

/** How one node's target is called. */
export interface Call {
  /** `dependencies` are those of `node.before`, and are all done. */
  make(dependencies: readonly Resolved[], build: Build): unknown
  isDisposable(value: unknown): boolean
  builder(steps: Steps): Builder
  /** @param placeholder one build of the node for all scopes, there only so that an error can name the consumer */
  direct?(steps: Steps, dependencies: readonly Direct[], placeholder: Build): Direct
  /** @param targets for each of the node's edges, the node that it always leads to */
  quickRead?(targets: readonly (Node | undefined)[], placeholder: Build): QuickRead
}

/** The `make` of an entry point (a handler, or the work given to `run`), whose value is the dependencies that it asks for. */
export const itself = (dependencies: Dependencies) => dependencies

/** The known dependencies of a class that only stores its object. Sharing one saves an allocation for each instance. */
export const NOTHING: Dependencies = Object.freeze({})

/** Stands for an optional name that is not registered. */
export const ABSENT: Resolved = { done: true, value: undefined }

/** The call that every node begins with. generate.ts writes a faster one for a node that is built many times. */
export function plainCall({ recipe, before, open }: Node): Call {
  return {
    make(dependencies, build) {
      const { bridge } = build.scope.root
      const known: Dependencies = {}
      for (let i = 0; i < before.length; i++) {
        const dependency = dependencies[i] as Resolved
        if (!open || dependency !== ABSENT) known[(before[i] as Edge).name] = dependency.value
      }
      return recipe.make(
        open ? bridge.liveDependencies(build.scope, build, known) : known,
        bridge.contextOf(build),
      )
    },
    isDisposable,
    builder:
      ({ findOrStart, dependency, proceed, failBuild }) =>
      (scope, consumer, canWait, args) => {
        const build = findOrStart(scope, consumer, canWait, args)
        if (build.state !== 'building') return build
        try {
          const dependencies: Resolved[] = []
          for (let i = 0; i < before.length; i++) {
            const found = dependency(build, before[i] as Edge)
            dependencies[i] = typeof found === 'function' ? found(scope, build, canWait) : found
          }
          proceed(build, dependencies, canWait)
          return build
        } catch (error) {
          throw failBuild(build, error)
        }
      },
  }
}
