appId: app.apron.planner
productName: Apron
artifactName: Apron-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  buildResources: resources
files:
  - out/**
  - "!out/{types,schemas}/**"
  - resources/**
  # The packaged Node is for the command line; Electron brings its own.
  - "!node_modules/node{,-bin-setup}{,/**}"
  # Bundled; it is a dependency only for the package's types.
  - "!node_modules/zod{,/**}"
  - "!node_modules/better-sqlite3/{deps,src}/**"
# The system loads these from real files.
asarUnpack:
  - node_modules/better-sqlite3/**
  - node_modules/highs/**
# better-sqlite3's Node-API binaries serve Electron as they are.
npmRebuild: false
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.business
linux:
  # The deb installs an AppArmor profile, so it keeps Chromium's sandbox on Ubuntu 24.04.
  target: [AppImage, deb]
  category: Office
  maintainer: The Apron contributors
toolsets:
  # The static runtime. The default one needs FUSE 2, which recent Ubuntu lacks.
  appimage: "1.0.3"
extraMetadata:
  # A deb must name a homepage, and Apron has none.
  homepage: about:blank
