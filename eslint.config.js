import js from '@eslint/js'
import { defineConfig, includeIgnoreFile } from 'eslint/config'
import svelte from 'eslint-plugin-svelte'
import globals from 'globals'
import { builtinModules } from 'node:module'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-eslint'

const room = (...names) => `^(\\.\\./)+(${names.join('|')})(/|$)`
const node = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only main may use Node.' }
const electron = { regex: '^electron(/|$)', message: 'Only main/desktop and preload may use Electron.' }
const outward = (...names) => ({ regex: room(...names), message: 'Imports point only toward core.' })
const typesOnly = (regex) => ({ regex, allowTypeImports: true, message: 'Take only types from there.' })
const dynamicImport = {
  selector: 'ImportExpression',
  message: 'Import statically, where the rules can see it.',
}
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

/** The small pure helpers that the page may run itself. */
const pageHelpers = [
  'problem/objective',
  'problem/group-by',
  'problem/job-fields',
  'problem/names',
  'problem/policy',
  'statistics/advantage',
  'statistics/mean',
  'schedule/backtest/contenders',
  'schedule/backtest/reports',
  'statistics/fairness',
  'allocation/evaluate/finding',
  'allocation/evaluate/kept-layer',
  'words/words',
  'words/wall-time',
  'words/clock-words',
  'words/format',
  'words/shift-words',
  'words/typed-amount',
  'tables/answer',
]
const hosts = ['desktop', 'browser', 'cli']

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}', 'test/**'], languageOptions: { globals: globals.node } },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{core,main,preload,renderer}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{core,main,test}/**/*.ts'],
    // Naming a field beside a rest is how a copy leaves it out.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['core/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take a seeded generator.' },
        { object: 'Date', property: 'now', message: 'Core has no clock.' },
      ],
      'no-restricted-syntax': [
        'error',
        dynamicImport,
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: 'Core has no clock.' },
      ],
    },
  },
  { files: ['{preload,renderer}/**'], rules: { 'no-restricted-syntax': ['error', dynamicImport] } },
  forbid(['core/**'], node, electron, outward('main', 'preload', 'renderer')),
  forbid(['main/**'], electron, outward('preload', 'renderer', 'desktop')),
  forbid(['main/planner/**'], electron, outward('preload', 'renderer', ...hosts)),
  forbid(['main/{store,files}/**'], electron, outward('preload', 'renderer', 'planner', ...hosts)),
  forbid(['main/desktop/**'], outward('preload', 'renderer')),
  forbid(['preload/**'], node, typesOnly(room('core', 'main', 'renderer'))),
  forbid(
    ['renderer/**'],
    node,
    electron,
    typesOnly(room('main', 'preload')),
    typesOnly(`^(\\.\\./)+core/(?!(${pageHelpers.join('|')})$)`),
  ),
)
