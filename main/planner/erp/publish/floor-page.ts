import { createHash } from 'node:crypto'
import { DAY_SECONDS } from '../../../../core/calendar/zone'
import { momentText } from '../../../../core/problem/job-fields'
import { formatCount, formatMinutes, formatNumber } from '../../../../core/words/format'
import { perLocale } from '../../../../core/words/locale'
import { formatWall } from '../../../../core/words/wall-time'
import type { DeskReader, MachineLine, StepState } from '../desk/link'
import { FLOOR_SCRIPT, RELOAD_SECONDS } from './floor-script'
import { FLOOR_STYLE } from './floor-style'

export const FLOOR_FILE = 'work-lists.html'

/** Nobody on the floor reads further, and the page stays small enough to reload often. */
const JOBS_LISTED = 200

const weekdayFormat = perLocale(
  (locale) => new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' }),
)

const hashOf = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`
/** The page can run its own script and nothing else, and can fetch nothing. */
const POLICY = `default-src 'none'; script-src ${hashOf(FLOOR_SCRIPT)}; style-src ${hashOf(FLOOR_STYLE)}`

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** A page that needs no other file. `writtenAt` is by the computer's clock, which the shop's need not follow. */
export function floorPage(
  title: string,
  desk: DeskReader,
  lines: readonly MachineLine[],
  writtenAt: Date,
): string {
  const queued = desk.orders().filter(({ status }) => status === 'queued').length
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<noscript><meta http-equiv="refresh" content="${RELOAD_SECONDS}"></noscript>
<title>${escaped(title)}: work lists</title>
<style>${FLOOR_STYLE}</style>
</head>
<body>
<header>
<h1>${escaped(title)}</h1>
<p>${queued > 0 ? `${formatCount(queued, 'order')} in the queue` : ''}</p>
<p id="turn"></p>
<p id="age" data-at="${writtenAt.getTime()}">Plan of ${formatWall(desk.zone.wallOf(desk.now))}</p>
</header>
<main>
${lines.map((line) => machineSection(line, desk)).join('\n') || '<p class="note">There are no machines yet.</p>'}
</main>
<script>${FLOOR_SCRIPT}</script>
</body>
</html>
`
}

function machineSection({ machine, isDown, jobs }: MachineLine, desk: DeskReader): string {
  const open = jobs.filter(({ status }) => status !== 'done')
  const more = Math.max(0, open.length - JOBS_LISTED)
  const link = escaped(new URLSearchParams({ '': machine }).toString().slice(1).replaceAll('+', '%20'))
  return `<section data-machine="${escaped(machine)}">
<h2><a href="#${link}">${escaped(machine)}</a>${isDown ? '<span class="down">Down</span>' : ''}</h2>
${open.length > 0 ? '' : '<p class="note">Nothing to do</p>'}
<ol>${open
    .slice(0, JOBS_LISTED)
    .map((step) => jobRow(step, desk))
    .join('\n')}</ol>
<footer data-more="${more}">${more > 0 ? `and ${more} more` : ''}</footer>
</section>`
}

function jobRow({ job, status, minutes, start, end, changeover, late }: StepState, desk: DeskReader): string {
  const what = [job.quantity === undefined ? '' : `${formatNumber(job.quantity)} ×`, job.type ?? '']
    .join(' ')
    .trim()
  const length = formatMinutes(minutes ?? 0)
  const when =
    status === 'paused'
      ? 'Paused'
      : status === 'running'
        ? end === undefined
          ? 'Held up'
          : `Until ${shortTime(end, desk)}`
        : start === undefined
          ? length
          : shortTime(start, desk)
  const remark =
    late && late >= 1
      ? `<span class="late">${formatMinutes(late)} late</span>`
      : `<span>${status === 'waiting' && changeover ? 'Changeover' : start === undefined ? '' : length}</span>`
  return `<li class="${status}"><b>${escaped(job.id)}</b><span>${when}</span><span>${escaped(what)}</span>${remark}</li>`
}

/** The time of day, with as much of the date as it takes to tell the day. */
function shortTime(instant: number, { zone, now }: DeskReader): string {
  const wall = zone.wallOf(instant)
  const days = Math.floor(wall / DAY_SECONDS) - Math.floor(zone.wallOf(now) / DAY_SECONDS)
  const text = momentText(wall)
  if (Math.abs(days) > 6) return text.slice(0, 10)
  return `${days === 0 ? '' : `${weekdayFormat().format(1000 * wall)} `}${text.slice(11, 16)}`
}
