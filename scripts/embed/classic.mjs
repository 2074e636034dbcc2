// Compiles an ES module to a classic script, which a page can load from any origin with no CORS.
import ts from 'typescript';
import { minifySync } from 'vite';

const compilerOptions = {
  module: ts.ModuleKind.System,
  target: ts.ScriptTarget.ES2022,
  ignoreDeprecations: '6.0',
};

/** The script leaves the module under `name`, where src/embed/chunks finds it. */
export function toClassicScript(name, code) {
  const { outputText } = ts.transpileModule(`${code}\nexport {};`, { compilerOptions, fileName: 'chunk.js' });
  const register = `(imports, declare) => (self.aisleChunks ??= {})[${JSON.stringify(name)}] ??= { imports, declare }`;
  const script = `((System) => { ${outputText} })({ register: ${register} });`;
  const { code: minified, errors } = minifySync(name, script, { compress: { target: 'es2022' } });
  if (errors.length > 0) throw new Error(`${name} could not be minified: ${errors[0].message}`);
  return minified;
}

/** A classic script is read in the encoding of its page, which may be any. */
export const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
