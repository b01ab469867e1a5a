// The words by which tables are recognised. Each pattern is tested on `wordsOf` a cell.

/** "Lat_DD (°)" and "latDd" both give "lat dd". */
export const wordsOf = (text: string): string =>
  text
    .slice(0, 400)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

const whole = (words: string) => new RegExp(`^(?:${words})$`)
const within = (words: string) => new RegExp(`(?:^| )(?:${words})(?: |$)`)

const NAMES = 'labels?|names?|items?|naam|nom|nombre|nome|bezeichnung'
const THINGS = 'country|city|town|state|province|county|municipality|entity|sample|species|site|node|variable|land|pays'
const IDS = 'id|code|key|index|no|nr|rank|fips|geoid|iso ?[23]?|polyid|objectid|fid'
const WEIGHTS = 'weights?|gewicht|poids|peso'
const SIZES =
  'population|pop(?: ?\\d+)?|inhabitants|einwohner|inwoners|bevolking|poblacion|size|count|freq|frequency|share|value|amount|total|seats|votes|cap'
const GROUPS = 'groups?|region|continent|category|class|cluster|sector|type|family|party|groep|gruppe|groupe|grupo'
const PERIODS = 'year|period|date|time|month|quarter|week|wave|decade|season|jaar|jahr|annee|ano|anno'
const STARTS = 'from|source|origin|orig|src|input|in|focal|van|von'
const ENDS = `${STARTS}|to|target|destination|dest|dst|near|nbr|neighbou?rs?|borders|naar|nach|row|col|column|level 0|\\p{L}+ ?[12]|\\p{L}+ [abod]`

export const NAME = within(NAMES)
export const ID = within(IDS)
export const ROW_NUMBER = whole('|x|x ?1|1|unnamed 0(?: 1)?|index|row|row ?names|no|nr|n')
export const WEIGHT = whole(`${WEIGHTS}|w`)
export const SIZE = within(`${WEIGHTS}|${SIZES}`)
/** Headings that do not say what a size measures. */
export const VAGUE_SIZE = whole(`|${WEIGHTS}|[nvwx]|size|value|obs value|[xy]?\\d+(?: yr\\d+)?`)
export const POPULATION = whole('population|pop')
export const GROUP = within(GROUPS)
export const SUBGROUP = within('sub ?[a-z]+|division|industry|department|district|level ?\\d')
export const PATH = within('path|hierarchy|taxonomy|lineage')
export const PERIOD = within(PERIODS)
export const PAIR_END = new RegExp(`^(?:${ENDS})(?: (?:f?id|name|label|code))?$`, 'u')
export const PAIR_START = new RegExp(`^(?:${STARTS}|var1)(?: |$)`)
export const NEIGHBOUR = within('nbr|neighbou?rs?')
export const LATITUDE = within('lat|intptlat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad')
export const LONGITUDE = within(
  'lon|intptlong?|lng|long|longitude|longitud|longitudine|lange|laenge|langengrad|lengtegraad',
)
export const HEADING = whole(
  `${NAMES}|${THINGS}|${IDS}|${WEIGHTS}|${SIZES}|${GROUPS}|${PERIODS}|from|to|source|target|origin|destination|neighbou?rs?|lat|lon|distance`,
)
export const TOTAL = whole(
  '(?:grand |sub ?|row |column )?(?:totals?|sum)(?: general| all| result)?|all|overall|totaal|totale|totalt|gesamt|insgesamt|summe|suma?|somme|ensemble|razem|итого|всего|合計|合计|总计',
)
export const SUMMARY = whole('m|mean|average|avg|median|sd|s d|std|std dev|n|min|max|alpha|α')

export const DISTANCE = within(
  'dists?|distan[cz][a-z]*|dissim[a-z]*|afstand[a-z]*|entfernung[a-z]*|km|kilomet[a-z]*|miles|minutes|hops|cost|duration|bray|unifrac|euclidean|divergence|fst',
)
export const SIMILARITY = within(
  'cov|covariances?|sim|similarity|similarities|affinity|confusions?|co ?occurrences?|agreement|identity|overlap',
)
export const COVARIANCE = within('cov|covariances?')
export const CORRELATION = within('^r$|corr?|correl[a-z]*|korrelation[a-z]*|pearson|spearman|kendall|rho')
/** Amounts that may run either way. */
export const STRENGTH = within('weight|flows?|trade|strength|migration|trips|count|score|cosine|jaccard')
export const ADJACENCY = within('adj|adjacency|adjacent|neighbou?rs?|contiguity|borders?|edges|links|queen|rook')

export const says = (pattern: RegExp, text: string | undefined): boolean => pattern.test(wordsOf(text ?? ''))

export const isYear = (cell: string): boolean => /^(?:1[5-9]|2[01])\d\d$/.test(cell)

/** The start of a footnote, a source line, or what a program prints after a table. */
export const isNote = (cell: string): boolean =>
  /^(?:(?:data )?sources?|notes?|quellen?|bron|fuente|fonte|data|title|units?|dtype|name|length|(?:last )?updated|exported|generated|created)\s*:|^notes?\.|^(?:table|tabelle|tabel)\s+\d|^[*†‡©]|^[a-e]\.\s.+\s|^this is a|^[([]\d+ rows/i.test(
    cell,
  )
