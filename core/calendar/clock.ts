import { Zone } from './zone'

/** The engine counts true minutes from an origin. This converts them to and from the shop's wall clock. */
export class Clock {
  /** `origin` is an instant, in seconds since 1970. */
  constructor(
    readonly zone: Zone,
    readonly origin: number,
  ) {}

  /** A clock whose minute 0 is this wall time. */
  static from(zoneName: string, wall: number): Clock {
    const zone = new Zone(zoneName)
    return new Clock(zone, zone.instantOf(wall))
  }

  minutesAt(wall: number): number {
    return (this.zone.instantOf(wall) - this.origin) / 60
  }

  /** To the nearest second. */
  wallAt(minutes: number): number {
    return this.zone.wallOf(Math.round(this.origin + 60 * minutes))
  }
}
