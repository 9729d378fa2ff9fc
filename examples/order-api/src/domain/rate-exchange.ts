import type { Rates } from './ports.js'
import { invalid } from './refusal.js'

const MILLION = 1_000_000n

export class RateExchange {
  readonly #rates: Rates

  constructor({ rates }: { rates: Rates }) {
    this.#rates = rates
  }

  async rate(currency: string): Promise<number> {
    const rate = await this.#rates.find(currency)
    if (rate === undefined) throw invalid({ field: 'currency', message: `${currency} is not accepted` })
    return rate
  }

  /** Euro cents to the currency's minor units, rounding half up, with no floating point. */
  async convert(cents: number, currency: string): Promise<number> {
    const rate = BigInt(await this.rate(currency))
    const amount = Number((BigInt(cents) * rate + MILLION / 2n) / MILLION)
    if (!Number.isSafeInteger(amount)) throw invalid({ field: 'lines', message: 'the total is too large' })
    return amount
  }
}
