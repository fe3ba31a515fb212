appId: app.deckle.editor
productName: Deckle
artifactName: deckle-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: build
# The libraries are bundled into dist.
files:
  - dist/{main,preload,renderer}/**
  - LICENSE
  - '!node_modules'
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

linux:
  target: [deb, AppImage, tar.gz]
  executableName: deckle
  icon: build/icons
  category: Office;WordProcessor
  maintainer: Deckle <deckle@localhost>
  # A desktop entry that lists a type adds Deckle to "Open With", and leaves the default as it is.
  mimeTypes:
    - text/markdown
    - text/html
    - text/plain
    - application/vnd.openxmlformats-officedocument.wordprocessingml.document

deb:
  depends: [libgtk-3-0, libnss3, libgbm1, libasound2, libxss1, libxtst6, xdg-utils]

win:
  target: [nsis, portable]
  icon: build/icons/256x256.png

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  artifactName: deckle-${version}-setup.${ext}
  # The builder's own `fileAssociations` would make Deckle the default on Windows.
  include: build/packaging/open-with.nsh

portable:
  artifactName: deckle-${version}-portable.${ext}

mac:
  target:
    - { target: dmg, arch: [x64, arm64] }
    - { target: zip, arch: [x64, arm64] }
  icon: build/icons/1024x1024.png
  category: public.app-category.productivity
  hardenedRuntime: true
  entitlements: build/packaging/entitlements.mac.plist
  entitlementsInherit: build/packaging/entitlements.mac.plist
  fileAssociations:
    - { ext: [md, markdown], name: Markdown document, role: Editor, rank: Alternate }
    - { ext: [html, htm], name: HTML document, role: Editor, rank: Alternate }
    - { ext: docx, name: Word document, role: Editor, rank: Alternate }
    - { ext: txt, name: Text file, role: Editor, rank: Alternate }
