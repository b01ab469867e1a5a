import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { InputError } from '@core/model/errors'
import { parseProject, serializeProject } from '@core/project/format'
import { FILE_VERSION } from '@core/project/migrations'
import { newProject } from '@core/project/project'
import { drawnProject, drawnResult } from '../../support/small-project'

const anyPeriod = (rows, cols) =>
  fc.uniqueArray(fc.string({ unit: 'binary', minLength: 1 }), { minLength: 1, maxLength: 6 }).chain((labels) => {
    const n = labels.length
    const some = (value, length) => fc.array(value, { minLength: length, maxLength: length })
    const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true })
    const symmetric = (values) =>
      Float64Array.from(values, (_, at) => {
        const [r, s] = [Math.floor(at / n), at % n]
        return r === s ? 0 : values[Math.min(r, s) * n + Math.max(r, s)]
      })
    const cells = some(fc.integer({ min: -2, max: n - 1 }), rows * cols).map((owners) => Int16Array.from(owners))
    const plain = { noNullPrototype: true }
    const dataset = {
      labels: fc.constant(labels),
      weights: some(positive, n),
      dissimilarity: some(fc.oneof(positive, fc.constantFrom(0, NaN)), n * n).map(symmetric),
      groups: fc.option(some(fc.string(), n)),
      places: fc.constant(null),
    }
    const map = fc.option(cells.map((cells) => ({ rows, cols, cells })))
    return fc.record({ name: fc.string(), dataset: fc.record(dataset, plain), map, run: fc.constant(null) }, plain)
  })

const anyProject = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 })).chain(([rows, cols]) =>
  fc.array(anyPeriod(rows, cols), { minLength: 1, maxLength: 3 }).map((periods) => {
    const project = newProject(periods)
    return { ...project, periods, settings: { ...project.settings, grid: { rows, cols } } }
  }),
)

test('any project is read back exactly', () => {
  fc.assert(
    fc.property(anyProject, (project) => void expect(parseProject(serializeProject(project))).toEqual(project)),
    { seed: 1, numRuns: 100 },
  )
})

test('figures that JSON lacks are read back', () => {
  const project = drawnProject()
  const { run } = drawnResult(project, 'AABB/AABB/CCDD/CCDD')
  const stages = [{ ...run.stages[0], bound: Infinity, proof: { optimal: false, gap: NaN, approximate: true } }]
  project.periods[0].run = { ...run, stages }
  expect(parseProject(serializeProject(project))).toEqual(project)
})

describe('a file is refused with the reason', () => {
  const text = serializeProject(drawnProject())
  const changed = (change) => {
    const file = JSON.parse(text)
    change(file, file.periods[0])
    return JSON.stringify(file)
  }

  test.each([
    ['is empty', ' \n'],
    ['is not a Boxmap project', 'label,weight\nA,1\n'],
    ['is not a Boxmap project', '{"rows": 2, "cols": 2}'],
    ['is not a Boxmap project', 'null'],
    ['is cut short', text.slice(0, 300)],
    ['is cut short', text.slice(0, text.indexOf('"title"') + 4)],
    ['line 3 is not valid JSON', text.replace('"version"', 'version')],
    ['is not valid JSON near “', text.replace('"current": 0', '"current": NaN')],
    ['at title, expected string, found nothing', changed((file) => delete file.title)],
    ['no valid version', changed((file) => delete file.version)],
    ['saved by a newer Boxmap', changed((file) => Object.assign(file, { version: FILE_VERSION + 1, periods: 0 }))],
    ['at periods[0].dataset.weights[2]', changed((_, { dataset }) => (dataset.weights[2] = -1))],
    ['one for each of the 4 labels', changed((_, { dataset }) => dataset.weights.pop())],
    ['a label comes twice', changed((_, { dataset }) => (dataset.labels[1] = 'A'))],
    ['at periods[0].dataset.dissimilarity[2][1]', changed((_, { dataset }) => (dataset.dissimilarity[2][1] = 'far'))],
    ['a row for each of the 4 labels', changed((_, { dataset }) => dataset.dissimilarity.pop())],
    ['there is no item 4', changed((_, { map }) => (map.cells[0] = 4))],
    ['17 cells do not fill 4×4', changed((_, { map }) => map.cells.push(0, 1))],
    ['expected a length of a run', changed((_, { map }) => (map.cells[1] = 1e12))],
    ['expected the grid of the settings', changed(({ settings }) => (settings.grid.rows = 5))],
    ['at settings.grid.cols', changed(({ settings }) => (settings.grid.cols = 1001))],
    ['there is no period 1', changed((file) => (file.current = 1))],
    ['a colour as #rrggbb', changed(({ style }) => style.colours.push({ label: 'A', colour: 'url(x)' }))],
  ])('%s', (reason, damaged) => {
    const read = () => parseProject(damaged, 'map.boxmap')
    expect(read).toThrow(InputError)
    expect(read).toThrow(/^map\.boxmap .*\.$/)
    expect(read).toThrow(reason)
  })

  test('or read as a sound project, whichever value is replaced', () => {
    const junk = fc.constantFrom(null, undefined, -1, 0.5, 1e9, '', true, [], [[]], {})
    const outcomes = new Set()
    fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), junk, (choices, value) => {
        const damaged = changed((file) => {
          let [parent, key] = [{ file }, 'file']
          for (const choice of choices) {
            const keys = typeof parent[key] === 'object' ? Object.keys(parent[key] ?? {}) : []
            if (keys.length) [parent, key] = [parent[key], keys[choice % keys.length]]
          }
          parent[key] = value
        })
        try {
          serializeProject(parseProject(damaged))
          outcomes.add('read')
        } catch (error) {
          expect(error).toBeInstanceOf(InputError)
          outcomes.add('refused')
        }
      }),
      { seed: 1, numRuns: 200 },
    )
    expect(outcomes).toEqual(new Set(['read', 'refused']))
  })
})
