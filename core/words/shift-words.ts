export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']

/** Days from 0 (Monday) as a table of shifts spells them: "Mon-Wed, Fri". */
export function weekdaysText(days: readonly number[]): string {
  const firsts = WEEKDAYS.map((_, day) => day).filter((day) => days.includes(day) && !days.includes(day - 1))
  const runs = firsts.map((first) => {
    let last = first
    while (days.includes(last + 1)) last++
    return last === first ? WEEKDAYS[first] : `${WEEKDAYS[first]}-${WEEKDAYS[last]}`
  })
  return runs.join(', ')
}

/** Minutes after midnight as "06:30", with seconds only where there are some. */
export function timeOfDayText(minutes: number): string {
  return new Date(Math.round(minutes * 60) * 1000).toISOString().slice(11, 19).replace(/:00$/, '')
}
