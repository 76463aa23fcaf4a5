import { createHash } from 'node:crypto'
import { DAY_SECONDS } from '../../../../core/calendar/zone'
import { momentText } from '../../../../core/problem/job-fields'
import { formatCount, formatMinutes, formatNumber } from '../../../../core/words/format'
import { perLocale } from '../../../../core/words/locale'
import { formatWall } from '../../../../core/words/wall-time'
import type { DeskReader, MachineLine, LinkedStep } from '../desk/link'

/** Sizes follow the screen's width, so that the page reads the same from across a hall on any display. */
const FLOOR_STYLE = `
:root { color-scheme: dark; font: clamp(15px, 1.25vw, 48px) / 1.25 Inter, 'Segoe UI', system-ui, sans-serif; }
* { box-sizing: border-box; margin: 0; padding: 0; }
[hidden] { display: none !important; }
body { display: flex; flex-direction: column; gap: 0.7rem; min-height: 100vh; padding: 0.8rem 1rem;
  background: #11161c; color: #e7ecf2; font-variant-numeric: tabular-nums; }
header { display: flex; align-items: baseline; gap: 1rem; white-space: nowrap; }
h1 { font-size: 1.3rem; }
h1, h2 a, li span, li b { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
header p, footer, li span, .note { color: #a1aebd; }
#age { margin-left: auto; padding: 0.2rem 0.6rem; border-radius: 0.4rem; }
.stale #age { background: #f79a92; color: #11161c; font-weight: 700; }
.stale section { border-color: #f79a92; }
main { display: grid; flex: 1; gap: 0.7rem; min-height: 0;
  grid-template-columns: repeat(var(--columns, auto-fit), minmax(min(17rem, 100%), 1fr)); }
section { display: flex; flex-direction: column; min-width: 0; min-height: 0; overflow: hidden;
  border: 1px solid #2e3946; border-radius: 0.6rem; background: #1a212a; }
h2 { display: flex; align-items: center; justify-content: space-between; gap: 0.5rem; padding: 0.5rem 0.7rem;
  font-size: 1.35rem; }
h2 a { color: inherit; text-decoration: none; }
ol { flex: 1; min-height: 0; overflow: hidden; list-style: none; }
li { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; gap: 0 0.6rem;
  padding: 0.4rem 0.7rem; border-top: 1px solid #2e3946; }
li b { font-size: 1.15rem; }
li > :nth-child(even) { justify-self: end; }
li > span:nth-child(2) { color: inherit; }
.running { background: #1a3049; box-shadow: inset 0.25rem 0 #7db6f5; }
.paused { background: #392e15; box-shadow: inset 0.25rem 0 #f0bf62; }
li .late { color: #f79a92; font-weight: 600; }
.down { padding: 0.1rem 0.5rem; border-radius: 0.3rem; background: #f79a92; color: #11161c; font-size: 1rem; }
footer, .note { padding: 0.3rem 0.7rem; }
footer { min-height: 1.85rem; }
.wall { height: 100vh; }
.wall main { grid-auto-rows: minmax(0, 1fr); }
`

/** The page is written every 30 seconds, so at this age Loadline has stopped or cannot reach the folder. */
const STALE_SECONDS = 120
const RELOAD_SECONDS = 10
/** More machines than this take turns, one screenful for each reload. */
const MACHINES_A_SCREEN = 8

/**
 * Runs in the floor page. It says how old the page is, and fits the lists to a screen that nobody can scroll.
 * An address that ends in "#" and a machine's name shows that machine alone, in full.
 */
const FLOOR_SCRIPT = `
const { body } = document
const age = document.getElementById('age')
const written = age.textContent
function showAge() {
  const seconds = Math.max(0, Math.round((Date.now() - Number(age.dataset.at)) / 1000))
  const isStale = seconds >= ${STALE_SECONDS}
  const [count, unit] = !isStale ? [seconds, 's'] : seconds < 7200 ? [seconds / 60, 'min'] : [seconds / 3600, 'h']
  body.classList.toggle('stale', isStale)
  age.textContent = (isStale ? 'Out of date. ' : '') + written + ', ' + Math.floor(count) + ' ' + unit + ' ago'
}
showAge()
setInterval(showAge, 1000)
setTimeout(() => location.reload(), ${1000 * RELOAD_SECONDS})
addEventListener('hashchange', () => location.reload())

const machines = [...document.querySelectorAll('section')]
const wanted = new URLSearchParams('name=' + location.hash.slice(1).replace(/[+&]/g, encodeURIComponent)).get('name')
const alone = machines.find((section) => section.dataset.machine === wanted)
if (alone) {
  for (const section of machines) section.hidden = section !== alone
  alone.querySelector('a').href = '#'
} else if (innerWidth >= 1100 && machines.length > 0) {
  const screens = Math.ceil(machines.length / ${MACHINES_A_SCREEN})
  const each = Math.ceil(machines.length / screens)
  const turn = Number(history.state) % screens
  history.replaceState(turn + 1, '')
  machines.forEach((section, at) => (section.hidden = Math.floor(at / each) !== turn))
  if (screens > 1) document.getElementById('turn').textContent = 'Screen ' + (turn + 1) + ' of ' + screens
  body.classList.add('wall')
  body.style.setProperty('--columns', each <= 4 ? each : Math.ceil(each / 2))
  for (const section of machines.filter(({ hidden }) => !hidden)) {
    const [list, footer] = [section.querySelector('ol'), section.querySelector('footer')]
    const { bottom } = list.getBoundingClientRect()
    const below = [...list.children].filter((row) => row.getBoundingClientRect().bottom > bottom + 1)
    for (const row of below) row.hidden = true
    const more = below.length + Number(footer.dataset.more)
    if (more > 0) footer.textContent = 'and ' + more + ' more'
  }
}
`

export const FLOOR_FILE = 'work-lists.html'

/** The most jobs that are listed for a machine. Nobody reads further, and the page stays quick to reload. */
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

function jobRow(
  { job, status, minutes, start, end, changeover, late }: LinkedStep,
  desk: DeskReader,
): string {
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
