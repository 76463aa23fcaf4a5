<!-- @component The time that can be promised, on the button that makes it the due time, and how far it can be trusted. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { capitalised, formatChance, formatOdds } from '../../shared/format'
  import { formatWhen } from '../../shared/wall-time'
  import type { Forecast, PromiseBasis } from '../types'

  interface Props {
    forecast: Forecast
    now: number
    onpromise: (promise: boolean) => void
    onrecord: () => void
  }
  let { forecast, now, onpromise, onrecord }: Props = $props()

  const BASES: Record<PromiseBasis, string> = {
    unchecked: 'Cannot be checked',
    young: 'Wide: little history',
    checked: 'See the record',
  }
</script>

<div>
  <Button
    key="K"
    aria-pressed={forecast.isGiven}
    title="Makes the promise its due time, which later orders then respect"
    onclick={() => onpromise(!forecast.isGiven)}
  >
    {forecast.isGiven ? 'Promised' : 'Promise'}
    {formatWhen(forecast.promise, now)}
  </Button>
  <p>
    <span>
      {forecast.isGiven && forecast.chance !== null
        ? `${capitalised(formatChance(forecast.chance))} chance`
        : `Kept ${formatOdds(forecast.odds)}`}
    </span>
    <button type="button" class="muted" aria-haspopup="dialog" onclick={onrecord}>
      {BASES[forecast.basis]}
    </button>
  </p>
</div>

<style>
  div {
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-2);
    margin-top: var(--space-1);
  }

  div > :global(button) {
    padding-inline: var(--space-2);
    font-size: var(--text-sm);
  }

  p {
    display: grid;
    justify-items: start;
    font-size: var(--text-xs);
    line-height: 1.3;
  }

  p button {
    padding: 0;
    border: 0;
    background: none;
    line-height: inherit;
    text-decoration: underline dotted;
    cursor: pointer;
  }
</style>
