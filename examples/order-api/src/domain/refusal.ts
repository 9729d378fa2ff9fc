/** Each stable error code, with its status and what it says unless it is given something more exact. */
export const REASONS = {
  'invalid-request': [400, 'A field is wrong'],
  'malformed-request': [400, 'The request is malformed'],
  unauthorized: [401, 'This key is not known'],
  'insufficient-credit': [402, 'Your store credit does not cover this order'],
  'not-found': [404, 'You have no order with this id'],
  'out-of-stock': [409, 'There is too little in stock'],
  'already-shipped': [409, 'This order has already shipped'],
  'body-too-large': [413, 'The body is too large'],
  'unsupported-media-type': [415, 'Send the body uncompressed, with Content-Type: application/json'],
  'idempotency-key-reused': [422, 'This Idempotency-Key was used for a different order'],
  'internal-error': [500, 'The request failed on our side'],
  unavailable: [503, 'The service is unavailable; try again shortly'],
} as const

export type Reason = keyof typeof REASONS
type FieldError = { field: string; message: string }

/** A request that is turned down. Unlike any other error's, its message is meant for the customer. */
export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    message: string = REASONS[reason][1],
    readonly errors?: FieldError[],
  ) {
    super(message)
  }
}

export const invalid = (...errors: FieldError[]) =>
  new Refusal('invalid-request', errors.map((e) => `${e.field}: ${e.message}`).join('; '), errors)
