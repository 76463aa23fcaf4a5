// The flows load this into every thread of the app, before the app's own code.
import { existsSync } from 'node:fs'
import { isMainThread, parentPort } from 'node:worker_threads'

const { shiftMs, holdFile } = JSON.parse(process.env.LOADLINE_TEST_PRELOAD)

const realNow = Date.now
Date.now = () => realNow() + shiftMs
globalThis.Date = new Proxy(Date, {
  construct: (RealDate, given) => new RealDate(...(given.length ? given : [Date.now()])),
})

// While the file exists, a task reports its progress but cannot end.
if (!isMainThread) {
  const post = parentPort.postMessage.bind(parentPort)
  const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
  parentPort.postMessage = (message, ...rest) => {
    while (message.type === 'done' && existsSync(holdFile)) pause()
    post(message, ...rest)
  }
}
