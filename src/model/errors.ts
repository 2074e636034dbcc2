/** An error as it crosses a worker boundary or the network. */
export interface ErrorJson {
  message: string;
  code: number;
}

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

const ERRORS_BY_CODE: Record<number, typeof AisleError> = {
  400: InvalidFormatError,
  401: InvalidTokenError,
  403: ForbiddenError,
  404: ResourceNotAvailableError,
  409: ResourceExistsError,
  415: UnsupportedContentTypeError,
};

export function errorToJson(error: unknown): ErrorJson {
  return {
    message: error instanceof Error ? error.message : String(error),
    code: error instanceof AisleError ? error.code : 500,
  };
}

export function errorFromJson({ message, code }: ErrorJson): AisleError {
  return new (ERRORS_BY_CODE[code] ?? ConnectionError)(message);
}
