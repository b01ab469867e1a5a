// The counties and their equivalents of 2017, and those that have since taken the place of some.
import { merge } from 'topojson-client'
import { areasOf, packageJson } from './areas.mjs'
import { places as states } from './us-states.mjs'

const FILE = 'us-atlas/counties-10m.json'

/** What follows a name, by state. Elsewhere it is "County". */
const KINDS = {
  '02': ['Borough', 'Census Area', 'City and Borough', 'Municipality'],
  22: ['Parish'],
  60: ['District', 'Island'],
  69: ['Municipality'],
  72: ['Municipio'],
  78: ['Island'],
}

/** Former codes and names, and those in common use. */
const OTHER_NAMES = {
  '02158': ['02270', 'Wade Hampton'],
  11001: ['Washington'],
  12086: ['12025', 'Dade'],
  36005: ['The Bronx'],
  36047: ['Brooklyn'],
  36061: ['Manhattan'],
  36085: ['Staten Island'],
  46102: ['46113', 'Shannon'],
}

/** Falls Church is too small for the package to give it an area. */
const BORDERS = { 51610: ['51013', '51059'] }

/** The package has no shapes for these. Each has a rough middle, and gets the old land that is nearest to that. */
const SUCCESSORS = [
  {
    of: /^09/,
    kinds: ['Planning Region'],
    parts: [
      ['09110', 'Capitol', -72.58, 41.82],
      ['09120', 'Greater Bridgeport', -73.23, 41.23],
      ['09130', 'Lower Connecticut River Valley', -72.5, 41.43],
      ['09140', 'Naugatuck Valley', -73.08, 41.52],
      ['09150', 'Northeastern Connecticut', -71.97, 41.83],
      ['09160', 'Northwest Hills', -73.22, 41.85],
      ['09170', 'South Central Connecticut', -72.82, 41.37],
      ['09180', 'Southeastern Connecticut', -72.1, 41.48],
      ['09190', 'Western Connecticut', -73.45, 41.32],
    ],
  },
  {
    of: /^02261$/,
    kinds: ['Census Area'],
    parts: [
      ['02063', 'Chugach', -146.2, 60.5],
      ['02066', 'Copper River', -143.9, 62],
    ],
  },
]

/** The part of a ring that is nearer to one point than to another. */
function nearerPart(ring, own, other) {
  const narrowing = Math.cos(((own[1] + other[1]) * Math.PI) / 360)
  const square = ([x, y], [lon, lat]) => ((x - lon) * narrowing) ** 2 + (y - lat) ** 2
  const lead = (point) => square(point, other) - square(point, own)
  const kept = ring.slice(1).flatMap((to, at) => {
    const from = ring[at]
    const share = lead(from) / (lead(from) - lead(to))
    const cut = from.map((value, axis) => Number((value + share * (to[axis] - value)).toFixed(7)))
    return [...(lead(from) > 0 === lead(to) > 0 ? [] : [cut]), ...(lead(to) > 0 ? [to] : [])]
  })
  return kept.length ? [...kept, kept[0]] : []
}

function successorsOf({ of, kinds, parts }) {
  const topology = packageJson(FILE)
  const old = topology.objects.counties.geometries.filter(({ id }) => of.test(id))
  const shells = merge(topology, old).coordinates.map(([shell]) => shell)
  return parts.map(([id, name, ...own]) => {
    const others = parts.filter(([other]) => other !== id).map((part) => part.slice(2))
    const rings = shells.map((shell) => others.reduce((ring, other) => nearerPart(ring, own, other), shell))
    return { id, name, kinds, isLater: true, polygons: rings.filter(({ length }) => length > 3).map((ring) => [ring]) }
  })
}

/** Baltimore, St. Louis, Carson City and the cities of Virginia lie in no county. */
const isCity = (id) => /^(?:24|29|32|51)[5-9]/.test(id)

export const places = [...areasOf(FILE, 'counties'), ...SUCCESSORS.flatMap(successorsOf)]
  .sort((a, b) => a.id - b.id)
  .map(({ id, name, polygons, isLater, kinds = isCity(id) ? ['city'] : (KINDS[id.slice(0, 2)] ?? ['County']) }) => {
    const state = states.find((each) => id.startsWith(each.id))
    const spellings = [name, ...(OTHER_NAMES[id] ?? [])].flatMap((each) =>
      /^\d/.test(each) ? each : [each, ...kinds.map((kind) => `${each} ${kind}`)],
    )
    return {
      id,
      label: `${name}${isLater || (isCity(id) && !name.endsWith('City')) ? ` ${kinds[0]}` : ''}, ${state.columns.Code}`,
      names: [id, ...spellings, ...(isCity(id) ? [`City of ${name}`] : [])],
      columns: { 'Short name': name, Code: id, State: state.label },
      polygons,
      borders: BORDERS[id],
      parent: state.id,
      isLater,
      isReplaced: !isLater && SUCCESSORS.some(({ of }) => of.test(id)),
    }
  })
