import type { AnyNode, Identifier } from 'acorn'
import { isEmptyObject, isNamed, isNullish, lastOf, outermost, parentOf } from './syntax.js'
import type { Variables } from './variables.js'

/** Whether a missing value is replaced: by `??` or `||`, or by what compilers make of those and of `= default`. */
export function hasDefault(read: AnyNode, variables: Variables): boolean {
  const node = outermost(read)
  const up = parentOf(node)
  if (up?.type === 'LogicalExpression') return up.left === node && up.operator !== '&&'
  if (up?.type === 'ConditionalExpression' && up.test !== node) {
    // The branch of a lowered `deps?.name`.
    return isNullish(up.consequent === node ? up.alternate : up.consequent) && hasDefault(up, variables)
  }
  if (up?.type === 'VariableDeclarator' && up.id.type === 'Identifier') {
    return isReplacedAt(nextRead(up.id, variables), up.id.name)
  }
  if (up?.type === 'AssignmentExpression' && up.operator === '=' && up.left.type === 'Identifier') {
    return isReplacedAt(up, up.left.name) || isReplacedAt(nextRead(up.left, variables), up.left.name)
  }
  return false
}

/** Whether a write only gives the variable a default, and so leaves a value that was passed alone. */
export function onlySetsDefault(write: Identifier): boolean {
  const assignment = parentOf(write)
  if (assignment?.type !== 'AssignmentExpression') return false
  if (assignment.operator === '??=' || assignment.operator === '||=') return true
  if (assignment.operator !== '=') return false
  const { right } = assignment
  if (right.type === 'LogicalExpression')
    return right.operator !== '&&' && isNamed(lastOf(right.left), write.name)
  if (right.type === 'ConditionalExpression') {
    const branches = [right.consequent, right.alternate].map(lastOf)
    return branches.every((branch) => isNamed(branch, write.name) || isEmptyObject(branch))
  }

  // if (x === void 0) { x = … }, or minified: void 0 === x && (x = …)
  let node = outermost(assignment)
  let up = parentOf(node)
  while (up?.type === 'ExpressionStatement' || up?.type === 'BlockStatement') [node, up] = [up, parentOf(up)]
  if (up?.type === 'IfStatement') return up.consequent === node && isMissingTest(up.test, write.name)
  return up?.type === 'LogicalExpression' && up.operator === '&&' && isMissingTest(up.left, write.name)
}

/** `try { value = cradle.name } catch {}`, which is how awilix apps read an optional name. */
export function isTried(read: AnyNode): boolean {
  const up = parentOf(read)
  const statement = up?.type === 'AssignmentExpression' ? parentOf(up) : up
  const block =
    statement && /^(Return|Expression)Statement$/.test(statement.type) ? parentOf(statement) : undefined
  const attempt = block?.type === 'BlockStatement' && block.body.length === 1 ? parentOf(block) : undefined
  return attempt?.type === 'TryStatement' && attempt.block === block && Boolean(attempt.handler)
}

/** Whether a default is a value of its own, rather than a stand-in for "no dependencies". */
export function isFallback(node: AnyNode): boolean {
  const value = lastOf(node)
  return !isEmptyObject(value) && !isNullish(value)
}

/** Whether a test compares something with `undefined`, as that of a lowered default does. */
export function testsForUndefined(test: AnyNode): boolean {
  if (test.type === 'LogicalExpression') return testsForUndefined(test.left) || testsForUndefined(test.right)
  return test.type === 'BinaryExpression' && (isNullish(test.left) || isNullish(test.right))
}

function isMissingTest(test: AnyNode, name: string): boolean {
  if (test.type === 'UnaryExpression') return test.operator === '!' && isNamed(test.argument, name)
  if (test.type !== 'BinaryExpression' || !test.operator.startsWith('==')) return false
  const sides = [test.left, test.right]
  return sides.some(isNullish) && sides.some((side) => isNamed(side, name))
}

const nextRead = (write: Identifier, variables: Variables) =>
  variables.of(write)?.reads.find((read) => read.start > write.start)

/** Whether the node is the tested value of `value === void 0 ? fallback : temporary`, or of its inverse. */
function isReplacedAt(value: AnyNode | undefined, temporary: string): boolean {
  const comparison = value && parentOf(value)
  if (comparison?.type !== 'BinaryExpression' || !/^[=!]=/.test(comparison.operator)) return false
  if (!isNullish(comparison.left) && !isNullish(comparison.right)) return false
  let test = outermost(comparison)
  let up = parentOf(test)
  while (up?.type === 'LogicalExpression') {
    test = outermost(up)
    up = parentOf(test)
  }
  if (up?.type !== 'ConditionalExpression' || up.test !== test) return false
  return isNamed(lastOf(comparison.operator.startsWith('=') ? up.alternate : up.consequent), temporary)
}
