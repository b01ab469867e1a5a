// Every function that `Kernel.call` can reach.
export { clear, refresh } from './kernel/term.kernel'

export { addBorderPrices } from './objective/forms/border.kernel'
export { addCentreSlope } from './objective/forms/centre-slope.kernel'
export { addExtentCurve, meanShape, setExtentCurve } from './objective/forms/extent.kernel'
export { addAllPairs } from './objective/distances/all-pairs.kernel'
export { addLandmarks } from './objective/distances/landmarks.kernel'
export { distancesOfBoxes } from './objective/distances/box-distances.kernel'
export { addCorners } from './objective/terms/corners.kernel'
export { addLocks } from './objective/terms/locks.kernel'
export { addNecks } from './objective/terms/necks.kernel'
export { addNeighbours } from './objective/terms/neighbours.kernel'
export { addPlaces } from './objective/terms/places.kernel'
export { addStay } from './objective/terms/stay.kernel'
export { addWholeGroups } from './objective/terms/whole-groups.kernel'

export * from './anneal/calls.kernel'
export * from './layout/calls.kernel'
