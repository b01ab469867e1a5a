// Every country and territory of ISO 3166-1, with Kosovo, Somaliland and Northern Cyprus.
import { areasOf, packageJson } from './areas.mjs'
import { SHARED_NAMES, SHORT_NAMES, SPELLINGS } from './country-spellings.mjs'

const LANGUAGES = 'en ar cs da de el es fi fr hi hu id it ja ko nl no pl pt pt-PT ro ru sv tr uk zh zh-Hant'.split(' ')

/** Natural Earth draws these as parts of another. Each takes the polygons within its west, south, east and north. */
const OUTLYING = {
  BQ: ['Netherlands', -70, 11, -62, 18],
  BV: ['Norway', 2, -56, 5, -53],
  CC: ['Indian Ocean Ter.', 96, -13, 98, -11],
  CX: ['Indian Ocean Ter.', 105, -11, 106, -10],
  GF: ['France', -55, 1, -51, 7],
  GP: ['France', -62, 15.5, -60, 17],
  MQ: ['France', -62, 14, -60, 15],
  RE: ['France', 55, -22, 56, -20],
  SJ: ['Norway', -10, 74, 35, 81],
  TK: ['New Zealand', -173, -10, -171, -8],
  YT: ['France', 44, -14, 46, -12],
}
/** These have no ISO code, and most tables count them in the country given. */
const PART_OF = { Somaliland: 'SO', 'N. Cyprus': 'CY' }
/** Shapes of the finer scale do not meet those of the other. */
const BORDERS = { GI: ['ES'] }
/** The UN's codes for Africa, Asia, Europe, North America, Oceania and South America. */
const CONTINENTS = ['002', '142', '150', '003', '009', '005']

const [coarse, fine] = ['50m', '10m'].map((scale) => areasOf(`world-atlas/countries-${scale}.json`, 'countries'))
const cldr = LANGUAGES.map(
  (language) =>
    packageJson(`cldr-localenames-full/main/${language}/territories.json`).main[language].localeDisplayNames
      .territories,
)
const [english] = cldr
const isoNames = (language) => packageJson(`i18n-iso-countries/langs/${language}.json`).countries
const iso = ['en', 'ar', 'de', 'es', 'fr', 'it', 'nl', 'pt', 'ru', 'zh'].map(isoNames)
const regions = packageJson('cldr-core/supplemental/territoryContainment.json').supplemental.territoryContainment

const holds = (region, id) => region === id || (regions[region]?._contains.some((part) => holds(part, id)) ?? false)
const namesIn = (table, id) => Object.keys(table).flatMap((key) => (key.split('-alt')[0] === id ? table[key] : []))
const isWithin = ([shell], [, west, south, east, north]) =>
  shell.every(([lon, lat]) => lon > west && lon < east && lat > south && lat < north)

function areaOf(id, number) {
  for (const areas of [coarse, fine]) {
    const named = (name) => areas.find((area) => area.name === name)
    if (OUTLYING[id]) {
      const polygons = named(OUTLYING[id][0]).polygons.filter((polygon) => isWithin(polygon, OUTLYING[id]))
      if (polygons.length) return { polygons }
      continue
    }
    const area = named(id === 'XK' ? 'Kosovo' : id) ?? areas.find((each) => number && each.id === number)
    const lost = Object.values(OUTLYING).filter(([owner]) => owner === area?.name)
    if (area) return { ...area, polygons: area.polygons.filter((each) => !lost.some((box) => isWithin(each, box))) }
  }
  throw new Error(`Natural Earth has no shape for ${id}.`)
}

function placeOf([id, letters, number]) {
  const { name, polygons } = areaOf(id, number)
  const spellings = SPELLINGS[id]?.split('|') ?? []
  const label = english[id] ?? (id === 'N. Cyprus' ? spellings[0] : id)
  const continent = CONTINENTS.find((region) => holds(region, PART_OF[id] ?? id))
  const names = [id, letters, number, name, ...spellings, ...namesIn(english, id), ...namesIn(iso[0], id)]
  const short = SHORT_NAMES[id] ?? english[`${id}-alt-short`] ?? label
  return {
    id,
    label,
    names: names.filter((each) => each && !SHARED_NAMES[id]?.includes(each)),
    // Two or three Latin letters would pass for a code.
    lesserNames: [...cldr, ...iso].flatMap((table) => namesIn(table, id)).filter((each) => !/^[\w. ]{1,3}$/.test(each)),
    sharedNames: SHARED_NAMES[id],
    columns: {
      'Short name': short,
      Code: id === 'XK' ? 'XKX' : (letters ?? short),
      'Full name': label,
      Continent: id === 'AQ' ? label : english[continent],
    },
    // Antarctica goes round the pole, and has no outline on a flat map.
    ...(id === 'AQ' ? { polygons: [], point: [20, -78] } : { polygons }),
    borders: BORDERS[id],
    partOf: PART_OF[id],
    isInUnion: holds('EU', id),
  }
}

export const places = [...packageJson('i18n-iso-countries/codes.json'), ...Object.keys(PART_OF).map((id) => [id])].map(
  placeOf,
)

/** The world, its regions and the euro area. */
export const aggregates = cldr.flatMap((table) =>
  Object.keys(table).flatMap((id) => (/^\d|^EZ/.test(id) ? table[id] : [])),
)
