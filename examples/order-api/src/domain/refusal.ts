export type Reason =
  | 'invalid-request'
  | 'unauthorized'
  | 'insufficient-credit'
  | 'not-found'
  | 'out-of-stock'
  | 'already-shipped'
  | 'idempotency-key-reused'
  | 'malformed-request'
  | 'body-too-large'
  | 'unsupported-media-type'
  | 'unavailable'
  | 'internal-error'

export interface FieldError {
  field: string
  message: string
}

/** A request that is turned down. Unlike any other error's, its message is meant for the customer. */
export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
    readonly errors?: FieldError[],
  ) {
    super(message)
  }
}

export function invalid(...errors: FieldError[]): Refusal {
  const message = errors.map(({ field, message }) => `${field}: ${message}`).join('; ')
  return new Refusal('invalid-request', message, errors)
}

export const noSuchOrder = () => new Refusal('not-found', 'You have no order with this id')
export const alreadyShipped = () => new Refusal('already-shipped', 'This order has already shipped')
