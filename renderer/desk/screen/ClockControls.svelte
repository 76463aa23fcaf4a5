<!-- @component Moves a clock that stands still, as the sample's does. Orders are assigned as they arrive. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import { useShell } from '../../shared/shell'
  import { DAY, HOUR, midnightOf } from '../../shared/wall-time'
  import { inDialog } from '../../today/keys'
  import type { ClockView } from '../types'

  /** While `isHeld`, playing waits. */
  let { view, isHeld }: { view: ClockView; isHeld: boolean } = $props()

  /** Playing shows an hour in about six seconds, and passes over the time in which nothing can happen. */
  const BEAT = { minutes: 5, ms: 500 }
  const MORNING = 6 * HOUR

  const shell = useShell()
  let isPlaying = $state(false)
  let isMoving = $state(false)

  async function advance(
    target: () => Promise<{ to: number } | { minutes: number; skipIdle?: boolean }>,
  ): Promise<void> {
    if (isMoving) return
    isMoving = true
    const moved = await shell.attempt(async () =>
      call('clock.setTime', { request: crypto.randomUUID(), assign: true, ...(await target()) }),
    )
    if (!moved) isPlaying = false
    isMoving = false
  }

  /** Six o'clock, or as soon after it as some machine opens. */
  async function nextMorning(): Promise<{ to: number }> {
    const from = midnightOf(view.now - MORNING) + DAY + MORNING
    const { rows } = await call('clock.timeline', { from, to: from + 7 * DAY, pixels: 2000 })
    return {
      to: Math.min(...rows.map(({ closed: [first] }) => (first && first.from <= from ? first.to : from))),
    }
  }

  $effect(() => {
    if (!isPlaying) return undefined
    const timer = setInterval(
      () => isHeld || inDialog() || advance(async () => ({ minutes: BEAT.minutes, skipIdle: true })),
      BEAT.ms,
    )
    return () => clearInterval(timer)
  })
</script>

<div
  class="small"
  role="group"
  aria-busy={isMoving && !isPlaying}
  aria-label="Clock"
  title="This clock moves only when you move it. Orders are assigned as they arrive, and the sample’s floor reports its work."
>
  <Button small icon={isPlaying ? 'pause' : 'play'} onclick={() => (isPlaying = !isPlaying)}>
    {isPlaying ? 'Stop' : 'Play'}
  </Button>
  <Button small onclick={() => advance(async () => ({ minutes: 60 }))}>+1 h</Button>
  <Button small onclick={() => advance(nextMorning)}>Next morning</Button>
</div>

<style>
  div {
    display: flex;
    gap: var(--space-1);
  }

  [aria-busy='true'] :global(button) {
    opacity: 0.5;
    cursor: progress;
  }
</style>
