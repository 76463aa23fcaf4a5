import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import type { ErpFlags } from '../planner/erp/service/settings'
import { EXTENSION } from '../planner/workspace/home'

/** The workspace that --workspace names, or that the system passes after a double click. */
export function workspaceArgument(args: string[]): string | undefined {
  // Not strict, because Chromium takes switches of its own.
  const { values, positionals } = parseArgs({
    args,
    options: { workspace: { type: 'string' } },
    strict: false,
  })
  const path =
    typeof values.workspace === 'string'
      ? values.workspace
      : positionals.find((argument) => argument.toLowerCase().endsWith(`.${EXTENSION}`))
  if (path === undefined) return undefined
  // Some Linux file managers pass a URL.
  return path.startsWith('file://') ? fileURLToPath(path) : resolve(path)
}

export function erpArguments(args: string[]): ErpFlags {
  const text = { type: 'string' } as const
  const { values } = parseArgs({ args, options: { watch: text, publish: text, port: text }, strict: false })
  const folder = (given: unknown): string | undefined =>
    given && typeof given === 'string' ? resolve(given) : undefined
  const port = Number(values.port)
  return {
    watch: folder(values.watch),
    publish: folder(values.publish),
    autoAssign: values['auto-assign'] === true || undefined,
    port: Number.isInteger(port) && port > 0 && port <= 65_535 ? port : undefined,
  }
}
