import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST, ROOT, run, toolPath } from './shared.mjs'

/** Where the app that `packageApp` makes has its program. */
export function packagedProgram() {
  const arch = process.arch === 'x64' ? '' : `-${process.arch}`
  const places = {
    linux: `linux${arch}-unpacked/boxmap-desktop`,
    win32: `win${arch}-unpacked/Boxmap.exe`,
    darwin: `mac${arch}/Boxmap.app/Contents/MacOS/Boxmap`,
  }
  return join(ROOT, 'release', places[process.platform])
}

export function buildApp() {
  run(process.execPath, [toolPath('electron-vite'), 'build', '--logLevel', 'warn'])
}

/** Makes the build a folder that Electron can run without packaging, and gives its path. */
export function unpackagedApp() {
  const { name, productName, desktopName, version } = MANIFEST
  const main = 'main/index.js'
  writeFileSync(join(ROOT, 'out/package.json'), JSON.stringify({ name, productName, desktopName, version, main }))
  return join(ROOT, 'out')
}

export function runBuilder(args, options) {
  const settings = ['--config', 'build/electron-builder.yml', '--publish', 'never']
  run(process.execPath, [toolPath('electron-builder'), ...settings, ...args], options)
}

/** Makes a folder that holds the whole app, and no installer. */
export function packageApp({ dist, version }) {
  buildApp()
  runBuilder(['--dir', `-c.electronDist=${dist}`, `-c.electronVersion=${version}`], { stdio: 'pipe' })
  return packagedProgram()
}
