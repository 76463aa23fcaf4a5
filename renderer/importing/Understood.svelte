<!-- @component What the file was taken to mean, and the doubts about that. None of them holds the import up. -->
<script lang="ts">
  import type { Explanation } from '../../main/planner/importing/explanation'
  import type { Preview } from '../../main/planner/importing/preview'
  import { amountsIn, amountWriter } from '../data/amount-unit'
  import { useShell } from '../shared/shell'
  import Answers from './Answers.svelte'
  import type { ImportDraft } from './draft.svelte'
  import Routes from './Routes.svelte'

  interface Props {
    draft: ImportDraft
    explanation: Explanation
    preview: Preview
  }

  let { draft, explanation, preview }: Props = $props()

  const { words } = useShell()
  const { notes, effect } = $derived(preview)
  /** In the unit of the table below. */
  const timeText = $derived(amountWriter(amountsIn('lines' in effect ? effect.lines : []), words))
  const { samples, doubts } = $derived(explanation)
  const [headline, ...others] = $derived(explanation.sentences)
</script>

<section aria-label="What was understood">
  <div class="told">
    {#if headline}<h2>{headline}</h2>{/if}
    {#if others.length}<p class="small">{others.join(' ')}</p>{/if}
    {#if notes.length}<p class="muted small">{notes.join(' ')}</p>{/if}
    {#if samples.length}<Routes {samples} {timeText} />{/if}
  </div>
  {#each doubts as { about, question, answers, value } (about)}
    <div class="doubt small" role="group" aria-label={question}>
      <p>{question}</p>
      <Answers {answers} selected={value} onanswer={(answer) => draft.answer(about, answer)} />
    </div>
  {/each}
</section>

<style>
  section {
    flex: none;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  .told {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    padding: var(--space-3);
  }
  .doubt {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
  }
  .doubt :global(.answers) {
    flex: none;
    margin: 0;
  }
</style>
