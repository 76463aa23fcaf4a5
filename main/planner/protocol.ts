import type { Fault } from '../../core/problem/input-error'

export interface Failure {
  kind: 'input' | 'cancelled' | 'unexpected'
  message: string
  fault?: Fault
}

export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; failure: Failure }

/** What changed. After 'workspace' anything may have. */
export type Topic = 'workspace' | 'data' | 'training' | 'today' | 'erp'

export interface TaskProgress {
  /** The id of the call that started the task; 'tasks.cancel' takes it. */
  call: string
  task: string
  fraction: number
  step: string
  /** True in a task's last report, however it ended. */
  ended: boolean
}

export type MenuCommand =
  | 'new-workspace'
  | 'open-workspace'
  | 'save-copy'
  | 'restore-backup'
  | 'print'
  | 'go-today'
  | 'go-log'
  | 'go-training'
  | 'go-data'
  | 'go-import'
  | 'go-erp'

export type PageEvent =
  | { type: 'change'; topic: Topic }
  | { type: 'progress'; progress: TaskProgress }
  | { type: 'menu'; command: MenuCommand }
  | { type: 'connection'; connected: boolean }

/** A file that the page may ask its host to save. */
export interface Offer {
  id: string
  name: string
}

/** All that a host gives the page. Requests and replies are JSON text, so both hosts carry the same values. */
export interface Bridge {
  /** Takes `{id, name, input, locale}`. From then on, sentences write numbers and times in that locale. */
  call(request: string): Promise<string>
  upload(name: string, bytes: ArrayBuffer): Promise<string>
  save(offer: Offer): Promise<string>
  listen(listener: (event: PageEvent) => void): () => void
}
