// The suites that load a server over loopback.
import { compare } from '../harness/compare.js'
import { figure, overall, pairedRatio, perCpuSecond, perSecond } from '../harness/statistics.js'
import { decimal, percent, ratio, spread, whole } from '../report/format.js'

// A server with more idle time than this was waiting for the generator, or for its core.
const SATURATED = 0.95

function subjectsOf(framework, peers) {
  const hand = { module: `${framework}/by-hand` }
  const control = { ...hand }
  const scopewire = { module: `${framework}/scopewire` }
  const variant = (program, name) => ({ ...program, options: { variant: name }, commits: true })
  const shown = { charted: true, ours: true }
  const quote = (id, label, program, more) => ({
    id,
    label,
    program,
    path: '/quote',
    baseline: 'hand',
    ...more,
  })
  const empty = (id, label, program) => ({ id, label, program, path: '/empty', baseline: 'empty-hand' })
  return [
    quote('tx-hand', 'Transaction, by hand', variant(hand, 'transaction'), { baseline: 'tx-hand' }),
    quote('tx', 'Transaction, Scopewire', variant(scopewire, 'transaction'), {
      baseline: 'tx-hand',
      ...shown,
    }),
    quote('provider-hand', 'With AsyncLocalStorage, by hand', variant(hand, 'provider'), {
      baseline: 'provider-hand',
    }),
    quote('provider', 'With a `provider`, Scopewire', variant(scopewire, 'provider'), {
      baseline: 'provider-hand',
      ...shown,
    }),
    quote('hand', 'Sync graph, by hand', hand),
    quote('control', 'Sync graph, by hand again (control)', control),
    quote('scopewire', 'Sync graph, Scopewire', scopewire, shown),
    ...peers.map(([id, label]) =>
      quote(id, `Sync graph, ${label}`, { module: `${framework}/${id}` }, { charted: true, coarse: true }),
    ),
    empty('empty-hand', 'Empty route, no container', hand),
    ...(framework === 'fastify'
      ? [
          empty('empty-hook', 'Empty route, a hook and a `close` listener that do nothing', {
            ...hand,
            options: { hooked: true },
          }),
        ]
      : []),
    empty('empty-scopewire', 'Empty route, Scopewire', scopewire),
  ]
}

const inspect = async (running, { path }) => ({ allocated: await running.allocatedPerRequest(path) })

const targetsOn = (title) => [
  {
    name: `${title}: a request with a transaction, share of the same awaits by hand`,
    pair: ['tx', 'tx-hand'],
  },
  {
    name: `${title}: the same with a \`provider\`, share of AsyncLocalStorage by hand`,
    pair: ['provider', 'provider-hand'],
  },
  {
    name: `${title}: a synchronous graph, share of wiring by hand`,
    pair: ['scopewire', 'hand'],
  },
]

function suite({ id, title, subjects, targets, plan, needsDatabase = false }) {
  return {
    id,
    title,
    plan,
    subjects,
    needsDatabase,
    async measure(machine, chosen, chosenPlan) {
      const results = await compare(machine, chosen, chosenPlan, inspect)
      const share = (a, b, measure = perSecond) => pairedRatio(results.get(a), results.get(b), measure)
      const busy = (subject) => overall(results.get(subject.id), 'cpuSeconds', 'seconds')
      const rows = chosen.map((subject) => {
        const result = results.get(subject.id)
        return [
          subject.label,
          spread(figure(result, perSecond), whole),
          ...[perSecond, perCpuSecond].map((measure) =>
            subject.id === subject.baseline
              ? ''
              : spread(share(subject.id, subject.baseline, measure), ratio),
          ),
          decimal(overall(result, 'cpuSeconds', 'requests') * 1e6, 1),
          whole(result.allocated),
          percent(busy(subject)),
        ]
      })
      const bars = chosen
        .filter(({ charted }) => charted)
        .map((subject) => ({ ...subject, ...share(subject.id, subject.baseline) }))
      return {
        head: [
          '',
          'Requests/s',
          'Share',
          'Share by CPU time',
          'Mean CPU µs',
          'Bytes allocated',
          'Server busy',
        ],
        rows,
        warning:
          !needsDatabase &&
          chosen.some((subject) => busy(subject) < SATURATED) &&
          `A server was under ${percent(SATURATED)} busy: the generator or another program held it back.`,
        targets: targets
          .filter(({ pair }) => pair.every((member) => results.has(member)))
          .map((target) => ({ ...target, measured: share(...target.pair) })),
        chart: bars.length > 0 && {
          unit: 'share of the requests/s of the same work by hand',
          format: (value) => decimal(value, 2),
          bars,
        },
      }
    },
  }
}

export const fastify = suite({
  id: 'fastify',
  title: 'Fastify',
  subjects: subjectsOf('fastify', [
    ['awilix', '@fastify/awilix'],
    ['nest', 'NestJS'],
  ]),
  targets: targetsOn('Fastify'),
  plan: { sets: 7, rounds: 16, turnMs: 8, warmUpRequests: 20_000 },
})

export const express = suite({
  id: 'express',
  title: 'Express',
  subjects: subjectsOf('express', [['awilix', 'awilix-express']]),
  targets: targetsOn('Express'),
  plan: { sets: 7, rounds: 12, turnMs: 8, warmUpRequests: 12_000 },
})

const stored = (id, label, module) => ({
  id,
  label,
  program: { module },
  path: '/stored',
  baseline: 'pg-hand',
})

export const postgres = suite({
  id: 'postgres',
  title: 'Fastify on PostgreSQL',
  needsDatabase: true,
  subjects: [
    stored('pg-hand', 'BEGIN and COMMIT by hand', 'fastify/pg-by-hand'),
    stored('pg-control', 'By hand again (control)', 'fastify/pg-by-hand'),
    stored('pg', '`scopewire/pg`', 'fastify/pg'),
  ],
  targets: [
    {
      name: '`scopewire/pg` on PostgreSQL, share of BEGIN and COMMIT by hand',
      pair: ['pg', 'pg-hand'],
    },
  ],
  plan: { sets: 5, rounds: 10, turnMs: 40, warmUpRequests: 12_000 },
})
