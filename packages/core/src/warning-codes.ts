/** Warnings that mean broken wiring, which `strict` turns into errors. */
export const strictCodes = [
  // These two are errors already, unless the program may work in spite of them.
  'SW_MISSING',
  'SW_CAPTIVE',
  'SW_UNUSED_WITH',
  'SW_PARAMETERS',
  'SW_EMPTY_COPY',
  'SW_DEFAULT_DISPOSER',
] as const

/** Faults that `verify` reports as warnings. Each can be silenced or raised with `withChecks`. */
export const warningCodes = [
  'SW_OVER_INJECTION',
  'SW_SERVICE_LOCATOR',
  'SW_TORN_SINGLETON',
  'SW_UNVERIFIED',
  ...strictCodes,
] as const

export type WarningCode = (typeof warningCodes)[number]
