import { InvalidFormatError, ResourceNotAvailableError } from '../../wire/errors.js';
import type { Route } from './call.js';
import { KEY_ROUTES } from './keys.js';
import { LOG_ROUTES } from './logs.js';
import { INDEX_ROUTES } from './operations.js';
import { READ_ROUTES } from './reads.js';
import { SETTINGS_ROUTES } from './settings.js';
import { SYNONYM_ROUTES } from './synonyms.js';
import { WRITE_ROUTES } from './writes.js';

// The first that fits counts, so `~/settings` must come before `~/:id`.
const ROUTES = [
  SETTINGS_ROUTES,
  SYNONYM_ROUTES,
  INDEX_ROUTES,
  READ_ROUTES,
  WRITE_ROUTES,
  KEY_ROUTES,
  LOG_ROUTES,
]
  .flat()
  .map((route) => {
    const [methods = '', path = ''] = route[0].split(' ');
    return { route, methods: methods.split(','), steps: path.replace('~', 'indexes/:index').split('/') };
  });

function decode(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    throw new InvalidFormatError('The path has a % that is not an escape.');
  }
}

/** Hono would read the `*` that stands for several indices as a wildcard. */
export function findRoute(method: string, pathname: string): { route: Route; index: string; id: string } {
  const given = pathname
    .replace(/^\/1\/|\/$/g, '')
    .split('/')
    .map(decode);
  const found = ROUTES.find(
    ({ methods, steps }) =>
      methods.includes(method) &&
      steps.length === given.length &&
      steps.every((step, at) => (step.startsWith(':') ? given[at] !== '' : step === given[at])),
  );
  if (found)
    return {
      route: found.route,
      index: given[found.steps.indexOf(':index')] ?? '',
      id: given[found.steps.indexOf(':id')] ?? '',
    };
  const feature = given[given[0] === 'indexes' ? 2 : 0] ?? '';
  if (['rules', 'recommendations', 'dictionaries', 'clusters', 'security'].includes(feature))
    throw new InvalidFormatError(`Aisle does not support Algolia's ${feature}.`);
  throw new ResourceNotAvailableError(`There is no such route for ${method}.`);
}
