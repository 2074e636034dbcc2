import { AisleError, ConnectionError } from '../wire/errors.js';

export class TooLargeError extends AisleError {
  override name = 'TooLargeError';
  override readonly code = 413;
}

/** The back end is away for now. Asking again later may work. */
export class UnavailableError extends ConnectionError {
  override readonly code = 503;
}
