// The states, the District of Columbia and the five inhabited territories.
import { createRequire } from 'node:module'
import { areasOf } from './areas.mjs'

const POSTAL = createRequire(import.meta.url)('states-us').default

/** By the Census Bureau's name: the usual one, then others. */
const OTHER_NAMES = {
  'District of Columbia': ['District of Columbia', 'Washington, D.C.', 'Dist. of Columbia'],
  'Commonwealth of the Northern Mariana Islands': ['Northern Mariana Islands', 'Northern Marianas'],
  'United States Virgin Islands': ['US Virgin Islands', 'Virgin Islands'],
  Washington: ['Washington', 'Washington State'],
  'New York': ['New York', 'New York State'],
}

/** As Spanish, French, German, Portuguese and Italian write those that they change. */
const TRANSLATIONS = {
  CA: 'Californie|Kalifornien',
  DC: 'Distrito de Columbia|District de Columbia|Distretto di Columbia',
  FL: 'Floride',
  GA: 'Géorgie',
  HI: 'Hawái|Hawaï|Havaí',
  LA: 'Luisiana|Louisiane',
  MO: 'Misuri',
  MS: 'Misisipi',
  NC: 'Carolina del Norte|Caroline du Nord|Carolina do Norte|Carolina del Nord',
  ND: 'Dakota del Norte|Dakota du Nord|Dakota do Norte|Dakota del Nord',
  NH: 'Nuevo Hampshire|Nova Hampshire',
  NJ: 'Nueva Jersey|Nova Jérsia',
  NM: 'Nuevo México|Nouveau-Mexique|Novo México|Nuovo Messico',
  NY: 'Nueva York|Nova Iorque|Nova York',
  PA: 'Pensilvania|Pennsylvanie',
  PR: 'Porto Rico',
  SC: 'Carolina del Sur|Caroline du Sud|Carolina do Sul|Carolina del Sud',
  SD: 'Dakota del Sur|Dakota du Sud|Dakota do Sul|Dakota del Sud',
  VA: 'Virginie',
  WV: 'Virginia Occidental|Virginie-Occidentale|Virgínia Ocidental|Virginia Occidentale',
}

export const places = areasOf('us-atlas/states-10m.json', 'states')
  .sort((a, b) => a.id - b.id)
  .map(({ id, name, polygons }) => {
    const names = [...(OTHER_NAMES[name] ?? []), name]
    const code = POSTAL.find((state) =>
      names.some((each) => each.toLowerCase() === state.name.toLowerCase()),
    ).abbreviation
    return {
      id,
      label: names[0],
      names: [...names, id, code, `US-${code}`],
      lesserNames: TRANSLATIONS[code]?.split('|'),
      columns: { 'Short name': code, Code: code, 'Full name': names[0] },
      polygons,
    }
  })
