import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { InputError } from '@core/model/errors'
import { MM_PER_INCH, type ExportOptions } from '@core/model/export-options'
import type { Typesetter } from '../fonts/typesetter'
import type { Picture } from '@core/picture/marks'
import { outlinedSvgOf } from './svg'

/** Each takes four bytes while it is drawn, and as many again while it is encoded. */
const MOST_PIXELS = 150e6
/** The signature and the header chunk. */
const HEADER_LENGTH = 33

let started: Promise<void> | undefined

const startRenderer = () =>
  (started ??= initWasm(readFile(createRequire(__filename).resolve('@resvg/resvg-wasm/index_bg.wasm'))))

function crc32(bytes: Uint8Array): number {
  let crc = ~0
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc >>> 0
}

/** A pHYs chunk: pixels to the metre, across and down. */
function resolutionChunk(dpi: number): Buffer {
  const chunk = Buffer.alloc(21)
  chunk.writeUInt32BE(9)
  chunk.write('pHYs', 4)
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round((1000 * dpi) / MM_PER_INCH), at)
  chunk[16] = 1
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17)
  return chunk
}

export async function pngOf(picture: Picture, options: ExportOptions, typesetter: Typesetter): Promise<Uint8Array> {
  const width = Math.round(options.width)
  const height = Math.max(1, Math.round((width * picture.height) / picture.width))
  if (width * height > MOST_PIXELS)
    throw new InputError(
      `A picture of ${width}×${height} pixels is past the limit of ${MOST_PIXELS / 1e6} million. Choose a smaller width, or SVG.`,
    )
  await startRenderer()
  // The renderer paints the background itself, so that a last row of pixels is never half covered.
  const renderer = new Resvg(outlinedSvgOf({ ...picture, background: null }, typesetter), {
    fitTo: { mode: 'width', value: width },
    background: picture.background ?? undefined,
    font: { loadSystemFonts: false },
  })
  const image = renderer.render()
  try {
    const png = image.asPng()
    return Buffer.concat([png.subarray(0, HEADER_LENGTH), resolutionChunk(options.dpi), png.subarray(HEADER_LENGTH)])
  } finally {
    image.free()
    renderer.free()
  }
}
