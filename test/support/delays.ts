import type { BrowserContext } from '@playwright/test'
import { seededRandom } from '../../core/problem/random'

/** Milliseconds to wait, each list taken in turn and then from its start again. */
interface Delays {
  requests: number[]
  answers: number[]
  events: number[]
}

/** Longer than several steps of a flow take, so that a step which does not wait gets ahead of the page. */
const LONGEST_MS = 250

function delaysFor(mode: string): Delays {
  if (mode === 'calls') return { requests: [LONGEST_MS / 2], answers: [LONGEST_MS], events: [0] }
  if (mode === 'events') return { requests: [0], answers: [0], events: [2 * LONGEST_MS] }
  if (!/^\d+$/.test(mode))
    throw new Error(`LOADLINE_TEST_DELAY is "${mode}". Set it to "calls", "events" or a whole number.`)
  const random = seededRandom(Number(mode))
  const draw = (most: number) => Array.from({ length: 1000 }, () => most * random())
  return { requests: draw(LONGEST_MS / 2), answers: draw(LONGEST_MS), events: draw(LONGEST_MS) }
}

/** Runs in the page. Requests keep their order and so do events, but one answer may overtake another. */
function holdBack({ requests, answers, events }: Delays) {
  function pauses(lengths: number[], { inOrder }: { inOrder: boolean }) {
    let [turn, last] = [0, Promise.resolve<unknown>(undefined)]
    return () => {
      const pause = new Promise((resolve) => setTimeout(resolve, lengths[turn++ % lengths.length]))
      return (last = inOrder ? last.then(() => pause) : pause)
    }
  }
  const beforeRequest = pauses(requests, { inOrder: true })
  const beforeAnswer = pauses(answers, { inOrder: false })
  const beforeEvent = pauses(events, { inOrder: true })

  const send = fetch
  window.fetch = async (...request) => {
    await beforeRequest()
    return send(...request).finally(beforeAnswer)
  }
  window.EventSource = class extends EventSource {
    set onmessage(listener: (event: MessageEvent) => void) {
      super.onmessage = (event) => beforeEvent().then(() => listener(event))
    }
  }
}

/** Makes the app seem slow to its pages if LOADLINE_TEST_DELAY is set, which brings races to light. */
export async function delayIfAsked(context: BrowserContext) {
  const mode = process.env.LOADLINE_TEST_DELAY
  if (mode) await context.addInitScript(holdBack, delaysFor(mode))
}
