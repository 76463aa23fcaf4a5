let handed: File[] = []

/** Keeps files that were dropped on another screen until the Import screen is there to take them. */
export function handOver(files: File[]): void {
  handed = files
}

export function takeHanded(): File[] {
  return handed.splice(0)
}
