appId: org.boxmap.Boxmap
copyright: Copyright © The Boxmap authors
directories:
  output: release
  buildResources: build
icon: resources/icon.png
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
npmRebuild: false
publish: null
# The entry that package.json names is the library's.
extraMetadata:
  main: out/main/index.js

files:
  - out/**
  - resources/**
  - '!out/**/{bundled,package}.json'
  - '!node_modules/**/*.{md,map,ts,mjs,min.js}'
extraResources:
  - THIRD-PARTY-NOTICES.txt
  - from: LICENSE
    to: LICENSE.txt
# The interface is in English alone.
electronLanguages: [en-US, en]

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: boxmap
    name: Boxmap project
    description: Boxmap project
    mimeType: application/x-boxmap
    role: Editor

linux:
  target: [AppImage, deb]
  # `boxmap` is the command line's name.
  executableName: boxmap-desktop
  # Desktops match a window to its icon by package.json's `desktopName`.
  syncDesktopName: true
  # Launchers look only in the sizes that the hicolor theme lists, which end at 512.
  icon: build/icons
  # Left unset, the AppImage's desktop entry would get --no-sandbox.
  executableArgs: []
  category: Science
  synopsis: Space-filling maps of weights and dissimilarities
  maintainer: The Boxmap authors
deb:
  # What Electron links to, beyond what GTK brings. The desktop tests check the packaged folder against this list.
  depends:
    # Asked for its old name alone, Ubuntu 24.04 may install a stand-in that lacks what Chromium needs.
    - libasound2t64 | libasound2
    - libgtk-3-0t64 | libgtk-3-0
    - libgbm1
    - libdrm2
    - libnss3
    - libudev1
    # Electron loads or runs these only when it needs them.
    - libnotify4
    - libsecret-1-0
    - xdg-utils
  # The default is the library of tray icons, and Boxmap has none.
  recommends: []
win:
  target: nsis
nsis:
  oneClick: false
  # NSIS registers file associations only in an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.productivity
