import { findCircles } from './circles/find-circles.js'
import { readImports } from './circles/imports.js'

const FOLDERS = ['core', 'main', 'preload', 'renderer']
const IMPORTS_SHOWN = 4

const roundOf = (steps) => [...steps.map(({ from }) => from), steps[0].from].join(' -> ')

function describeStep({ from, to, imports }) {
  const lines = imports.slice(0, IMPORTS_SHOWN).map((link) => `    ${link.from} imports ${link.to}`)
  if (imports.length > lines.length) lines.push(`    and ${imports.length - lines.length} more`)
  return [`  ${from} -> ${to}`, ...lines].join('\n')
}

// Paths on the command line narrow the report to the circles that pass through them.
const paths = process.argv.slice(2)
const asked = (steps) =>
  paths.length === 0 || steps.some(({ from }) => paths.some((path) => `${from}/`.startsWith(path)))

const imports = readImports('.', FOLDERS)
const { files, rooms } = findCircles(imports)
const reports = [
  ...files.filter(asked).map((steps) => `Files in a circle: ${roundOf(steps)}`),
  ...rooms
    .filter(asked)
    .map((steps) => [`Rooms in a circle: ${roundOf(steps)}`, ...steps.map(describeStep)].join('\n')),
]

if (reports.length > 0) {
  console.error(reports.join('\n'))
  console.error('\nImports must go one way. Move what both sides need into a file or room below both.')
  process.exitCode = 1
} else console.log(`No circles${paths.length ? ` through ${paths.join(', ')}` : ''}.`)
