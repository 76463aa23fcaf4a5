<!-- @component The workspace's setting for which machines a work log's past days may use. -->
<script lang="ts">
  import type { Availability, AvailabilityGuess } from '../../core/estimate/availability'
  import { call } from '../shared/client'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'

  /** `expected` is what the guess will be once a file has been imported. */
  let { expected }: { expected?: AvailabilityGuess } = $props()

  const shell = useShell()
  const setting = query(() => call('data.available'))
  const guess = $derived(expected ?? setting.value?.guess)
  const chosen = $derived(setting.value?.chosen ?? '')
  const LABELS: Record<Availability, string> = {
    worked: 'Machines that worked that day',
    'in-service': 'Machines in service at the time',
    all: 'All machines',
  }
  const MEANINGS: Record<Availability, string> = {
    worked: 'A machine without a job that day counts as away.',
    'in-service': 'A machine counts from about its first job in the log until about its last.',
    all: 'If some were away, the backtest overstates the saving.',
  }

  async function change(select: HTMLSelectElement): Promise<void> {
    const available = (select.value || null) as Availability | null
    const done = await shell.attempt(() => call('data.setAvailable', { available }).then(() => true))
    if (!done) select.value = chosen
  }
</script>

{#if guess}
  <div class="row small">
    <label class="row">
      A past day may use
      <select value={chosen} onchange={({ currentTarget }) => change(currentTarget)}>
        <option value="">{LABELS[guess.value]} (guessed)</option>
        {#each Object.entries(LABELS) as [value, label] (value)}<option {value}>{label}</option>{/each}
      </select>
    </label>
    <p class="muted" aria-live="polite">{chosen ? MEANINGS[chosen] : guess.reason}</p>
  </div>
{/if}

<style>
  div {
    flex: none;
  }
  label {
    max-width: 100%;
    font-weight: 500;
  }
  select {
    min-width: 0;
    max-width: 100%;
  }
  p {
    font-size: var(--text-xs);
  }
</style>
