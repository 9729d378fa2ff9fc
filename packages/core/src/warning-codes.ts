/** Faults that `verify` reports as warnings. Each can be silenced or raised with `withChecks`. */
export const warningCodes = [
  'SW_OVER_INJECTION',
  'SW_SERVICE_LOCATOR',
  'SW_TORN_SINGLETON',
  'SW_UNVERIFIED',
  'SW_UNUSED_WITH',
  // A warning only where an adopted container may still receive the name.
  'SW_MISSING',
] as const

export type WarningCode = (typeof warningCodes)[number]
