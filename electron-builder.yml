appId: app.apron.planner
productName: Apron
artifactName: Apron-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  buildResources: resources
files:
  - out/**
  - resources/**
  # The packaged Node is for the command line; Electron brings its own.
  - "!node_modules/node{,-bin-setup}{,/**}"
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
  target: AppImage
  category: Office
