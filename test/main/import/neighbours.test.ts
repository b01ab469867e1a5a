import { describe, expect, test } from 'vitest'
import { lines, PEOPLE, read, square, TOWNS, WEIGHTS_CSV } from '../../support/import'

describe('neighbours', () => {
  const PATH = [
    [0, 1, 2, 3],
    [1, 0, 1, 2],
    [2, 1, 0, 1],
    [3, 2, 1, 0],
  ]
  const ISLAND = [
    [0, 1, 2, 3],
    [1, 0, 1, 3],
    [2, 1, 0, 3],
    [3, 3, 3, 0],
  ]

  test.each(
    Object.entries({
      links: 'source,target\nAvon,Bury Hill\nBury Hill,Cork\nCork,Derry\n',
      "ArcGIS's neighbours":
        'src_NAME,nbr_NAME,LENGTH,NODE_COUNT\nAvon,Bury Hill,81.5,0\nBury Hill,Cork,7.25,0\nCork,Derry,30,0\n',
      'a matrix of ticks': square(',x,,', 'x,,x,', ',x,,x', ',,x,'),
      'a matrix of yes and no': square('no,yes,no,no', 'yes,no,yes,no', 'no,yes,no,yes', 'no,no,yes,no'),
      'polygons in cells': lines(
        'name,geometry',
        ...TOWNS.map((town, at) => `${town},"POLYGON ((${at} 0, ${at + 1} 0, ${at + 1} 1, ${at} 1, ${at} 0))"`),
      ),
      'links with no header': 'Avon,Bury Hill\nBury Hill,Cork\nCork,Derry\n',
      'links both ways, under any heading':
        'Land;Nachbarland\nAvon;Bury Hill\nBury Hill;Avon\nBury Hill;Cork\nCork;Bury Hill\nCork;Derry\nDerry;Cork\n',
      "links after R's row numbers":
        '"","from","to"\n"1","Avon","Bury Hill"\n"2","Bury Hill","Cork"\n"3","Cork","Derry"\n',
      "Gephi's links":
        'Source,Target,Type,Id,Label,Weight\nAvon,Bury Hill,Undirected,0,,1\nBury Hill,Cork,Undirected,1,,1\nCork,Derry,Undirected,2,,1\n',
      "NetworkX's links": 'Avon Bury_Hill {}\nBury_Hill Cork {}\nCork Derry {}\n',
      "libpysal's links": 'focal,neighbor,weight\nAvon,Bury Hill,1.0\nBury Hill,Cork,1.0\nCork,Derry,1.0\n',
      "Cytoscape's links": [
        'net.sif',
        'Avon pp Bury_Hill\nCork pd Bury_Hill Derry\n'.replace('\nCork', '\nBury_Hill pp Avon\nCork'),
      ],
      'a type between the ends': 'Avon\tbinds\tBury Hill\nBury Hill\tblocks\tCork\nCork\tbinds\tDerry\n',
      'a type after the ends': 'Avon,Bury Hill,road\nBury Hill,Cork,rail\nCork,Derry,road\n',
      'a type under a heading':
        'gene_a,relation,gene_b\nAvon,binds,Bury Hill\nBury Hill,binds,Cork\nCork,binds,Derry\n',
      'headings of no known word': 'Ort,angrenzend\nAvon,Bury Hill\nBury Hill,Cork\nCork,Derry\n',
      'codes and names':
        'code,town_name,border_code,border_name\nAV,Avon,BH,Bury Hill\nBH,Bury Hill,CO,Cork\nCO,Cork,DE,Derry\n',
      'codes and names, with no header':
        'AV,Avon,BH,Bury Hill\nBH,Bury Hill,AV,Avon\nBH,Bury Hill,CO,Cork\nCO,Cork,DE,Derry\n',
      "the US Census Bureau's neighbours": lines(
        'Avon\t01001\tAvon\t01001',
        '\t\tBury Hill\t01003',
        'Bury Hill\t01003\tAvon\t01001',
        '\t\tCork\t01005',
        'Cork\t01005\tCork\t01005',
        '\t\tDerry\t01007',
      ),
      'links spread wide': 'from,Bury Hill,Derry\nAvon,1,\nBury Hill,,\nCork,1,1\n',
      'a row for each item': 'Avon,Bury Hill\nBury Hill,Avon,Cork\nCork,Bury Hill,Derry\nDerry,Cork\n',
      'a list in a cell':
        'town,neighbours\nAvon,Bury Hill\nBury Hill,"Avon, Cork"\nCork,"Bury Hill, Derry"\nDerry,Cork\n',
      'a list with semicolons in a cell':
        'town,neighbours\nAvon,Bury Hill\nBury Hill,Avon;Cork\nCork,Bury Hill;Derry\nDerry,Cork\n',
      'typed lists': 'Avon: Bury Hill\nBury Hill: Avon, Cork\nCork: Bury Hill, Derry\nDerry: Cork\n',
      'a matrix of ones': square('0,1,0,0', '1,0,1,0', '0,1,0,1', '0,0,1,0'),
      "R's logical matrix": square(
        'FALSE,TRUE,FALSE,FALSE',
        'TRUE,FALSE,TRUE,FALSE',
        'FALSE,TRUE,FALSE,TRUE',
        'FALSE,FALSE,TRUE,FALSE',
      ),
      GAL: ['t.gal', '4\n1 1\n2\n2 2\n1 3\n3 2\n2 4\n4 1\n3\n'],
      'GAL with names': [
        't.gal',
        '0 4 towns NAME\r\nAvon 1\r\nBury_Hill\r\nBury_Hill 2\r\nAvon Cork\r\nCork 2\r\nBury_Hill Derry\r\nDerry 1\r\nCork\r\n',
      ],
      GWT: ['t.gwt', '0 4 towns ID\n1 2 12.5\n2 1 12.5\n2 3 17.1\n3 2 17.1\n3 4 9.3\n4 3 9.3\n'],
    }),
  )('%s', async (_, text) => {
    expect(await read(WEIGHTS_CSV, text)).toMatchObject({ labels: TOWNS, matrix: PATH })
    expect((await read(null, text)).matrix).toEqual(PATH)
    expect((await read(WEIGHTS_CSV, text, { kind: 'adjacency' })).matrix).toEqual(PATH)
  })

  test.each(
    Object.entries({
      'only among the weights': 'source,target\nAvon,Bury Hill\nBury Hill,Cork\n',
      'with an empty neighbour': 'source,target\nAvon,Bury Hill\nBury Hill,Cork\nDerry,\n',
      'alone on its line': 'source,target\nAvon,Bury Hill\nBury Hill,Cork\nDerry\n',
      'in GAL': ['t.gal', '0 4 towns ID\n1 1\n2\n2 2\n1 3\n3 1\n2\n4 0\n\n'],
    }),
  )('an island %s lies one hop beyond the longest path', async (_, text) => {
    const { matrix, told } = await read(WEIGHTS_CSV, text)
    expect(matrix).toEqual(ISLAND)
    expect(told).toContain('is an island')
  })

  test("GAL's ids match a column of the weights", async () => {
    const weights = lines(
      'POLYID,NAME,POP',
      ...TOWNS.map((town, at) => `${[30, 10, 40, 20][at]},${town},${PEOPLE[at]}`),
    )
    const gal = ['t.gal', '0 4 towns POLYID\n10 2\n30 40\n20 1\n40\n30 1\n10\n40 2\n10 20\n']
    expect(await read(weights, gal)).toMatchObject({ labels: TOWNS, weights: PEOPLE, matrix: PATH })
  })

  test('a misspelt neighbour is no island', async () => {
    await expect(read(WEIGHTS_CSV, 'source,target\nAvon,Bury Hill\nBury Hill,Cork\nCork,Dery\n')).rejects.toThrow(
      /row 4, column 2: "Dery".*nearest is "Derry"/,
    )
  })

  test('a damaged GAL file is refused', async () => {
    await expect(read(null, ['t.gal', '3\n1 1\n2\n2 1\n1\n'])).rejects.toThrow('t.gal announces 3 items, but lists 2.')
  })
})
