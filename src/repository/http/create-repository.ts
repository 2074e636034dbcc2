import { HttpRepository } from '../http-repository.js';

interface ApisearchSettings {
  app_id: string;
  index_id: string;
  token: string;
  options: { endpoint: string; api_version?: string; timeout?: number; override_queries?: boolean };
}

/** An `HttpRepository` from the settings of Apisearch's own client. */
export function createRepository({ app_id, index_id, token, options }: ApisearchSettings): HttpRepository {
  return new HttpRepository({
    app: app_id,
    index: index_id,
    token,
    endpoint: options?.endpoint,
    apiVersion: options?.api_version,
    timeout: options?.timeout,
    overrideQueries: options?.override_queries ?? true,
  });
}

export default { createRepository };
