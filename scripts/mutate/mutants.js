// Finds the small breaking edits that a TypeScript file allows, and writes the file with one of them or with probes.
import { parseAst } from 'vitest/node'

const typeKeys = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType'])
const boundaries = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' }
const opposites = { '===': '!==', '!==': '===', '-': '+' }

/**
 * Each mutant replaces `start` to `end` with `text`. Its `probe` is the code that a test must run to notice.
 * Where `probe.needs` is set, that code must also be truthy or falsy, or else the mutant changes nothing.
 */
export function findMutants(source) {
  const mutants = []
  const conditions = new Set()
  const statementStarts = new Set()
  const textOf = (node) => source.slice(node.start, node.end)

  function add(node, text, probed = node, needs = undefined) {
    // Without semicolons, a statement that opens with a bracket would continue the line before it.
    if (statementStarts.has(node.start) && text.startsWith('(')) return
    const probe = { start: probed.start, end: probed.end, isStatement: /Statement$/.test(probed.type), needs }
    mutants.push({ start: node.start, end: node.end, text, probe })
  }

  /** The condition is still evaluated, so that only its answer changes and not its side effects. */
  function force(node, value) {
    conditions.add(node)
    if (node.type === 'Literal') return
    const mayNeedBrackets = /^(Logical|Assignment|Conditional|Sequence)/.test(node.type)
    const kept = mayNeedBrackets ? `(${textOf(node)})` : textOf(node)
    add(node, value ? `(${kept} || true)` : `(${kept} && false)`, node, !value)
  }

  function branch({ test }) {
    // Forcing one side of `a && b` to true says more than forcing the whole.
    if (test.operator !== '&&') force(test, true)
    if (test.operator !== '||') force(test, false)
  }

  // A statement's range takes in the `;` that may open the next line.
  function remove(node) {
    const end = node.start + textOf(node).replace(/\s*;$/, '').length
    add({ start: node.start, end }, '{}', node)
  }

  const visitors = {
    IfStatement: branch,
    ConditionalExpression: branch,
    WhileStatement(node) {
      force(node.test, false)
      if (/\b(break|continue)\b/.test(textOf(node))) return
      add({ start: node.start, end: node.start + 'while'.length }, 'if', node.test, true)
    },
    LogicalExpression(node) {
      const { left, right, operator } = node
      if (operator !== '??' && conditions.has(node)) {
        for (const side of [left, right]) {
          if (side.operator === operator) conditions.add(side)
          else force(side, operator === '&&')
        }
      } else
        add(
          node,
          /^(Identifier|Member|Call|Chain)/.test(left.type) ? textOf(left) : `(${textOf(left)})`,
          right,
        )
    },
    BinaryExpression(node) {
      const { left, right, operator } = node
      const other = boundaries[operator] ?? (conditions.has(node) ? undefined : opposites[operator])
      const between = { start: left.end, end: right.start }
      if (other) add(between, textOf(between).replace(operator, other), node)
    },
    Literal(node) {
      if (typeof node.value === 'boolean') add(node, String(!node.value))
    },
    ArrayExpression(node) {
      if (node.elements.length < 2) return
      for (const element of node.elements) if (element?.type === 'Literal') add(element, '...[]', node)
    },
    ExpressionStatement(node) {
      statementStarts.add(node.start)
      if (node.expression.callee?.type !== 'Super') remove(node)
    },
    ReturnStatement(node) {
      if (!node.argument) remove(node)
    },
    ThrowStatement: remove,
    BreakStatement: remove,
    ContinueStatement: remove,
  }

  function visit(node) {
    if (node.declare || /^TS(Interface|TypeAlias)/.test(node.type)) return
    visitors[node.type]?.(node)
    for (const [key, value] of Object.entries(node)) {
      if (typeKeys.has(key)) continue
      for (const child of [value].flat()) if (child?.type) visit(child)
    }
  }

  visit(parseAst(source, { lang: 'ts' }))
  return mutants
}

export const withMutant = (source, { start, end, text }) => source.slice(0, start) + text + source.slice(end)

/** The source with a call of `__probe` (see record.js) around the probe of each mutant, which needs an `id`. */
export function withProbes(source, mutants) {
  const insertions = mutants.flatMap(({ id, probe: { start, end, isStatement, needs } }, index) => {
    const [before, after] = isStatement ? [`{__probe(${id});`, '}'] : [`__probe(${id},${needs},(`, '))']
    // At one position, probes close before others open, and the outer one opens first and closes last.
    const size = end - start + (isStatement ? 0.5 : 0)
    return [
      { at: start, text: before, order: [1, -size, index] },
      { at: end, text: after, order: [0, size, -index] },
    ]
  })
  insertions.sort((a, b) => a.at - b.at || (a.order.map((n, i) => n - b.order[i]).find(Boolean) ?? 0))
  const parts = insertions.map(({ at, text }, i) => source.slice(insertions[i - 1]?.at ?? 0, at) + text)
  return parts.join('') + source.slice(insertions.at(-1)?.at ?? 0)
}

export const lineOf = (source, offset) => source.slice(0, offset).split('\n').length

/** The lines that a mutant changes, before and after. */
export function diffOf(source, { start, end, text }) {
  const head = source.slice(0, start).split('\n').at(-1)
  const tail = source.slice(end).split('\n')[0]
  const mark = (sign, middle) => (head + middle + tail).replace(/^/gm, sign)
  return `${mark('-', source.slice(start, end))}\n${mark('+', text)}`
}
