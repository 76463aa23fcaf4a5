/** Small files such as shops export, for the tests of importing. */

export const lines = (...rows: string[]) => rows.join('\n') + '\n'

export const dateOf = (day: number) => new Date(Date.UTC(2026, 0, day)).toISOString().slice(0, 10)

/** Three jobs a day on two machines; J3 can run only on the lathe. */
export function matrixCsv(firstDay: number, lastDay: number) {
  const rows = ['day,job,Mill,Lathe']
  for (let day = firstDay; day <= lastDay; day++)
    rows.push(
      `${dateOf(day)},J1,${10 + day},20`,
      `${dateOf(day)},J2,30,${15 + day}`,
      `${dateOf(day)},J3,,7.5`,
    )
  return lines(...rows)
}

/**
 * Eight rows a day, the last two after midnight. A flange takes 10 + 2 a piece on the mill and twice that
 * on the lathe; a shaft takes 5 + 3 a piece, and only the lathe has made one.
 */
export function logCsv(firstDay: number, lastDay: number) {
  const rows = ['order,product,quantity,machine,start,minutes']
  for (let day = firstDay; day <= lastDay; day++)
    for (let n = 0; n < 8; n++) {
      const quantity = 1 + ((day * 7 + n * 3) % 20)
      const [type, machine, minutes] = [
        ['Flange', 'Mill', 10 + 2 * quantity],
        ['Flange', 'Lathe', 20 + 4 * quantity],
        ['Shaft', 'Lathe', 5 + 3 * quantity],
      ][n % 3]
      const start = new Date(Date.UTC(2026, 0, day, 7 + 3 * n)).toISOString().slice(0, 16).replace('T', ' ')
      rows.push(`W${day}-${n},${type},${quantity},${machine},${start},${minutes}`)
    }
  return lines(...rows)
}

export const LINKS_CSV = lines('from,to,capacity', 'A,B,100', 'B,C,100', 'A,C,40')

export const REQUESTS_CSV = lines(
  'day,request,from,to,amount',
  ...[1, 2, 3].flatMap((day) => [`${dateOf(day)},R1,A,C,${30 + day}`, `${dateOf(day)},R2,A,B,10`]),
)
