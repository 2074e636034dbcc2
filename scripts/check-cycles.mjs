// Fails when modules of src/ import each other in a ring. Types and `import()` load nothing up front.
import { parseCircular, parseDependencyTree, prettyCircular } from 'dpdm';

const tree = await parseDependencyTree(['src/**/*.{ts,tsx}'], { transform: true, skipDynamicImports: true });
const cycles = parseCircular(tree, true);
if (cycles.length > 0) {
  console.error(`Import cycles:\n${prettyCircular(cycles)}`);
  process.exitCode = 1;
}
