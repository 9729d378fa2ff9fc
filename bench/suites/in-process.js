// The suites that need no server.
import { compare } from '../harness/compare.js'
import { figure, nanoseconds, overall, pairedRatio, perSecond } from '../harness/statistics.js'
import { ratio, spread, whole } from '../report/format.js'

const inspect = async (running) => ({
  allocated: await running.allocatedPerRequest(),
  held: await running.bytesPerOpenScope(),
})

/** Each row is compared with the first subject. `targets` gets the results by subject id. */
function suite({ subjects, targets, ...rest }) {
  const [baseline] = subjects
  return {
    ...rest,
    subjects: subjects.map((subject) => ({ ...subject, baseline: baseline.id })),
    plan: { sets: 6, rounds: 8, turnMs: 8, warmUpRequests: 20_000 },
    async measure(machine, chosen, plan) {
      const results = await compare(machine, chosen, plan, inspect)
      const rows = chosen.map(({ id, label }) => {
        const result = results.get(id)
        return [
          label,
          spread(figure(result, nanoseconds), whole),
          id === baseline.id ? '' : spread(pairedRatio(result, results.get(baseline.id), nanoseconds), ratio),
          whole(overall(result, 'cpuSeconds', 'requests') * 1e9),
          whole(result.allocated),
          result.held ? whole(result.held) : '',
        ]
      })
      const bars = chosen.map((subject) => ({ ...subject, ...figure(results.get(subject.id), nanoseconds) }))
      return {
        head: ['', 'ns', 'Time over first row', 'Mean CPU ns', 'Bytes allocated', 'Bytes per open scope'],
        rows,
        targets: targets(results).filter(({ measured }) => measured),
        chart: rest.charted && { unit: 'ns per request, shorter is better', format: whole, bars },
      }
    },
  }
}

const subject = (id, label, module, options, more) => ({
  id,
  label,
  program: { module: `scope/${module}`, options },
  ...more,
})
const peer = (id, label, module, options) => subject(id, label, module, options, { coarse: true })
const ours = (id, label, module, options) => subject(id, label, module, options, { ours: true })

function between(results, id, other, measure) {
  return results.has(id) && results.has(other) && pairedRatio(results.get(id), results.get(other), measure)
}

export const scope = suite({
  id: 'scope',
  title: 'Open, resolve, release',
  charted: true,
  subjects: [
    subject('hand', 'By hand', 'by-hand'),
    ours('scopewire', 'Scopewire', 'scopewire'),
    ours('stored', 'Scopewire, with `this.deps`', 'scopewire', { variant: 'stored' }),
    ours('adopted', 'Scopewire over awilix resolvers', 'scopewire-adopted'),
    peer('inversify', 'inversify', 'inversify'),
    subject('inversify-jit', 'inversify, `jitless: false`', 'inversify', { jitless: false }),
    peer('typed-inject', 'typed-inject', 'typed-inject'),
    peer('tsyringe', 'tsyringe', 'tsyringe'),
    subject('awilix', 'awilix', 'awilix'),
    peer('awilix-classic', 'awilix, CLASSIC mode', 'awilix', { injectionMode: 'CLASSIC' }),
  ],
  targets(results) {
    const speed = (id, other) => between(results, id, other, perSecond)
    return [
      {
        name: "A scope: speed over awilix's",
        measured: speed('scopewire', 'awilix'),
      },
      {
        name: "A scope: speed over inversify's with its JIT",
        measured: speed('scopewire', 'inversify-jit'),
      },
      {
        name: 'Classes with `this.deps`: time over destructuring',
        measured: between(results, 'stored', 'scopewire', nanoseconds),
        atMost: 3,
      },
      {
        name: "Plain awilix resolvers: speed over awilix's own scope",
        measured: speed('adopted', 'awilix'),
      },
    ]
  },
})

function variant(id, label, name, commits = false, more = {}) {
  return {
    id,
    label,
    coarse: true,
    program: { module: 'scope/scopewire-run', options: { variant: name, ...more }, commits },
  }
}

export const features = suite({
  id: 'features',
  title: 'Features, through `root.run`',
  subjects: [
    variant('run', 'Sync graph', 'plain'),
    variant('transaction', 'With a transaction', 'transaction', true),
    variant('provider', 'With a transaction and a `provider`', 'provider', true),
    variant('otel', 'With a transaction, under `instrument`', 'transaction', true, { traced: true }),
  ],
  targets: () => [],
})

const SIZES = [100, 1000, 10_000]

export const size = suite({
  id: 'size',
  title: 'The same request in a larger root',
  subjects: SIZES.map((count) =>
    subject(`${count}`, `${whole(count)} registrations`, 'scopewire-large', { size: count }),
  ),
  targets: (results) =>
    SIZES.slice(1).flatMap((count) => {
      const [large, small] = [results.get(`${count}`), results.get('100')]
      const bytes = (field) => large && { median: large[field] / small[field] }
      const target = (what, measured) => ({
        name: `${whole(count)} registrations over 100: ${what}`,
        measured,
        isDetail: count < SIZES.at(-1) || what === 'bytes allocated',
      })
      return [
        target('time', between(results, `${count}`, '100', nanoseconds)),
        target('bytes allocated', bytes('allocated')),
        target('bytes per open scope', bytes('held')),
      ]
    }),
})
