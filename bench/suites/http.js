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
  const variant = (name, commits) => ({ ...scopewire, options: { variant: name }, commits })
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
    quote('hand', 'Hand-wired', hand, { charted: true }),
    quote('control', 'Hand-wired again (control)', control),
    quote('scopewire', 'Scopewire', scopewire, { charted: true, ours: true }),
    ...peers.map(([id, label]) =>
      quote(id, label, { module: `${framework}/${id}` }, { charted: true, coarse: true }),
    ),
    quote('provider', 'Scopewire with a `provider`', variant('provider'), { coarse: true }),
    quote('commit', 'Scopewire with an async `commit`', variant('asyncCommit', true), { coarse: true }),
    quote('async', 'Scopewire with an async service', variant('async'), { coarse: true }),
    empty('empty-hand', 'Empty route, no container', hand),
    empty('empty-control', 'Empty route again (control)', control),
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

function suite({ id, title, peers, plan, moreTargets = [] }) {
  const targets = [
    { name: `${title}: share of hand-wired`, pair: ['scopewire', 'hand'], atLeast: 0.95 },
    ...moreTargets,
    {
      name: `${title}: empty route, share of no container`,
      pair: ['empty-scopewire', 'empty-hand'],
      atLeast: 0.97,
    },
  ]
  return {
    id,
    title,
    plan,
    subjects: subjectsOf(id, peers),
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
        .map((subject) => ({ ...subject, ...share(subject.id, 'hand') }))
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
          chosen.some((subject) => busy(subject) < SATURATED) &&
          `A server was under ${percent(SATURATED)} busy: the generator or another program held it back.`,
        targets: targets
          .filter(({ pair }) => pair.every((member) => results.has(member)))
          .map((target) => ({ ...target, measured: share(...target.pair) })),
        chart: {
          unit: "share of hand-wired's requests/s, longer is better",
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
  peers: [
    ['awilix', '@fastify/awilix'],
    ['nest', 'NestJS request scope'],
  ],
  plan: { sets: 7, rounds: 16, turnMs: 8, warmUpRequests: 8000 },
  moreTargets: [{ name: 'Fastify: speed over @fastify/awilix', pair: ['scopewire', 'awilix'], atLeast: 2 }],
})

export const express = suite({
  id: 'express',
  title: 'Express',
  peers: [['awilix', 'awilix-express']],
  plan: { sets: 7, rounds: 12, turnMs: 8, warmUpRequests: 8000 },
})
