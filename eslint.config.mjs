import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import { noCircles } from './build/no-circles.mjs'

const ban = (regex, message) => ({ regex, message })
const MAIN = ban('^@main/|/src-main/', 'Imports point towards src-core.')
const RENDERER = ban('^@renderer/|/src-renderer/', 'Imports point towards src-core.')
const NODE = ban('^node:', 'This code runs without Node.')
const ELECTRON = ban('^electron(/|$)', 'Only src-main/app and src-main/preload use Electron.')
const KONVA = ban('^konva(/|$)', 'Only src-renderer/canvas uses Konva.')
const SHELLS = ban(
  '^@main/(app|cli)/|\\.\\./(app|cli)/',
  'The app and the command line are shells: nothing imports them.',
)
const LIBRARY = ban('^@main/library/|\\.\\./library/', 'The library is built on this folder, and not the reverse.')
const BEHIND_LIBRARY = ban(
  '(^@main|\\.\\.)/(solver/(?!steps/tasks$)|export/)',
  'The shells solve and export through src-main/library.',
)
const COMMAND_BEHIND_LIBRARY = ban(
  '(^@main|\\.\\.)/(import|solver|export)/',
  'The command reads, solves and exports through src-main/library.',
)
const DISK = ban(
  '(^@main|\\.\\.)/(storage/|resources$|workers/threads$|import/(read-file|example)|export/(house-style|fonts/))',
  'Only src-main/library/node reaches files, threads and fonts.',
)
const TERMS = ban('/objective/(terms|distances|forms)(/|$)', 'A search is handed its terms, and knows none by name.')
const SEARCHES = 'src-main/solver/{layout,anneal,lns,exact,starts,fill,run,steps}/**'

const layer = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default ts.config(
  { ignores: ['dist', 'out', 'release', '.cache', 'src-main/solver/kernel/compiled.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], rules: { 'vue/no-v-html': 'error' } },
  {
    files: ['src-*/**/*.{ts,vue}'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    plugins: { boxmap: { rules: { 'no-circles': noCircles } } },
    rules: { 'boxmap/no-circles': 'error', eqeqeq: 'error' },
  },
  {
    files: ['**/*.kernel.ts'],
    // AssemblyScript has whole numbers of 64 bits, and an overriding method must list every parameter.
    rules: {
      'no-loss-of-precision': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  layer(['src-core/**'], MAIN, RENDERER, NODE, ELECTRON, KONVA),
  layer(['src-main/**'], RENDERER, ELECTRON, KONVA, SHELLS, LIBRARY),
  layer(['src-main/solver/**'], RENDERER, ELECTRON, KONVA, SHELLS, LIBRARY, NODE),
  layer([SEARCHES], RENDERER, ELECTRON, KONVA, SHELLS, LIBRARY, NODE, TERMS),
  layer(['src-main/library/**'], RENDERER, ELECTRON, KONVA, SHELLS, NODE, DISK),
  layer(['src-main/library/node/**'], RENDERER, ELECTRON, KONVA, SHELLS),
  layer(['src-main/cli/**'], RENDERER, ELECTRON, KONVA, SHELLS, COMMAND_BEHIND_LIBRARY),
  layer(['src-main/app/**', 'src-main/preload/**'], RENDERER, KONVA, BEHIND_LIBRARY),
  // The workers that the app hands to the library.
  layer(['src-main/app/processes/**'], RENDERER, ELECTRON, KONVA),
  {
    // The library never prints, listens for signals or exits.
    files: ['src-main/library/**'],
    rules: { 'no-restricted-globals': ['error', 'console', 'process', 'Buffer'] },
  },
  layer(['src-renderer/**'], MAIN, NODE, ELECTRON, KONVA),
  layer(['src-renderer/canvas/**'], MAIN, NODE, ELECTRON),
)
