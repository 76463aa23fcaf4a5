import { z } from 'zod'
import type { Reader, Store, Transaction } from '../store/store'

const REMEMBERED = 1000

/** Made by the page for one intention, and sent again with a second click or a retry. */
export const requestIdSchema = z.string().min(1).max(200)

export function earlierAnswer<Answer>(reader: Reader, request: string): { answer: Answer } | undefined {
  const row = reader.get<{ answer: string | null }>(
    'SELECT answer FROM answered_requests WHERE request = ?',
    [request],
  )
  return row && { answer: row.answer === null ? undefined : JSON.parse(row.answer) }
}

/**
 * Makes the change unless this request has been answered before, even before a crash; then gives
 * that answer again. The answer must be small, plain JSON.
 */
export function writeOnce<Answer>(
  store: Store,
  request: string,
  change: (transaction: Transaction) => Answer,
): Answer {
  const earlier = earlierAnswer<Answer>(store, request)
  if (earlier) return earlier.answer
  return store.write((transaction) => {
    const answer = change(transaction)
    transaction.run('INSERT INTO answered_requests (request, answer) VALUES (?, ?)', [
      request,
      JSON.stringify(answer) ?? null,
    ])
    transaction.run('DELETE FROM answered_requests WHERE id <= (SELECT max(id) FROM answered_requests) - ?', [
      REMEMBERED,
    ])
    return answer
  })
}
