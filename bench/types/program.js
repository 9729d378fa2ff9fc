const range = (length) => Array.from({ length }, (_, index) => index)

/** Up to three earlier services, near and far, so that most dependencies cross modules. */
const dependenciesOf = (index) =>
  [...new Set([index - 1, index - 7, Math.floor(index / 2)])].filter((other) => other >= 0 && other < index)

function service(index) {
  const dependencies = dependenciesOf(index).map((other) => `s${other}: S${other}`)
  return `declare class S${index} { constructor(dependencies: { ${dependencies.join('; ')} }); m${index}(): number }`
}

/** The first third are singletons, so nothing is captive. Every tenth has a disposer. */
function entry(index, count, input) {
  if (index === input) return `  s${index}: input<S${index}>(),`
  const lifetime = index < count / 3 ? 'singleton' : 'scoped'
  const options = index % 10 === 0 ? `, { dispose: (service) => service.m${index}() }` : ''
  return `  s${index}: ${lifetime}(S${index}${options}),`
}

/**
 * A composition root of `count` classes in `modules` modules, with one `run` and one `override`. The service at
 * index `input` is an input that the `run` leaves out, so the compiler must find all that depend on it.
 */
export function program({ count, modules, omit, input }) {
  const size = count / modules
  const entries = (module) =>
    range(size)
      .map((offset) => module * size + offset)
      .filter((index) => index !== omit)
      .map((index) => entry(index, count, input))
  const last = (input ?? count) - 1
  return [
    "import { asValue } from 'awilix'",
    "import { compose, input, scoped, singleton } from 'scopewire'",
    ...range(count).map(service),
    ...range(modules).flatMap((module) => [`const module${module} = {`, ...entries(module), '}']),
    `const root = compose(${range(modules).map((module) => `module${module}`)})`,
    `export const result: Promise<number> = root.run({}, ({ s${last} }) => s${last}.m${last}())`,
    'root.override({ s1: asValue({ m1: () => 0 }) })',
  ].join('\n')
}
