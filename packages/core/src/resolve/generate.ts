import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import { addToCache, cachedBuild, cachedValue } from '../scope/cache.js'
import { Build } from '../scope/scope.js'
import { type Call, itself, NOTHING, plainCall } from './call.js'
import { allowsDirect, valueIfBuilt } from './direct.js'
import { inputOf } from './inputs.js'
import { planOf } from './plan.js'

// Code that all services share sees objects of every shape, and V8 makes and reads those slowly. So a node that has
// been built many times gets code of its own: a copy of `plainCall` with its loops written out, and a direct function.
// generate.sample.txt shows what this file writes for one small service. Read that first.

/** Compiling a node costs as much as a few hundred plain builds. Tests lower this, to run the generated code. */
export const generation = { afterBuilds: 256 }

/** Cleared for good where `--disallow-code-generation-from-strings` or the platform refuses. */
let mayGenerate = true

/** What the generated code can use besides `node`, `target` and `make`. */
const helpers = { Build, NOTHING, addToCache, allowsDirect, cachedBuild, cachedValue, inputOf, valueIfBuilt }

/** Undefined where code cannot be generated. */
export function generatedCall(node: Node): Call | undefined {
  if (!mayGenerate) return undefined
  const variables = { node, target: node.recipe.source?.target, make: node.recipe.make, ...helpers }
  try {
    const call: Call = new Function(...Object.keys(variables), codeFor(node))(...Object.values(variables))
    // The generated `make` and builder pass a plain object, which cannot resolve a name that is read later.
    const { make, builder } = node.open ? plainCall(node) : call
    return { ...call, make, builder }
  } catch (error) {
    if (!(error instanceof EvalError)) throw error
    mayGenerate = false
    return undefined
  }
}

/** The body of a function that returns the node's `Call`. */
export function codeFor(node: Node): string {
  return [
    "'use strict'",
    `const [${numbered(node, 'edge')}] = node.before`,
    'const { asyncDispose, dispose } = Symbol',
    ...block('function isDisposable(value)', [
      "const isObject = (typeof value === 'object' && value !== null) || typeof value === 'function'",
      'return isObject && (asyncDispose in value || dispose in value)',
    ]),
    ...block('function makeFrom(dependencies, build)', [
      'const { scope } = build',
      `return ${targetCall(node, (i) => `dependencies[${i}].value`, 'build')}`,
    ]),
    ...block('function builder({ findOrStart, dependency, proceed, isOneCall, accept, failBuild })', [
      ...returnNamed(node, 'scope, consumer, canWait, args', builderBody(node)),
    ]),
    ...block(`function direct({ findOrStart, accept, failBuild }, [${numbered(node, 'get')}], placeholder)`, [
      ...returnNamed(node, 'scope, consumer', directBody(node)),
    ]),
    ...block(`function quickRead([${node.edges.map((_, i) => `read${i}`).join(', ')}], placeholder)`, [
      ...returnNamed(node, 'reader, name', quickReadBody(node)),
    ]),
    'return { isDisposable, make: makeFrom, builder, direct, quickRead }',
  ].join('\n')
}

function builderBody(node: Node): string[] {
  const resolveEach = node.before.flatMap((_, i) => [
    `let given${i} = dependency(build, edge${i})`,
    `if (typeof given${i} === 'function') given${i} = given${i}(scope, build, canWait)`,
  ])
  const canCallNow = [...node.before.map((_, i) => `given${i}.done`), 'isOneCall()'].join(' && ')
  return [
    'const build = findOrStart(scope, consumer, canWait, args)',
    "if (build.state !== 'building') return build",
    ...failingAs('build', [
      ...resolveEach,
      `if (${canCallNow}) accept(build, ${targetCall(node, (i) => `given${i}.value`, 'build')})`,
      `else proceed(build, [${numbered(node, 'given')}], canWait)`,
      'return build',
    ]),
  ]
}

/** The two places of the node's bucket, which scope/cache.ts describes. */
const placesOf = ({ bucket }: Node) => [`cache[${bucket}]`, `cache[${bucket + 1}]`]

function directBody(node: Node): string[] {
  const { kind } = node.recipe
  // The error of a missing input names the service that needs it, and not an alias in between.
  const asker = kind === 'alias' ? 'consumer ?? placeholder' : 'placeholder'
  const getEach = node.before.flatMap((_, i) => [
    `const value${i} = get${i}(scope, ${asker})`,
    `if (value${i} === undefined) return`,
  ])
  const build = 'cachedBuild(scope, node)'
  const call = targetCall(node, (i) => `value${i}`, build, node.open)
  if (node.lifetime !== 'scoped') return [...getEach, `return ${call}`]

  const [holder, value] = placesOf(node)
  // `findOrStart` refuses a service with a commit hook once the commit point has passed.
  const takeBucket = node.hooks?.commit
    ? ['findOrStart(scope, consumer)']
    : [`if (${holder} === undefined) ${holder} = node`, 'else addToCache(scope, new Build(scope, node))']
  const cacheValueAlone = block(`if (${needsNoBuild(node)})`, [
    `if (${holder} === node) ${value} = made`,
    `else ${build}?.succeed(made)`,
    'return made',
  ])
  return [
    'const { cache } = scope',
    `const holder = ${holder}`,
    `if (holder === node) return ${value}`,
    `if (holder !== undefined && ${build}) return cachedValue(scope, node)`,
    ...getEach,
    ...takeBucket,
    ...failingAs(build, [
      `const made = ${kind === 'input' ? 'inputOf(scope, node, consumer)' : call}`,
      ...(planOf(node).hasHooks ? [] : cacheValueAlone),
      `accept(${build}, made)`,
      'return scope.isDirect ? cachedValue(scope, node) : undefined',
    ]),
  ]
}

function quickReadBody(node: Node): string[] {
  const cases = node.edges.flatMap(({ name, timing }, i) => {
    if (timing !== 'stored' || typeof name !== 'string') return []
    return block(`case ${JSON.stringify(name)}:`, [
      `const read = read${i}`,
      'if (read === undefined) break',
      'if (read.ready !== undefined) value = read.ready.value',
      'else if (cache[read.bucket] === read) value = cache[read.bucket + 1]',
      'else value = read.directForRead ? read.directForRead(scope, placeholder) : valueIfBuilt(scope, read)',
      'break',
    ])
  })
  if (cases.length === 0) return ['return reader.read(name)']
  const [holder, instance] = placesOf(node)
  return [
    'const { scope } = reader',
    'const { cache } = scope',
    `const instance = ${holder} === node ? ${instance} : cachedValue(scope, node)`,
    // A read from inside the constructor is left to `resolve`, which detects a cycle.
    'if (instance === undefined || !allowsDirect(scope)) return reader.read(name)',
    'let value',
    ...block('switch (name)', cases),
    'return value === undefined ? reader.read(name) : value',
  ]
}

/** A condition on `made`: there is nothing to await or dispose, and the target has not changed or released the scope. */
function needsNoBuild({ recipe: { kind, owns, awaits } }: Node): string {
  const conditions = ['scope.isDirect']
  if (awaits) conditions.push("typeof made?.then !== 'function'")
  // `new` always gives an object. The shorter test matters, because V8 inlines only so much into one function.
  if (kind === 'class') conditions.push('!(asyncDispose in made || dispose in made)')
  else conditions.push('made !== undefined')
  if (kind !== 'class' && (owns || kind === 'input')) conditions.push('!isDisposable(made)')
  return conditions.join(' && ')
}

/**
 * An expression that calls the target.
 * @param value gives an expression for the value of a dependency
 * @param build an expression for the node's build
 * @param isStored the target keeps its object of dependencies, and reads more names from it later
 */
function targetCall(node: Node, value: (i: number) => string, build: string, isStored = false): string {
  const { kind, source, owns, takesArgs, make } = node.recipe
  const names = node.before.map(({ name }) => name)
  // A user's text enters the code only through JSON.stringify. A symbol has no literal, so it is read from its edge.
  const key = (name: Name, i: number) => (typeof name === 'string' ? JSON.stringify(name) : `[edge${i}.name]`)
  const literal = `{ ${names.map((name, i) => `${key(name, i)}: ${value(i)}`).join(', ')} }`
  const known = names.length === 0 ? 'NOTHING' : literal
  const object = isStored ? `scope.root.bridge.liveDependencies(scope, placeholder, ${known})` : literal
  if (make === itself) return object
  if (kind === 'alias') return value(0)
  const isUsersTarget = owns && !takesArgs && (kind === 'class' || kind === 'function')
  if (!isUsersTarget) return `make(${object}, scope.root.bridge.contextOf(${build}))`
  const list = source?.args?.map((name) => value(names.indexOf(name))).join(', ') ?? object
  return `${kind === 'class' ? 'new ' : ''}target(${list})`
}

/** `given0, given1`: one variable for each dependency. */
const numbered = ({ before }: Node, prefix: string) => before.map((_, i) => `${prefix}${i}`).join(', ')

const indented = (lines: string[]) => lines.map((line) => `  ${line}`)

const block = (head: string, body: string[]) => [`${head} {`, ...indented(body), '}']

const failingAs = (build: string, body: string[]) => [
  'try {',
  ...indented(body),
  ...block('} catch (error)', [`throw failBuild(${build}, error)`]),
]

/** The name shows in stack traces. It also makes the text unique: V8 would share one function among equal texts. */
function returnNamed({ label }: Node, parameters: string, body: string[]): string[] {
  const name = JSON.stringify(`build ${label}`)
  return ['return {', ...indented(block(`${name}(${parameters})`, body)), `}[${name}]`]
}
