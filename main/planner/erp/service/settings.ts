import { mkdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { z } from 'zod'
import { replaceFile } from '../../../store/disk'
import { explainingDisk } from '../../../store/disk-fault'

/** Unassigned by IANA, and below the ports that systems hand out by chance. */
const USUAL_PORT = 7414

const folderShape = { on: z.boolean().default(false), folder: z.string().optional() }

const settingsSchema = z.object({
  watch: z.object({ ...folderShape, assign: z.boolean().default(false) }).prefault({}),
  publish: z.object(folderShape).prefault({}),
  api: z.object({ on: z.boolean().default(false), port: z.int().default(USUAL_PORT) }).prefault({}),
  tokens: z
    .array(z.object({ id: z.string(), name: z.string(), hash: z.hex().length(64), madeAt: z.number() }))
    .default([]),
})

/** Kept beside the user's own list of workspaces and never in one, so a workspace from elsewhere has all of it off. */
export type ErpSettings = z.output<typeof settingsSchema>

/** What the command line and the environment switch on, for one run. */
export interface ErpFlags {
  watch?: string
  publish?: string
  autoAssign?: boolean
  token?: string
  /** For the API's own listener, in a host that has no other. */
  port?: number
}

export const allOff = (): ErpSettings => settingsSchema.parse({})

export function readSettings(file: string): ErpSettings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(file, 'utf8')))
  } catch {
    return allOff()
  }
}

export function saveSettings(file: string, settings: ErpSettings): void {
  explainingDisk(file, () => {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    replaceFile(file, Buffer.from(JSON.stringify(settings, null, 2)), 0o600)
  })
}

export function withFlags({ watch, publish, api, tokens }: ErpSettings, flags: ErpFlags): ErpSettings {
  const folder = (given?: string): object => (given === undefined ? {} : { on: true, folder: given })
  return {
    watch: { ...watch, ...folder(flags.watch), assign: flags.autoAssign ?? watch.assign },
    publish: { ...publish, ...folder(flags.publish) },
    api: { ...api, port: flags.port ?? api.port },
    tokens,
  }
}
