// d3-voronoi-map, from each turn of an MDS embedding.
import { voronoiMapSimulation } from 'd3-voronoi-map'
import { rectangle } from './polygons'
import { embeddedSites } from './sites'

export const voronoiMap = (dataset, grid, random) =>
  embeddedSites(dataset, grid, random).flatMap((sites) => {
    try {
      const simulation = voronoiMapSimulation(dataset.weights.map((weight, item) => ({ weight, item })))
        .clip(rectangle(0, 0, grid.cols, grid.rows).reverse())
        .minWeightRatio(1e-9)
        .convergenceRatio(0.001)
        .maxIterationCount(300)
        .prng(() => random.next())
        .initialPosition(({ item }) => sites[item])
        .stop()
      while (!simulation.state().ended) simulation.tick()
      const polygons = []
      for (const polygon of simulation.state().polygons)
        polygons[polygon.site.originalObject.data.originalData.item] = polygon
      return [polygons]
    } catch {
      // The library throws when a site loses its cell. Another turn may do better.
      return []
    }
  })
