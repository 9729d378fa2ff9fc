import { abortSignal, scoped, singleton } from 'scopewire'

/** A promise that the test settles when it chooses. */
export function latch() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return Object.assign(opened, { open })
}

/** Services that record all that happens to them. Only `tx` commits, and only `slow` is async. */
export class Ledger {
  events = []
  resources = []
  misuses = []
  /** Runs inside the commit hook of `tx`. */
  onCommit = async () => {}
  /** `slow` has been asked for, and is given once `arrival` opens. */
  asked = latch()
  arrival = latch()

  acquire(name, ...dependencies) {
    const resource = {
      name,
      releases: 0,
      outcome: undefined,
      use: () => {
        if (resource.releases > 0) this.misuses.push(`${name} was used after its release`)
        for (const dependency of dependencies) dependency.use()
        return name
      },
    }
    this.resources.push(resource)
    return resource
  }

  dispose = (resource, outcome) => {
    resource.use()
    resource.releases++
    resource.outcome = outcome
    this.events.push(`release ${resource.name}`)
  }

  registrations() {
    const { dispose } = this
    const commit = async (tx) => {
      await this.onCommit(tx)
      tx.use()
      this.events.push('commit')
    }
    const slow = async ({ conn }) => {
      this.asked.open()
      await this.arrival
      return this.acquire('slow', conn)
    }
    return {
      pool: singleton(() => this.acquire('pool'), { dispose }),
      conn: scoped(({ pool }) => this.acquire('conn', pool), { dispose }),
      tx: scoped(({ conn }) => this.acquire('tx', conn), { commit, dispose }),
      slow: scoped(slow, { dispose }),
      signal: abortSignal(),
    }
  }

  /** Keeps the commit pending until the test ends it. */
  pauseCommit() {
    const begun = latch()
    const verdict = latch()
    this.onCommit = async () => {
      begun.open()
      const error = await verdict
      if (error) throw error
    }
    return { begun, succeed: () => verdict.open(), fail: () => verdict.open(new Error('commit refused')) }
  }

  refuseCommit() {
    this.onCommit = () => Promise.reject(new Error('commit refused'))
  }

  get commits() {
    return this.events.filter((event) => event === 'commit').length
  }

  outcomes(name) {
    return this.resources.filter((resource) => resource.name === name).map(({ outcome }) => outcome)
  }
}
