// A thread that searches beside the main one, with a seed of its own.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads'
import { Search } from '../../core/schedule/search/search'
import { restored } from '../../core/schedule/model/build'
import { SHARING_MS, sharedTime, usedOf, type SearchMessage, type SearchTask } from './plan-task'

function work(port: MessagePort, { problem, start, seed, until }: SearchTask): void {
  const search = new Search(restored(problem), { start, seed })
  const period = { from: sharedTime(), to: until }
  let known = start
  let nextShare = 0
  while (search.advance(usedOf(period))) {
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) {
      const sequence = mail.message as SearchMessage
      if (!sequence) period.to = period.from
      else if (search.offer(sequence)) known = sequence
    }
    if (search.best === known || sharedTime() < nextShare) continue
    port.postMessage((known = search.best))
    nextShare = sharedTime() + SHARING_MS
  }
  port.postMessage(search.best)
}

if (parentPort) work(parentPort, workerData as SearchTask)
