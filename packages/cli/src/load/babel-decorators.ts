// For a project without a TypeScript compiler of its own. Babel's legacy decorators, which jiti uses, differ from
// TypeScript's in two ways: a decorated field throws when its class is instantiated, and a decorated member may
// not have a computed name. TypeORM's entities have both. The cases are in typescript.test.ts.

/** The little that is needed of Babel, whose types jiti does not ship. */
interface Member {
  type: string
  key: { name?: string }
  computed?: boolean
  static?: boolean
  decorators?: { expression: object }[] | null
}
interface Babel {
  template: { expression(code: string): (parts: object) => { body: { body: Member[] } } }
  types: {
    cloneNode(node: object): object
    stringLiteral(text: string): object
    arrayExpression(items: object[]): object
  }
}
interface ProgramPath {
  traverse(visitor: { ClassBody(path: { node: { body: Member[] } }): void }): void
}

/** A class with one static block, which applies decorators as TypeScript does: the last one first. */
const APPLY_DECORATORS = `class { static {
  ((target, key, decorators) => {
    const descriptor = decorators.reduceRight(
      (latest, decorator) => decorator(target, key, latest) || latest,
      Object.getOwnPropertyDescriptor(target, key),
    )
    if (descriptor) Object.defineProperty(target, key, descriptor)
  })(%%isStatic%% ? this : this.prototype, %%key%%, %%decorators%%)
} }`

/** A Babel plugin that moves the decorators of fields and of computed members into static blocks. */
export function decorateAsTypeScript({ template, types }: Babel) {
  function staticBlockFor(member: Member): Member[] {
    const { key, computed, decorators } = member
    if (!decorators?.length || !(computed || member.type === 'ClassProperty')) return []
    member.decorators = null
    return template.expression(APPLY_DECORATORS)({
      isStatic: String(member.static === true),
      key: computed || key.name === undefined ? types.cloneNode(key) : types.stringLiteral(key.name),
      decorators: types.arrayExpression(decorators.map(({ expression }) => expression)),
    }).body.body
  }

  return {
    visitor: {
      // From `Program`, so that it runs before Babel's own plugin sees the class.
      Program: (program: ProgramPath) =>
        program.traverse({
          ClassBody: ({ node }) => void node.body.push(...node.body.flatMap(staticBlockFor)),
        }),
    },
  }
}

/**
 * A Babel plugin for a second try. The legacy grammar reads `@Column() [NAME]` as one expression, and the standard
 * grammar does not. The standard one objects to decorated parameters, but parses them if told to carry on.
 */
export const standardDecoratorGrammar = () => ({
  manipulateOptions(_: unknown, parser: { plugins: unknown[]; errorRecovery?: boolean }) {
    parser.plugins = parser.plugins.map((plugin) => (plugin === 'decorators-legacy' ? 'decorators' : plugin))
    parser.errorRecovery = true
  },
})
