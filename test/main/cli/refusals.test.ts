import { expect, test } from 'vitest'
import { workspace } from '../../support/cli'

const GOOD = { 'w.csv': 'label,weight\nA,3\nB,2\nC,2', 'd.csv': 'label,A,B,C\nA,0,1,2\nB,1,0,1\nC,2,1,0' }

test.for([
  ['mismatched labels', { 'w.csv': 'label,weight\nA,3\nB,2\nCx,2' }, '', /Cx/],
  ['text for a number', { 'w.csv': 'label,weight\nA,3\nB,two\nC,2' }, '', /w\.csv.*row 3.*two/],
  ['a negative weight', { 'w.csv': 'label,weight\nA,3\nB,-2\nC,2' }, '', /w\.csv.*row 3.*negative/],
  ['a negative dissimilarity', { 'd.csv': 'label,A,B,C\nA,0,1,-2\nB,1,0,1\nC,-2,1,0' }, '', /d\.csv.*negative/],
  ['more items than cells', {}, ' --grid 1x2', /3 items.*2 cells/],
  ['an α below the floor', {}, ' --grid 2x2 --alpha 0.01', /floor/],
  ['a grid past the limit', {}, ' --grid 1001x10', /1,000 cells on a side/],
  ['an α of 1 % below the floor', {}, ' --grid 2x2 --alpha 1%', /floor/],
  ['the readable objective with fit', {}, ' --objective readable --preset fit', /readable.*fit|fit.*readable/],
  ['the readable objective with paper', {}, ' --objective readable --preset paper', /readable.*paper|paper.*readable/],
  ['the readable objective with --exact', {}, ' --objective readable --exact', /readable.*exact|exact.*readable/],
  ['the readable objective with --beta', {}, ' --objective readable --beta 9', /readable.*β-model/],
  ['a turn that is no right angle', {}, ' --turn 45', /45/],
  ['an unknown option', {}, ' --colour red', /--colour/],
  ['an unknown field of a stage', {}, ' --stage 10x10,nu=3', /"nu"/],
  ['an unknown ending', {}, ' -o map.gif', /map\.gif/],
  ['a missing folder', {}, ' -o nowhere/map.png', /nowhere/],
  ['a missing file', {}, ' --pins none.csv', /none\.csv/],
  ['locks that cross', { 'p.csv': 'label,row,col\nA,2,1\nA,2,5\nB,2,3' }, ' --pins p.csv', /A.*B|B.*A/],
  ['too large an exact model', {}, ' --grid 100x100 --exact', /too large/],
])('%s: status 2, one message and no file', async ([, files, more, message]) => {
  const place = workspace({ ...GOOD, ...files })
  const { status, stdout, stderr } = await place.run(`solve --weights w.csv --dissimilarity d.csv -o map.json${more}`)
  expect({ status, stdout, written: place.written() }).toEqual({ status: 2, stdout: '', written: [] })
  expect(stderr).toMatch(message)
  expect(stderr).toMatch(/^boxmap: /)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.for(['--help', 'solve --help', 'export --help', 'inspect --help', 'frontier --help'])('%s', async (line) => {
  expect(await workspace().run(line)).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: boxmap') })
})
