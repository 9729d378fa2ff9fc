import fc from 'fast-check'

// Few names, so that shadowing, sharing and cycles are common. The last is never registered.
export const NAMES = ['a', 'b', 'c', 'd', 'e', 'f', 'ghost']

const name = fc.constantFrom(...NAMES)
const registered = fc.constantFrom(...NAMES.slice(0, -1))
const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary: value, weight: 1 })
const flag = (oneIn: number) => sometimes(fc.constant(true), oneIn)

function registration(needed: fc.Arbitrary<string>) {
  const built = fc.record({
    kind: fc.constantFrom('function', 'class'),
    lifetime: fc.constantFrom('SINGLETON', 'SCOPED', 'TRANSIENT'),
    needs: fc.array(fc.record({ name: needed, optional: flag(6) }), { maxLength: 3 }),
    injectionMode: sometimes(fc.constantFrom('PROXY', 'CLASSIC'), 5),
    throws: sometimes(fc.constantFrom('once', 'always'), 10),
    injects: sometimes(name, 8),
    isLeakSafe: flag(8),
  })
  return fc.oneof(
    { arbitrary: built, weight: 8 },
    { arbitrary: fc.record({ kind: fc.constant('value') }), weight: 2 },
    { arbitrary: fc.record({ kind: fc.constant('alias'), target: needed }), weight: 1 },
  )
}

/** Mostly needs earlier names, or nearly every graph would be one big cycle. */
function registrationAt(index: number) {
  if (index === 0) return registration(name).map((spec) => ({ ...spec, needs: [] }))
  const earlier = fc.constantFrom(...NAMES.slice(0, index))
  return registration(fc.oneof({ arbitrary: earlier, weight: 12 }, { arbitrary: name, weight: 1 }))
}

const named = fc.oneof(
  ...NAMES.slice(0, -1).map((key, index) =>
    fc.record({ name: fc.constant(key), spec: registrationAt(index) }),
  ),
)

// `at` picks a scope, or an instance for a late read, from those that exist by then.
const at = fc.nat(11)
const step = (weight: number, action: string, fields = {}) => ({
  arbitrary: fc.record({ action: fc.constant(action), at, ...fields }),
  weight,
})

export const scenarios = fc.record({
  strict: fc.boolean(),
  injectionMode: fc.constantFrom('PROXY', 'CLASSIC'),
  graph: fc.tuple(...NAMES.slice(0, -1).map((_, index) => registrationAt(index))),
  steps: fc.array(
    fc.oneof(
      step(8, 'resolve', { name: registered }),
      step(2, 'resolve', { name, allowUnregistered: flag(2) }),
      step(3, 'readCradle', { name }),
      step(5, 'readLate', { name }),
      step(2, 'resolveOnContainer', { name }),
      step(3, 'register', { entry: named }),
      step(1, 'registerOnContainer', { entry: named }),
      step(1, 'build', { entry: named }),
      step(1, 'list'),
      step(2, 'open'),
      step(2, 'nest'),
      step(1, 'dispose'),
    ),
    { minLength: 5, maxLength: 30, size: 'max' },
  ),
})
