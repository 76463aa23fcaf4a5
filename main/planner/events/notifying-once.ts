import type { Context } from '../context'
import type { Topic } from '../protocol'

/** For a request of several writes: the pages hear of them when it has ended, so that none acts on half of it. */
export async function notifyingOnce<Answer>(
  context: Context,
  work: (context: Context) => Promise<Answer>,
): Promise<Answer> {
  const topics = new Set<Topic>()
  const quiet: Context = Object.create(context, {
    notify: { value: (topic: Topic) => void topics.add(topic) },
  })
  try {
    return await work(quiet)
  } finally {
    for (const topic of topics) context.notify(topic)
  }
}
