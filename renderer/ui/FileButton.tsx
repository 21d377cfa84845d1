import { type ReactNode, useRef } from 'react';

interface Props {
  label: string;
  multiple?: boolean;
  onPick: (files: File[]) => void;
}

export function FileButton({ label, multiple, onPick }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that the same file, once mended, can be picked again.
          target.value = '';
          if (files.length > 0) onPick(files);
        }}
      />
    </>
  );
}
