import { asValue, createContainer } from 'awilix'
import { compose, factory, scoped, singleton } from 'scopewire'
import { asClass } from 'scopewire/awilix'
import { expect, test } from 'vitest'

const services = { db: asValue({}), logger: asValue({}), e: asValue(1) }
const verify = (orders, ...more) => compose(services, { orders }, ...more).verify()
const evaluate = (source) => new Function(`return ${source}`)()

class Two {
  constructor(db, logger) {
    this.db = db
    this.logger = logger
  }
}

test.each([
  ['a class that stores them', Two, 'Two'],
  ['a subclass', class Heir extends Two {}, 'Heir'],
  [
    'a minified class',
    evaluate('class M{constructor(e,t){this.db=e,this.logger=t}f(){this.db.query()}}'),
    'M',
  ],
  [
    'a parameter named otherwise',
    evaluate('class L{constructor(db,log){this.db=db}f(){this.db.query()}}'),
    'L',
  ],
  ['a function that uses them', evaluate('function make(db, logger) { logger.info(db.query()) }'), 'make'],
])('several positional services are one error, with the line to paste: %s', (_, target, name) => {
  const message = expect.stringContaining(`scoped(${name}, { args: ['db', 'logger'] })`)
  for (const more of [{}, createContainer()]) {
    expect(verify(scoped(target), more).errors).toMatchObject([{ code: 'SW_MISSING', message }])
  }
})

test.each([
  'class { constructor(db, log) { this.db = db; this.log = log } f() { this.log.info() } }',
  'class { #a; #b; constructor(e, t) { this.#a = e; this.#b = t } f() { this.#a.query(this.#b.level) } }',
])('a second parameter that is used can never work: %s', (source) => {
  expect(verify(scoped(evaluate(source))).errors).toMatchObject([
    { message: expect.stringContaining('args') },
  ])
})

test('separate parameters that name no service are a warning', () => {
  const { errors, warnings } = verify(scoped((host, port) => ({ host, port })))
  expect([errors, warnings[0].code]).toEqual([[], 'SW_PARAMETERS'])
  expect(warnings[0].message).toContain("{ args: ['host', 'port'] }")
})

test('one positional service is named in the error or warning that it causes', () => {
  const advice = "{ args: ['db'] }"
  expect(verify(scoped((db) => db.query())).errors[0].message).toContain(advice)
  const { errors, warnings } = verify(scoped((db) => ({ db })))
  expect([errors, warnings[0].message]).toEqual([[], expect.stringContaining(advice)])
})

test('an awilix resolver in PROXY mode is told of CLASSIC mode', () => {
  expect(verify(asClass(Two)).errors[0].message).toContain('.classic()')
  expect(verify(asClass(Two).classic())).toEqual({ errors: [], warnings: [] })
})

test.each([
  ['run-time arguments', factory((deps, logger) => ({ deps, logger }))],
  ['an optional second parameter', scoped((deps, logger) => [deps.db, logger])],
  ['a target with needs', scoped(Two, { needs: ['db'] })],
  ['a target with args', scoped(Two, { args: ['db', 'logger'] })],
  ['native code', scoped(Two.bind(null))],
])('%s: not taken for positional services', (_, registration) => {
  const { errors, warnings } = verify(registration)
  expect(errors).toEqual([])
  expect(JSON.stringify(warnings)).not.toContain('one object')
})

test('args are verified like any other names', () => {
  const { errors } = compose({ db: scoped(() => 1), two: singleton(Two, { args: ['db', 'loger'] }) }).verify()
  expect(errors.map(({ code, path }) => `${code} ${path}`)).toEqual([
    'SW_MISSING two,loger',
    'SW_CAPTIVE two,db',
  ])
  expect(() => scoped(Two, { args: ['db'], needs: ['db'] })).toThrow("'args' or 'needs', not both")
  expect(() => scoped(Two, { args: 'db' })).toThrow('an array of names')
})
