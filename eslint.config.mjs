import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

const NODE = `node:.*|(${builtinModules.join('|')})$|electron`
const INTERFACE = '(vue|pinia|reka-ui|cytoscape)($|/)'

const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: `^(${regex})`, message }] }] },
})

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_$' }],
      curly: ['error', 'multi-line'],
    },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  forbidImports(
    ['src-core/**'],
    `${NODE}|${INTERFACE}|.*src-(main|renderer)`,
    'The core is plain TypeScript: no Node, Electron or Vue.',
  ),
  {
    files: ['src-core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
  forbidImports(['src-main/**'], `${INTERFACE}|.*src-renderer`, 'Hosts never import the window.'),
  forbidImports(
    ['src-renderer/**'],
    `${NODE}|.*src-main|@core/(formats|graph|linalg|methods|mixture)/`,
    'The window asks the engine, through the Host.',
  ),
)
