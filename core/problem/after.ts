/** In `after`, it says that the job waits for nothing. */
export const NO_LINK = '-'

/** The jobs or steps that a job's `after` lists. */
export function namesIn(after = ''): string[] {
  return after
    .split(';')
    .map((name) => name.trim())
    .filter((name) => name !== '' && name !== NO_LINK)
}

export function afterText(names: readonly string[]): string {
  return [...new Set(names)].join(';') || NO_LINK
}
