import react from '@vitejs/plugin-react';
import { writeCatalogs } from '../../demo/catalogs/write.mjs';

// The demo's shop and its pictures are generated into the project's public folder.
writeCatalogs();

export default { plugins: [react()], publicDir: '../../public' };
