/** Warnings that mean broken wiring, which `strict` turns into errors. */
export const strictCodes = [
  // Most of these are errors already where the wiring can never work.
  'SW_MISSING',
  'SW_CAPTIVE',
  'SW_UNUSED_WITH',
  'SW_PARAMETERS',
  'SW_COPIED',
  'SW_IGNORED_LIFETIME',
] as const

/** Faults that `verify` reports as warnings. Each can be silenced or raised with `withChecks`. */
export const warningCodes = [
  'SW_OVER_INJECTION',
  'SW_SERVICE_LOCATOR',
  'SW_TORN_SINGLETON',
  'SW_UNVERIFIED',
  'SW_DEFAULT_DISPOSER',
  'SW_PENDING',
  ...strictCodes,
] as const

export type WarningCode = (typeof warningCodes)[number]
