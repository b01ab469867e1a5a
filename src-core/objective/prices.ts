// What an objective says of each of its terms. The terms themselves are in src-main/solver/objective.
// Unless a comment gives another unit, a price is in that of the whole cost, where 0.01 is a point of distance error.

/** A value for each of the two searches. */
export interface BySearch {
  cells: number
  boxes: number
}

/** For a constraint, which has no price. */
type Held = true

export interface TermPrices {
  areas: Held
  locks: Held
  /**
   * `price` is of mean(shape²): more gives tidier maps that fit worse, and the limit holds whatever it is. Annealing
   * starts with shape dearer by `surcharge`, over the square of the limit's leeway.
   */
  meanShape: { price: number; surcharge: number }
  /** Of Σ ω · (shape − 1)². Where borders count it must be dear: a long border with a like item would make bars. */
  sprawl: { price: number }
  /**
   * For each unit past the limit, in a map of one item. A steep price keeps a layout from passing through a poor shape
   * to a good one, so that of boxes rises by `hardening` only during the finest level's search.
   */
  worstShape: { price: BySearch; hardening: number }
  /** More gives plainer rectangles, which keep fewer of their neighbours. */
  looseness: { price: number }
  worstLooseness: { price: number }
  /** For a corner, in typical costs of moving a cell. More gives straighter borders, and maps that fit worse. */
  corners: { price: number }
  /** More gives truer bearings, at the cost of the distances. A hint only helps a fresh layout to choose its turn. */
  north: { price: number; isHint: boolean }
  /** Of a region that is its own side away from its place, for a map of one item. It outweighs all its others. */
  places: { price: number }
  /** Of moving every cell, at the middle of the range of `Settings.stay`. */
  stay: { price: number }
  /** Of losing every near pair, and more for losing them by far. More keeps neighbours, at the cost of all else. */
  neighbours: { loss: number; gap: number; isPerItem: boolean }
  /** In typical costs of a move, for a cell that is its region's side from home. More gives truer and rougher outlines. */
  homeland: { price: number }
  /** In typical costs of a move, for a cell's side against a true neighbour, another item, and one of another land mass. */
  landBorders: { neighbour: number; stranger: number; overseas: number }
  /** In typical costs of a move, for a cell's side against the sea, a corner of the coast, and a lake. */
  shore: { side: number; corner: number; lake: number }
  /** More gives squarer groups, whose items lean less towards their like in the next group. */
  groupBorders: { price: number }
  /** More gives borders between more alike items, at the cost of the distances. */
  strangeBorders: { price: number }
  /** The misfit of the distances sets the unit, and so has no price. */
  distances: {
    /** Whether each pair counts by the roots of its weights. */
    isWeighted: boolean
    /** Whether the misfit is divided by Σ d, to give an error. The paper's objective is not. */
    isRatio: boolean
    /** Up to this many items, each move of a cell is weighed against all pairs; beyond, against landmarks. */
    mostExact: number
    /** Whether landmarks also serve in a run that a later one will go on from. */
    estimatesTrials: boolean
    /** The most that one change usually gains here, in typical costs. Less is faster, and overlooks more good changes. */
    mostGain: BySearch
  }
  /** Of one neck, in a map of one item. */
  necks: { price: number }
  wholeGroups: Held
}

/** What the user's pins, groups and weights ask of any map, whatever else it is for. */
export const DEMANDS = {
  areas: true,
  locks: true,
  places: { price: 5 },
  wholeGroups: true,
} satisfies Partial<TermPrices>
