import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

const NODE = `node:.*|(${builtinModules.join('|')})$|electron`
const INTERFACE = '(vue|pinia|reka-ui|cytoscape)($|/)'

/** The core's folders. Each may import only those before it. */
const CORE = [
  'base',
  'kernels',
  'graph',
  'linalg',
  'mixture',
  'formats',
  'background',
  'search',
  'methods',
  'analysis',
  'layout',
  'theory',
  'queries',
  'wording',
  'export',
  'cohort',
  'project',
  'api',
]

/** The window's folders, likewise. `state` has the stores that several of them share. */
const WINDOW = [
  'design',
  'host',
  'engine',
  'ui',
  'state',
  'charts',
  'views',
  'export',
  'settings',
  'project',
  'import',
  'runs',
  'embedding',
  'lab',
  'model',
  'outcome',
  'communities',
  'nodes',
  'network',
  'drawing',
  'data',
  'finding',
  'inspector',
  'cohort',
  'welcome',
  'shell',
]

/** The core's modules that hold only plain data and sentences. Of the rest the window takes only types. */
const LIGHT = [
  'base/.*',
  'graph/(binning|file-settings)',
  'methods/(descriptors|options|references)',
  'analysis/(abilities|axes|many|names|pair-choices|removed)',
  'theory/(lab|example-list)',
  'queries/(appearance|best-linked|candidates|coordinates|pair-setting|palette|polygon|selection)',
  'wording/(?!run-finding|overview).*',
  'export/(excel|options|simulated|figures/(available|flow))',
  'cohort/cohort',
  'api/(commands|protocol)',
]

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

const foldersAfter = (folder, order) =>
  order.slice(order.indexOf(folder) + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}(/|$)`,
    message: `${folder}/ stands before ${later}/, and may not import it.`,
  }))

const coreFolder = (folder) =>
  forbidImports(
    [`src-core/${folder}/**`],
    {
      regex: `^(${NODE}|${INTERFACE}|.*src-(main|renderer)|@core/)`,
      message: 'The core is plain TypeScript: no Node, Electron or Vue.',
    },
    ...foldersAfter(folder, CORE),
  )

const OUTSIDE_WINDOW = [
  { regex: `^(${NODE}|.*src-(main|core))`, message: 'The window knows only the Host.' },
  {
    regex: `^@core/(?!(${LIGHT.join('|')})$)`,
    allowTypeImports: true,
    message: 'The window asks the engine, through the Host.',
  },
]

const windowFolder = (folder) =>
  forbidImports([`src-renderer/${folder}/**`], ...OUTSIDE_WINDOW, ...foldersAfter(folder, WINDOW))

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['**/*.vue', '{src-renderer,tests}/**/*.ts'],
    extends: [vue.configs['flat/recommended']],
  },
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
  CORE.map(coreFolder),
  // AssemblyScript has 64-bit integers.
  { files: ['src-core/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  {
    files: ['src-core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
  forbidImports(['src-main/**'], {
    regex: `^(${INTERFACE}|.*src-renderer)`,
    message: 'Hosts never import the window.',
  }),
  forbidImports(['src-renderer/**'], ...OUTSIDE_WINDOW),
  WINDOW.map(windowFolder),
)
