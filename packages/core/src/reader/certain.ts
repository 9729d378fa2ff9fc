import type { AnyNode } from 'acorn'
import { type FunctionNode, isFunction, parentOf, walk } from './syntax.js'

const BRANCHING = /^(Switch|Try|While|DoWhile|For|ForIn|ForOf)Statement$|^PropertyDefinition$/

/** Whether this node is evaluated whenever one of `entries`, the functions known to be called, runs. */
export function alwaysRuns(node: AnyNode, entries: ReadonlySet<AnyNode>): boolean {
  for (let child = node, up = parentOf(node); up; child = up, up = parentOf(up)) {
    if (entries.has(up)) return !(isFunction(up) && child === up.body && pausesBefore(up, node))
    if (isFunction(up) || BRANCHING.test(up.type) || isBranchOf(up, child)) return false
    if (
      up.type === 'BlockStatement' &&
      up.body.some((earlier) => earlier.end <= child.start && mayLeave(earlier))
    )
      return false
  }
  // A destructured parameter is read without linking its nodes to their parents.
  return true
}

/** The call returns before this node is reached: it lies in a generator, or after an `await`. */
function pausesBefore(fn: FunctionNode, node: AnyNode): boolean {
  let pauses = fn.generator
  if (fn.async) {
    walk(fn.body, (inner) => {
      pauses ||= inner.type === 'AwaitExpression' && inner.end <= node.start
    })
  }
  return pauses
}

function isBranchOf(up: AnyNode, child: AnyNode): boolean {
  if (up.type === 'IfStatement' || up.type === 'ConditionalExpression') return up.test !== child
  if (up.type === 'CallExpression') return up.callee !== child && parentOf(up)?.type === 'ChainExpression'
  if (up.type === 'AssignmentExpression') return up.operator !== '=' && up.right === child
  return (up.type === 'LogicalExpression' || up.type === 'AssignmentPattern') && up.right === child
}

function mayLeave(statement: AnyNode | null | undefined): boolean {
  if (statement?.type === 'IfStatement')
    return mayLeave(statement.consequent) || mayLeave(statement.alternate)
  if (statement?.type === 'BlockStatement') return statement.body.some(mayLeave)
  return statement?.type === 'ReturnStatement' || BRANCHING.test(statement?.type ?? '')
}
