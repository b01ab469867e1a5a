import type { Steering } from '../term'

const MOST_PRICE = 4
/** How much the price falls at most in one step. It may rise several times as fast. */
const STEP = 0.15
const MOST_RISE = 3
/** How far within its limit the measure aims to be, and the miss at which the price moves by a whole step. */
const MARGIN = 0.004
const FULL_MISS = 0.02
const INSISTENCE = 1.5

/**
 * The price of a measure of shape. A search raises it while the measure is past its limit and lowers it while not, down
 * to `usual`, so that the measure ends just within the limit. The price carries over from one search to the next.
 */
export function steeredPrice(usual: number, limit: number) {
  let price = usual
  return {
    startDearer: (surcharge: number) => void (price = usual + surcharge),
    steering(measure: () => number, setPrice: (price: number) => void): Steering | void {
      if (limit === Infinity) return
      let least = usual
      const scale = (factor: number) => setPrice((price = Math.max(least, Math.min(MOST_PRICE, price * factor))))
      return {
        steer: () => scale(1 + STEP * Math.max(-1, Math.min(MOST_RISE, (measure() - limit + MARGIN) / FULL_MISS))),
        insist() {
          if (measure() > limit - 2 * MARGIN) scale(INSISTENCE)
          least = price
        },
      }
    },
  }
}
