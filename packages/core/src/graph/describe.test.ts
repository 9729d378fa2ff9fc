import { asFunction, asValue } from 'awilix'
import { expect, test } from 'vitest'
import { alias, compose, keyed, lazy, scoped, singleton } from '../index.js'

test('graph() gives nodes, parts, edges and faults as plain data', () => {
  class Shipper {
    constructor({ pool, tracer = null }) {
      this.uses = [pool, tracer]
    }
  }
  const graph = compose({
    pool: singleton(async function openPool() {}),
    db: alias('pool'),
    shipper: lazy(scoped(Shipper)),
    payment: keyed({ card: asFunction(() => 1) }),
    report: scoped(({ pool, absent }) => [pool, absent], { with: { pool: asValue(1) } }),
  }).graph()

  expect(JSON.parse(JSON.stringify(graph))).toStrictEqual(graph)
  const known = { async: false, verified: true }
  expect(graph.nodes).toEqual([
    {
      id: 'pool',
      name: 'pool',
      kind: 'function',
      lifetime: 'singleton',
      target: 'openPool',
      ...known,
      async: true,
    },
    { id: 'db', name: 'db', kind: 'alias', lifetime: 'singleton', ...known },
    { id: 'shipper', name: 'shipper', kind: 'lazy', lifetime: 'scoped', ...known },
    { id: 'payment', name: 'payment', kind: 'keyed', lifetime: 'transient', ...known },
    { id: 'report', name: 'report', kind: 'function', lifetime: 'scoped', ...known },
    {
      id: 'shipper/service',
      name: 'shipper',
      kind: 'class',
      lifetime: 'scoped',
      target: 'Shipper',
      partOf: 'shipper',
      ...known,
    },
    {
      id: 'payment[card]',
      name: 'payment',
      kind: 'awilix',
      lifetime: 'transient',
      partOf: 'payment',
      ...known,
      verified: false,
    },
    { id: 'report/pool', name: 'pool', kind: 'value', lifetime: 'singleton', partOf: 'report', ...known },
  ])
  expect(
    graph.edges.map((e) => `${e.from} ${e.deferred ? '~' : '-'}${e.optional ? '?' : '>'} ${e.to}`),
  ).toEqual([
    'db -> pool',
    'shipper ~> shipper/service',
    'payment ~> payment[card]',
    'report -> report/pool',
    'report -> absent',
    'shipper/service -> pool',
    'shipper/service -? tracer',
  ])
  expect(graph.errors).toMatchObject([{ code: 'SW_MISSING', path: ['report', 'absent'] }])
})
