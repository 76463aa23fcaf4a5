import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

async function refusals(filePath: string, code: string) {
  const text = filePath.endsWith('.svelte') ? `<script lang="ts">${code}</script>` : code
  const [{ messages, fatalErrorCount }] = await eslint.lintText(text, { filePath })
  expect(fatalErrorCount).toBe(0)
  return messages.filter(({ ruleId }) => ruleId?.includes('no-restricted-'))
}

test.each([
  ['core/learn/a.ts', "import { x } from 'node:fs'"],
  ['core/learn/a.ts', "import { x } from 'fs/promises'"],
  ['core/learn/a.ts', "import { x } from 'electron'"],
  ['core/learn/a.ts', "import type { X } from '../../main/store/store'"],
  ['core/allocation/assign/a.ts', "export { x } from '../../../renderer/shared/client'"],
  ['core/learn/a.ts', "await import('node:fs')"],
  ['core/learn/a.ts', 'Math.random()'],
  ['core/learn/a.ts', 'Date.now()'],
  ['core/learn/a.ts', 'new Date()'],
  ['main/cli/a.ts', "import { x } from 'electron'"],
  ['main/browser/a.ts', "import { x } from 'electron/main'"],
  ['main/cli/a.ts', "import { x } from '../desktop/window'"],
  ['main/planner/desk/a.ts', "import { x } from '../../browser/host'"],
  ['main/store/a.ts', "import { x } from '../planner/service/api'"],
  ['main/files/a.ts', "import { x } from '../cli/main'"],
  ['main/desktop/a.ts', "import { x } from '../../renderer/shared/client'"],
  ['preload/a.ts', "import { x } from 'node:fs'"],
  ['preload/a.ts', "import { x } from '../main/planner/service/api'"],
  ['renderer/today/a.ts', "import { x } from '../../main/planner/service/api'"],
  ['renderer/today/a.ts', "await import('../../main/planner/service/api')"],
  ['renderer/today/A.svelte', "import { x } from '../../core/allocation/train/train'"],
  ['renderer/today/A.svelte', "import { x } from 'electron'"],
  ['renderer/today/a.svelte.ts', "import { x } from 'node:path'"],
])('%s may not: %s', async (file, code) => {
  expect(await refusals(file, code)).not.toEqual([])
})

test.each([
  ['core/learn/a.ts', "import { x } from '../problem/job'"],
  ['main/planner/a.ts', "import { x } from '../store/store'"],
  ['main/cli/a.ts', "import { x } from '../browser/host'"],
  ['main/desktop/a.ts', "import { x } from 'electron'"],
  ['preload/a.ts', "import type { X } from '../main/planner/protocol'"],
  ['renderer/today/A.svelte', "import type { X } from '../../main/planner/service/api'"],
  ['renderer/today/A.svelte', "import { x } from '../../core/problem/names'"],
])('%s may: %s', async (file, code) => {
  expect(await refusals(file, code)).toEqual([])
})
