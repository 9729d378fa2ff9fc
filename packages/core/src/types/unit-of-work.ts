import type { Registration, Unannotated } from './registration.js'
import type {
  Asked,
  CheckedSubstitutes,
  DependencyOptions,
  NoSubstitutes,
  Substitutes,
  TargetNeeds,
} from './target.js'

/**
 * Nothing can be inferred from what a callback is called with. So `use` claims to resolve to a record of its
 * argument's type, which an API such as `db.transaction(use)` hands back in its own result.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: so that it passes for a callback that must resolve to nothing
type Use = <Value>(value: Value) => Promise<{ readonly '~lent': Value } & void>

/** What consumers get: the type in an annotation of `use`, or else the one that came back in the result. */
type Lent<Given, Result> = Use extends Given
  ? Given extends Use
    ? Awaited<Result> extends { '~lent': infer Value }
      ? Value
      : unknown
    : Given extends (value: infer Value) => unknown
      ? Value
      : unknown
  : never

/** The signature of `unitOfWork`. */
export type UnitOfWork = <
  Result,
  Dependencies = Unannotated,
  Given = Use,
  With extends Substitutes = NoSubstitutes,
  Needed extends string = never,
>(
  lend: (dependencies: Dependencies, use: Given) => Result,
  options?: DependencyOptions<
    CheckedSubstitutes<Asked<Dependencies, unknown, Needed, never>, With, 'scoped'>,
    Needed
  >,
) => Registration<
  Lent<Given, Result>,
  TargetNeeds<Asked<Dependencies, unknown, Needed, never>, With, 'scoped'>,
  'scoped'
>
