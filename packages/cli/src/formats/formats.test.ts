import { describe, expect, test } from 'vitest'
import { project, rootOf } from '../../test/project.js'

async function graph(registrations, ...args) {
  const { code, stdout, stderr } = await project({ 'root.js': rootOf(registrations) }).run(
    'graph',
    'root.js',
    ...args,
  )
  expect([code, stderr]).toEqual([0, ''])
  return stdout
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

  test.each([
    ['many nodes', 401, '[]'],
    ['many long edges', 200, "i > 1 ? ['s0', 's' + (i - 1)] : []"],
  ])('refuses a graph too large to lay out: %s', async (_title, length, needs) => {
    const source = rootOf(`Object.fromEntries(Array.from({ length: ${length} }, (_, i) =>
      ['s' + i, scoped(() => i, { needs: ${needs} })]))`)
    const result = await project({ 'root.js': source }).run('graph', 'root.js', '--format', 'svg')
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('--focus') })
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
