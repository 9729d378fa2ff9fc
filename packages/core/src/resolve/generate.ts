import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import { type Call, itself } from './call.js'
import { inputOf } from './inputs.js'

/** Cleared for good where `--disallow-code-generation-from-strings` or the platform refuses. */
let mayGenerate = true

/**
 * Code that all services share sees objects of every shape, which V8 makes and reads slowly. So a node that is
 * built again and again gets a copy of `plainCall` with its loops written out, and a direct function.
 */
export function generatedCall(node: Node): Call | undefined {
  if (!mayGenerate || node.open) return undefined
  const parts = { node, target: node.recipe.source?.target, make: node.recipe.make, inputOf }
  try {
    return new Function(...Object.keys(parts), textOf(node))(...Object.values(parts))
  } catch (error) {
    if (!(error instanceof EvalError)) throw error
    mayGenerate = false
    return undefined
  }
}

function textOf(node: Node): string {
  const each = (text: (i: number) => string) => node.before.map((_, i) => text(i)).join('')
  // The label names the frame in stack traces, and keeps V8 from sharing one function among like nodes.
  const frame = JSON.stringify(`build ${node.label}`)
  const call = callText(node, (i) => `given${i}.value`, 'build')
  // An input's error names the service that needs it, and not an alias in between.
  const asker = node.recipe.kind === 'alias' ? 'consumer ?? standIn' : 'standIn'
  const gather = each(
    (i) => `const value${i} = get${i}(scope, ${asker}); if (value${i} === undefined) return;`,
  )
  return `'use strict'
    const [${each((i) => `edge${i},`)}] = node.before
    const { asyncDispose, dispose } = Symbol
    const isDisposable = (value) => ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
      (asyncDispose in value || dispose in value)
    return {
      isDisposable,
      make(dependencies, build) {
        const { scope } = build${each((i) => `, given${i} = dependencies[${i}]`)}
        return ${call}
      },
      builder: ({ begin, dependency, proceed, isSimple, accept, fail }) => ({
        ${frame}(scope, consumer, canWait, args) {
          const build = begin(scope, consumer, canWait, args)
          if (build.state !== 'building') return build
          try {
            ${each((i) => `let given${i} = dependency(build, edge${i}); if (typeof given${i} === 'function') given${i} = given${i}(scope, build, canWait);`)}
            if (${each((i) => `given${i}.done && `)}isSimple()) accept(build, ${call})
            else proceed(build, [${each((i) => `given${i},`)}], canWait)
            return build
          } catch (error) {
            throw fail(build, error)
          }
        },
      })[${frame}],
      direct: ({ begin, accept, fail }, [${each((i) => `get${i},`)}], standIn) => ({
        ${frame}(scope, consumer) { ${directText(node, gather)} },
      })[${frame}],
    }`
}

/** The call of the target. `value` and `build` give expressions for a dependency and for the build. */
function callText({ recipe, before }: Node, value: (i: number) => string, build: string): string {
  const { kind, source, owns, takesArgs, make } = recipe
  const names = before.map(({ name }) => name)
  // Text enters the code only through JSON.stringify. A symbol has no literal, so it is read from its edge.
  const key = (name: Name, i: number) => (typeof name === 'string' ? JSON.stringify(name) : `[edge${i}.name]`)
  const object = `{ ${names.map((name, i) => `${key(name, i)}: ${value(i)}`).join(', ')} }`
  if (make === itself) return object
  if (kind === 'alias') return value(0)
  if (!owns || takesArgs || (kind !== 'class' && kind !== 'function'))
    return `make(${object}, scope.root.bridge.contextOf(${build}))`
  const list = source?.args?.map((name) => value(names.indexOf(name))).join(', ') ?? object
  return `${kind === 'class' ? 'new ' : ''}target(${list})`
}

/** A scoped service takes its bucket if that is empty, and leaves its bare value there unless `accept` has work to do. */
function directText(node: Node, gather: string): string {
  const { kind, owns, awaits, lends, hooks } = node.recipe
  const call = callText(node, (i) => `value${i}`, 'scope.cached(node)')
  if (node.lifetime !== 'scoped') return `${gather} return ${call}`
  const [head, value] = [`cache[${node.bucket}]`, `cache[${node.bucket + 1}]`]
  const isBare = [!(hooks?.dispose || hooks?.commit || lends), 'scope.isDirect']
  if (awaits) isBare.push("typeof made?.then !== 'function'")
  // V8 inlines only so much, and `new` always gives an object.
  if (kind === 'class') isBare.push('!(asyncDispose in made || dispose in made)')
  else isBare.push('made !== undefined', !(owns || kind === 'input') || '!isDisposable(made)')
  return `
    const { cache } = scope, head = ${head}
    if (head === node) return ${value}
    if (head !== undefined && scope.cached(node)) return scope.valueIfDone(node)
    ${gather}
    ${hooks?.commit ? 'begin(scope, consumer)' : `if (${head} === undefined) ${head} = node; else scope.startBuild(node)`}
    try {
      const made = ${kind === 'input' ? 'inputOf(scope, node, consumer)' : call}
      if (${isBare.join(' && ')}) return ${head} === node ? ${value} = made : scope.endBuild(node, made)
      accept(scope.cached(node), made)
      return scope.isDirect ? scope.valueIfDone(node) : undefined
    } catch (error) {
      throw fail(scope.cached(node), error)
    }`
}
