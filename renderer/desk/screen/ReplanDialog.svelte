<!-- @component Searches for a better plan. Nothing moves until the result is accepted. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import Button from '../../shared/Button.svelte'
  import { call, wasCancelled } from '../../shared/client'
  import Dialog from '../../shared/Dialog.svelte'
  import { formatCount, formatMinutes } from '../../shared/format'
  import { messageOf } from '../../shared/message'
  import Notice from '../../shared/Notice.svelte'
  import Progress from '../../shared/Progress.svelte'

  import type { ClockView, ReplanProposal } from '../types'
  import { aimText } from '../wording'
  import ReplanResult from './ReplanResult.svelte'

  let { view, onclose }: { view: ClockView; onclose: () => void } = $props()

  const SECONDS = { first: 3, longer: 30 }

  const stop = new AbortController()
  let fraction = $state<number>()
  let found = $state.raw<ReplanProposal & { request: string }>()
  let error = $state<string>()

  async function search(seconds: number): Promise<void> {
    ;[fraction, found, error] = [0, undefined, undefined]
    try {
      const proposal = await call(
        'clock.replan',
        { seconds },
        { signal: stop.signal, onProgress: (progress) => (fraction = progress.fraction) },
      )
      found = { ...proposal, request: crypto.randomUUID() }
    } catch (failure) {
      if (!wasCancelled(failure)) error = messageOf(failure)
    }
    fraction = undefined
  }

  async function accept(): Promise<void> {
    if (!found?.token) return
    try {
      await call('clock.acceptReplan', { request: found.request, token: found.token })
      onclose()
    } catch (failure) {
      ;[found, error] = [undefined, messageOf(failure)]
    }
  }

  onMount(() => {
    void search(SECONDS.first)
    return () => stop.abort()
  })

  const takeFocus = (button: HTMLElement): void => button.focus()
</script>

<Dialog title="Re-plan" wide {onclose} onsubmit={accept}>
  <p class="muted">
    The aim: {aimText(view)}. Jobs stay as they are if they have started{view.frozenMinutes > 0
      ? `, are pinned, or start within ${formatMinutes(view.frozenMinutes)}`
      : ' or are pinned'}.
    {#if found}That leaves {formatCount(found.free, 'job')} free to move.{/if}
    {#if found?.queued}
      The comparison counts {formatCount(found.queued, 'queued order')}, as if assigned next.
    {/if}
  </p>
  {#if fraction !== undefined}
    <Progress label="Searching for a better plan…" {fraction} />
  {:else if error}
    <Notice tone="bad">{error}</Notice>
  {:else if found?.token}
    <ReplanResult proposal={found} now={view.now} />
  {:else}
    <Notice title="No better plan was found">
      The plan stays as it is.{#if found?.queued}
        Once the queue is assigned, a re-plan can move its orders too.{/if}
    </Notice>
  {/if}
  {#snippet actions()}
    {#if fraction !== undefined}
      <Button onclick={() => onclose()} {@attach takeFocus}>Cancel</Button>
    {:else}
      <Button onclick={() => search(error ? SECONDS.first : SECONDS.longer)}>
        {error ? 'Search again' : `Search for ${SECONDS.longer} s`}
      </Button>
      {#if found?.token}
        <Button onclick={() => onclose()}>Keep the old plan</Button>
        <Button type="submit" variant="primary" {@attach takeFocus}>Accept</Button>
      {:else}
        <Button variant="primary" onclick={() => onclose()} {@attach takeFocus}>Close</Button>
      {/if}
    {/if}
  {/snippet}
</Dialog>
