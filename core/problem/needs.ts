import { InputError } from './input-error'

/** So much of one resource. */
export interface Need {
  resource: string
  amount: number
  /** It is held during the setup and the changeover alone. */
  isSetupOnly: boolean
}

const SETUP_ONLY = /\s*\(\s*set[- ]?up\s*\)$/i
const AMOUNT = /^(-?\d*[.,]?\d+)\s*(?:[x×]\s+|\s)\s*(?=\S)/i
const EXAMPLES = 'Write it as "Operator; Mould 7", "Turner 1|Turner 2", "2 Packer" or "Setter (setup)".'

/**
 * Reads a cell such as "2 Packer; Turner 1|Turner 2". The job needs one of each inner list. A listed resource
 * whose name begins with a number, such as "250 t die", is told from an amount by `isResource`.
 */
export function parseNeeds(text: string, isResource: (name: string) => boolean = () => false): Need[][] {
  return text
    .split(';')
    .map((part) => part.trim())
    .filter((part) => part !== '' && part !== '-')
    .map((part) => {
      // In "Ann|Bo (setup)" the remark is about whoever is chosen.
      const areSetupOnly = SETUP_ONLY.test(part)
      return part.split('|').map((choice): Need => {
        const isSetupOnly = areSetupOnly || SETUP_ONLY.test(choice.trim())
        const words = choice.trim().replace(SETUP_ONLY, '')
        const [prefix = '', digits = '1'] = (!isResource(words) && AMOUNT.exec(words)) || []
        const [resource, amount] = [words.slice(prefix.length), Number(digits.replace(',', '.'))]
        if (!resource) throw new InputError(`"${text}" has a need without a name.`, EXAMPLES)
        if (!(amount > 0))
          throw new InputError(`"${text}" needs ${digits} of ${resource}.`, 'Give an amount above 0.')
        return { resource, amount, isSetupOnly }
      })
    })
}

/** The needs that were chosen, as `parseNeeds` reads them. */
export function needsText(needs: readonly Need[]): string {
  return needs
    .map(
      ({ resource, amount, isSetupOnly }) =>
        `${amount === 1 ? '' : `${amount} `}${resource}${isSetupOnly ? ' (setup)' : ''}`,
    )
    .join('; ')
}
