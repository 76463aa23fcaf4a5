<!-- @component The workspace's setting for the hour at which a day starts. -->
<script lang="ts">
  import { call } from '../shared/client'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { formatClock } from './figures'

  let { onchanged }: { onchanged?: () => void } = $props()

  const shell = useShell()
  const hour = query(() => call('data.dayStart'))
  const HOURS = Array.from({ length: 48 }, (_, half) => half / 2)
  let busy = $state(false)

  async function change(select: HTMLSelectElement): Promise<void> {
    busy = true
    const chosen = Number(select.value)
    const done = await shell.attempt(() => call('data.setDayStart', { hour: chosen }).then(() => true))
    busy = false
    if (done) onchanged?.()
    else select.value = String(hour.value)
  }
</script>

<div class="row small">
  <label class="row">
    A day starts at
    <select value={hour.value} aria-busy={busy} onchange={({ currentTarget }) => change(currentTarget)}>
      {#each HOURS as value (value)}<option {value}>{formatClock(value * 3600)}</option>{/each}
    </select>
  </label>
  <p class="muted" aria-live="polite">
    {busy
      ? 'Sorting the past days again…'
      : 'What starts earlier counts for the day before, so a night shift stays in one day.'}
  </p>
</div>

<style>
  div {
    flex: none;
  }
  label {
    font-weight: 500;
  }
  p {
    font-size: var(--text-xs);
  }
</style>
