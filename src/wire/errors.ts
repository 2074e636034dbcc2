/** The base of every error that Aisle raises on purpose. `code` is its HTTP status. */
export class AisleError extends Error {
  override name = 'AisleError';
  readonly code: number = 500;
}

/** A query, item, catalog or snapshot is malformed or past a limit. */
export class InvalidFormatError extends AisleError {
  override name = 'InvalidFormatError';
  override readonly code = 400;
}

export class InvalidTokenError extends AisleError {
  override name = 'InvalidTokenError';
  override readonly code = 401;
}

export class ForbiddenError extends AisleError {
  override name = 'ForbiddenError';
  override readonly code = 403;
}

/** An index or a catalog does not exist. */
export class ResourceNotAvailableError extends AisleError {
  override name = 'ResourceNotAvailableError';
  override readonly code = 404;
}

export class ResourceExistsError extends AisleError {
  override name = 'ResourceExistsError';
  override readonly code = 409;
}

export class UnsupportedContentTypeError extends AisleError {
  override name = 'UnsupportedContentTypeError';
  override readonly code = 415;
}

/** The network, the worker or the back end failed. */
export class ConnectionError extends AisleError {
  override name = 'ConnectionError';
}

const KINDS = [
  InvalidFormatError,
  InvalidTokenError,
  ForbiddenError,
  ResourceNotAvailableError,
  ResourceExistsError,
  UnsupportedContentTypeError,
];

/** The error that another thread threw. What Aisle did not raise on purpose is a ConnectionError. */
export function errorNamed(name: string, message: string): AisleError {
  const errors = KINDS.map((Kind) => new Kind(message));
  return errors.find((error) => error.name === name) ?? new ConnectionError(message);
}

/** The error that an HTTP status stands for. */
export function errorWithCode(code: number, message: string): AisleError {
  const errors = KINDS.map((Kind) => new Kind(message));
  const isTooLarge = code === 413 || code === 414 || code === 431;
  return errors.find((error) => error.code === (isTooLarge ? 400 : code)) ?? new ConnectionError(message);
}

/** An error as it crosses the network. */
export function errorToJson(error: unknown): { message: string; code: number } {
  return {
    message: error instanceof Error ? error.message : String(error),
    code: error instanceof AisleError ? error.code : 500,
  };
}
