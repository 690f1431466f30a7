export function SearchBox({ text, onChange }: { text: string; onChange(text: string): void }) {
  return (
    <input
      type="search"
      placeholder="Search"
      aria-label="Search"
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
