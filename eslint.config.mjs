import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** Each layer may import only from those before it. */
const LAYERS = ['base', 'languages', 'gp', 'text', 'formats', 'corpus', 'scoring', 'checking', 'engine', 'editor'];
const ASSEMBLY = 'src/**/assembly/**';

const ban = (regex, message, allowTypeImports = false) => ({ regex, message, allowTypeImports });
const folders = (names) => `^(\\.\\./)+(${names.join('|')})(/|$)`;

const NO_NODE = ban(
  `^(node:|(${builtinModules.join('|')})$)`,
  'This code also runs in a browser. Node modules belong in cli/, library/ and files named *node*.ts.',
);
const NO_NODE_FILES = ban('^\\..*\\bnode\\b[^/]*$', 'Code for the browser cannot load a file for Node.');
const NO_VSCODE = ban('^vscode$', "Only editor/ and the extension's entries import vscode.");
const NO_ENTRIES = ban('^(\\.\\./)+extension[^/]*$', "Nothing imports the extension's entries.");
const NO_TOOLING = ban(folders(['bench', 'scripts', 'test']), 'The product does not import its tooling.');

/** Rules for some files. A later `no-restricted-imports` replaces an earlier one, so each lists all that it bans. */
function restrictImports(files, bans) {
  const rules = (patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
  return [
    { files: [files], rules: rules([...bans, NO_TOOLING, NO_NODE, NO_NODE_FILES]) },
    {
      files: ['**/*node*.ts', 'src/cli/**', 'src/library/**'].map((forNode) => [files, forNode]),
      rules: rules([...bans, NO_TOOLING]),
    },
  ];
}

const importRules = [
  restrictImports('src/*.ts', [
    ban('^\\./(cli|library|webview)/', 'The extension loads none of cli/, library/ and webview/.'),
  ]),
  ...LAYERS.map((layer, index) =>
    restrictImports(`src/${layer}/**/*.ts`, [
      ban(
        folders([...LAYERS.slice(index + 1), 'cli', 'library', 'webview']),
        `Imports run one way: ${LAYERS.join(' ← ')}.`,
      ),
      NO_ENTRIES,
      ...(layer === 'editor' ? [] : [NO_VSCODE]),
    ]),
  ),
  restrictImports('src/cli/**/*.ts', [
    ban(
      folders(['engine', 'editor', 'library', 'webview']),
      'The command line builds on checking/ and the layers below it.',
    ),
    NO_ENTRIES,
    NO_VSCODE,
  ]),
  restrictImports('src/library/**/*.ts', [
    ban(folders(['engine', 'editor', 'cli', 'webview']), 'The library builds on checking/ and the layers below it.'),
    NO_ENTRIES,
    NO_VSCODE,
  ]),
  restrictImports('src/webview/**/*.ts', [
    ban(
      folders([...LAYERS, 'cli', 'library']),
      'A webview takes only types from outside its folder: use `import type`.',
      true,
    ),
    NO_ENTRIES,
    NO_VSCODE,
  ]),
].flat();

export default defineConfig(
  globalIgnores(['dist', '.cache', '.vscode-test']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      // Prettier does not fold comments.
      'max-len': ['error', { code: 120, ignoreRegExpLiterals: true, ignoreStrings: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['src/**/*.ts'],
    // AssemblyScript has no promises, and a tsconfig of its own.
    ignores: [ASSEMBLY],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
      '@typescript-eslint/only-throw-error': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/library/**', '**/*node*.ts'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'setImmediate', '__dirname'] },
  },
  {
    files: ['test/**/*.test.ts'],
    rules: {
      'no-restricted-properties': ['error', { property: 'symlinkSync', message: 'Windows needs test/file-system.ts.' }],
    },
  },
  importRules,
);
