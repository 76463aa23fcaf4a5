export const eventsTables = ''
