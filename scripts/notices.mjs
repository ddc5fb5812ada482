// `npm run notices`: writes THIRD-PARTY-NOTICES.md from the packages that the build bundled.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readJson, ROOT } from './setup.mjs'

/** The bundler does not list these: a font, and the library compiled into the kernels. */
const UNLISTED = ['@fontsource-variable/inter', 'assemblyscript']

const INTRODUCTION = `# Third-party notices

Netout contains the software below. The desktop app also contains Electron and Chromium, whose notices
come with it as \`LICENSE.electron.txt\` and \`LICENSES.chromium.html\`.`

function legalTexts(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => /^(licen[cs]e|notice)/i.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      return entry.isFile()
        ? readFileSync(path, 'utf8').replaceAll('\r', '').trim()
        : legalTexts(path)
    })
}

function notice(name) {
  const folder = join(ROOT, 'node_modules', name)
  const { license, author } = readJson(join(folder, 'package.json'))
  const texts = legalTexts(folder)
  const text = texts.join('\n\n') || `By ${author.name ?? author}. The package has no licence file.`
  return `## ${name} (${license})\n\n\`\`\`text\n${text}\n\`\`\``
}

const bundled = ['main', 'renderer']
  .flatMap((part) => readJson(join(ROOT, 'out', part, 'licenses.json')))
  .map(({ name }) => name)
const notices = [...new Set([...bundled, ...UNLISTED])].sort().map(notice)
writeFileSync(join(ROOT, 'THIRD-PARTY-NOTICES.md'), `${[INTRODUCTION, ...notices].join('\n\n')}\n`)
