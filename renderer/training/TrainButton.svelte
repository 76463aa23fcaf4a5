<!-- @component Submits a training form, and gives way to the progress while it runs. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Progress from '../shared/Progress.svelte'
  import type { TrainingRun } from './training-run.svelte'

  let { run, disabled = false }: { run: TrainingRun; disabled?: boolean } = $props()
</script>

{#if run.isTraining}
  <Progress
    label={run.progress?.step || 'Starting'}
    fraction={run.progress?.fraction}
    oncancel={run.cancel}
  />
{:else}
  <Button variant="primary" type="submit" {disabled}>Train</Button>
{/if}
