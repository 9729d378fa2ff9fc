import { type Fault, quote } from '../../errors.js'
import type { Graph } from '../graph.js'
import { suggestion } from '../suggest.js'

/** Compares a root's inputs with the names that a host supplies. */
export function suppliers(graph: Graph, supplied: readonly string[]): Fault[] {
  const inputs = graph.nodes().filter(({ recipe }) => recipe.kind === 'input')
  const names = inputs.map(({ name }) => name)
  const unsupplied = inputs
    .filter(({ label, recipe }) => !recipe.optional && !supplied.includes(label))
    .map(
      ({ label }): Fault => ({
        code: 'SW_NO_SUPPLIER',
        path: [label],
        message:
          `The input ${quote(label)} has no supplier. Add a function for it to the adapter's option 'inputs', ` +
          'or register it as input({ optional: true }).',
      }),
    )
  // A name that is registered as something else is an input that `override` replaced.
  const unknown = supplied
    .filter((name) => !graph.find(name))
    .map(
      (name): Fault => ({
        code: 'SW_UNKNOWN_INPUT',
        path: [name],
        message:
          `The adapter's option 'inputs' supplies ${quote(name)}, which is not registered.` +
          `${suggestion(name, names)} Register it as input(), or remove the supplier.`,
      }),
    )
  return [...unsupplied, ...unknown]
}
