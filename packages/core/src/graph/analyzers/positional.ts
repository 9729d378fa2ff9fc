import { type Parameter, parametersOf, readDependencies } from '../../reader/index.js'
import type { Target } from '../../registration/recipe.js'
import { classOrFunctionOf, readingOf } from '../edges.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { nearest } from '../suggest.js'

/** A target that seems to want something other than one object of dependencies. */
export interface Misfit {
  /** Its second parameter, which would never be given. */
  readonly second: string | undefined
  /** Its parameters are named after services, so this is no guess. */
  readonly isSure: boolean
  /** A sentence with the registration to write instead. */
  readonly advice: string
}

const MEANS_DEPENDENCIES = /^_*(deps?|dependencies|cradle|container|services|ctx|context|injected|di)$/i

/** Recognises `constructor(db, logger)`, `constructor(db)` and a library's `constructor(options)`. */
export function misfitOf(graph: Graph, node: Node): Misfit | undefined {
  const { source, takesArgs, kind, owns } = node.recipe
  const built = classOrFunctionOf(node)
  const reading = readingOf(node, graph.containers)
  if (!built || !reading || (source && (source.parameter !== 0 || source.needs))) return undefined
  const isService = (name = '') => graph.find(name) !== undefined || source?.with?.has(name) === true
  const parameters = parametersOf(built.target)
  const [first, second] = parameters
  const names = parameters.map(({ name }) => name?.replace(/^_+/, ''))
  const unknown = reading.names.filter(({ name }) => !isService(name))
  const readsServices = unknown.length < reading.names.length

  // A handler's, a decorator's and a factory's later parameters are given by their callers.
  const isHandlerOrDecorator = source !== undefined && (!owns || kind === 'decorator')
  if (isHandlerOrDecorator || takesArgs) {
    if (!isService(names[0])) return undefined
    const advice = `Dependencies come as one object: write ({ ${names[0]} }), not (${names[0]})`
    const other = isHandlerOrDecorator ? '' : `, or add the option { args: [${literal(names[0])}] }`
    return { second: undefined, isSure: false, advice: `${advice}${other}.` }
  }

  const takesSeveral = second !== undefined && !second.hasDefault && !first?.isDestructured
  const namesServices = isService(names[0]) && (!takesSeveral || isService(names[1]))
  if (!namesServices && MEANS_DEPENDENCIES.test(first?.name ?? '')) return undefined
  if (namesServices || (takesSeveral && !readsServices)) {
    const fails = unknown.some(({ optional }) => !optional)
    const usesSecond = readDependencies(built.target, 1).names.some(({ optional }) => !optional)
    const isSure =
      (namesServices && reading.doubt !== undefined) ||
      (fails && names.some(isService)) ||
      // Without an adopted container, what is read from the first parameter cannot come later.
      (usesSecond && (isService(names[0]) || (fails && graph.containers.length === 0)))
    return {
      second: takesSeveral ? (names[1] ?? 'parameter 2') : undefined,
      isSure: takesSeveral && isSure,
      advice: separateAdvice(node, built.target, argsFor(graph, parameters, names)),
    }
  }
  const isForeign = first?.isDestructured
    ? unknown.length > 1 && !readsServices
    : unknown.length * 2 > reading.names.length || reading.names.length === 0
  if (!built.constructs || !isForeign) return undefined
  return { second: undefined, isSure: false, advice: optionsAdvice(node, built.target) }
}

/** For each parameter, the registered name that it most likely means. */
function argsFor(
  graph: Graph,
  parameters: readonly Parameter[],
  names: readonly (string | undefined)[],
): string[] {
  const registered = [...graph.names()].filter((name) => typeof name === 'string')
  const args = names.map((name, index) => {
    if (name === undefined) return `service${index + 1}`
    if (graph.find(name)) return name
    const [longer, rival] = registered.filter((other) => other.toLowerCase().includes(name.toLowerCase()))
    return (rival === undefined ? longer : undefined) ?? nearest(name, registered) ?? name
  })
  const last = parameters.findLastIndex(({ hasDefault }, i) => !hasDefault || graph.find(names[i] ?? ''))
  return args.slice(0, last + 1)
}

function separateAdvice(node: Node, target: Target, args: readonly string[]): string {
  const one = `take one object: ({ ${args.join(', ')} })`
  const classic = node.isPlain ? 'add .classic() to its resolver, ' : ''
  return `To pass it services as parameters, ${classic}write ${lineFor(node, target, args)}, or ${one}.`
}

function optionsAdvice(node: Node, target: Target): string {
  const options = `${String(node.name)}Options`
  return (
    `If ${nameOf(target)} takes options of its own, register them as ${literal(options)} and write ` +
    `${lineFor(node, target, [options])}, or write ${node.lifetime}(() => new ${nameOf(target)}(options)).`
  )
}

/** The registration with the option `args`, ready to paste. */
export const lineFor = ({ lifetime }: Node, target: Target, args: readonly string[]): string =>
  `${lifetime}(${nameOf(target)}, { args: [${args.map(literal).join(', ')}] })`

const literal = (name = '') => `'${JSON.stringify(name).slice(1, -1).replaceAll("'", "\\'")}'`

/** pg exports its `BoundPool` as `Pool`, and bundlers rename a class that mentions itself to `_Name`. */
function nameOf({ name }: Target): string {
  const bare = typeof name === 'string' ? name.replace(/^(bound |Bound(?=[A-Z])|_)+/, '') : ''
  return /^[\p{L}$][\p{L}\d$_]*$/u.test(bare) ? bare : 'target'
}
