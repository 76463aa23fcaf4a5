import { chromium, type Browser, type Page } from '@playwright/test'
import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findBrowser } from '../../scripts/find-browser.js'
import { launchApp, type AppProcess } from '../support/app-process'
import { duration, quantile, times } from './measure'
import type { Section } from './section'

interface Plan {
  machines: number
  jobs: number
}

const SMALL: Plan = { machines: 8, jobs: 80 }
const LARGE: Plan = { machines: 100, jobs: 5000 }
const FRAMES = 180
const MONDAY_MORNING = Date.parse('2026-03-02T08:00Z') / 1000

/** A turn of the wheel at each frame. Each gesture turns back half way, and so leaves the view as it found it. */
const GESTURES = {
  pan: { deltaX: 12 },
  zoom: { deltaY: 8, ctrlKey: true },
  'scroll the machines': { scroll: 12 },
}

type Gesture = (typeof GESTURES)[keyof typeof GESTURES]

/** Jobs of 15 to 65 minutes in twelve families, with the clock standing an hour into the plan. */
async function fill(app: AppProcess, { machines, jobs }: Plan) {
  const act = (name: string, input = {}) => app.call(name, { request: randomUUID(), ...input })
  await act('clock.switchOn')
  await act('clock.setTime', { to: MONDAY_MORNING })
  for (let i = 0; i < machines; i++) await app.call('data.addMachine', { name: `M${i}` })
  const rows = Array.from(
    { length: jobs },
    (_, j) => `WO-${j},Part ${(j * 7) % 12},M${j % machines},${15 + ((j * 13) % 51)}`,
  )
  const upload = await app.upload('plan.csv', ['job,type,machine,load', ...rows].join('\n'))
  await act('clock.loadFile', { upload, choices: { layout: 'options' } })
  for (let round = { left: jobs }; round.left > 0;) round = await act('clock.assignQueue', round)
  await act('clock.setTime', { minutes: 60 })
}

/** Runs in the page. Gives the milliseconds from each frame to the next. */
async function play({ gesture, frames }: { gesture: Gesture; frames: number }) {
  const tracks = document.querySelector('[aria-label="Jobs on each machine"]')!
  const { left, top, width } = tracks.getBoundingClientRect()
  const { scroll = 0, deltaX = 0, deltaY = 0, ctrlKey = false } = gesture as Record<string, never>
  const stamps: number[] = []
  for (let frame = 0; frame < frames; frame++) {
    const way = frame < frames / 2 ? 1 : -1
    const turn = {
      deltaX: way * deltaX,
      deltaY: way * deltaY,
      ctrlKey,
      clientX: left + width / 4,
      clientY: top,
    }
    if (scroll) tracks.parentElement!.scrollTop += way * scroll
    else tracks.dispatchEvent(new WheelEvent('wheel', { ...turn, cancelable: true }))
    stamps.push(await new Promise(requestAnimationFrame))
  }
  return stamps.slice(1).map((stamp, at) => stamp - stamps[at])
}

/** The processor time of the page's main thread for a frame, and the median and 95th percentile of the gap between frames. */
async function measure(page: Page, gesture: Gesture) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value
  const before = await spent()
  const gaps = await page.evaluate(play, { gesture, frames: FRAMES })
  const work = (1000 * ((await spent()) - before)) / FRAMES
  await session.detach()
  return { work, gaps: [0.5, 0.95].map((part) => quantile(gaps, part)) }
}

async function measurePlan(browser: Browser, plan: Plan) {
  const home = mkdtempSync(join(tmpdir(), 'loadline-bench-'))
  const app = await launchApp(home, join(home, 'plan.loadline'))
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
  try {
    await fill(app, plan)
    await page.goto(app.url)
    await page.locator('[data-job]').first().waitFor()
    // The first gesture also pays for compiling the page's code.
    await measure(page, GESTURES.pan)
    const results = []
    for (const gesture of Object.values(GESTURES)) results.push(await measure(page, gesture))
    return results
  } finally {
    await page.close()
    await app.stop()
    rmSync(home, { recursive: true })
  }
}

const sizeOf = ({ machines, jobs }: Plan) => `${machines} × ${jobs.toLocaleString('en')}`

export const timeline: Section = {
  name: 'timeline',
  title: "The page's work for a frame of the timeline at 1366 × 768, by machines × jobs",
  async run() {
    const browser = await chromium.launch({ executablePath: findBrowser() })
    try {
      const small = await measurePlan(browser, SMALL)
      const large = await measurePlan(browser, LARGE)
      const rows = Object.entries(GESTURES).map(([name, gesture], at) => [
        name,
        // The small plan's machines all fit, so it has nothing to scroll.
        ...('scroll' in gesture
          ? ['', duration(large[at].work), '']
          : [duration(small[at].work), duration(large[at].work), times(large[at].work / small[at].work)]),
        ...large[at].gaps.map(duration),
      ])
      return [
        ['gesture', sizeOf(SMALL), sizeOf(LARGE), 'ratio', 'median gap, large', 'p95 gap, large'],
        ...rows,
      ]
    } finally {
      await browser.close()
    }
  },
}
