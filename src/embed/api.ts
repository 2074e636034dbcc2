// What `window.Aisle` offers. Everything here is promised for good.
export * from '../apisearch/public.js';
export { WorkerRepository } from '../repository/worker-repository.js';
export { mount } from './mount.js';
