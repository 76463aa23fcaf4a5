<script lang="ts">
  import logo from '../../resources/icon.svg?no-inline'
  import FileCatcher from '../importing/FileCatcher.svelte'
  import { handOver } from '../importing/handed-files'
  import Button from '../shared/Button.svelte'
  import { useShell } from '../shared/shell'
  import type { WorkspaceActions } from '../workspaces/actions.svelte'
  import { KINDS } from '../workspaces/kinds'
  import Stage from '../shared/Stage.svelte'
  import Start from './Start.svelte'

  let { actions }: { actions: WorkspaceActions } = $props()

  const SAMPLES = {
    shop: 'Eight machines, three past weeks and a morning of orders with due times',
    network: 'Eight sites, twenty past days and today’s requests',
    share: 'Six people, twenty past days and today’s items',
  }

  const shell = useShell()
  const { words } = $derived(shell)
  const pitch = $derived(
    words.kind === 'shop'
      ? {
          title: 'Know when every order will be ready',
          text: 'Loadline gives each order its machines and its times as it arrives, and keeps the plan true.',
          files: 'past work, rates or open orders',
          steps: [
            ['Import what you have', 'A work log or a table of rates gives the run times.'],
            ['Enter today’s orders', 'Each gets a ready time at once, and a reason.'],
            ['Train on past days', 'Plans then keep room for the orders still to come.'],
          ],
        }
      : {
          title: `The right ${words.option} for every ${words.job}`,
          text: `Loadline learns from your past days where each ${words.job} should go, and tells you as it arrives.`,
          files: 'past days',
          steps: [
            ['Import past days', 'A spreadsheet of what came in before.'],
            ['Train', `Loadline learns a weight for each ${words.machine}.`],
            [`Assign today’s ${words.jobs}`, `Each gets its ${words.option} at once, and a reason.`],
          ],
        },
  )

  function importFiles(files: File[]): void {
    if (files.length === 0) return
    handOver(files)
    shell.go('import')
  }
</script>

<FileCatcher onfiles={importFiles} />

<Stage>
  <div class="welcome">
    <header>
      <img src={logo} alt="" width="56" height="56" />
      <h1>{pitch.title}</h1>
      <p class="muted">{pitch.text}</p>
    </header>
    <div class="starts">
      <Start
        icon={words.kind}
        label="Try the sample {words.workspace}"
        text="{SAMPLES[words.kind]}, all generated. It is kept apart from your own data."
        onclick={() => actions.openSample(words.kind)}
      />
      <Start
        icon="import"
        label="Import my data"
        text="Bring {pitch.files} from a CSV or Excel file. Everything stays on this computer."
        onclick={() => shell.go('import')}
      />
    </div>
    <ol>
      {#each pitch.steps as [step, text] (step)}
        <li><strong>{step}</strong><span class="muted small">{text}</span></li>
      {/each}
    </ol>
    <div class="others row">
      <Button variant="quiet" icon="folder" onclick={() => actions.show('open')}>Open a workspace…</Button>
      {#each KINDS.filter(({ kind }) => kind !== words.kind) as { kind, label } (kind)}
        <Button variant="quiet" icon={kind} onclick={() => actions.openSample(kind)}>
          Sample {label.toLowerCase()}
        </Button>
      {/each}
    </div>
  </div>
</Stage>

<style>
  .welcome {
    display: grid;
    gap: var(--space-6);
    width: 46rem;
  }
  header {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
  }
  h1 {
    margin-top: var(--space-2);
    font-size: var(--text-2xl);
  }
  .starts {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-4);
  }
  ol {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-4);
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    gap: 0 var(--space-2);
    counter-increment: step;
  }
  li::before {
    content: counter(step);
    grid-row: span 2;
    width: 1.375rem;
    height: 1.375rem;
    border-radius: 50%;
    background: var(--line);
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 1.375rem;
    text-align: center;
  }
  .others {
    justify-content: center;
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
    color: var(--muted);
  }
</style>
