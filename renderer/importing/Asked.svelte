<!-- @component A question that must be answered before the file can be read. -->
<script lang="ts">
  import { isField } from '../../core/tables/answer'
  import type { Layout } from '../../core/tables/choices'
  import type { Answer, ColumnSummary, Question } from '../../core/tables/reading'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Answers from './Answers.svelte'
  import type { ImportDraft } from './draft.svelte'
  import { KIND_LAYOUTS } from './wording'

  let { draft, question, columns }: { draft: ImportDraft; question: Question; columns: ColumnSummary[] } =
    $props()

  /** Enough of a cell to tell what kind of thing it is. */
  const EXAMPLE_LENGTH = 18

  const { words } = useShell()
  const { about, place, cause, remedy } = $derived(question)
  const answers = $derived(
    about === 'layout'
      ? layoutAnswers()
      : isField(about)
        ? question.answers.map(withExample)
        : question.answers,
  )

  /** Those of this kind of workspace, unless the file can only be of another. */
  function layoutAnswers(): Answer[] {
    const usual = question.answers.filter(({ value }) => KIND_LAYOUTS[words.kind].includes(value as Layout))
    return 2 * usual.length > question.answers.length ? usual : question.answers
  }

  function withExample({ value, label }: Answer): Answer {
    const example = columns
      .find(({ header }) => header === value)
      ?.values.find((cell) => /[\p{L}1-9]/u.test(cell.value))?.value
    if (!example) return { value, label }
    return {
      value,
      label: `${label} (${example.slice(0, EXAMPLE_LENGTH)}${example.length > EXAMPLE_LENGTH ? '…' : ''})`,
    }
  }
</script>

<Notice
  tone="warn"
  title={place.column === undefined
    ? 'Loadline needs your answer'
    : `A question about the column “${place.column}”`}
>
  <p class="small">{cause} {remedy}</p>
  <Answers {answers} onanswer={(value) => draft.answer(about, value)} />
</Notice>
