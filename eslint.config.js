import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

const BELOW_REPOSITORY = ['wire', 'apisearch', 'text', 'engine', 'search', 'merchandising', 'catalog'];
const CORE = [...BELOW_REPOSITORY, 'repository', 'state'];
const UI = ['wire', 'apisearch', 'text', 'merchandising', 'repository', 'state', 'react'];

/** The folders of `src/` that each folder may import. */
const LAYERS = {
  wire: [],
  apisearch: ['wire'],
  text: [],
  engine: ['wire', 'text'],
  search: ['wire', 'text', 'engine'],
  merchandising: ['wire', 'text', 'engine', 'search'],
  catalog: ['wire', 'apisearch', 'text'],
  repository: BELOW_REPOSITORY,
  state: ['wire', 'apisearch', 'text', 'repository'],
  react: UI,
  embed: UI,
  preview: UI,
  algolia: ['wire', 'apisearch', 'text', 'catalog', 'repository'],
  server: [...CORE, 'algolia', 'cli'],
  cli: [...CORE, 'algolia', 'server'],
};
/** Folders that others may reach only through their `index.ts`. */
const WITH_ONE_ENTRY = ['engine', 'search'];
const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

function layerRules([folder, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== folder && !allowed.includes(other));
  const message = `src/${folder} may import only: ${allowed.join(', ') || 'itself'}.`;
  const outside = `^(\\.\\.\\/)+(${forbidden.join('|')})\\/`;
  const sealed = WITH_ONE_ENTRY.filter((other) => other !== folder && allowed.includes(other));
  const patterns = [
    { regex: outside, message },
    ...sealed.map((other) => ({
      regex: `^(\\.\\./)+${other}/(?!index\\.js$)`,
      message: `Import src/${other} through its index.ts.`,
    })),
  ];
  if (!allowed.includes('react')) patterns.push({ regex: '^react(-dom)?($|/)', message: 'No React here.' });
  if (!['server', 'cli'].includes(folder))
    patterns.push({ regex: '^node:', message: 'This runs in browsers.' });
  return {
    files: [`src/${folder}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${outside}/]`, message }],
    },
  };
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['{src,demo}/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/{react,preview,embed}/**/*.{ts,tsx}', 'demo/**/*.tsx'],
    ...reactHooks.configs.flat.recommended,
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  Object.entries(LAYERS).map(layerRules),
);
