import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'

const SOURCE = /\.(ts|js|svelte)$/
const SCRIPT_BLOCK = /<script\b(?:"[^"]*"|[^">])*>(.*?)<\/script>/gs
const ENDINGS = ['', '.ts', '.js', '/index.ts', '/index.js']

function filesUnder(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`
    return entry.isDirectory() ? filesUnder(root, path) : [path]
  })
}

/** Reads the source as written, because compiling a Svelte file first would drop its type imports. */
function specifiersIn(file, text) {
  const code = file.endsWith('.svelte')
    ? [...text.matchAll(SCRIPT_BLOCK)].map(([, script]) => script).join('\n')
    : text
  return ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName)
}

/** Every import among the files under these folders, as `{ from, to }` with paths from `root`. */
export function readImports(root, folders) {
  const files = new Set(folders.flatMap((folder) => filesUnder(root, folder)).sort())
  return [...files]
    .filter((file) => SOURCE.test(file))
    .flatMap((from) =>
      specifiersIn(from, readFileSync(join(root, from), 'utf8'))
        .filter((specifier) => specifier.startsWith('.'))
        .flatMap((specifier) => {
          const stem = posix.join(posix.dirname(from), specifier.replace(/(\.js)?(\?.*)?$/, ''))
          const to = ENDINGS.map((ending) => posix.join(stem + ending)).find((path) => files.has(path))
          return to ? [{ from, to }] : []
        }),
    )
}
