export interface AppFlags {
  workspace?: string
  browser?: boolean
  port?: number
  open: boolean
  /** Both are full paths. */
  watch?: string
  publish?: string
  autoAssign?: boolean
}
