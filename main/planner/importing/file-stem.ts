/** A file's name without its endings, which names its days where it has no dates. */
export function stemOf(file: string): string {
  return file.replace(/(\.[a-z]{2,4})+$/i, '') || 'Day'
}
