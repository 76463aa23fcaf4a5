/** Whether a text is a date such as "2026-01-05", and nothing more. */
export function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text)
}
