<script lang="ts">
  import Progress from '../shared/Progress.svelte'
  import { wordsFor } from '../shared/words'
  import type { Preparation } from '../workspaces/actions.svelte'
  import Stage from '../shared/Stage.svelte'

  let { kind, fraction, step, cancel }: Preparation = $props()
</script>

<Stage>
  <div class="stack">
    <h1>Setting up the sample {wordsFor(kind).workspace}</h1>
    <p class="muted">Loadline generates some past days, learns from them and fills today's queue.</p>
    <Progress label={step} {fraction} oncancel={cancel} />
  </div>
</Stage>
