export const MAX_ITEMS = 5000
/** In all the different matrices of a project together: 1.6 GB. */
export const MAX_MATRIX_VALUES = 8 * MAX_ITEMS ** 2
export const MAX_CELLS = 250_000
export const MAX_GRID_SIDE = 1000
export const MAX_FILE_BYTES = 200 * 1024 * 1024
/** Room for three plain matrices of the most items. A JavaScript string cannot be much longer. */
export const MAX_PROJECT_BYTES = 500 * 1024 * 1024
