/** Whether a value is a GraphQL name: https://spec.graphql.org/October2021/#Name */
export function isName(text: unknown): text is string {
  return typeof text === 'string' && /^[_A-Za-z]\w*$/.test(text);
}

/** Whether a value is the text of a variable, such as `$id`. */
export function isVariableText(text: unknown): text is string {
  return typeof text === 'string' && /^\$[_A-Za-z]\w*$/.test(text);
}
