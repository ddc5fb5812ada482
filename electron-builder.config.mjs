import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const otherElectron = process.env.ELECTRON_OVERRIDE_DIST_PATH
const otherVersion = otherElectron && readFileSync(join(otherElectron, 'version'), 'utf8').trim()
/** Electron 29 added this fuse, and packing fails on one that a binary lacks. */
const hasFileProtocolFuse = !(parseInt(otherVersion) < 29)

/** One of electron-builder's own scripts for a deb, made to link the command rather than the app. */
function debScript(name) {
  const script = readFileSync(`node_modules/app-builder-lib/templates/linux/${name}.tpl`, 'utf8')
  const path = `out/deb/${name}.tpl`
  mkdirSync('out/deb', { recursive: true })
  writeFileSync(path, script.replaceAll('Name}/${executable}', 'Name}/resources/bin/netout'))
  return path
}

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.netout.desktop',
  copyright: 'Copyright © 2026 the Netout authors',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'resources' },
  files: ['out/{main,preload,renderer}/**', '!out/*/licenses.json', 'resources/icon.png'],
  extraMetadata: { main: 'out/main/installed.js' },
  extraResources: ['LICENSE', 'THIRD-PARTY-NOTICES.md', { from: 'resources/bin', to: 'bin' }],
  electronLanguages: ['en-US', 'en'],
  npmRebuild: false,
  publish: null,
  ...(otherElectron && { electronDist: otherElectron, electronVersion: otherVersion }),

  fileAssociations: {
    ext: 'netout',
    name: 'Netout project',
    description: 'Netout project',
    mimeType: 'application/x-netout',
    role: 'Editor',
  },
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    ...(hasFileProtocolFuse && { grantFileProtocolExtraPrivileges: false }),
    // Flipping a fuse breaks the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },

  linux: {
    target: ['AppImage', 'deb'],
    category: 'Science',
    maintainer: 'The Netout authors',
    syncDesktopName: true,
  },
  // The default toolset's AppImage needs libfuse2, and its menu entry turns the sandbox off.
  toolsets: { appimage: '1.0.3' },
  deb: {
    // Electron needs these too, and the default list lacks them.
    fpm: ['--depends=libgbm1', '--depends=libasound2t64 | libasound2'],
    afterInstall: debScript('after-install'),
    afterRemove: debScript('after-remove'),
  },
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.education',
  },
  win: { target: 'nsis' },
  // File associations need an installation for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
}
