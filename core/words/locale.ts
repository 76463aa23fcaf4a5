/** The locale in which numbers, dates and times are worded. Undefined is that of the system. */
let chosen: string | undefined

export function wordingLocale(): string | undefined {
  return chosen
}

/** A browser's locale can differ from Node's, and the planner's sentences stand beside the page's own times. */
export function setWordingLocale(locale: string | undefined): void {
  chosen = locale
}

/** Making a format takes far longer than using one, so it is kept for as long as the locale stays. */
export function perLocale<Format>(make: (locale: string | undefined) => Format): () => Format {
  let made: { locale: string | undefined; format: Format } | undefined
  return () => {
    if (!made || made.locale !== chosen) made = { locale: chosen, format: make(chosen) }
    return made.format
  }
}
