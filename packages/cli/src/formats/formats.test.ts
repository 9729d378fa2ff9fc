import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { main } from '../../dist/main.js'
import { project, rootOf } from '../../test/project.js'

async function graph(registrations, ...args) {
  const { cwd } = project({ 'root.js': rootOf(registrations) })
  // In this process, which saves starting one. bin.test.ts runs the command itself.
  const { output, exitCode } = await main(['graph', join(cwd, 'root.js'), ...args])
  expect(exitCode).toBe(0)
  return output
}

const shop = `{
  pool: singleton(() => 1),
  tx: scoped(({ pool }) => 1),
  mail: lazy(transient(class Mailer { constructor({ smtp }) {} })),
  orders: scoped(({ tx, mail, metrics = 0 }) => 1),
  users: scoped(({ tx }) => 1),
}`

describe('tree', () => {
  test('is the default, and lists what a service needs once', async () => {
    expect((await graph(shop)).split('\n').slice(0, 11)).toEqual([
      'orders [scoped]',
      '├─ tx [scoped]',
      '│  └─ pool [singleton]',
      '├─ mail [transient, lazy]',
      '│  └─ mail/service [transient, Mailer] deferred ✗',
      '│     └─ smtp [not registered] ✗',
      '└─ metrics [not registered] optional',
      'users [scoped]',
      '└─ tx [scoped] (see above)',
      '',
      'error SW_MISSING: mail -> smtp',
    ])
  })

  test('shows a cycle that nothing leads to', async () => {
    const tree = await graph('{ a: scoped(({ b }) => 1), b: scoped(({ a }) => 1) }')
    expect(tree).toContain('a [scoped] ✗\n└─ b [scoped] ✗\n   └─ a [scoped] ✗ (cycle)\n')
  })

  test('stays linear on a deep ladder of diamonds', async () => {
    const tree = await graph(`Object.fromEntries(Array.from({ length: 10000 }, (_, i) =>
      ['s' + i, scoped(() => i, { needs: [i + 1, i + 2].filter((n) => n < 10000).map((n) => 's' + n) })]))`)
    const lines = tree.split('\n')
    expect(new Set(tree.match(/s\d+/g)).size).toBe(10_000)
    expect(lines.filter((line) => line.includes('─ '))).toHaveLength(19_997)
    expect(lines.every((line) => line.length < 100)).toBe(true)
  })
})

test.each([
  ['svg', /<title>vague: [^<]*<\/title><rect [^>]*stroke-dasharray/, />unverified<\/text>/],
  ['dot', /"vague.*dashed/, /dashed/],
  ['mermaid', /class n1 unverified\n/, /classDef unverified stroke-dasharray/],
])('%s gives an unverified service, and no other, a dashed outline', async (format, outline, explanation) => {
  const picture = await graph(
    '{ db: scoped(() => 1), vague: asFunction(({ db }) => db) }',
    '--format',
    format,
  )
  expect(picture).toMatch(outline)
  expect(picture).toMatch(explanation)
  expect(await graph('{ db: scoped(() => 1) }', '--format', format)).not.toMatch(explanation)
})

test('--focus keeps what a service needs and what needs it, with their faults only', async () => {
  const { nodes, edges, errors } = JSON.parse(await graph(shop, '--focus', 'tx', '--format', 'json'))
  expect(nodes.map(({ id }) => id)).toEqual(['pool', 'tx', 'orders', 'users'])
  expect(edges.map(({ from, to }) => `${from}>${to}`)).toEqual(['tx>pool', 'orders>tx', 'users>tx'])
  expect(errors).toEqual([])
  expect(await graph(shop, '--focus', 'smtp')).toMatch(/^orders.*smtp.*SW_MISSING/s)
})

test('mermaid and dot mark deferred edges and faults', async () => {
  const mermaid = await graph(shop, '--format', 'mermaid')
  expect(mermaid).toContain('n0["pool<br/>singleton"]:::singleton')
  expect(mermaid).toContain('n2 -.-> n5')
  expect(mermaid).toContain('linkStyle 1,6 stroke:#cf222e')
  expect(await graph(shop, '--format', 'dot')).toContain(
    'n2 -> n5 [style=dashed, color="#cf222e", penwidth=2]',
  )
})

describe('svg', () => {
  test('colours lifetimes as its legend does, dashes deferred edges and draws faults in red', async () => {
    const [picture, legend] = (await graph(shop, '--format', 'svg')).split('\n</g>\n')
    const fills = Object.entries({ pool: 'singleton', tx: 'scoped', mail: 'transient', smtp: 'fault' }).map(
      ([name, word]) => {
        const fill = picture.match(new RegExp(`<title>${name}:.*? (fill="#\\w+")`))[1]
        expect(legend).toMatch(new RegExp(`${fill}.*>${word}<`))
        return fill
      },
    )
    expect(new Set(fills).size).toBe(4)
    expect(picture.match(/stroke-dasharray/g)).toHaveLength(1)
    expect(picture.match(/<path [^>]*fill="none" stroke="#cf222e"/g)).toHaveLength(2)
  })

  test.each(['{}', '{ a: scoped(({ a }) => 1) }', '{ a: scoped(({ b }) => 1), b: scoped(({ a }) => 1) }'])(
    'has sound coordinates for %s',
    async (registrations) => {
      const svg = await graph(registrations, '--format', 'svg')
      expect(svg).toMatch(/^<svg [^>]*viewBox="0 0 \d+ \d+"/)
      expect(svg).not.toMatch(/NaN|Infinity|undefined/)
    },
  )

  const generated = (length, name, needs) =>
    rootOf(`Object.fromEntries(Array.from({ length: ${length} }, (_, i) =>
      [${name} + i, scoped(() => i, { needs: (${needs}).map((n) => ${name} + n) })]))`)

  test.each([
    ['a shop of 150 services', "export { root } from '../../test/large-root.js'"],
    ['a deep chain on a hub', generated(500, "'s'", 'i > 1 ? [0, i - 1] : []')],
    ['a ring', generated(30, "'s'", '[(i + 1) % 30]')],
    ['services that all need each other', generated(8, "'s'", '[0, 1, 2, 3, 4, 5, 6, 7]')],
    ['long, wide names', generated(14, "'注文'.repeat(40)", '[i - 1, 0].filter((n) => n >= 0 && n < i)')],
  ])('fits a page, and shows each service once and every edge, for %s', async (_title, source) => {
    const { run } = project({ 'root.js': source })
    const { nodes, edges } = JSON.parse((await run('graph', 'root.js', '--format', 'json')).stdout)
    const svg = (await run('graph', 'root.js', '--format', 'svg')).stdout
    const numbers = (pattern) => [...svg.matchAll(pattern)].map((match) => match.slice(1).map(Number))
    const [[width, height]] = numbers(/viewBox="0 0 (\d+) (\d+)"/g)
    expect(width).toBeLessThanOrEqual(850)
    expect(Math.min(...numbers(/font-size="(\d+)"/g).flat())).toBeGreaterThanOrEqual(11)

    const shapes = numbers(/<rect x="(\d+)" y="(\d+)" width="(\d+)" height="(\d+)"/g)
    expect(shapes.length).toBeGreaterThanOrEqual(nodes.length)
    const overlaps = ([x, y, w, h], [X, Y, W, H]) => x < X + W && X < x + w && y < Y + H && Y < y + h
    expect(shapes.filter((a) => shapes.some((b) => a !== b && overlaps(a, b)))).toEqual([])
    expect(shapes.filter(([x, y, w, h]) => x + w > width - 40 || y + h > height - 60)).toEqual([])

    // Reads the picture as a person would: a box belongs to the last one that is indented less.
    const rows = []
    const drawn = []
    for (const [, kind, name, x] of svg.matchAll(/<(g|a) [^>]*><title>([^:<]*).*?<rect x="(\d+)"/g)) {
      const consumer = kind === 'a' ? rows.at(-1) : rows.findLast((row) => row.x < Number(x))
      if (consumer) drawn.push(`${consumer.name}>${name}`)
      if (kind === 'g') rows.push({ name, x: Number(x) })
    }
    expect(rows.map(({ name }) => name).sort()).toEqual(nodes.map(({ id }) => id).sort())
    expect(drawn.sort()).toEqual(edges.map(({ from, to }) => `${from}>${to}`).sort())
  })
})

describe('--hide', () => {
  test.each(['tree', 'mermaid', 'dot', 'json', 'svg'])('leaves services out of %s', async (format) => {
    const hubs =
      '{ logger: singleton(() => 1), trx: scoped(() => 1), orders: scoped(({ logger, trx, ids }) => 1), ids: scoped(() => 1) }'
    const output = await graph(hubs, '--format', format, '--hide', 'logger,trx')
    expect(output).not.toMatch(/logger|trx/)
    expect(output).toMatch(/orders.*ids/s)
  })

  test('takes the parts of a pattern too, and keeps every fault', async () => {
    const tree = await graph(shop, '--hide', 'mail', '--hide', 'tx, metrics')
    expect(tree).toMatch(
      /^pool.*\norders.*\nusers.*\n\(3 services hidden\)\n\nerror SW_MISSING: mail -> smtp/,
    )
  })

  test('takes a name that has a comma', async () => {
    const tree = await graph("{ 'a,b': scoped(() => 1), a: scoped(() => 1) }", '--hide', 'a,b')
    expect(tree).toBe('a [scoped]\n(1 service hidden)\n')
  })

  test('stops --focus at a hidden service, but not its faults', async () => {
    const json = await graph(shop, '--focus', 'orders', '--hide', 'tx,mail', '--format', 'json')
    expect(JSON.parse(json)).toMatchObject({
      nodes: [{ id: 'orders' }],
      errors: [{ path: ['mail', 'smtp'] }],
    })
  })
})

describe('a name stays text', () => {
  const name = '<b>&amp;"\\N\n\u001b[2J\u009b\u202e`%%'
  const registrations = `{ [${JSON.stringify(name)}]: scoped(({ gone }) => 1) }`

  test.each([
    ['tree', '<b>&amp;"\\N\\u000a\\u001b[2J\\u009b\\u202e`%% [scoped]'],
    ['svg', '>&#60;b&#62;&#38;amp;&#34;\\N\\u000a\\u001b[2J\\u009b\\u202e`%%</text>'],
    ['dot', 'label="<b>&amp;amp;\\"\\\\N\\\\u000a\\\\u001b[2J\\\\u009b\\\\u202e`%%\\nscoped"'],
    ['mermaid', '["#60;b#62;#38;amp#59;#34;#92;N#92;u000a#92;u001b[2J#92;u009b#92;u202e#96;#37;#37;<br/>'],
    ['json', '"<b>&amp;\\"\\\\N\\n\\u001b[2J\\u009b\\u202e`%%"'],
  ])('in %s', async (format, expected) => {
    const output = await graph(registrations, '--format', format)
    expect(output).toContain(expected)
    expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u)
  })
})
