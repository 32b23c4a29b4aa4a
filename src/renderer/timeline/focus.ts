/** Hands the keys back to the timeline. */
export function focusTimeline(): void {
  document.querySelector<HTMLElement>('.timeline')?.focus();
}
