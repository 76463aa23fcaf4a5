appId: app.loadline.desktop
productName: Loadline
artifactName: Loadline-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
publish: null
# No dependency has native code.
npmRebuild: false

files:
  - out/{main,preload,renderer}/**
  - resources/icon.png
  - '!node_modules/sql.js/dist/!(sql-wasm.js|sql-wasm.wasm)'

fileAssociations:
  - ext: loadline
    name: Loadline workspace
    description: Loadline workspace
    mimeType: application/x-loadline
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse voids the signature, without which an unsigned build will not start on Apple silicon.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  # The installer registers a file type only when it installs for the whole computer.
  perMachine: true

mac:
  target: dmg
  category: public.app-category.business

linux:
  target: AppImage
  category: Office
  # Names the launcher after package.json's desktopName, so that the desktop links the window to it.
  syncDesktopName: true
  # The default is --no-sandbox.
  executableArgs: []
