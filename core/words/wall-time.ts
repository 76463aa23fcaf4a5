import { perLocale } from './locale'

const wallFormat = perLocale(
  (locale) =>
    new Intl.DateTimeFormat(locale, {
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      hour: '2-digit',
      minute: '2-digit',
      timeZone: 'UTC',
    }),
)

/** A time on the shop's wall clock, in seconds since 1970, as "Mon 9 Feb, 06:12". */
export function formatWall(seconds: number): string {
  return wallFormat().format(1000 * seconds)
}
