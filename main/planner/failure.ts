import { InputError } from '../../core/problem/input-error'
import type { Failure, Reply } from './protocol'

export class Cancelled extends Error {
  constructor() {
    super('Cancelled.')
    this.name = 'Cancelled'
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message, fault: error.fault }
  if (error instanceof Cancelled) return { kind: 'cancelled', message: error.message }
  const detail = error instanceof Error ? error.message : String(error)
  return {
    kind: 'unexpected',
    message: `Loadline met a fault of its own (${detail}). Try again; if it recurs, save a copy and restart Loadline.`,
  }
}

/** The JSON that a page gets for a piece of work, however that ends. */
export async function replyTo(work: () => unknown): Promise<string> {
  try {
    return JSON.stringify({ ok: true, value: await work() } satisfies Reply)
  } catch (error) {
    const failure = failureOf(error)
    if (failure.kind === 'unexpected') console.error(error)
    return JSON.stringify({ ok: false, failure } satisfies Reply)
  }
}
