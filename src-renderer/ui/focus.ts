/** Brings the focus back to where it was, or to a field. */
let last: HTMLElement | undefined;
// A button that is disabled while its work runs has lost the focus by the time its dialog opens.
document.addEventListener('focusin', ({ target }) => (last = target instanceof HTMLElement ? target : undefined));

/** Gives a function that returns the focus to what has it now, unless something else has taken it by then. */
export function holdFocus(): () => void {
  const held = last;
  return () => document.activeElement === document.body && held?.focus();
}

/** Unfolds and focuses the control of `path`, or else the nearest around it. Says whether there was one. */
export function focusField(path: string, options?: FocusOptions): boolean {
  const name = CSS.escape(path);
  const found = document.querySelector<HTMLElement>(`main :is([name="${name}"], [data-path="${name}"])`);
  // A group's first button removes it, so any field of it comes first.
  const control = found?.hasAttribute('name')
    ? found
    : (found?.querySelector<HTMLElement>('[name]') ?? found?.querySelector('button'));
  if (!control) return path.includes('.') && focusField(path.slice(0, path.lastIndexOf('.')), options);
  for (let fold = control.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
  control.focus({ preventScroll: true });
  if (!options?.preventScroll) control.scrollIntoView({ block: 'center' });
  return true;
}
