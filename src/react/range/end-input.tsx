import { useState, type InputHTMLAttributes } from 'react';

interface EndInputProps extends InputHTMLAttributes<HTMLInputElement> {
  value: string;
  onCommit: (value: string) => void;
}

/** One end of a range. What is typed counts on Enter or on leaving, so that `1` on the way to `150` does not. */
export function EndInput({ value, onCommit, ...rest }: EndInputProps) {
  const [draft, setDraft] = useState<string>();
  const [isTyping, setIsTyping] = useState(false);

  function commit(text = draft) {
    setDraft(undefined);
    setIsTyping(false);
    if (text !== undefined && text !== value) onCommit(text);
  }

  return (
    <input
      {...rest}
      className="aisle-field-input"
      value={draft ?? value}
      // A date that comes from the browser's calendar, and not from keys, is whole at once.
      onChange={({ currentTarget }) =>
        (rest.type === 'date' && !isTyping ? commit : setDraft)(currentTarget.value)
      }
      onPointerDown={() => setIsTyping(false)}
      onBlur={() => commit()}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return setIsTyping(true);
        event.preventDefault();
        commit();
      }}
    />
  );
}
