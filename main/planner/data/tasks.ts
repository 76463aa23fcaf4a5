export const dataTasks = {}
