import { describe, expect, it } from 'vitest'
import { csvLine, writeCsv } from '../../../main/files/write-table'

describe('writing CSV', () => {
  it('quotes what would break a line apart', () => {
    expect(csvLine(['a,b', 'say "x"', 'two\nlines', null, 1.5])).toBe('"a,b","say ""x""","two\nlines",,1.5')
  })

  it('disarms formulas in text, and leaves negative numbers alone', () => {
    expect(csvLine(['=1+1', '+x', '-x', '@x', "'=x", -2])).toBe("'=1+1,'+x,'-x,'@x,''=x,-2")
  })

  it('suits an Excel that uses the decimal comma', () => {
    const style = { separator: 'semicolon', decimal: 'comma', forExcel: true } as const
    expect(writeCsv([['Fräse', 13.75]], style)).toBe('\uFEFFFräse;13,75\r\n')
  })
})
