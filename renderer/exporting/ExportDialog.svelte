<script lang="ts">
  import Choice from '../shared/Choice.svelte'
  import { call, save } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import { useShell } from '../shared/shell'
  import { rememberOptions, usualOptions, type LogFilter } from './export-options'

  /** `scope` says in words what the filter keeps. */
  let { filter, scope, onclose }: { filter: LogFilter; scope: string; onclose: () => void } = $props()

  const shell = useShell()
  const options = $state(usualOptions())

  async function run(): Promise<void> {
    const offer = await call('log.export', { filter, ...options })
    rememberOptions(options)
    if (await save(offer)) shell.toast(`Exported “${offer.name}”.`)
  }
</script>

<FormDialog title="Export the log" confirm="Export" send={run} {onclose}>
  <p class="muted">{scope}</p>
  <fieldset class="stack" aria-label="Format">
    <Choice
      name="format"
      value="xlsx"
      bind:group={options.format}
      label="Excel workbook"
      hint="Allocations, a summary of each day, and every event."
    />
    <Choice
      name="format"
      value="csv"
      bind:group={options.format}
      label="CSV file"
      hint="One table, for any program."
    />
  </fieldset>
  {#if options.format === 'csv'}
    <Field label="Table">
      <select bind:value={options.table}>
        <option value="allocations">Allocations: each {shell.words.job} as it stands</option>
        <option value="events">Events: everything that happened</option>
      </select>
    </Field>
    <div class="pair">
      <Field label="Separator">
        <select bind:value={options.separator}>
          <option value="comma">Comma</option>
          <option value="semicolon">Semicolon</option>
          <option value="tab">Tab</option>
        </select>
      </Field>
      <Field label="Decimal mark">
        <select bind:value={options.decimal}>
          <option value="point">Point (12.5)</option>
          <option value="comma">Comma (12,5)</option>
        </select>
      </Field>
    </div>
  {/if}
</FormDialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
