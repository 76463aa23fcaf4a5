<script lang="ts">
  import Icon from '../../shared/Icon.svelte'
  import type { ClockView } from '../types'

  let { has, hasRange }: { has: ClockView['has']; hasRange: boolean } = $props()

  const entries = $derived(
    [
      { look: 'job', name: 'Planned', help: 'The colour is that of its family or type.' },
      { look: 'job under-way', name: 'Running' },
      { look: 'job done', name: 'Done' },
      {
        look: 'job done assumed',
        name: 'Assumed',
        help: 'Nobody has reported it. Jobs run as planned until someone says otherwise.',
      },
      has.due && { look: 'job late', name: 'Late' },
      has.changeovers && { look: 'changeover', name: 'Changeover' },
      has.shifts && { look: 'closed', name: 'Closed' },
      { look: 'down', name: 'Down' },
      hasRange
        ? {
            look: 'range',
            name: 'When it may be ready',
            help: 'From the soonest that can be hoped for, to the promise.',
          }
        : { look: 'proposed', name: 'Proposed' },
    ].filter((entry) => entry !== false),
  )
</script>

<ul class="muted" aria-label="Legend">
  {#each entries as { look, name, help } (name)}<li title={help}>
      <span class="look {look}"></span>{name}
    </li>{/each}
  <li title="It would end later if the proposed order were assigned.">
    <Icon name="later" size={12} />Pushed back
  </li>
</ul>

<style>
  ul {
    --fill: var(--family-0);
    --edge: var(--family-0-edge);
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 0 var(--space-3);
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  span {
    width: 1.125rem;
    height: 0.75rem;
    border-radius: 3px;
  }

  li span.look.proposed {
    border-width: 1px;
    border-radius: 3px;
  }
</style>
