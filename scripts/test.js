import { findOrInstallBrowser } from './install-browser.js'
import { fail, npm, setUp } from './set-up.js'

setUp()
if (!findOrInstallBrowser())
  fail(
    'The browser flows need Google Chrome, Microsoft Edge or Chromium, and none was found.\n' +
      'Install one (on Debian: sudo apt-get install chromium), or set LOADLINE_TEST_BROWSER to its full path.',
  )
npm(['run', 'test:unit'])
npm(['run', 'test:flows'])
