/**
 * The origin at which Vite serves the page during `npm run dev`. The mode is fixed when the code is built,
 * so no environment variable can point any other build at a server. electron-vite's guide tests
 * `app.isPackaged` instead, but that is also false for an app installed from npm.
 */
export const DEV_SERVER: string | undefined =
  import.meta.env.MODE === 'development' ? process.env.ELECTRON_RENDERER_URL : undefined
