/** The page is written every 30 seconds, so at this age Loadline has stopped or cannot reach the folder. */
const STALE_SECONDS = 120
export const RELOAD_SECONDS = 10
/** More machines than this take turns, one screenful for each reload. */
const MACHINES_A_SCREEN = 8

/**
 * Runs in the floor page. It says how old the page is, and fits the lists to a screen that nobody can scroll.
 * An address that ends in "#" and a machine's name shows that machine alone, in full.
 */
export const FLOOR_SCRIPT = `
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
