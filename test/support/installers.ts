import { resolve } from 'node:path'
import { AppInfo, LinuxPackager, Packager } from 'app-builder-lib'
import AppImageTarget from 'app-builder-lib/out/targets/appimage/AppImageTarget'
import { LinuxTargetHelper } from 'app-builder-lib/out/targets/LinuxTargetHelper'

/** What electron-builder itself makes of our settings for Linux, short of building anything. */
export async function linuxInstallers() {
  const packager = new Packager({ projectDir: resolve('.'), config: 'build/electron-builder.yml' })
  await packager.validateConfig()
  Object.assign(packager, { _appInfo: new AppInfo(packager, null), _framework: {} })
  const linux = new LinuxPackager(packager)
  const helper = new LinuxTargetHelper(linux)
  return {
    appEntry: packager.config.extraMetadata.main,
    debDependencies: packager.config.deb.depends,
    icons: () => helper.icons,
    appImageEntry: () => new AppImageTarget('', linux, helper, '').desktopEntry.value,
  }
}
