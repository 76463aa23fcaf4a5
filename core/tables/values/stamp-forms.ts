import { zoneOffset } from './zones'

/** Each turns the timestamps of some program into a form that `parseMoment` knows. They apply in this order. */
const REWRITES: [form: RegExp, usual: string][] = [
  // A zone's long name: "+01:00[Europe/Berlin]", "GMT+0100 (Central European Time)", "Europe/Berlin".
  [
    /(?<=\d|[ap]m)\s*(?:\[[a-z_/]+\]|\([a-z ]{6,}\)|\s[a-z]+\/[a-z_/]+|\s(?![ap]m )(?:[a-z]+ ){1,4}time)$/,
    '',
  ],
  [/\(([a-z]{3,4})\)$/, '$1'],
  // 20260302081502, 20260302T0815 and 20260302_081502.
  [/^(\d{4})(\d\d)(\d\d)[t _-]?(\d\d)(\d\d)(\d\d)(?:[.,]?\d{1,6})?(?!\d)/, '$1-$2-$3 $4:$5:$6'],
  [/^(\d{4})(\d\d)(\d\d)[t _-]?(\d\d)(\d\d)(?![\d:])/, '$1-$2-$3 $4:$5'],
  // 2026年3月2日 and 2026. 03. 02.
  [/^(\d{4})\s*[年년.]\s*(\d\d?)\s*[月월.]\s*(\d\d?)\s*[日일.]\s*/, '$1-$2-$3 '],
  // DB2, Oracle and file names: "2026-03-02-08.15.02", "02-MAR-26 08.15.02 AM", "2026-03-02_08-15-02".
  [/^(\d+[-./]\w+[-./]\d+)[ _t-](\d\d?)([.-])(\d\d)\3(\d\d)/, '$1 $2:$4:$5'],
  [/^(\d+[-./]\w+[-./]\d+)(?:[ _t]| klo | kl\.? )(\d\d?)[.-](\d\d)(?![\d.:])/, '$1 $2:$3'],
  [/^(\d+[-./]\w+[-./]\d+)[ _t](\d\d)(\d\d)(\d\d)$/, '$1 $2:$3:$4'],
  // French hours: "2026-03-02_08h15".
  [/^(\d+[-./]\w+[-./]\d+)_(\d\d?)h(\d\d)$/, '$1 $2:$3'],
  // SAS: "02MAR2026:08:15:02".
  [/^(\d\d[a-z]{3}\d{2,4}):/, '$1 '],
  // Web servers: "02/Mar/2026:08:15:02".
  [/^(\d+[-./]\w+[-./]\d{4}|\d{4}[-./]\d\d[-./]\d\d)[:_/-](?=\d\d?:\d\d)/, '$1 '],
  // SQL Server's milliseconds: "8:15:02:123AM".
  [/(\d:\d\d:\d\d):(\d{3})/, '$1.$2'],
  // C and Java: "Mon Mar 2 08:15:02 CET 2026".
  [/^(\D+ \d\d?) (\d\d?:\d\d(?::\d\d)?(?: [ap]m)?(?: \S+)?) (\d{4})$/, '$1 $3 $2'],
  // The time first: "08:15 02.03.2026".
  [/^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (\S*\d{4}\S*)$/, '$2 $1'],
  // "GMT+1".
  [/(?<=(?:gmt|utc) ?[+-])(\d)(?=$|:)/, '0$1'],
]

/** Takes lower-case text. A zone's abbreviation at its end becomes an offset, or is dropped if it is not known. */
export function usualForm(text: string): string {
  const usual = REWRITES.reduce((rewritten, [form, to]) => rewritten.replace(form, to), text).trim()
  const [, stamp, zone] =
    /^(.*:\d\d(?:[.,]\d+)?(?: ?[ap]m)?(?: ?[+-]\d\d:?\d\d)?) ([a-z]{1,4}[tzck])$/.exec(usual) ?? []
  if (!stamp) return usual
  const offset = zoneOffset(zone)
  if (offset === undefined || /[+-]\d\d:?\d\d$/.test(stamp)) return stamp
  const minutes = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16)
  return `${stamp} ${offset < 0 ? '-' : '+'}${minutes}`
}
