// A small country: a mainland of four provinces, and an island to its east.
import { importedProject } from '@core/project/imported'
import { box, feature, read } from './import'

const PROVINCES = [
  { name: 'Northwest', people: 6000, group: 'North', shell: box(0, 51, 1, 1) },
  { name: 'Northeast', people: 4000, group: 'North', shell: box(1, 51, 1, 1) },
  { name: 'Southwest', people: 5000, group: 'South', shell: box(0, 50, 1, 1) },
  { name: 'Southeast', people: 3040, group: 'South', shell: box(1, 50, 1, 1) },
  { name: 'Isle', people: 900, group: 'South', shell: box(3, 51.4, 0.5, 0.5) },
]

export const ISLAND_SHAPES = JSON.stringify({
  type: 'FeatureCollection',
  features: PROVINCES.map(({ name, shell }) => feature({ name }, shell)),
})

export const islandWeights = (factor = 1) =>
  ['name,population,group', ...PROVINCES.map(({ name, people, group }) => `${name},${factor * people},${group}`)].join(
    '\n',
  )

export const islandProject = async (factor = 1) =>
  importedProject((await read(islandWeights(factor), ISLAND_SHAPES)).periods)
