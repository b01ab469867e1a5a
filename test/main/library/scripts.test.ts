// The library as a program meets it: by its name, in a process that must end by itself and print only its own words.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { toolPath } from '../../../build/shared.mjs'
import { runNode } from '../../support/library'

const codeIn = (path) => [...readFileSync(path, 'utf8').matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code)

/** A comment after `console.log` says what it prints. */
const printedBy = (code) =>
  [...code.matchAll(/^console\.log\(.*\) \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`).join('')

const runModule = (code) => runNode(['example.mjs'], { 'example.mjs': code })

test.each(codeIn('docs/library.md'))('example %# of the manual prints what it says', (code) => {
  expect(printedBy(code)).not.toBe('')
  expect(runModule(code)).toEqual({ status: 0, stdout: printedBy(code), stderr: '' })
})

test("the README's example runs", () => {
  const data = "const [labels, weights, dissimilarity] = [['A', 'B'], [1, 2], [[0, 1], [1, 0]]]"
  const { stdout, stderr } = runModule(`${data}\n${codeIn('README.md')[0]}console.log(svg)`)
  expect(stderr).toBe('')
  expect(stdout).toContain('<svg')
})

const WORK = `
const listeners = () => ['SIGINT', 'SIGTERM', 'uncaughtException'].map((name) => process.listenerCount(name)).join()
const before = listeners()
const seen = new Set()
const { signal } = new AbortController()
const options = { grid: '8x8', effort: 0.02, signal, onProgress: () => seen.add(listeners()) }
const calls = Array.from({ length: 12 }, () => solve({ labels: ['A', 'B'], dissimilarity: [0, 2, 2, 0] }, options))
const refused = solve({ labels: ['A', 'B'] }, { grid: '1x1' }).catch((error) => error.name)
Promise.all([refused, ...calls]).then(([name, ...maps]) =>
  console.log(name, new Set(maps.map((map) => JSON.stringify(map))).size, [...seen].join() === before),
)`
const IMPORTING = `import { solve } from 'boxmap'${WORK}`

test.each([
  ['require', ['use.cjs'], { 'use.cjs': `const { solve } = require('boxmap')${WORK}` }],
  ['node -e', ['--input-type=module', '-e', IMPORTING], {}],
  ['tsx', [toolPath('tsx'), 'use.ts'], { 'use.ts': IMPORTING }],
])('through %s, many calls at once end quietly and leave the process alone', (_, args, files) => {
  expect(runNode(args, files)).toEqual({ status: 0, stdout: 'InputError 1 true\n', stderr: '' })
})
