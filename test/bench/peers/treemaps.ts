// d3's squarified treemap, which ignores dissimilarity.
import { hierarchy, treemap as layOut, treemapSquarify } from 'd3-hierarchy'
import { groupsOf } from '@core/model/groups'
import { rectangle } from './polygons'

export function nestedTreemap(dataset, { rows, cols }) {
  const groups = groupsOf(dataset)
  const nodes = groups.map(() => ({ children: [] }))
  const top = { children: [] }
  groups.forEach(({ parent }, at) => (nodes[parent] ?? top).children.push(nodes[at]))
  dataset.weights.forEach((weight, item) => {
    const innermost = groups.findLastIndex(({ items }) => items.includes(item))
    ;(nodes[innermost] ?? top).children.push({ weight, item })
  })
  const root = hierarchy(top)
    .sum(({ weight }) => weight ?? 0)
    .sort((a, b) => b.value - a.value)
  const polygons = []
  for (const { data, x0, y0, x1, y1 } of layOut().tile(treemapSquarify).size([cols, rows])(root).leaves())
    polygons[data.item] = rectangle(x0, y0, x1, y1)
  return [polygons]
}

export const treemap = (dataset, grid) => nestedTreemap({ ...dataset, groups: null }, grid)
