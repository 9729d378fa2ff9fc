import { type Fault, invalid, quote, type Report } from '../errors.js'
import { checkOptions, rules } from '../registration/options.js'
import { strictCodes, type WarningCode, warningCodes } from '../warning-codes.js'

/** Settings for the warnings of `verify`. */
export interface Checks {
  /** Makes an error of every warning that means broken wiring. Advice on design stays a warning. */
  strict?: boolean
  /** Names that the app registers on each scope. They are not missing, and a singleton may not keep them. */
  perRequest?: readonly string[]
  /** More dependencies than this is over-injection. Default 7. */
  maxDependencies?: number
  /** For each code, the names that it is not reported for. */
  silence?: { [Code in WarningCode]?: readonly string[] }
  /** Codes to report as errors, which stop `start`. */
  raise?: readonly WarningCode[]
}

export function mergeChecks(earlier: Checks, later: Checks): Checks {
  checkOptions('withChecks()', later, {
    strict: rules.boolean,
    perRequest: rules.names,
    maxDependencies: rules.amount,
    silence: rules.object,
    raise: rules.names,
  })
  checkOptions(
    'withChecks(): silence',
    later.silence,
    Object.fromEntries(warningCodes.map((c) => [c, rules.names])),
  )
  const unknown = later.raise?.find((code) => !warningCodes.includes(code))
  if (unknown !== undefined) {
    throw invalid(`withChecks() cannot raise ${quote(unknown)}. The warnings: ${warningCodes.join(', ')}.`)
  }
  const silenced = (code: WarningCode) => [earlier, later].flatMap(({ silence }) => silence?.[code] ?? [])
  return {
    strict: later.strict ?? earlier.strict,
    perRequest: [...(earlier.perRequest ?? []), ...(later.perRequest ?? [])],
    maxDependencies: later.maxDependencies ?? earlier.maxDependencies,
    silence: Object.fromEntries(warningCodes.map((code) => [code, silenced(code)])),
    raise: [...(earlier.raise ?? []), ...(later.raise ?? [])],
  }
}

/** Drops silenced warnings, and moves raised ones to the errors. */
export function applyChecks({ errors, warnings }: Report, { strict, silence, raise = [] }: Checks): Report {
  const raised = new Set<string>(strict ? [...raise, ...strictCodes] : raise)
  const isSilenced = ({ code, path }: Fault) => silence?.[code as WarningCode]?.some((n) => path.includes(n))
  const isRaised = ({ code }: Fault) => raised.has(code)
  const kept = warnings.filter((fault) => !isSilenced(fault))
  return { errors: [...errors, ...kept.filter(isRaised)], warnings: kept.filter((fault) => !isRaised(fault)) }
}
