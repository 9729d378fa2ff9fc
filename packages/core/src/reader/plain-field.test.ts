// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { scanField } from './plain-field.js'
import { parseAndRead } from './read-field.js'

const statements = [
  'this.d.a.find(id)',
  'await this.d.b?.find()',
  'use(1, this.d.c)',
  'use(this.d.c ?? 1)',
  'const { e, f: renamed } = this.d',
  'const { g = 1 } = this.d',
  'const { h } = this.d.i',
  'const { j } = this.d\n.k',
  'if (id) { this.d.l(this.dd.no.x, other.d.no.x) }',
  'use("this.d.no.x", \'}\')',
  'use(`this.d.no.x ${this.d.m.x} \\${this.d.no.x}`)',
  'use(`${`${this.d.n.x}`}`)',
  'use(/this.d.no.x/)',
  "use(id, /[/}']\\/ this.d.no.x/g, this.d.a.x / 2)",
  'this.d.a.delete(id)',
  'delete this.d.b.x',
  'delete(this.d.b)',
  'use(id / this.d.o.x / 2)',
  'return / this.d.no.x /',
  '/* this.d.no.x */ // this.d.no.x {',
  'use({ own() { this.d.no.x } })',
  'use({ id, async own(a = f()) { this.d.no.x } })',
  'use(function () { this.d.p.x })',
  'const one = this.d.x; one.find()',
  'const two = this.d.y; use(two === undefined ? 1 : two)',
  'const three = this.d.z\n?? 1',
  'return this.d.z',
  'use(this.d)',
  'this.d = other',
  'this.d.q = 1',
  '[this.d.r, id] = list',
  'const self = this; self.d.s.x',
  'use(this.run.bind(this))',
]
const body = fc.uniqueArray(fc.constantFrom(...statements), { maxLength: 3 }).map((list) => list.join('\n;'))
const member = fc.oneof(
  { weight: 4, arbitrary: body.map((code) => `async run(id, { limit = 1 } = {}) { ${code}\n}`) },
  body.map((code) => `handle = async (id) => { ${code}\n};`),
  fc.constantFrom(
    'd;',
    'd = 1;',
    'list = [];',
    'x = this.d.t.x;',
    'y = { y: this.d.u.x };',
    'static z() { this.d.no.x }',
    'static of(id) { return id }',
    'static { this.d = other; }',
    'static n = 1;',
    'static o = { a: 1, b: this.d.no.x };',
    'static p = { a: {} }.a || use(this.d.no.x);',
    'delete(id) { this.d.a.x() }',
  ),
  fc.constantFrom('z = new Map();', 'w = f(this.d.v.x);'),
)
const constructors = [
  '',
  'constructor(d) { this.d = d }',
  'constructor(d, { o } = {}) { this.d = d; this.d.w.x() }',
]
const classes = fc
  .tuple(
    fc.array(member, { maxLength: 2 }),
    fc.constantFrom(...constructors),
    fc.array(member, { maxLength: 2 }),
  )
  .map((parts) => `class A { ${parts.flat().join('\n')} }`)

test('where the scan answers, it says what the parser says', () => {
  const brief = (uses) => uses.map(({ name, optional, moment }) => [name, optional, moment === 'always'])
  let answered = 0
  for (const text of fc.sample(classes, { seed: 1, numRuns: 6000 })) {
    const scanned = scanField(text, 'd')
    if (!scanned) continue
    answered += Math.min(1, scanned.uses.length)
    const { uses, written, doubt } = parseAndRead({ text, form: 'class', isInherited: false }, 'd')
    const writes = written.filter((key) => key === 'd').length
    expect([brief(scanned.uses), scanned.writes, undefined], text).toEqual([brief(uses), writes, doubt])
  }
  expect(answered).toBeGreaterThan(50)
})
