import { quote, type Report } from '../../errors.js'
import { parametersOf } from '../../reader/index.js'
import { sourceOf } from '../../registration/is-class.js'
import { classOrFunctionOf, readingOf } from '../edges.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'

const CLASS_HEAD = String.raw`class\s*[\w$]*\s*`
const CONSTRUCTOR_HEAD = String.raw`constructor\s*\(([\w$]+)\)\s*`
const COPIES_PARAMETER = String.raw`Object\.assign\(this,\s*\1\);?`
/** A class that is nothing but the copy. One with a field, a method or a base may work without it. */
const ONLY_COPIES = new RegExp(
  String.raw`^${CLASS_HEAD}\{\s*${CONSTRUCTOR_HEAD}\{\s*${COPIES_PARAMETER}\s*\}\s*\}$`,
)

/** A copy of the dependencies holds only the names that are known, and any other is `undefined` in it. */
export function copies(graph: Graph, nodes: readonly Node[]): Report {
  const found: Report = { errors: [], warnings: [] }
  for (const node of nodes) {
    const reading = node.doubt && readingOf(node, graph.containers)
    const target = classOrFunctionOf(node)?.target
    if (!reading || !target || !(node.isPlain ? reading.doubt === 'rest' : reading.losesCopy)) continue
    // With a default, the parameter is a class's own options, and it does without them.
    if (!node.isPlain && node.recipe.kind === 'class' && parametersOf(target)[0]?.hasDefault) continue
    const names = node.edges.flatMap(({ name }) => (typeof name === 'string' ? [quote(name)] : []))
    const effect = node.isPlain
      ? ', which makes awilix resolve every registration, this one included. Destructure the names that it needs.'
      : ` for code whose reads cannot be seen, and the copy holds ${names.length > 0 ? `only ${names.join(', ')}` : 'nothing'}. ` +
        "Pass on the object itself, or list the names in the option 'needs'."
    const neverWorks = names.length === 0 && !node.isPlain && ONLY_COPIES.test(sourceOf(target))
    found[neverWorks ? 'errors' : 'warnings'].push({
      code: 'SW_COPIED',
      path: [String(node.name)],
      message: `${quote(node.label)} copies its dependencies${effect}`,
    })
  }
  return found
}
