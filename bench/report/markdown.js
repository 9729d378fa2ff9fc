import { readFileSync } from 'node:fs'
import { ratio, spread, table } from './format.js'

const PEERS = [
  'awilix',
  'inversify',
  'typed-inject',
  'tsyringe',
  'fastify',
  '@fastify/awilix',
  '@nestjs/core',
  'express',
  'awilix-express',
]

function versionOf(name) {
  const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url)
  return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`
}

export function conditions(machine, args) {
  const cores = machine.pinned ? 'subjects and load generator on different cores' : 'cores not pinned'
  return [
    `\`${['pnpm bench', ...args].join(' ')}\` on Node ${machine.version}; ${machine.hardware}; ${cores}.`,
    `With ${PEERS.map(versionOf).join(', ')}.`,
  ].join('\n')
}

export function section({ title, plan, head, rows, warning }) {
  const rounds = plan.rounds ? ` Rounds in each: ${plan.rounds}.` : ''
  const method = plan.sets && `Sets of fresh processes: ${plan.sets}.${rounds}`
  return [`### ${title}`, table(head, rows), method, warning && `**${warning}**`].filter(Boolean).join('\n\n')
}

const meets = ({ atLeast = -Infinity, atMost = Infinity }, value) => value >= atLeast && value <= atMost
export const measuredOf = ({ measured }) => spread(measured, (value) => (value === 0 ? '0' : ratio(value)))

const hasLimit = ({ atLeast, atMost }) => (atLeast ?? atMost) !== undefined
const limitOf = ({ atLeast, atMost }) => (atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`)

function verdict(target) {
  const { median, low = median, high = median } = target.measured
  const isClose = meets(target, low) !== meets(target, high)
  return `${meets(target, median) ? 'met' : '**missed**'}${isClose ? ', within the spread' : ''}`
}

export function targetsSection(reports) {
  const rows = reports
    .flatMap((report) => report.targets)
    .map((each) => [
      each.name,
      measuredOf(each),
      ...(hasLimit(each) ? [limitOf(each), verdict(each)] : ['', '']),
    ])
  return rows.length > 0 ? `### Summary\n\n${table(['', 'Measured', 'Target', 'Result'], rows)}` : ''
}
