const LONGEST = 60

/** Any text as a file name that every system accepts and that cannot leave its folder. */
export function safeFileName(text: string): string {
  const plain = text
    .replace(/[\p{Cc}\p{Bidi_Control}\p{Cs}<>:"/\\|?*]+/gu, ' ')
    .replace(/^[\s.]+/, '')
    .replace(/[\s.]+$/, '')
  const [, stem, extension = ''] = /^(.*?)(\.\w{1,8})?$/s.exec(plain) ?? []
  const name = [...stem].slice(0, LONGEST).join('').trimEnd() || 'Untitled'
  // Windows keeps these names for devices, whatever follows the dot.
  return (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? `_${name}` : name) + extension
}
