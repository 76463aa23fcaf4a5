<!-- @component The backtest's verdict, with the few figures that it rests on. -->
<script lang="ts">
  import type { Backtest } from '../../core/allocation/evaluate/backtest'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Stat from '../shared/Stat.svelte'
  import { headlineFigures, VERDICT_TONES } from './backtest-figures'

  let { backtest }: { backtest: Backtest } = $props()

  const shell = useShell()
  const figures = $derived(headlineFigures(backtest, shell.words))
</script>

<Notice tone={VERDICT_TONES[backtest.finding]} title={backtest.headline}>{backtest.reasons.join(' ')}</Notice>
{#if figures.length > 0}
  <div class="figures">
    {#each figures as figure (figure.label)}<Stat {...figure} />{/each}
  </div>
{/if}

<style>
  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(10.5rem, 1fr));
    gap: var(--space-3);
  }
</style>
