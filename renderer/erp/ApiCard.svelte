<script lang="ts">
  import type { ErpStatus } from '../../main/planner/erp/service/status'
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import FormDialog from '../shared/FormDialog.svelte'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Copyable from './Copyable.svelte'
  import Switch from './Switch.svelte'
  import Tokens from './Tokens.svelte'

  let { api }: { api: ErpStatus['api'] } = $props()

  const shell = useShell()
  /** The port that is being typed, while its dialog is open. */
  let asked = $state<{ port: number }>()
</script>

<Card title="API" hint="For programs on this computer. Each needs a token.">
  {#snippet actions()}
    <Switch
      label="API"
      on={api.on}
      onchange={(on) => shell.attempt(() => call('erp.setApi', { on, port: api.port }))}
    />
  {/snippet}
  {#if api.address || api.trouble}
    <Copyable label="Address" text={api.address ?? 'None yet'}>
      {#if api.on}<Button small onclick={() => (asked = { port: api.port })}>Change port…</Button>{/if}
    </Copyable>
  {/if}
  {#if api.trouble}<Notice tone="warn" title="Loadline keeps trying">{api.trouble}</Notice>{/if}
  {#if api.byFlag}
    <p class="muted small">
      The token in <code>LOADLINE_API_TOKEN</code> is accepted until Loadline stops, whether this is on or off.
    </p>
  {/if}
  {#if api.on}<Tokens tokens={api.tokens} />{/if}
</Card>

{#if asked}
  {@const { port } = asked}
  <FormDialog
    title="Change the port"
    confirm="Change"
    send={() => call('erp.setApi', { on: true, port })}
    onclose={() => (asked = undefined)}
  >
    <Field label="Port" hint="From 1024 to 65535. Programs must then use the new address.">
      <input type="number" min="1024" max="65535" required bind:value={asked.port} />
    </Field>
  </FormDialog>
{/if}
