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

function verdict({
  measured: { median, low = median, high = median },
  atLeast = -Infinity,
  atMost = Infinity,
}) {
  const meets = (value) => value >= atLeast && value <= atMost
  return `${meets(median) ? 'met' : '**missed**'}${meets(low) === meets(high) ? '' : ', within the spread'}`
}

export function targetsSection(reports) {
  const rows = reports
    .flatMap((report) => report.targets)
    .map((target) => [
      target.name,
      'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`,
      spread(target.measured, (value) => (value === 0 ? '0' : ratio(value))),
      verdict(target),
    ])
  return rows.length > 0 ? `### Targets\n\n${table(['', 'Target', 'Measured', 'Result'], rows)}` : ''
}
