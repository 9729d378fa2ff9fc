import { AsyncLocalStorage } from 'node:async_hooks'
import { loans, type Scope } from './core.js'

/** What a nested transaction needs of the transaction that it is in. */
export interface Outer {
  lend(nested: Nested, scope: Scope): void
}

/** Services go on using the outer `tx` inside a savepoint, so only this tells nested work from concurrent work. */
const callers = new AsyncLocalStorage<Nested>()
let unfinished = 0

loans.watch = (scope) => {
  // Unless `unitOfWork`'s own function began it, it is only the savepoint that the whole scope runs in.
  const around = Nested.ofCaller()
  return () => {
    const nested = Nested.ofCaller()
    if (nested && nested !== around) nested.outer.lend(nested, scope as Scope)
  }
}

/** One nested transaction, from the wait for its turn until its savepoint has ended. */
export class Nested {
  /** `ready`: it has its turn. `open`: its SAVEPOINT is sent. `closed`: so is the statement that ends that. */
  state: 'new' | 'waiting' | 'ready' | 'open' | 'closed' | 'ended' = 'new'
  /** The nested transaction that it is directly inside. Known once it has asked for its turn. */
  parent: Nested | undefined
  /** The scope whose `unitOfWork` it serves. That scope's services are inside it, though they run outside. */
  lentTo: Scope | undefined
  /** Begun by BEGIN alone, so its work is whatever the application does until COMMIT. */
  isByHand = false
  /** A statement from outside its work ran while it was open, so rolling it back undoes that too. */
  isShared = false
  undidOtherWork = false
  readonly outer: Outer
  /** The nested transaction whose handle it was asked for on. */
  readonly from: Nested | undefined
  readonly askedBy = loans.askingScope as Scope | undefined
  /** The nested transaction, of any transaction, in whose work it was asked for. */
  readonly caller = Nested.ofCaller()

  constructor(outer: Outer, from: Nested | undefined) {
    this.outer = outer
    this.from = from
    unfinished++
  }

  /** The innermost unfinished one in whose work the caller runs. */
  static ofCaller(): Nested | undefined {
    let nested = callers.getStore()
    while (nested?.state === 'ended') nested = nested.caller
    return nested
  }

  get hasLoan(): boolean {
    return this.lentTo !== undefined
  }

  /** Whether the caller runs in its work, at any depth. */
  get hasCaller(): boolean {
    for (let step = callers.getStore(); step; step = step.caller) if (step === this) return true
    return false
  }

  contains(other: Nested | undefined): boolean {
    for (let step = other; step; step = step.parent) if (step === this) return true
    return false
  }

  run<Result>(work: () => Result): Result {
    return callers.run(this, work)
  }

  /** Takes the rest of the calling function for its work, where no callback says what that is. */
  enter(): void {
    callers.enterWith(this)
  }

  finish(): void {
    this.state = 'ended'
    // On Node 20, AsyncLocalStorage slows every promise for as long as it is enabled.
    if (--unfinished === 0) callers.disable()
  }
}
