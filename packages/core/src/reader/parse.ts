import { type AnyNode, type ClassExpression, type Options, Parser } from 'acorn'
import { type FunctionNode, isFunction } from './syntax.js'

// A function's text is cut from its module and class, so what they allowed must be allowed here.
const options: Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
}

/** The methods of acorn's parser that a plugin builds on; its typings leave them out. */
const Extensible = Parser as unknown as new (
  options: Options,
  source: string,
) => {
  nextToken(): void
  parseExpression(): AnyNode
  parseClassElement(allowsSuperCall: boolean): AnyNode | null
}

/** Stops at the outer class's constructor: the methods after it are most of the text. */
class ConstructorParser extends Extensible {
  found: FunctionNode | undefined
  #depth = 0

  override parseClassElement(allowsSuperCall: boolean): AnyNode | null {
    this.#depth++
    const element = super.parseClassElement(allowsSuperCall)
    if (--this.#depth === 0 && element?.type === 'MethodDefinition' && element.kind === 'constructor') {
      this.found = element.value
      throw this
    }
    return element
  }
}

const constructorOf = (node: ClassExpression): FunctionNode | undefined =>
  node.body.body.flatMap((member) =>
    'kind' in member && member.kind === 'constructor' ? member.value : [],
  )[0]

/** A class's own constructor, if it has one. Throws when the source does not parse. */
export function parseConstructor(source: string): FunctionNode | undefined {
  // An escape can spell the word.
  if (!source.includes('constructor') && !source.includes('\\')) return undefined
  // A class written inside the `extends` clause would be taken for the outer one.
  if (/\bextends\b/.test(source) && !/^class\s+([\w$]+\s+)?extends\s+(?!class\b)[\w$.]+\s*\{/.test(source)) {
    return constructorOf(parseClass(source))
  }
  const parser = new ConstructorParser(options, source)
  try {
    parser.nextToken()
    parser.parseExpression()
  } catch (thrown) {
    if (thrown !== parser) throw thrown
  }
  return parser.found
}

/** Throws when the source does not parse. */
export const parseClass = (source: string) => Parser.parseExpressionAt(source, 0, options) as ClassExpression

/** A function, arrow, method or accessor. Throws when the source does not parse. */
export function parseFunction(source: string): FunctionNode {
  const plain = attempt(source)
  if (isFunction(plain)) return plain

  const object = attempt(`{${source.replace(/^((?:async|get|set)?[\s*]*)#/, '$1_')}}`)
  const method = object?.type === 'ObjectExpression' ? object.properties[0] : undefined
  if (method?.type === 'Property' && isFunction(method.value)) return method.value

  // An arrow that mentions `new.target` parses only inside a function.
  const outer = attempt(`function(){return ${source}}`)
  const statement = outer?.type === 'FunctionExpression' ? outer.body.body[0] : undefined
  const arrow = statement?.type === 'ReturnStatement' ? statement.argument : undefined
  if (arrow?.type === 'ArrowFunctionExpression') return arrow
  throw new SyntaxError('Not the source of a function')
}

function attempt(source: string): AnyNode | undefined {
  try {
    return Parser.parseExpressionAt(source, 0, options)
  } catch {
    return undefined
  }
}
