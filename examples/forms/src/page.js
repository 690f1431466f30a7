// What both pages do with the document.

/** Puts values into a form's inputs. `valuesOf` gives the texts for a name. */
export function fill(form, valuesOf) {
  for (const input of form.querySelectorAll('[name]')) {
    const values = valuesOf(input.name);
    if (input.type === 'checkbox') input.checked = values.includes(input.value);
    else if (input.multiple)
      for (const option of input.options) option.selected = values.includes(option.value);
    else if (values.length) input.value = values[0];
  }
}

/** Runs an action, and shows its error: beside the input that the error names, or else at the top. */
export async function attempt(form, action) {
  for (const alert of document.querySelectorAll('[role=alert]')) alert.remove();
  document.body.ariaBusy = 'true';
  try {
    await action();
  } catch (error) {
    const input = [...form.elements].find(({ name }) => name === error.path?.[0]);
    const alert = element('p', { role: 'alert' }, error.message);
    if (input) input.closest('label').append(alert);
    else form.before(alert);
  }
  document.body.ariaBusy = 'false';
}

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** An instant on the user's clock, as a `datetime-local` input takes it. */
export function onClock(instant) {
  const date = new Date(instant);
  return new Date(date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
