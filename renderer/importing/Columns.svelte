<!-- @component Which column holds each field, and which columns of a matrix are machines. -->
<script lang="ts">
  import type { FieldMapping } from '../../core/tables/reading'
  import type { Preview } from '../../main/planner/importing/preview'
  import Button from '../shared/Button.svelte'
  import { formatCount } from '../shared/format'
  import { useShell } from '../shared/shell'
  import GuessField from './GuessField.svelte'
  import type { ImportDraft } from './draft.svelte'
  import { fieldName } from './wording'

  let { draft, preview }: { draft: ImportDraft; preview: Preview } = $props()

  // What a job is comes first and the rare fields last, whatever order the reader claims them in.
  const FIRST = ['day', 'job', 'request', 'type', 'quantity']
  const LAST = ['units', 'end-day']
  const rankOf = ({ field }: FieldMapping): number =>
    Number(LAST.includes(field)) - Number(FIRST.includes(field))

  const { words } = useShell()
  const { columns, mapping, layout, questions } = $derived(preview)
  const answers = $derived([
    { value: '', label: 'No column' },
    ...columns.map(({ header }) => ({ value: header, label: header })),
  ])
  const fields = $derived(
    mapping
      .filter(({ field, header }) => words.kind === 'shop' || field !== 'units' || header !== null)
      .sort((a, b) => rankOf(a) - rankOf(b)),
  )
  /** Most files have few of the fields, so the rest wait behind a button. */
  const isInView = ({ field, header, required, by }: FieldMapping): boolean =>
    header !== null ||
    required ||
    by === 'choice' ||
    ['job', 'quantity'].includes(field) ||
    questions.some(({ about }) => about === field)
  const spare = $derived(fields.filter((mapped) => !isInView(mapped)))
  let showsAll = $state(false)
  const others = $derived(columns.filter(({ header }) => !mapping.some((mapped) => mapped.header === header)))
  const machines = $derived(others.filter(({ isMachine }) => isMachine).length)

  function examplesOf({ header, by }: FieldMapping): string | undefined {
    const values = columns.find((column) => column.header === header)?.values ?? []
    const examples = values.flatMap(({ value }) => value || []).slice(0, 3)
    return header === null ? undefined : `${by === 'values' ? 'Guessed from ' : ''}${examples.join(' · ')}`
  }

  function setMachine(header: string, isMachine: boolean): void {
    const { ignore = [], keep = [] } = draft.input.choices ?? {}
    const without = (headers: string[]): string[] => headers.filter((other) => other !== header)
    draft.choose(
      isMachine
        ? { ignore: without(ignore), keep: [...keep, header] }
        : { ignore: [...ignore, header], keep: without(keep) },
    )
  }
</script>

{#each showsAll ? fields : fields.filter(isInView) as mapped (mapped.field)}
  <GuessField
    label={fieldName(mapped.field, layout, words)}
    value={mapped.header ?? ''}
    {answers}
    examples={examplesOf(mapped)}
    wanting={(mapped.required && mapped.header === null) ||
      questions.some(({ about }) => about === mapped.field)}
    busy={draft.work !== undefined}
    onchange={(header) => draft.answer(mapped.field, header)}
  />
{:else}
  <p class="muted small">The columns show here once the header row and the layout are settled.</p>
{/each}
{#if spare.length}
  <div class="row">
    <Button
      small
      variant="quiet"
      icon={showsAll ? 'close' : 'plus'}
      aria-expanded={showsAll}
      onclick={() => (showsAll = !showsAll)}
    >
      {showsAll ? 'Hide the fields without a column' : formatCount(spare.length, 'more field')}
    </Button>
  </div>
{/if}

{#if layout === 'matrix'}
  <fieldset class="small">
    <legend>{formatCount(machines, `column is a ${words.machine}`, `columns are ${words.machines}`)}</legend>
    <div>
      {#each others as column (column.header)}
        <label title={column.header}>
          <input
            type="checkbox"
            {@attach (box) => void (draft.work || (box.checked = column.isMachine))}
            onchange={({ currentTarget }) => setMachine(column.header, currentTarget.checked)}
          />
          <span class="truncate">{column.header}</span>
        </label>
      {/each}
    </div>
  </fieldset>
{:else if preview.unusedColumns}
  <p class="muted unused">{preview.unusedColumns}</p>
{/if}

<style>
  .unused {
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
  }
  legend {
    padding: var(--space-1) 0;
  }
  fieldset div {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    max-height: 10rem;
    padding: var(--space-1) var(--space-2);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 1.5rem;
  }
  input {
    flex: none;
  }
</style>
