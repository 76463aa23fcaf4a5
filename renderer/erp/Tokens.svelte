<script lang="ts">
  import type { ErpStatus } from '../../main/planner/erp/service/status'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Field from '../shared/Field.svelte'
  import { formatMoment } from '../shared/format'
  import FormDialog from '../shared/FormDialog.svelte'
  import Notice from '../shared/Notice.svelte'
  import Table from '../shared/Table.svelte'
  import Copyable from './Copyable.svelte'

  let { tokens }: { tokens: ErpStatus['api']['tokens'] } = $props()

  let isNaming = $state(false)
  let name = $state('')
  let made = $state<string>()
  let revoking = $state.raw<(typeof tokens)[number]>()

  async function revoke(id: string): Promise<void> {
    const isNewest = id === tokens.at(-1)?.id
    await call('erp.revokeToken', { id })
    if (isNewest) made = undefined
  }
</script>

{#if tokens.length > 0}
  <Table label="Tokens">
    <thead>
      <tr><th>Token for</th><th>Made</th><th><span class="visually-hidden">Action</span></th></tr>
    </thead>
    <tbody>
      {#each tokens as token (token.id)}
        <tr>
          <td class="name">{token.name}</td>
          <td>{formatMoment(token.madeAt)}</td>
          <td class="number">
            <Button small variant="quiet" aria-label="Revoke {token.name}" onclick={() => (revoking = token)}>
              Revoke
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </Table>
{/if}
{#if made}
  <Notice tone="good" title="Copy it now. Loadline cannot show it again.">
    <Copyable label="New token" text={made}>
      <Button small onclick={() => (made = undefined)}>Hide</Button>
    </Copyable>
  </Notice>
{/if}
<div class="row">
  <Button icon="plus" onclick={() => ([isNaming, name] = [true, ''])}>Make a token</Button>
</div>

{#if isNaming}
  <FormDialog
    title="Make a token"
    confirm="Make it"
    disabled={name.trim() === ''}
    send={async () => (made = await call('erp.makeToken', { name }))}
    onclose={() => (isNaming = false)}
  >
    <Field label="Program" hint="Give each program its own token, so that you can revoke one alone.">
      <input maxlength="100" bind:value={name} />
    </Field>
  </FormDialog>
{/if}
{#if revoking}
  {@const { id, name: program } = revoking}
  <FormDialog
    title="Revoke this token?"
    confirm="Revoke"
    danger
    send={() => revoke(id)}
    onclose={() => (revoking = undefined)}
  >
    <p>{program} will be refused from now on, until it is given a new token.</p>
  </FormDialog>
{/if}

<style>
  .name {
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
