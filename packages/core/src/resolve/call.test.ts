import { asValue } from 'awilix'
import { beforeEach, expect, test } from 'vitest'
import { alias, compose, scoped } from '../index.js'
import { generation } from './generate.js'

const { afterBuilds } = generation
beforeEach(() => {
  generation.afterBuilds = 0
  return () => {
    generation.afterBuilds = afterBuilds
  }
})

test.each([
  'a"b',
  "a'b",
  'a\\',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a name that would run if it entered a template
  '`${boom()}`',
  '*/ boom() /*',
  'a\nb\u2028',
  '": boom(), "',
  'constructor',
  '0',
  '',
])('the name %j stays a name', async (name) => {
  const root = compose({
    [name]: scoped(() => 'value'),
    [`${name}!`]: alias(name),
    listed: scoped((value) => value, { args: [name] }),
  })
  const scope = root.createScope()
  expect([scope.resolve(`${name}!`), scope.resolve('listed')]).toEqual(['value', 'value'])
})

test('a symbol is a name', () => {
  const name = Symbol('"')
  expect(
    compose({ [name]: asValue(1), same: alias(name) })
      .createScope()
      .resolve('same'),
  ).toBe(1)
})

test('a factory is called without a receiver, and a stack trace names the class', async () => {
  class Broken {
    constructor() {
      throw new Error('broken')
    }
  }
  const root = compose({
    receiver: scoped(function () {
      return [this]
    }),
    broken: scoped(Broken),
  })
  expect(await root.run({}, ({ receiver }) => receiver)).toEqual([undefined])
  await expect(root.run({}, ({ broken }) => broken)).rejects.toHaveProperty(
    'stack',
    expect.stringContaining('new Broken'),
  )
})
