import { expect, type BrowserContext, type Page } from '@playwright/test'

/** Runs in the page. A call whose task is running is left out, since the user does not wait for that either. */
function listUnanswered() {
  const requests = new Set<{ id?: string; name: string }>()
  const withTask = new Set<string | undefined>()
  globalThis.unanswered = () => [...requests].filter(({ id }) => !withTask.has(id)).map(({ name }) => name)

  const send = fetch
  window.fetch = async (address, options) => {
    const request = address === 'api/call' ? JSON.parse(options!.body as string) : { name: address }
    requests.add(request)
    try {
      const response = await send(address, options)
      // With its body in hand, the page acts on the answer before anything else can run.
      const text = await response.clone().text()
      return Object.assign(response, { text: async () => text })
    } finally {
      requests.delete(request)
    }
  }
  window.EventSource = class extends EventSource {
    constructor(address: string) {
      super(address)
      this.addEventListener('message', ({ data }) => {
        const { progress } = JSON.parse(data)
        if (progress) withTask[progress.ended ? 'delete' : 'add'](progress.call)
      })
    }
  }
}

export const followCalls = (context: BrowserContext) => context.addInitScript(listUnanswered)

/**
 * Waits until the page has drawn the answers to all that it has asked. One change reaches a screen in several answers,
 * in any order, so seeing one of them says nothing of the others. It cannot wait for a change of which the page has
 * not been told yet: first expect something that shows the change.
 */
export async function caughtUp(page: Page) {
  const unanswered = () =>
    page.evaluate(async () => {
      const before = globalThis.unanswered()
      // A frame may ask for more, as the timeline does once it knows its width.
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))
      return [...before, ...globalThis.unanswered()]
    })
  await expect.poll(unanswered, { message: 'The page still waits for answers', intervals: [20] }).toEqual([])
}
