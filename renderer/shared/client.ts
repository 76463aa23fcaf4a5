import type { Fault } from '../../core/problem/input-error'
import type {
  Bridge,
  Failure,
  MenuCommand,
  Offer,
  Reply,
  TaskProgress,
  Topic,
} from '../../main/planner/protocol'
import type { CallInput, CallName, CallOutput } from '../../main/planner/service/api'
import { httpBridge } from './client-http'

export type { CallInput, CallOutput }

/** Electron's preload leaves a bridge on the window; in a browser there is none. */
const bridge = (globalThis as { loadline?: Bridge }).loadline ?? httpBridge()

const { locale } = new Intl.DateTimeFormat().resolvedOptions()

/** Its message is ready to show. */
class CallError extends Error {
  readonly kind: Failure['kind']
  readonly fault: Fault | undefined

  constructor({ kind, message, fault }: Failure) {
    super(message)
    this.kind = kind
    this.fault = fault
  }
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof CallError && error.kind === 'cancelled'
}

interface CallOptions {
  /** Cancels the call's work in the background. */
  signal?: AbortSignal
  onProgress?: (progress: TaskProgress) => void
}

type CallArguments<Name extends CallName> =
  undefined extends CallInput<Name>
    ? [input?: CallInput<Name>, options?: CallOptions]
    : [input: CallInput<Name>, options?: CallOptions]

export async function call<Name extends CallName>(
  name: Name,
  ...[input, options = {}]: CallArguments<Name>
): Promise<CallOutput<Name>> {
  const id = crypto.randomUUID()
  const cancel = (): void => void call('tasks.cancel', { call: id }).catch(() => undefined)
  options.signal?.addEventListener('abort', cancel)
  const stopListening = onProgress((progress) => {
    if (progress.call !== id || progress.ended) return
    // The task may have started only after the first request to cancel arrived.
    if (options.signal?.aborted) cancel()
    else options.onProgress?.(progress)
  })
  try {
    return valueOf(await bridge.call(JSON.stringify({ id, name, input, locale })))
  } finally {
    stopListening()
    options.signal?.removeEventListener('abort', cancel)
  }
}

/** Hands over a picked, dropped or pasted file, and gives the id by which use cases take it. */
export async function upload(file: File): Promise<string> {
  return valueOf(await bridge.upload(file.name, await file.arrayBuffer()))
}

/** Saves by the system's dialog, or as a download. False if the user cancels. */
export async function save(offer: Offer): Promise<boolean> {
  return valueOf(await bridge.save({ id: offer.id, name: offer.name }))
}

// Each subscription gives the function that ends it.

export function onChange(listener: (topic: Topic) => void): () => void {
  return bridge.listen((event) => event.type === 'change' && listener(event.topic))
}

/** The progress of every task, whichever page started it. */
export function onProgress(listener: (progress: TaskProgress) => void): () => void {
  return bridge.listen((event) => event.type === 'progress' && listener(event.progress))
}

export function onMenuCommand(listener: (command: MenuCommand) => void): () => void {
  return bridge.listen((event) => event.type === 'menu' && listener(event.command))
}

/** Told when a page in a browser loses the program behind it, or finds it again. */
export function onConnection(listener: (connected: boolean) => void): () => void {
  return bridge.listen((event) => event.type === 'connection' && listener(event.connected))
}

function valueOf<Value>(json: string): Value {
  const reply: Reply<Value> = JSON.parse(json)
  if (!reply.ok) throw new CallError(reply.failure)
  return reply.value
}
