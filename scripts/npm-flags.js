/**
 * PowerShell drops the `--` of `npm start -- --browser`, so npm takes the flags for its own. It passes some on
 * in the environment, but not --workspace or --no-open: hence the note, even though --browser is recovered.
 */
export function flagsKeptByNpm({ npm_config_browser: browser, npm_config_port: port }) {
  const flags = browser === 'true' ? ['--browser'] : []
  if (flags.length === 0 && port === undefined) return { flags }
  const lost = flags.length ? 'any flag but --browser is lost' : 'they are lost'
  return {
    flags,
    note: `npm took the flags for its own, so ${lost}. In PowerShell, quote the dashes: npm start '--' --browser --port 8080`,
  }
}
