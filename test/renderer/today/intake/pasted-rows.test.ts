import { expect, it } from 'vitest'
import { withHeader } from '../../../../renderer/today/intake/pasted-rows'

it.each([
  ['Gear\t5', 'type\tquantity\n'],
  ['gear\r\nGear', 'type\n'],
  ['WO-1\tGear\t1,5\n', 'job\ttype\tquantity\n'],
  ['WO-1\tGear', 'job\ttype\n'],
  ['Brand new\t5\nGear\t2', 'type\tquantity\n'],
  ['WO-1\tBrand new\t5', 'job\ttype\tquantity\n'],
  ['Artikel\tMenge\nGear\t5', ''],
  ['job\tMill\t3\nWO-1\t4\t5', ''],
  ['WO-1\t12\t14', ''],
  ['WO-1\tGear\t5\t7', ''],
  ['', ''],
])('a shop’s paste %j gets the header %j', (text, header) => {
  expect(withHeader(text, ['Gear'], false)).toBe(header + text)
})

it.each([
  ['X\tY\t5', 'from\tto\tamount\n'],
  ['R1\tX\tY\t5', 'request\tfrom\tto\tamount\n'],
  ['from\tto\tamount\nX\tY\t5', ''],
])('a network’s paste %j gets the header %j', (text, header) => {
  expect(withHeader(text, ['X', 'Y'], true)).toBe(header + text)
})
