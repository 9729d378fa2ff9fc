/**
 * What `unitOfWork` tells packages/db. A savepoint's work normally runs inside its callback. When the callback
 * is `use`, the work is done by a scope's services, which run outside it.
 */
export const loans: {
  /** The scope whose `unitOfWork` function is being called at this very moment. */
  askingScope?: object | undefined
  /** Called just before that function. What it gives is called from inside `use`. */
  watch?: (scope: object) => () => void
} = {}
