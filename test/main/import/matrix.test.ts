import { describe, expect, test } from 'vitest'
import { lines, read, ROADS, ROADS_CSV, scaled, TOWNS, WEIGHTS_CSV } from '../../support/import'

const BODY = ['Avon,0,12,25,31', 'Bury Hill,12,0,17,22', 'Cork,25,17,0,9', 'Derry,31,22,9,0']
const HEAD = ',Avon,Bury Hill,Cork,Derry'
const tabs = (text) => text.replaceAll(',', '\t')

const pairs = (write) => TOWNS.flatMap((a, i) => TOWNS.map((b, j) => write(a, b, ROADS[i][j])))

const LABELLED = {
  'labels in the last column': lines(`${TOWNS},town`, ...ROADS.map((row, at) => `${row},${TOWNS[at]}`)),
  'labels on both sides': lines(`${HEAD},`, ...BODY.map((row, at) => `${row},${TOWNS[at]}`)),
  'a remark beside a row': lines(`${HEAD},,`, ...BODY.map((row, at) => `${row},,${at === 1 ? 'by ferry' : ''}`)),
  'a row of units': lines(HEAD, ',km,km,-,km', ...BODY),
  "QGIS's matrix, with its points": lines(`WKT,ID${HEAD}`, ...BODY.map((row, at) => `POINT (${at} 5),${row}`)),
  "QGIS's pairs, with their points": lines(
    'WKT,InputID,TargetID,Distance',
    ...pairs((a, b, km) => `"MULTIPOINT ((1 2),(3 4))",${a},${b},${km}`),
  ),
  'pairs with codes and names': lines(
    'iso_o,name_o,iso_d,name_d,dist',
    ...pairs((a, b, km) => `${a[0]}${a[0]},${a},${b[0]}${b[0]},${b},${km}`),
  ),
  'pandas, stacked': lines('level_0,level_1,0', ...pairs((a, b, km) => `${a},${b},${km}`)),
  'pandas, with an empty corner': lines(HEAD, ...BODY),
  'pandas, with index=False': lines(HEAD.slice(1), '0,12,25,31', '12,0,17,22', '25,17,0,9', '31,22,9,0'),
  'pandas, with a default index': lines(HEAD, '0,0,12,25,31', '1,12,0,17,22', '2,25,17,0,9', '3,31,22,9,0'),
  'pandas, read and written again': lines(`,Unnamed: 0${HEAD}`, ...BODY.map((row, at) => `${at},${row}`)),
  'pandas, with a stray index': lines(`Unnamed: 0,town${HEAD}`, ...BODY.map((row, at) => `${at},${row}`)),
  'pandas, with default columns': lines(',0,1,2,3', ...BODY),
  'pandas, with a row for the name of the index': lines(`to${HEAD}`, 'from,,,,', ...BODY),
  'pandas, pivoted under a value': lines(',km,km,km,km', `to${HEAD}`, 'from,,,,', ...BODY),
  'pandas, pivoted from any names': lines(',d,d,d,d', `second${HEAD}`, 'first,,,,', ...BODY),
  'pandas, printed as pairs': lines(
    '        a         b  km',
    ...TOWNS.flatMap((a, i) =>
      TOWNS.map((b, j) => `${a.padStart(9)} ${b.padStart(9)} ${String(ROADS[i][j]).padStart(3)}`),
    ),
  ),
  'pandas, printed': lines(
    '           Avon  Bury Hill  Cork  Derry',
    'Avon        0.0       12.0  25.0   31.0',
    'Bury Hill  12.0        0.0  17.0   22.0',
    'Cork       25.0       17.0   0.0    9.0',
    'Derry      31.0       22.0   9.0    0.0',
  ),
  'a Markdown table': lines(
    '|           | Avon | Bury Hill | Cork | Derry |',
    '|:----------|-----:|----------:|-----:|------:|',
    ...BODY.map((row) => `| ${row.replaceAll(',', ' | ')} |`),
  ),
  "R's write.table": lines(
    '"Avon" "Bury Hill" "Cork" "Derry"',
    '"Avon" 0 12 25 31',
    '"Bury Hill" 12 0 17 22',
    '"Cork" 25 17 0 9',
    '"Derry" 31 22 9 0',
  ),
  "R's write.table, unquoted": lines('Avon Bury Hill Cork Derry', ...BODY).replaceAll(',', ' '),
  "R's write.table, with tabs": tabs(lines(HEAD.slice(1), ...BODY)),
  "R's mangled names": lines('"","Avon","Bury.Hill","Cork","Derry"', ...BODY),
  "R's X for row names": lines(
    '"","X","Avon","Bury.Hill","Cork","Derry"',
    ...BODY.map((row, at) => `"${at + 1}",${row}`),
  ),
  "R's V1 for columns": lines('"","V1","V2","V3","V4"', ...BODY),
  "readr's ...1": lines(`...1${HEAD}`, ...BODY),
  "R's lower triangle with NA": lines(
    HEAD,
    'Avon,0,NA,NA,NA',
    'Bury Hill,12,0,NA,NA',
    'Cork,25,17,0,NA',
    'Derry,31,22,9,0',
  ),
  "R's upper triangle with NA on the diagonal": lines(
    HEAD,
    'Avon,NA,12,25,31',
    'Bury Hill,NA,NA,17,22',
    'Cork,NA,NA,NA,9',
    'Derry,NA,NA,NA,NA',
  ),
  "R's printed dist": lines(
    '          Avon Bury Hill Cork',
    'Bury Hill   12               ',
    'Cork        25        17     ',
    'Derry       31        22    9',
  ),
  "R's printed dist, wrapped": lines(
    '          Avon Bury Hill',
    'Bury Hill   12          ',
    'Cork        25        17',
    'Derry       31        22',
    '          Cork',
    'Bury Hill     ',
    'Cork          ',
    'Derry        9',
  ),
  "R's printed dist, with the command": lines(
    '> print(d)',
    '          Avon Bury Hill Cork',
    'Bury Hill   12',
    'Cork        25        17',
    'Derry       31        22    9',
    '> ',
  ),
  "R's printed dist, from knitr": lines(
    '##           Avon Bury Hill Cork',
    '## Bury Hill   12',
    '## Cork        25        17',
    '## Derry       31        22    9',
  ),
  "R's printed dist, with upper = TRUE": lines(
    '          Avon Bury Hill Cork Derry',
    'Avon                  12   25    31',
    'Bury Hill   12             17    22',
    'Cork        25        17          9',
    'Derry       31        22    9      ',
  ),
  "NumPy's savetxt, with a header": lines(`# ${HEAD.slice(1)}`, ...ROADS.map((row) => row.join())),
  QIIME: tabs(lines('# Bray-Curtis', '', HEAD, ...BODY, '')),
  'QIIME, with a commented header': tabs(lines(`#SampleID${HEAD}`, ...BODY)),
  'PHYLIP, square': lines(
    '    4',
    'Avon      0.0000 12.0000 25.0000 31.0000',
    'Bury Hill 12.0000 0.0000 17.0000 22.0000',
    'Cork      25.0000 17.0000 0.0000 9.0000',
    'Derry     31.0000 22.0000 9.0000 0.0000',
  ),
  'PHYLIP, lower': lines('4', 'Avon', 'Bury Hill 12', 'Cork      25 17', 'Derry     31 22 9'),
  'PHYLIP, lower with a diagonal': lines(
    '4',
    'Avon      0',
    'Bury Hill 12 0',
    'Cork      25 17 0',
    'Derry     31 22 9 0',
  ),
  'PHYLIP, upper': lines('4', 'Avon      12 25 31', 'Bury Hill 17 22', 'Cork      9', 'Derry'),
  'PHYLIP, wrapped': lines(
    '   4',
    'Avon       0 12 25',
    '  31',
    'Bury Hill  12 0 17',
    '  22',
    'Cork       25 17 0',
    '  9',
    'Derry      31 22 9',
    '  0',
  ),
  MEGA: lines(
    '#mega',
    '!Title: towns;',
    '!Format DataType=Distance DataFormat=LowerLeft NTaxa=4;',
    '!Description',
    '  No. of Taxa : 4;',
    '',
    ...TOWNS.map((town, at) => `[${at + 1}] #${town}_{South}`),
    '',
    '[   1  2  3  4 ]',
    '[1]    [0.1] [0.2]',
    '[2] 12',
    '[3] 25 17',
    '[4] 31 22 9',
  ),
  'MEGA, upper': lines(
    '#MEGA',
    '!Format DataFormat=UpperRight;',
    ...TOWNS.map((town) => `#${town}`),
    '12 25 31',
    '17 22',
    '9',
  ),
  NEXUS: lines(
    '#NEXUS',
    'BEGIN taxa; DIMENSIONS ntax=4; END;',
    'BEGIN distances; FORMAT triangle=both;',
    'MATRIX',
    ...TOWNS.map((town, at) => `[${at + 1}] '${town}' ${ROADS[at].join(' ')}`),
    ';',
    'END;',
  ),
  'NEXUS, with neither labels nor diagonal': lines(
    '#nexus',
    "begin taxa; taxlabels Avon 'Bury Hill' Cork Derry; end;",
    'begin distances; format triangle=upper no diagonal labels=no;',
    'matrix 12 25 31 17 22 9; end;',
  ),
  'NEXUS, interleaved': lines(
    '#NEXUS',
    'begin distances; format interleave;',
    'matrix',
    'Avon 0',
    "'Bury Hill' 12 0",
    'Cork 25 17',
    'Derry 31 22',
    '',
    'Cork 0',
    'Derry 9 0',
    ';',
  ),
  'mothur, with tabs': tabs(lines('4', 'Avon,', 'Bury Hill,12,', 'Cork,25,17,', 'Derry,31,22,9,')),
  'Mash, with a tab before the count': tabs(lines(',4', 'Avon', 'Bury Hill,12', 'Cork,25,17', 'Derry,31,22,9')),
  SPSS: lines(
    'Proximity Matrix',
    '\t Euclidean Distance\t\t\t',
    'Case\t1:Avon\t2:Bury Hill\t3:Cork\t4:Derry',
    '1:Avon\t.000\t12.000\t25.000\t31.000',
    '2:Bury Hill\t12.000\t.000\t17.000\t22.000',
    '3:Cork\t25.000\t17.000\t.000\t9.000',
    '4:Derry\t31.000\t22.000\t9.000\t.000',
    'This is a dissimilarity matrix',
  ),
  'SPSS, in German': lines(
    'Näherungsmatrix\t\t\t\t',
    'Fall\t Euklidisches Distanzmaß\t\t\t',
    '\t1:Avon\t2:Bury Hill\t3:Cork\t4:Derry',
    '1:Avon\t,000\t12,000\t25,000\t31,000',
    '2:Bury Hill\t12,000\t,000\t17,000\t22,000',
    '3:Cork\t25,000\t17,000\t,000\t9,000',
    '4:Derry\t31,000\t22,000\t9,000\t,000',
    'Dies ist eine Unähnlichkeitsmatrix\t\t\t\t',
  ),
  'MEGA, with numbered rows': lines(
    ',,1,2,3,4',
    '1,Avon,,,,',
    '2,Bury Hill,12,,,',
    '3,Cork,25,17,,',
    '4,Derry,31,22,9,',
  ),
  'a title, a source and blank rows': lines(
    'Road distances (km),,,,',
    ',,,,',
    HEAD,
    ...BODY,
    ',,,,',
    '"Source: AA, 2019",,,,',
  ),
  'an unquoted title with commas': lines('Road distances, in km, 2019', HEAD, ...BODY, 'Source: AA, RAC'),
  'a table away from the corner': lines(',,,,,,', `,${HEAD},`, ...BODY.map((row) => `,${row},`)),
  'a dash for a diagonal': lines(HEAD, 'Avon,-,,,', 'Bury Hill,12,-,,', 'Cork,25,17,-,', 'Derry,31,22,9,-'),
  'an x for a diagonal': lines(HEAD, 'Avon,x,12,25,31', 'Bury Hill,,x,17,22', 'Cork,,,x,9', 'Derry,,,,x'),
  'a blank diagonal': lines(HEAD, 'Avon,,12,25,31', 'Bury Hill,12,,17,22', 'Cork,25,17,,9', 'Derry,31,22,9,'),
  'a triangle padded with zeros': lines(
    HEAD,
    'Avon,0,0,0,0',
    'Bury Hill,12,0,0,0',
    'Cork,25,17,0,0',
    'Derry,31,22,9,0',
  ),
  'a ragged triangle': lines(HEAD, 'Avon,0', 'Bury Hill,12,0', 'Cork,25,17,0', 'Derry,31,22,9,0'),
  'a triangle without its empty row and column': lines(
    ',Bury Hill,Cork,Derry',
    'Avon,12,25,31',
    'Bury Hill,,17,22',
    'Cork,,,9',
  ),
  'a triangle with no header': lines('Avon', 'Bury Hill,12', 'Cork,25,17', 'Derry,31,22,9'),
  'a triangle with its names below': lines('Bury Hill,12,,', 'Cork,25,17,', 'Derry,31,22,9', ',Avon,Bury Hill,Cork'),
  "a road atlas's names on the diagonal": lines('Avon,,,', '12,Bury Hill,,', '25,17,Cork,', '31,22,9,Derry'),
  'no header': lines(...BODY),
  'columns in another order': lines(
    ',Derry,Avon,Cork,Bury Hill',
    'Avon,31,0,25,12',
    'Bury Hill,22,12,17,0',
    'Cork,9,25,0,17',
    'Derry,0,31,9,22',
  ),
  'a total row and column': lines(
    `${HEAD},Total`,
    'Avon,0,12,25,31,68',
    'Bury Hill,12,0,17,22,51',
    'Cork,25,17,0,9,51',
    'Derry,31,22,9,0,62',
    'Total,68,51,51,62,232',
  ),
  "Excel's pivot table": lines(
    'Sum of km,Column Labels,,,,',
    `Row Labels${HEAD},Grand Total`,
    'Avon,0,12,25,31,68',
    'Bury Hill,12,0,17,22,51',
    'Cork,25,17,0,9,51',
    'Derry,31,22,9,0,62',
    'Grand Total,68,51,51,62,232',
  ),
  'a slash in the corner': lines(`From \\ To${HEAD}`, ...BODY),
  'a heading over the columns': lines(',To,,,', `From${HEAD}`, ...BODY),
  'units in the cells': lines(HEAD, ...BODY).replace(/(\d+)/g, '$1 km'),
  'a space after each comma': ROADS_CSV.replaceAll(',', ', '),
  'a comma after each line': ROADS_CSV.replaceAll('\n', ',\n'),
  'every cell in quotes': ROADS_CSV.replace(/[^,\n]+/g, '"$&"'),
  "Excel's sep= line": `sep=;\r\n${ROADS_CSV.replaceAll(',', ';').replaceAll('\n', '\r\n')}`,
  'old Mac line ends': ROADS_CSV.replaceAll('\n', '\r'),
  "Python's doubled line ends": ROADS_CSV.replaceAll('\n', '\r\r\n'),
  'a CSV saved in one column': ROADS_CSV.replace(/.+/g, '"$&"'),
  'codes for columns': lines('town,AV,BH,CO,DE', ...BODY),
  'a code beside the name': lines(`code,town${HEAD}`, ...BODY.map((row, at) => `T${at + 1},${row}`)),
  'pairs, one way': lines(
    'from,to,distance',
    'Avon,Bury Hill,12',
    'Avon,Cork,25',
    'Avon,Derry,31',
    'Bury Hill,Cork,17',
    'Bury Hill,Derry,22',
    'Cork,Derry,9',
  ),
  'pairs with no header': tabs(
    lines(
      'Avon,Bury Hill,12',
      'Avon,Cork,25',
      'Avon,Derry,31',
      'Bury Hill,Cork,17',
      'Bury Hill,Derry,22',
      'Cork,Derry,9',
    ),
  ),
  'pairs with the value first': lines(
    'km,origin,destination',
    '12,Avon,Bury Hill',
    '25,Avon,Cork',
    '31,Avon,Derry',
    '17,Bury Hill,Cork',
    '22,Bury Hill,Derry',
    '9,Cork,Derry',
  ),
  "pairs from R's as.table": lines(
    '"","Var1","Var2","Freq"',
    ...TOWNS.flatMap((b, j) => TOWNS.map((a, i) => `"${4 * j + i + 1}","${a}","${b}",${ROADS[i][j]}`)),
  ),
  "pairs from pandas' stack": lines(
    ',,0',
    ...TOWNS.flatMap((a, i) => TOWNS.map((b, j) => `${a},${b},${ROADS[i][j]}.0`)),
  ),
  "pairs from pandas' reset_index": lines(
    ',level_0,level_1,0',
    ...TOWNS.flatMap((a, i) => TOWNS.map((b, j) => `${4 * i + j},${a},${b},${ROADS[i][j]}.0`)),
  ),
  "pairs from QGIS's distance matrix": lines(
    'InputID,TargetID,Distance',
    ...TOWNS.flatMap((a, i) => TOWNS.flatMap((b, j) => (i === j ? [] : `${a},${b},${ROADS[i][j]}`))),
  ),
  'pairs with the first name given once': lines(
    'from,to,km',
    'Avon,Bury Hill,12',
    ',Cork,25',
    ',Derry,31',
    'Bury Hill,Cork,17',
    ',Derry,22',
    'Cork,Derry,9',
  ),
  'pairs between spaces': lines(
    'Avon "Bury Hill" 12',
    'Avon Cork 25',
    'Avon Derry 31',
    '"Bury Hill" Cork 17',
    '"Bury Hill" Derry 22',
    'Cork Derry 9',
  ),
}

const BARE = {
  "NumPy's savetxt": lines(
    ...ROADS.map((row) => row.map((value) => value.toExponential(18).replace(/e\+/, 'e+0')).join(' ')),
  ),
  "NumPy's savetxt, with a comment": lines('# road distances', ...ROADS.map((row) => row.join(','))),
  "NumPy's print": lines('[[ 0. 12. 25. 31.]', ' [12.  0. 17. 22.]', ' [25. 17.  0.  9.]', ' [31. 22.  9.  0.]]'),
  'a JSON array': JSON.stringify(ROADS),
  "MATLAB's save -ascii": lines(...ROADS.map((row) => row.map((value) => `   ${value.toExponential(7)}`).join(''))),
  "pandas' default names": lines(',0,1,2,3', ...ROADS.map((row, at) => [at, ...row].join())),
  "pandas' default names, with index=False": lines('0,1,2,3', ...ROADS.map((row) => row.join())),
  "R's default names": lines('"","1","2","3","4"', ...ROADS.map((row, at) => [`"${at + 1}"`, ...row].join())),
  "R's V1, with no row names": lines('"V1","V2","V3","V4"', ...ROADS.map((row) => row.join())),
  "R's printed matrix": lines(
    '     [,1] [,2] [,3] [,4]',
    ...ROADS.map((row, at) => `[${at + 1},] ${row.map((value) => String(value).padStart(4)).join(' ')}`),
  ),
  'a lower triangle': lines('0', '12 0', '25 17 0', '31 22 9 0'),
  'a lower triangle with no diagonal': lines('12', '25,17', '31,22,9'),
  'an upper triangle with no diagonal': lines('12 25 31', '17 22', '9'),
  'an indented upper triangle': lines('0,12,25,31', ',0,17,22', ',,0,9', ',,,0'),
  'the count and a square': lines('4', ...ROADS.map((row) => row.join(' '))),
}

describe('a matrix with labels', () => {
  test.each(Object.entries(LABELLED))('%s', async (_, text) => {
    for (const weights of [null, WEIGHTS_CSV])
      expect(await read(weights, text)).toMatchObject({ labels: TOWNS, matrix: ROADS })
  })
})

describe('a matrix without labels', () => {
  test.each(Object.entries(BARE))('%s', async (_, text) => {
    const { labels, matrix, told } = await read(WEIGHTS_CSV, text)
    expect({ labels, matrix }).toEqual({ labels: TOWNS, matrix: ROADS })
    expect(told).toContain('order')
    expect((await read(null, text)).matrix).toEqual(ROADS)
  })

  test('numbers may name the rows of a wrapped PHYLIP file', async () => {
    const text = lines('4', ...ROADS.flatMap((row, at) => [`${9601 + at} ${row.slice(0, 3).join(' ')}`, `  ${row[3]}`]))
    expect(await read(null, text)).toMatchObject({ labels: ['9601', '9602', '9603', '9604'], matrix: ROADS })
  })

  test.each([
    ['#NEXUS\nbegin data; matrix a ACGT; end;', 'NEXUS file with no matrix in a DISTANCES block'],
    ['#mega\n!Title x;\n#a\nACGT\n#b\nACGA\n', 'MEGA file, but of no distances'],
    ['#mega\n#a\n#b\n#c\n1\n2\n', '"c" has 1 distance, and should have 2'],
  ])('%j is refused for what it is', async (text, message) => {
    await expect(read(null, text)).rejects.toThrow(message)
  })

  test('a bare list needs its order named', async () => {
    const list = lines(12, 25, 31, 17, 22, 9)
    await expect(read(WEIGHTS_CSV, list)).rejects.toThrow('--layout upper-list or --layout lower-list')
    expect((await read(WEIGHTS_CSV, list, { layout: 'upper-list' })).matrix).toEqual(ROADS)
    expect((await read(WEIGHTS_CSV, '12,25,17,31,22,9', { layout: 'lower-list' })).matrix).toEqual(ROADS)
  })
})

describe('numbers', () => {
  const written = (delimiter, format, factor) =>
    lines(
      ['', ...TOWNS].join(delimiter),
      ...scaled(ROADS, factor).map((row, at) => [TOWNS[at], ...row.map(format)].join(delimiter)),
    )
  const inLocale =
    (locale, options = {}) =>
    (value) =>
      value.toLocaleString(locale, options)

  test.each([
    ['decimal commas', ';', inLocale('de'), 0.1],
    ['decimal commas between tabs', '\t', inLocale('de'), 0.1],
    ['quoted decimal commas', ',', (value) => `"${inLocale('de')(value)}"`, 0.1],
    ['German thousands and decimals', ';', inLocale('de'), 100.5],
    ['French thousands', ';', inLocale('fr'), 100.5],
    ['Swiss thousands', ';', inLocale('de-CH'), 100.5],
    ['Indian thousands', '\t', inLocale('en-IN'), 10000],
    ['quoted thousands', ',', (value) => `"${inLocale('en')(value)}"`, 100],
    ['thousands between tabs', '\t', inLocale('en'), 100],
    ['three decimals', ',', (value) => value.toFixed(3), 0.101],
    ['three decimals after commas', ';', (value) => value.toFixed(3).replace('.', ','), 0.101],
    ['percentages', ',', inLocale('en', { style: 'percent' }), 0.01],
    ["Excel's exponents", ';', (value) => value.toExponential(2).toUpperCase().replace('.', ','), 1e-5],
  ])('%s', async (_, delimiter, format, factor) => {
    expect((await read(WEIGHTS_CSV, written(delimiter, format, factor))).matrix).toEqual(scaled(ROADS, factor))
  })

  test('a point that could part thousands is told of, or asked about', async () => {
    const { matrix, told } = await read(null, written(';', inLocale('de'), 100))
    expect(matrix).toEqual(scaled(ROADS, 100))
    expect(told).toContain('"1.200" was read as 1200')
    const text = lines(';A;B;C', 'A;0;1,234;950', 'B;1,234;0;640', 'C;950;640;0')
    await expect(read(null, text)).rejects.toThrow('row 2, column 3: "1,234" could be 1234 (decimal point) or 1.234')
    expect((await read(null, text, { decimal: 'point' })).matrix[0][1]).toBe(1234)
  })
})

describe('imperfect matrices', () => {
  test('pairs that all start at one item', async () => {
    const { matrix } = await read(WEIGHTS_CSV, lines('a,b,km', 'Avon,Bury Hill,12', 'Avon,Cork,25', 'Avon,Derry,31'))
    expect(matrix.slice(0, 2)).toEqual([ROADS[0], [12, 0, null, null]])
  })

  test('pairs whose lines are all of one length', async () => {
    const text = lines('Site 1,Site 2,5', 'Site 1,Site 3,6', 'Site 2,Site 3,4', 'Site 3,Site 4,2')
    expect((await read(null, text)).labels).toEqual(['Site 1', 'Site 2', 'Site 3', 'Site 4'])
  })

  test('a clean one has no notices, nor has rounding noise', async () => {
    expect((await read(WEIGHTS_CSV, ROADS_CSV)).notices).toEqual([])
    const noisy = ROADS_CSV.replace('Avon,0,12', 'Avon,2e-16,12.0000001').replace('17,0,9', '17,-1e-15,9')
    const { notices, matrix } = await read(WEIGHTS_CSV, noisy)
    expect(notices).toEqual([])
    expect([matrix[0][0], matrix[2][2], matrix[0][1]]).toEqual([0, 0, matrix[1][0]])
  })

  test('a heading that is spelt otherwise is known by its position', async () => {
    const { labels, matrix, told } = await read(null, ROADS_CSV.replace('Bury Hill', 'Bury'))
    expect([labels, matrix]).toEqual([TOWNS, ROADS])
    expect(told).toContain('"Bury" for "Bury Hill"')
  })

  test('asymmetry is averaged', async () => {
    const { matrix, told } = await read(null, ROADS_CSV.replace('Avon,0,12', 'Avon,0,16'))
    expect([matrix[0][1], matrix[1][0]]).toEqual([14, 14])
    expect(told).toMatch(/not symmetric.*"Avon" and "Bury Hill": 16 and 12/)
  })

  test.each(['', 'NA', 'NaN', '#N/A', '..', ':', '-'])('a pair of "%s" is left out', async (mark) => {
    const { matrix, told } = await read(null, ROADS_CSV.replaceAll('25', mark))
    expect([matrix[0][2], matrix[2][0], matrix[0][3]]).toEqual([null, null, 31])
    expect(told).toContain('1 pair is missing')
  })

  test.each([
    ['one item', 'label,A\nA,0\n', [[0]]],
    [
      'two items',
      'label,A,B\nA,0,3\nB,3,0\n',
      [
        [0, 3],
        [3, 0],
      ],
    ],
    [
      'one pair',
      'from,to,distance\nA,B,3\n',
      [
        [0, 3],
        [3, 0],
      ],
    ],
    [
      'all zero',
      ',A,B,C\nA,0,0,0\nB,0,0,0\nC,0,0,0\n',
      [
        [0, 0, 0],
        [0, 0, 0],
        [0, 0, 0],
      ],
    ],
    [
      'all one',
      ',A,B,C\nA,0,1,1\nB,1,0,1\nC,1,1,0\n',
      [
        [0, 1, 1],
        [1, 0, 1],
        [1, 1, 0],
      ],
    ],
  ])('%s', async (_, text, matrix) => {
    const weights = lines('label,weight', ...matrix.map((_, at) => `${'ABC'[at]},${at + 1}`))
    for (const own of [null, weights]) expect((await read(own, text)).matrix).toEqual(matrix)
  })

  test.each([
    ['text', ROADS_CSV.replace('17,0,9', '17,0,nine'), 'd.csv, row 4, column 5: "nine" is not a number.'],
    ['text in the first row', ROADS_CSV.replace('0,12', '0,far'), 'd.csv, row 2, column 3: "far" is not a number.'],
    ["a spreadsheet's error", ROADS_CSV.replace('0,12', '0,#REF!'), 'd.csv, row 2, column 3: "#REF!" is not a number.'],
    ['a negative value', ROADS_CSV.replaceAll('17', '-17'), /d.csv, row 3, column 4: -17.* is negative/],
    ['a duplicate label', ROADS_CSV.replaceAll('Derry', 'Cork'), /d.csv, row 5, column 1: "Cork" is a duplicate/],
    ['a missing label', ROADS_CSV.replace('\nCork', '\n'), /d.csv, row 4, column 1: the label is missing/],
    [
      'a misspelt column out of order',
      ROADS_CSV.replace('Cork,Derry', 'Derry,Crok'),
      /row 1, column 5: "Crok" has no row.*nearest is "Cork"/,
    ],
    ['a column of other values', ROADS_CSV.replace('Cork', 'Ely').replace('0,12,25', '0,12,70'), /"Ely" has no row/],
    ['a lost row', ROADS_CSV.replace(/\nCork.*/, ''), /"Cork" has no row/],
    ['a lost last row', ROADS_CSV.replace(/\nDerry.*/, ''), /"Derry" has no row/],
    ['a lost cell', ROADS_CSV.replace('Cork,25,', 'Cork,'), /d.csv, row 4.*has 4 cells/],
    ['a cell too many', ROADS_CSV.replace('Cork,25,', 'Cork,2,5,'), /d.csv, row 4, column 6.*more cells/],
    ['a pair with two values', 'from,to,km\nA,B,1\nA,C,2\nB,C,2\nA,B,3\n', /row 5, column 3.*another value in row 2/],
    ['text among pairs', 'from,to,km\nA,B,1\nA,C,far\nB,C,2\n', /row 3, column 3: "far" is not a number/],
    ['an empty file', '\n\n', 'd.csv is empty.'],
    ['an empty quoted cell', '""', 'd.csv holds no data.'],
    ['only a header', 'label,A,B\n', /d.csv/],
  ])('%s is refused with its place', async (_, text, message) => {
    await expect(read(null, text)).rejects.toThrow(message)
  })
})
