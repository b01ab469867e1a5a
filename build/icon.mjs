// Draws the icons from icon.svg. electron-builder makes the sizes for Windows and macOS from resources/icon.png, but
// for Linux it takes files as they are.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { ROOT } from './shared.mjs'

const LINUX_SIZES = [16, 24, 32, 48, 64, 128, 256, 512]

await initWasm(readFileSync(join(ROOT, 'node_modules/@resvg/resvg-wasm/index_bg.wasm')))
const drawing = readFileSync(join(ROOT, 'build/icon.svg'))
const draw = (size) => new Resvg(drawing, { fitTo: { mode: 'width', value: size } }).render().asPng()
writeFileSync(join(ROOT, 'resources/icon.png'), draw(1024))
mkdirSync(join(ROOT, 'build/icons'), { recursive: true })
for (const size of LINUX_SIZES) writeFileSync(join(ROOT, `build/icons/${size}x${size}.png`), draw(size))
