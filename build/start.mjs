import { dirname, join, resolve } from 'node:path'
import { buildApp, packageApp, unpackagedApp } from './app.mjs'
import { findElectron } from './electron.mjs'
import { attempt, script, SetupError } from './shared.mjs'

function checkLinux(program) {
  const libraries = attempt('ldd', [program], { stdio: 'pipe' }).stdout ?? ''
  const missing = new Set(libraries.match(/\S+(?= => not found)/g))
  if (missing.size)
    throw new SetupError(
      `Electron needs system libraries that are not installed: ${[...missing].join(', ')}.\n` +
        'On Debian: sudo apt-get install libgtk-3-0 libnss3 libasound2 libgbm1',
    )
  if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    throw new SetupError('There is no display to open the window on. The command line needs none: npm run example')
}

/** Some systems, such as Ubuntu 24.04, let Chromium build its sandbox only through a helper that root owns. */
function sandboxAdvice(program) {
  const helper = JSON.stringify(join(dirname(program), 'chrome-sandbox'))
  return `If the message above is about the sandbox, run:\n  sudo chown root ${helper} && sudo chmod 4755 ${helper}`
}

await script(() => {
  const electron = findElectron()
  console.error('Building Boxmap…')
  if (electron.program) buildApp()
  const [program, ...args] = electron.program ? [electron.program, unpackagedApp()] : [packageApp(electron)]
  if (process.platform === 'linux') checkLinux(program)
  // Chromium's sandbox refuses to start as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox')
  // Terminals inside Electron apps set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const cwd = resolve(process.env.INIT_CWD ?? '.')
  const { status, signal } = attempt(program, [...args, ...process.argv.slice(2)], { cwd, env })
  if (process.platform === 'linux' && signal === 'SIGTRAP') throw new SetupError(sandboxAdvice(program))
  return status ?? 1
})
