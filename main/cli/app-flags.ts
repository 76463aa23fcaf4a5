export interface AppFlags {
  workspace?: string
  browser?: boolean
  port?: number
  open: boolean
}
