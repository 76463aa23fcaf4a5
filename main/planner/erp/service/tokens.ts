import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'

/** A made token has 256 random bits, so a plain hash of it is as hard to undo as a slow one. */
export function tokenHash(token: string): string {
  return createHash('sha256').update(token).digest('hex')
}

/** The prefix lets a person, or a scanner of secrets, tell what it is. */
export function newToken(): string {
  return `loadline_${randomBytes(32).toString('hex')}`
}

/** Takes the same time wherever the token differs, and whichever hash it matches. */
export function isAmong(token: string, hashes: readonly string[]): boolean {
  const given = Buffer.from(tokenHash(token))
  return hashes.filter((hash) => timingSafeEqual(given, Buffer.from(hash))).length > 0
}
