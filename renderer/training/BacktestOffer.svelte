<!-- @component Stands where a model's verdict will be: the backtest's progress, or the button that starts it. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Notice from '../shared/Notice.svelte'
  import Progress from '../shared/Progress.svelte'
  import type { TrainingRun } from './training-run.svelte'

  let { id, days, run }: { id: number; days: number; run: TrainingRun } = $props()
</script>

{#if days < 2}
  <Notice>A backtest needs at least two past days: one to learn from and one to replay.</Notice>
{:else if run.isChecking}
  <Progress
    label={run.progress?.step || 'Starting'}
    fraction={run.progress?.fraction}
    oncancel={run.cancel}
  />
{:else}
  <div>
    <Button icon="play" disabled={run.isTraining} onclick={() => run.check(id)}>Run the backtest</Button>
  </div>
{/if}
