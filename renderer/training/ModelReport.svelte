<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call } from '../shared/client'
  import Loaded from '../shared/Loaded.svelte'
  import Notice from '../shared/Notice.svelte'
  import Progress from '../shared/Progress.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import BacktestReport from './BacktestReport.svelte'
  import LearningCurve from './LearningCurve.svelte'
  import ModelHeader from './ModelHeader.svelte'
  import type { TrainingRun } from './training-run.svelte'
  import Weights from './Weights.svelte'

  let { id, isActive, run }: { id: number; isActive: boolean; run: TrainingRun } = $props()

  const { words } = useShell()
  const view = query(() => call('training.model', { id }))
</script>

<Loaded query={view}>
  {#snippet children(model)}
    {@const { summary, checks } = model}
    <ModelHeader {model} {isActive} />
    <Weights {summary} />
    {#if checks}
      <BacktestReport backtest={checks.backtest} />
      <LearningCurve curve={checks.curve} />
    {:else}
      <Card
        title="Would it have helped?"
        hint="A backtest trains on the earlier days and replays the later ones, beside plain rules."
      >
        {#if summary.days < 2}
          <Notice>A backtest needs at least two past days: one to learn from and one to replay.</Notice>
        {:else if run.isChecking}
          <Progress
            label={run.progress?.step || 'Starting'}
            fraction={run.progress?.fraction}
            oncancel={run.cancel}
          />
        {:else}
          <div>
            <Button icon="play" disabled={run.isTraining} onclick={() => run.check(id)}>
              Run the backtest
            </Button>
          </div>
        {/if}
      </Card>
    {/if}
    <Card
      title="Are the {words.jobs} small enough?"
      hint="The method’s guarantee needs each {words.job} to be a small part of a day."
    >
      <Notice tone={summary.smallJobs.holds ? 'good' : 'info'}>{summary.smallJobs.message}</Notice>
    </Card>
  {/snippet}
</Loaded>
