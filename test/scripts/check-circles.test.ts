import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

function check(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'loadline-circles-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const folder of ['core', 'main', 'preload', 'renderer']) mkdirSync(join(root, folder))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  const script = resolve('scripts/check-circles.js')
  const { status, stderr } = spawnSync(process.execPath, [script], { cwd: root, encoding: 'utf8' })
  return { status, stderr, circles: stderr.split('\n').filter((line) => line.includes('in a circle')) }
}

test('imports that go one way pass, whatever comments and strings say', () => {
  expect(
    check({
      'core/a/one.ts': "import { x } from '../b/two'\nimport { y } from './inner/three'",
      'core/a/inner/three.ts': "import { x } from '../../b/two'",
      'core/b/two.ts': `// import { x } from '../a/one'\nconst text = "import '../a/one'"`,
    }),
  ).toMatchObject({ status: 0, circles: [] })
})

test('a circle of files is named, also one of types alone and one through Svelte', () => {
  expect(
    check({
      'core/a.ts': "import { b } from './b'",
      'core/b.ts': "export * from './c'",
      'core/c.ts': "import './a'",
      'main/a.ts': "import type { B } from './b'",
      'main/b.ts': "export type B = import('./a').A",
      'renderer/A.svelte': `<script lang="ts" generics="T extends Set<string>">import type { B } from './b.svelte'</script>`,
      'renderer/b.svelte.ts': "import type A from './A.svelte'",
    }),
  ).toMatchObject({
    status: 1,
    circles: [
      'Files in a circle: main/a.ts -> main/b.ts -> main/a.ts',
      'Files in a circle: renderer/A.svelte -> renderer/b.svelte.ts -> renderer/A.svelte',
      'Files in a circle: core/b.ts -> core/c.ts -> core/a.ts -> core/b.ts',
    ],
  })
})

test('a circle of rooms is named with its imports, though no files are in a circle', () => {
  const { status, circles, stderr } = check({
    // Two neighbours.
    'core/a/one.ts': "import { x } from '../b/leaf'",
    'core/a/leaf.ts': '',
    'core/b/two.ts': "import type { X } from '../a/leaf'",
    'core/b/leaf.ts': '',
    // A folder and one inside it.
    'main/top.ts': "import { x } from './inner/one'",
    'main/leaf.ts': '',
    'main/inner/one.ts': "import { x } from '../leaf'",
    // Two neighbours, through the folders inside them.
    'renderer/a/upper/one.ts': "import { x } from '../../b/two'",
    'renderer/a/lower/leaf.ts': '',
    'renderer/b/two.ts': "import { x } from '../a/lower/leaf'",
  })
  expect(status).toBe(1)
  expect(circles).toEqual([
    'Rooms in a circle: core/a -> core/b -> core/a',
    'Rooms in a circle: main -> main/inner -> main',
    'Rooms in a circle: renderer/a -> renderer/b -> renderer/a',
  ])
  expect(stderr).toContain('core/b/two.ts imports core/a/leaf.ts')
})
