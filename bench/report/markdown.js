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
const applies = ({ onlyOn }, { major }) => onlyOn === undefined || onlyOn === major

export const misses = (target, machine) => applies(target, machine) && !meets(target, target.measured.median)
export const measuredOf = ({ measured }) => spread(measured, (value) => (value === 0 ? '0' : ratio(value)))
export const limitOf = ({ atLeast, atMost, onlyOn }) =>
  `${atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`}${onlyOn ? ` on Node ${onlyOn}` : ''}`

function verdict(target, machine) {
  if (!applies(target, machine)) return ''
  const { median, low = median, high = median } = target.measured
  const isClose = meets(target, low) !== meets(target, high)
  return `${misses(target, machine) ? '**missed**' : 'met'}${isClose ? ', within the spread' : ''}`
}

export function targetsSection(reports, machine) {
  const rows = reports
    .flatMap((report) => report.targets)
    .map((target) => [target.name, limitOf(target), measuredOf(target), verdict(target, machine)])
  return rows.length > 0 ? `### Targets\n\n${table(['', 'Target', 'Measured', 'Result'], rows)}` : ''
}
