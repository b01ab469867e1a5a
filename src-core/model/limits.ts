export const MAX_ITEMS = 5000
export const MAX_CELLS = 250_000
export const MAX_GRID_SIDE = 1000
export const MAX_FILE_BYTES = 200 * 1024 * 1024
