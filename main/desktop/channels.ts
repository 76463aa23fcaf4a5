/** The only IPC channels, one for each part of the bridge. The preload spells them out against this type. */
export type Channel = 'loadline:call' | 'loadline:upload' | 'loadline:save' | 'loadline:event'
