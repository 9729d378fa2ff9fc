/** Each stable error code, with what it says unless it is given something more exact. */
const MESSAGES = {
  'invalid-request': 'A field is wrong',
  'malformed-request': 'The request is malformed',
  unauthorized: 'This key is not known',
  'insufficient-credit': 'Your store credit does not cover this order',
  'not-found': 'You have no order with this id',
  'out-of-stock': 'There is too little in stock',
  'already-shipped': 'This order has already shipped',
  'body-too-large': 'The body is too large',
  'unsupported-media-type': 'Send the body uncompressed, with Content-Type: application/json',
  'idempotency-key-reused': 'This Idempotency-Key was used for a different order',
  'internal-error': 'The request failed on our side',
  unavailable: 'The service is unavailable; try again shortly',
}

export type Reason = keyof typeof MESSAGES
type FieldError = { field: string; message: string }

/** A request that is turned down. Unlike any other error's, its message is meant for the customer. */
export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    message = MESSAGES[reason],
    readonly errors?: FieldError[],
  ) {
    super(message)
  }
}

export const invalid = (...errors: FieldError[]) =>
  new Refusal('invalid-request', errors.map((e) => `${e.field}: ${e.message}`).join('; '), errors)
