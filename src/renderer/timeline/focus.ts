/** Hands the keys back to the timeline, or to the map in its place. */
export function focusTimeline(): void {
  document.querySelector<HTMLElement>('.timeline, .day-map .map-surface')?.focus();
}
