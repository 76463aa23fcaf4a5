import type { Attachment } from 'svelte/attachments'
import { placeAt } from '../moving/move.svelte'
import type { Moving } from '../moving/moving.svelte'
import type { CursorContext } from './cursor-keys'

/** A press that travels fewer pixels than this is a click. */
const CLICK_PIXELS = 5
/** A job that is dragged this near to an edge scrolls the timeline, by so many pixels a frame. */
const EDGE = { pixels: 14, speed: 8 }
/** The turn of a wheel, in its pixels, that doubles the window. */
const WHEEL_DOUBLING = 300

interface Press {
  x: number
  y: number
  /** The job under it, if that can be moved. */
  job?: number
  hasTravelled: boolean
}

/** The pointer on the tracks: a click selects, dragging a job moves it, dragging elsewhere pans, and Ctrl with the wheel zooms. */
export function gestures(
  { rows, window, selection }: Omit<CursorContext, 'now'>,
  moving: Moving,
): Attachment<HTMLElement> {
  return (tracks) => {
    let press: Press | undefined
    let pointer = { x: 0, y: 0 }
    let frame = 0

    function locate({ clientX, clientY }: MouseEvent): void {
      const { left, top } = tracks.getBoundingClientRect()
      pointer = { x: clientX - left, y: clientY - top - rows.scrolled }
    }

    function slide(pixels: number): void {
      window.glide()
      window.pan(window.timeAt(pixels) - window.from)
    }

    function down(event: PointerEvent): void {
      if (event.button !== 0) return
      moving.end()
      locate(event)
      const machine = rows.machineAt(pointer.y + rows.scrolled)
      const job = Number((event.target as HTMLElement).closest<HTMLElement>('[data-job]')?.dataset.job)
      const block = rows.rowOf(machine)?.blocks.findLast((each) => each.job === job)
      if (block?.count) return window.zoom(1 / 4, window.timeAt(pointer.x))
      if (block) selection.choose(job, machine)
      const held = block?.status === 'done' ? undefined : block
      press = { ...pointer, job: held?.job, hasTravelled: block !== held }
      tracks.setPointerCapture(event.pointerId)
    }

    function move(event: PointerEvent): void {
      if (!press) return
      const before = pointer
      locate(event)
      if (!press.hasTravelled && Math.hypot(pointer.x - press.x, pointer.y - press.y) < CLICK_PIXELS) return
      if (press.job === undefined) slide(before.x - pointer.x)
      else if (!press.hasTravelled) frame = requestAnimationFrame(drag)
      press.hasTravelled = true
    }

    /** Runs at each frame, since a pointer that rests at an edge sends no events. */
    function drag(): void {
      if (!press) return
      frame = requestAnimationFrame(drag)
      const push = (at: number, size: number): number =>
        EDGE.speed * (Number(at > size - EDGE.pixels) - Number(at < EDGE.pixels))
      const across = push(pointer.x, window.width)
      if (across) slide(across)
      rows.scrolled = Math.max(
        0,
        Math.min(tracks.offsetHeight - rows.room, rows.scrolled + push(pointer.y, rows.room)),
      )
      if (!moving.move && selection.current) moving.begin(selection.current, 'pointer')
      aim()
    }

    function aim(): void {
      void moving.move?.aim(rows.machineAt(pointer.y + rows.scrolled), placeAt(window.timeAt(pointer.x)))
    }

    function up(): void {
      if (press && moving.by === 'pointer') {
        aim()
        void moving.drop()
      } else if (press && press.job === undefined && !press.hasTravelled) selection.choose(undefined)
      release()
    }

    function release(): void {
      press = undefined
      cancelAnimationFrame(frame)
    }

    function abandon(): void {
      release()
      if (moving.by === 'pointer') moving.end()
    }

    function wheel(event: WheelEvent): void {
      const { deltaX, deltaY, ctrlKey, metaKey, shiftKey } = event
      locate(event)
      if (ctrlKey || metaKey) window.zoom(2 ** (deltaY / WHEEL_DOUBLING), window.timeAt(pointer.x))
      else if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) slide(deltaX || deltaY)
      else return
      window.glide()
      event.preventDefault()
    }

    const stop = new AbortController()
    const { signal } = stop
    tracks.addEventListener('pointerdown', down, { signal })
    tracks.addEventListener('pointermove', move, { signal })
    tracks.addEventListener('pointerup', up, { signal })
    tracks.addEventListener('pointercancel', abandon, { signal })
    tracks.addEventListener('keydown', ({ key }) => key === 'Escape' && release(), { signal })
    tracks.addEventListener('wheel', wheel, { signal, passive: false })
    return () => {
      release()
      stop.abort()
    }
  }
}
