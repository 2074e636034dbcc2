import { useRef, useState, type FormEvent } from 'react';
import type { Rules } from '../workbench.js';
import { Field, RemoveButton } from './fields.js';

type Groups = Rules['synonyms'];

export function Synonyms({ synonyms, onChange }: { synonyms: Groups; onChange: (synonyms: Groups) => void }) {
  const [typed, setTyped] = useState('');
  /** The place of the group that is being changed. */
  const [editing, setEditing] = useState<number>();
  const [isRefused, setIsRefused] = useState(false);
  const form = useRef<HTMLFormElement>(null);

  function edit(at?: number) {
    setEditing(at);
    setTyped(at === undefined ? '' : synonyms[at]!.words.join(', '));
    setIsRefused(false);
    form.current?.querySelector('input')?.focus();
  }

  function save(event: FormEvent) {
    event.preventDefault();
    const words = [...new Set(typed.split(',').map((word) => word.trim()))].filter(Boolean);
    if (words.length < 2) return setIsRefused(true);
    onChange(synonyms.toSpliced(editing ?? synonyms.length, 1, { words }));
    edit();
  }

  function remove(at: number) {
    onChange(synonyms.toSpliced(at, 1));
    if (editing !== undefined) edit();
  }

  return (
    <section className="merch-section">
      <h2 className="merch-heading">Synonyms</h2>
      <p className="merch-hint">
        Common ones, such as sofa and couch, are built in. Add those of your own trade.
      </p>
      {synonyms.length > 0 && (
        <ul className="merch-synonyms">
          {synonyms.map(({ words }, at) => (
            <li key={at} className="merch-card-head">
              <button
                type="button"
                className="aisle-link"
                aria-label={`Edit ${words.join(', ')}`}
                onClick={() => edit(at)}
              >
                {words.join(', ')}
              </button>
              <RemoveButton name={words.join(', ')} onClick={() => remove(at)} />
            </li>
          ))}
        </ul>
      )}
      <form ref={form} className="merch-row" data-single="" onSubmit={save}>
        <Field
          label="Words that mean the same"
          placeholder="rucksack, daypack"
          value={typed}
          onChange={setTyped}
        />
        <button className="aisle-button">{editing === undefined ? 'Add' : 'Update'}</button>
      </form>
      {isRefused && (
        <p className="merch-error" role="alert">
          Give two or more words, with commas between them.
        </p>
      )}
    </section>
  );
}
